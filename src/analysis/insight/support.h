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
    double mean;            /* over the clusters */
    double *stability;      /* by cluster: the mean Jaccard overlap with its best match, from 0 to 1 */
    double *node_stability; /* by row: the share of the runs in which it stayed with its cluster */
    guint8 *weak_leaves;    /* by row: TRUE if its vector rests on one or two neighbours */
    guint8 *tied_merges;    /* by merge: TRUE if another pair was just as close */
} HomSupport;

/* --support, or else a number that suits the size of the tree. */
guint32 hom_support_choose_runs(const HomAnalysis *analysis, const HomSettings *settings);

/* Resamples the edges `runs` times from --seed. It takes as long as that many trees. */
HomSupport *hom_support_measure(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut,
                                guint32 runs, const HomWork *work, GError **error);

/* For a figure or a table: the support that a project's `results` (which may be NULL) hold for this cut, or
 * else a new one if --support asks for it. Otherwise NULL, without an error. */
HomSupport *hom_support_obtain(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut,
                               json_t *results, const HomWork *work, GError **error);

HomSupport *hom_support_ref(const HomSupport *support);
void hom_support_unref(HomSupport *support);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSupport, hom_support_unref)

/* TRUE if `cut` has the clusters that were measured. */
gboolean hom_support_fits(const HomSupport *support, const HomCut *cut);

/* How many clusters are stable, in a sentence. Free it with g_free(). */
char *hom_support_summarise(const HomSupport *support);

/* "stable", "doubtful" or "unstable", translated. */
const char *hom_support_verdict(double stability);

/* What a project keeps under HOM_SUPPORT_KEY, and back; NULL if that is not of this analysis and cut. */
#define HOM_SUPPORT_KEY "support"
json_t *hom_support_to_json(const HomSupport *support, const HomAnalysis *analysis);
HomSupport *hom_support_from_json(json_t *stored, const HomAnalysis *analysis, const HomCut *cut);
