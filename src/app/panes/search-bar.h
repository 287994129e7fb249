/* Ctrl+F: marks the nodes that fit what is typed or pasted as the document's hits, and walks through them. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_SEARCH_BAR (hom_search_bar_get_type())
G_DECLARE_FINAL_TYPE(HomSearchBar, hom_search_bar, HOM, SEARCH_BAR, AdwBin)

/* `document` outlives the bar. `toggle` opens and closes it. */
GtkWidget *hom_search_bar_new(HomDocument *document, HomActions *actions, GtkToggleButton *toggle);
