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

/* The exact tree of the rows of `points` (at least one) under Euclidean distance, with SciPy's heights. Ties
 * fall by a fixed rule, so the result is the same for any number of threads and on any processor. */
HomTree *hom_linkage_build(const HomSparse *points, HomLinkage linkage, const HomWork *work, GError **error);
