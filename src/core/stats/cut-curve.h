/* The silhouette of every cut of a tree, in one pass. Reference-counted and immutable. */
#pragma once

#include "base/sparse.h"
#include "base/work.h"
#include "cluster/tree.h"

#define HOM_N_BEST_CUTS 5

typedef struct {
    guint32 count;     /* of clusters */
    double low, high;  /* a cut from the first height up to the second gives them */
    double silhouette; /* as scikit-learn's */
} HomCutScore;

typedef struct {
    HomTree *tree;
    guint32 n_sampled; /* the rows whose silhouettes are averaged; fewer than the leaves of a large tree */
    guint32 n_scores;
    HomCutScore *scores; /* by count, from 2 up to 1,000 or √n; counts that ties forbid are left out */
    guint32 n_best;
    guint32 best[HOM_N_BEST_CUTS]; /* places in `scores`, best first, among the cuts of up to √n clusters */
} HomCutCurve;

/* `tree` is that of `points`. A sampled row is still measured against all others, so the sample has no bias;
 * `seed` draws it. */
HomCutCurve *hom_cut_curve_new(const HomSparse *points, const HomTree *tree, guint64 seed,
                               const HomWork *work, GError **error);

HomCutCurve *hom_cut_curve_ref(const HomCutCurve *curve);
void hom_cut_curve_unref(HomCutCurve *curve);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCutCurve, hom_cut_curve_unref)
