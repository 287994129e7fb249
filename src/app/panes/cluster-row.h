/* One line of the cluster list: colour, number, name (or else its best known members) and size. It is drawn
 * as one piece and only when it is seen, since the list keeps hundreds of rows and a drag changes all of
 * them. */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"

#define HOM_TYPE_CLUSTER_ROW (hom_cluster_row_get_type())
G_DECLARE_FINAL_TYPE(HomClusterRow, hom_cluster_row, HOM, CLUSTER_ROW, GtkWidget)

/* `document` outlives the row. */
GtkWidget *hom_cluster_row_new(HomDocument *document);

void hom_cluster_row_set_cluster(HomClusterRow *self, guint32 cluster);
guint32 hom_cluster_row_get_cluster(HomClusterRow *self);
