/* The bar under the picture that says where the tree is cut, as a fraction, a height and a number of
 * clusters. Typing any of the three moves the cut. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_CUT_BAR (hom_cut_bar_get_type())
G_DECLARE_FINAL_TYPE(HomCutBar, hom_cut_bar, HOM, CUT_BAR, AdwBin)

/* `document` outlives the bar. */
HomCutBar *hom_cut_bar_new(HomDocument *document, HomActions *actions);

/* The room that is left, for the curve of scores by cut. */
AdwBin *hom_cut_bar_get_slot(HomCutBar *self);
