/* Whether clusters survive noise in the edges. Each run multiplies every linked pair's weight by a Poisson(1)
 * draw, builds vectors and tree again, and cuts it into as many clusters (Hennig 2007, on edges). */
#pragma once

#include "cluster/cut.h"
#include "cluster/linkage.h"
#include "network/vectors.h"

typedef struct {
    HomLinkage linkage;
    guint32 runs; /* at least 1 */
    guint64 seed;
    guint32 most_rows; /* a larger tree is judged by a random sample of so many rows; 0 for no limit */
} HomStabilityOptions;

typedef struct {
    double *of_cluster; /* the mean Jaccard overlap with its best match; NaN if the sample misses it */
    double *of_row;     /* the share of the runs in which it is in that match; NaN outside the sample */
    double mean;        /* over the clusters */
} HomStability;

/* A HomStability for each of several cuts of the vectors' tree, which share the runs' trees. */
GPtrArray *hom_stability_measure(const HomVectors *vectors, const HomCut *const *cuts, guint n_cuts,
                                 const HomStabilityOptions *options, const HomWork *work, GError **error);

/* The edges of run `run`, for each of a list of adjacencies. A pair that draws 0 is no longer linked. */
GPtrArray *hom_stability_resample(const GPtrArray *adjacencies, guint64 seed, guint32 run);
