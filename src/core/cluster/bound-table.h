/* A lower bound of the cost of every pair, which takes the place of shortlists and searches where the points
 * are few and long, as with gene annotations. There one search of all against all is cheaper than the many
 * small ones, and the table is smaller than the points themselves. The nearest cluster is the same either
 * way.
 */
#pragma once

#include "cluster/shortlist.h"

typedef struct HomBoundTable HomBoundTable;

/* TRUE if there are fewer pairs of points than entries. */
gboolean hom_bound_table_suits(const HomSparse *points);

/* It borrows the centroids. Progress is reported under `stage`. */
HomBoundTable *hom_bound_table_new(const HomCentroid *centroids, guint32 count, guint32 n_columns,
                                   const char *stage, const HomWork *work, GError **error);
void hom_bound_table_free(HomBoundTable *table);

/* Costs are made exact only as they come to be the lowest. Threads may ask for different clusters at once. */
guint32 hom_bound_table_nearest(HomBoundTable *table, guint32 cluster, HomProbe *probe);

void hom_bound_table_merge(HomBoundTable *table, const HomPair *pair);
