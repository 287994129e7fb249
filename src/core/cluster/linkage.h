/* Builds the tree of a set of points. */
#pragma once

#include "base/sparse.h"
#include "base/work.h"
#include "cluster/tree.h"

typedef enum {
    HOM_LINKAGE_WARD,
    HOM_LINKAGE_AVERAGE,
    HOM_LINKAGE_COMPLETE,
} HomLinkage;

/* Average and complete linkage keep every distance, 1.6 GB of them for this many different rows, and fail
 * with HOM_ERROR_LIMIT beyond. Ward's has no limit. */
#define HOM_LINKAGE_MOST_PAIRWISE_ROWS 20000

/* The exact tree of the rows of `points` (at least one) under Euclidean distance, with SciPy's heights. Rows
 * that are equal to 12 decimals merge in their order at height 0, and heights that differ by rounding alone
 * are made equal. Ties fall by a fixed rule, so the result is the same for any number of threads and on any
 * processor. */
HomTree *hom_linkage_build(const HomSparse *points, HomLinkage linkage, const HomWork *work, GError **error);
