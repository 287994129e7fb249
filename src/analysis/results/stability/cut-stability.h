/* How far a cut can be trusted: the stability of its clusters and nodes, the leaves that rest on few
 * neighbours, and the merges that a tie decided. It takes as long as a tree for each of
 * the runs of --support. */
#pragma once

#include "results/snapshot.h"

/* From here up a cluster is called stable, and below the second it has dissolved. */
#define HOM_STABLE 0.8
#define HOM_DISSOLVED 0.5

typedef struct {
    guint32 n_clusters;
    guint32 runs;
    guint64 seed;
    double mean;         /* over the clusters */
    double *scores;      /* by cluster: the mean Jaccard overlap with its best match, from 0 to 1 */
    double *node_scores; /* by row: the share of the runs in which it stayed with its cluster */
    guint8 *weak_leaves; /* by row: TRUE if its vector rests on one or two neighbours */
    guint8 *tied_merges; /* by merge: TRUE if another pair was just as close */
} HomCutStability;

/* How many clusters are stable, in a sentence. Free it with g_free(). */
char *hom_cut_stability_summarise(const HomCutStability *stability);

/* Sets the options with which the command line measures it again. */
void hom_cut_stability_apply(const HomCutStability *stability, HomSettings *settings);

/* "stable", "doubtful" or "unstable", translated. */
const char *hom_cut_stability_verdict(double stability);
