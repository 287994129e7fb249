/* How two divisions of the same items agree. */
#pragma once

#include "network/attribute.h"

/* The table of how many of `count` items are in each pair of groups: `first` gives its rows and `second` its
 * columns. An item that is HOM_NONE in either is left out. */
HomSparse *hom_overlap_count(const guint32 *first, guint32 n_first, const guint32 *second, guint32 n_second,
                             guint32 count);

/* Likewise for groups and the values of an attribute, of which an item may have many. One more column, the
 * last, counts the items that have none. */
HomSparse *hom_overlap_count_values(const guint32 *groups, guint32 n_groups, const HomAttribute *attribute);

/* The adjusted Rand index (Hubert & Arabie 1985), as scikit-learn's; NaN for an empty table. */
double hom_overlap_rand_index(const HomSparse *table);

/* For each row of the table, the column with the largest Jaccard overlap, which goes to `overlaps`. An empty
 * row has HOM_NONE and 0. Free the result with g_free(). */
guint32 *hom_overlap_best_matches(const HomSparse *table, double *overlaps);

/* Pairs rows with columns one to one, those that share most items first. Gives each row's column, or
 * HOM_NONE. Free it with g_free(). */
guint32 *hom_overlap_pair_off(const HomSparse *table);
