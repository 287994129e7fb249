/* How far a cut can be trusted: the stability of its clusters and nodes, the leaves that rest on few
 * neighbours, and the merges that a tie decided. Reference-counted and immutable. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"

/* From here up a cluster is called stable, and below the second it has dissolved. */
#define HOM_STABLE 0.8
#define HOM_DISSOLVED 0.5

typedef struct {
    HomCut *cut; /* what was measured; only its division of the leaves counts, not its names or colours */
    guint32 runs;
    guint64 seed;
    double mean;         /* over the clusters */
    double *scores;      /* by cluster: the mean Jaccard overlap with its best match, from 0 to 1 */
    double *node_scores; /* by row: the share of the runs in which it stayed with its cluster */
    guint8 *weak_leaves; /* by row: TRUE if its vector rests on one or two neighbours */
    guint8 *tied_merges; /* by merge: TRUE if another pair was just as close */
} HomCutStability;

/* --support, or else a number that suits the size of the tree. */
guint32 hom_cut_stability_choose_runs(const HomAnalysis *analysis, const HomSettings *settings);

/* Resamples the edges `runs` times from --seed. It takes as long as that many trees. */
HomCutStability *hom_cut_stability_measure(const HomAnalysis *analysis, const HomSettings *settings,
                                           const HomCut *cut, guint32 runs, const HomWork *work,
                                           GError **error);

/* For a figure or a table: the support that a project's `results` (which may be NULL) hold for this cut, or
 * else a new one if --support asks for it. Otherwise NULL, without an error. */
HomCutStability *hom_cut_stability_obtain(const HomAnalysis *analysis, const HomSettings *settings,
                                          const HomCut *cut, json_t *results, const HomWork *work,
                                          GError **error);

HomCutStability *hom_cut_stability_ref(const HomCutStability *stability);
void hom_cut_stability_unref(HomCutStability *stability);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCutStability, hom_cut_stability_unref)

/* TRUE if `cut` has the clusters that were measured. */
gboolean hom_cut_stability_fits(const HomCutStability *stability, const HomCut *cut);

/* How many clusters are stable, in a sentence. Free it with g_free(). */
char *hom_cut_stability_summarise(const HomCutStability *stability);

/* "stable", "doubtful" or "unstable", translated. */
const char *hom_cut_stability_verdict(double stability);

/* What a project keeps under HOM_STABILITY_KEY, and back; NULL if that is not of this analysis and cut. */
#define HOM_STABILITY_KEY "support"
json_t *hom_cut_stability_to_json(const HomCutStability *stability, const HomAnalysis *analysis);
HomCutStability *hom_cut_stability_from_json(json_t *stored, const HomAnalysis *analysis, const HomCut *cut);
