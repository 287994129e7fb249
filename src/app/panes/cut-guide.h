/* The part of the cut bar that helps to choose a cut: the silhouette of each, the best few, and the automatic
 * one. It also settles --cut auto. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_CUT_GUIDE (hom_cut_guide_get_type())
G_DECLARE_FINAL_TYPE(HomCutGuide, hom_cut_guide, HOM, CUT_GUIDE, AdwBin)

GtkWidget *hom_cut_guide_new(HomDocument *document, HomActions *actions);
