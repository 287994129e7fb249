/* Silhouettes (Rousseeuw 1987), as scikit-learn's: how much nearer a row is to its own group than to the next
 * one, from −1 to 1. Rows without a group are left out, and a group of one scores 0. The numbers are the same
 * to the last bit on any number of threads and any processor. */
#pragma once

#include "base/sparse.h"
#include "base/work.h"

typedef struct {
    double mean; /* over the rows that have a group */
    guint32 n_rows, n_groups;
    double *by_row;       /* NaN for a row without a group */
    double *by_group;     /* NaN for an empty group */
    guint32 *group_sizes; /* by group */
} HomSilhouette;

/* `groups` gives each row of `points` a number below `n_groups`, or HOM_NONE. Time is the square of the
 * distinct rows times a row's entries, whatever the number of groups: a few milliseconds for 2,000 rows.
 * Memory is linear. Fails with HOM_ERROR_INPUT if fewer than two groups have a row. */
HomSilhouette *hom_silhouette_new(const HomSparse *points, const guint32 *groups, guint32 n_groups,
                                  const HomWork *work, GError **error);

void hom_silhouette_free(HomSilhouette *silhouette);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSilhouette, hom_silhouette_free)
