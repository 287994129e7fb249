/* The clusters of a document's cut as a list, for a GtkListView. An item is only a place in it: what stands
 * there is read from the cut, so a new cut costs nothing but the change in length. Selecting items selects
 * their nodes in the document; an item is selected if all its nodes are, or if it holds the whole selection.
 */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"

#define HOM_TYPE_CLUSTER_MODEL (hom_cluster_model_get_type())
G_DECLARE_FINAL_TYPE(HomClusterModel, hom_cluster_model, HOM, CLUSTER_MODEL, GObject)

/* `document` outlives the model. */
GtkSelectionModel *hom_cluster_model_new(HomDocument *document);
