/* The page with the tree, its strips and the heatmap, where the cut is dragged and nodes are picked. */
#pragma once

#include "pages/page.h"
#include "widgets/actions.h"

#define HOM_TYPE_TREE_PAGE (hom_tree_page_get_type())
G_DECLARE_FINAL_TYPE(HomTreePage, hom_tree_page, HOM, TREE_PAGE, GtkBox)

GtkWidget *hom_tree_page_new(HomDocument *document, HomActions *actions);
