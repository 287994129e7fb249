/* The rows of the node editor: each node's name, an entry for one attribute, and some of its other
 * attributes. Emits "changed" when a value was typed, and "pasted" with the text and the row when several
 * were pasted into an entry. */
#pragma once

#include <adwaita.h>

#include "import/typing.h"

#define HOM_TYPE_NODE_GRID (hom_node_grid_get_type())
G_DECLARE_FINAL_TYPE(HomNodeGrid, hom_node_grid, HOM, NODE_GRID, AdwBin)

/* `network` and `typing` must last until the grid is unrealized. */
void hom_node_grid_set_nodes(HomNodeGrid *self, const HomNetwork *network, HomTyping *typing);

void hom_node_grid_set_attribute(HomNodeGrid *self, const char *attribute);

/* Shows only the nodes whose name or value holds `text`; with `only_empty`, only those without a value. */
void hom_node_grid_filter(HomNodeGrid *self, const char *text, gboolean only_empty);

/* Puts the keyboard into the first row's entry. */
void hom_node_grid_focus_first(HomNodeGrid *self);

/* After values were set from outside. */
void hom_node_grid_show_values(HomNodeGrid *self);

GtkSelectionModel *hom_node_grid_get_selection(HomNodeGrid *self);

/* Each gives a GArray of guint32, in the order of the rows. */
GArray *hom_node_grid_list_selected(HomNodeGrid *self);
GArray *hom_node_grid_list_from(HomNodeGrid *self, guint row);
