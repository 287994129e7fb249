/* The left pane: which network is open, and every choice that shapes its tree. The common ones are always in
 * view; the others wait in sections, which count those of theirs that are in use. */
#pragma once

#include <adwaita.h>

#include "model/document.h"

#define HOM_TYPE_SIDE_PANE (hom_side_pane_get_type())
G_DECLARE_FINAL_TYPE(HomSidePane, hom_side_pane, HOM, SIDE_PANE, AdwBin)

/* `document` outlives the pane. */
GtkWidget *hom_side_pane_new(HomDocument *document);
