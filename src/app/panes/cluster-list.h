/* The clusters of the cut, largest first, with the buttons that name, split and merge them. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_CLUSTER_LIST (hom_cluster_list_get_type())
G_DECLARE_FINAL_TYPE(HomClusterList, hom_cluster_list, HOM, CLUSTER_LIST, AdwBin)

/* `document` outlives the list. */
GtkWidget *hom_cluster_list_new(HomDocument *document, HomActions *actions);
