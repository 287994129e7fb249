/* The exact nearest neighbours of rows, by Euclidean distance. */
#pragma once

#include "base/sparse.h"
#include "base/work.h"

/* Some rows of a matrix, each at most once and in any order. NULL `rows` stands for the first `count`. */
typedef struct {
    const guint32 *rows;
    guint32 count;
} HomRowSet;

/* The neighbours of query q are the `k` entries from q × k on, nearest first. Where the candidates run out,
 * the rows are HOM_NONE and the distances infinite. */
typedef struct {
    guint32 n_queries, k;
    guint32 *rows;
    double *distances;
} HomNearest;

/* For each query, the `k` (at least one) nearest candidates other than the query itself. Rows that are equal
 * to 12 decimals are at distance 0, and distances that differ by rounding alone tie; the lower row wins a
 * tie. Progress is reported under `stage`, unless that is NULL. It fails only if it is cancelled. */
HomNearest *hom_nearest_find(const HomSparse *points, HomRowSet queries, HomRowSet candidates, guint32 k,
                             const HomWork *work, const char *stage, GError **error);

void hom_nearest_free(HomNearest *nearest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomNearest, hom_nearest_free)
