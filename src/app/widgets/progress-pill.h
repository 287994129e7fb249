/* Floats over the picture while work runs: what is being done, how far it is, and Cancel. */
#pragma once

#include <adwaita.h>

#include "model/jobs.h"

#define HOM_TYPE_PROGRESS_PILL (hom_progress_pill_get_type())
G_DECLARE_FINAL_TYPE(HomProgressPill, hom_progress_pill, HOM, PROGRESS_PILL, AdwBin)

GtkWidget *hom_progress_pill_new(HomJobs *jobs);
