/* The pane that says what is selected, and what sets it apart. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_INSPECTOR (hom_inspector_get_type())
G_DECLARE_FINAL_TYPE(HomInspector, hom_inspector, HOM, INSPECTOR, AdwBin)

GtkWidget *hom_inspector_new(HomDocument *document, HomActions *actions);
