/* Tests a grouping's silhouette against a null model. Each run randomises the network, rebuilds the vectors
 * of the same rows, and scores them again. Run r depends on the seed and on r alone. */
#pragma once

#include "network/vectors.h"
#include "stats/null-models.h"

typedef enum {
    HOM_IDENTITY_CONSISTENT, /* a node's group travels with its labels */
    HOM_IDENTITY_PRESERVING, /* groups stay */
} HomIdentity;

/* It owns nothing. */
typedef struct {
    const HomVectors *vectors;
    const guint32 *groups; /* by row; at least two are in use */
    guint32 n_groups;
    HomNullModel model;
    HomIdentity identity;
    const guint32 *sides; /* for hom_null_swap_edges() */
    guint64 seed;
} HomNullTest;

/* Why groups cannot travel with the labels, as a translated sentence; or NULL if they can. */
const char *hom_null_test_forbids_consistency(const HomNullTest *test);

/* Hears that the first `count` scores are ready, on the thread that started the runs. */
typedef void (*HomRunsFunc)(guint32 count, gpointer data);

/* Fills `scores` with those of `count` runs from `first` on. Returns how many of the first ones are ready,
 * which is fewer only if the work was cancelled. `watch` may be NULL. */
guint32 hom_null_test_run(const HomNullTest *test, guint32 first, guint32 count, double *scores,
                          HomRunsFunc watch, gpointer watch_data, const HomWork *work);

typedef struct {
    guint32 runs;
    guint32 at_least; /* the runs that score at least the observed, or would but for rounding */
    double p;
    double mean;   /* NaN without a run */
    double sd;     /* NaN with fewer than two */
    double effect; /* how many sd the observed lies above the mean; NaN if the runs do not vary */
} HomNullSummary;

HomNullSummary hom_null_summarise(double observed, const double *scores, guint32 count);
