/* The parts of a tree that rest on little: leaves with hardly any neighbours, and merges that could as well
 * have gone another way. Free the results with g_free(). */
#pragma once

#include "cluster/linkage.h"
#include "network/vectors.h"

/* TRUE if the row's vector rests on one or two labelled neighbours. */
gboolean hom_weak_points_is_weak_leaf(const HomVectors *vectors, guint32 row);

/* By merge: TRUE if its branch would not exist had a tie fallen the other way. `tree` is that of `points`.
 * It takes as long as two trees. */
guint8 *hom_weak_points_find_tied_merges(const HomSparse *points, const HomTree *tree, HomLinkage linkage,
                                         const HomWork *work, GError **error);
