#include "stats/enrichment.h"

#include <glib/gi18n.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/parallel.h"
#include "base/random.h"
#include "stats/branch-search.h"
#include "stats/hypergeometric.h"

typedef struct {
    const HomTree *tree;
    const HomAnnotations *annotations;
    double alpha;
    guint64 seed;
    const HomWork *work;
    HomBranchSearch **searches; /* by thread */
    guint64 *covered;           /* by thread */
    double *smallest_p;         /* by shuffle */
} Shuffling;

static void search_shuffles(gsize begin, gsize end, guint thread, gpointer data)
{
    const Shuffling *shuffling = data;
    const HomTree *tree = shuffling->tree;

    if (shuffling->searches[thread] == NULL)
        shuffling->searches[thread] = hom_branch_search_new(tree, shuffling->annotations, shuffling->alpha);
    for (gsize shuffle = begin; shuffle < end; shuffle++) {
        g_autofree guint32 *rows = g_memdup2(tree->leaves, tree->n_leaves * sizeof(guint32));
        HomRandom random = hom_random_stream(shuffling->seed, "calibration", shuffle);
        HomSearchOutcome outcome;

        hom_random_shuffle(&random, rows, tree->n_leaves);
        hom_branch_search_run(shuffling->searches[thread], rows, shuffling->work, &outcome);
        shuffling->smallest_p[shuffle] = outcome.smallest_p;
        shuffling->covered[thread] += outcome.covered;
    }
}

HomCalibration *hom_calibration_new(const HomTree *tree, const HomAnnotations *annotations, double alpha,
                                    guint32 n_shuffles, guint64 seed, const HomWork *work, GError **error)
{
    g_autofree double *smallest_p =
        hom_memory_try(n_shuffles, sizeof(double), _("Ask for fewer shuffles."), "--calibrate", error);
    if (smallest_p == NULL)
        return NULL;

    guint n_threads = hom_work_threads(work);
    g_autofree HomBranchSearch **searches = g_new0(HomBranchSearch *, n_threads);
    g_autofree guint64 *covered = g_new0(guint64, n_threads);
    Shuffling shuffling = {tree, annotations, alpha, seed, work, searches, covered, smallest_p};

    gboolean done = hom_parallel_for(work, _("Searching shuffled annotations"), n_shuffles, 1,
                                     search_shuffles, &shuffling, error);
    guint64 total = 0;
    for (guint thread = 0; thread < n_threads; thread++) {
        g_clear_pointer(&searches[thread], hom_branch_search_free);
        total += covered[thread];
    }
    if (!done)
        return NULL;

    qsort(smallest_p, n_shuffles, sizeof(double), hom_numbers_compare);
    HomCalibration *calibration = g_new(HomCalibration, 1);
    *calibration = (HomCalibration){n_shuffles, g_steal_pointer(&smallest_p), (double) total / n_shuffles};
    return calibration;
}

void hom_calibration_free(HomCalibration *calibration)
{
    g_free(calibration->smallest_p);
    g_free(calibration);
}

static GArray *list_findings(HomBranchSearch *search, const HomCalibration *calibration, guint32 node)
{
    GArray *findings = hom_branch_search_list_findings(search, node);
    guint32 as_small = 0;

    /* The findings' p ascend, as the calibration's do. */
    for (guint i = 0; i < findings->len && calibration->n_shuffles > 0; i++) {
        HomFinding *finding = &g_array_index(findings, HomFinding, i);
        while (as_small < calibration->n_shuffles &&
               hom_p_is_at_most(calibration->smallest_p[as_small], finding->p))
            as_small++;
        finding->p_tree = (1.0 + as_small) / (1.0 + calibration->n_shuffles);
    }
    return findings;
}

HomEnrichment *hom_enrichment_new(const HomTree *tree, const HomAnnotations *annotations, double alpha,
                                  const HomCalibration *calibration, const HomWork *work, GError **error)
{
    g_autoptr(HomBranchSearch) search = hom_branch_search_new(tree, annotations, alpha);
    HomSearchOutcome outcome;

    hom_work_report(work, _("Searching the branches"), 0);
    hom_branch_search_run(search, tree->leaves, work, &outcome);
    if (!hom_work_check(work, error))
        return NULL;

    HomEnrichment *enrichment = g_atomic_rc_box_new0(HomEnrichment);
    enrichment->tree = hom_tree_ref(tree);
    enrichment->annotations = hom_annotations_ref(annotations);
    enrichment->alpha = alpha;
    enrichment->n_branches = outcome.count;
    enrichment->branches = g_new0(HomEnrichedBranch, outcome.count + 1);
    enrichment->covered = outcome.covered;
    if (calibration != NULL) {
        enrichment->calibration = *calibration;
        enrichment->calibration.smallest_p =
            g_memdup2(calibration->smallest_p, calibration->n_shuffles * sizeof(double));
    }

    for (guint32 rank = 0; rank < outcome.count; rank++) {
        HomEnrichedBranch *branch = &enrichment->branches[rank];
        GArray *findings = list_findings(search, &enrichment->calibration, outcome.nodes[rank]);

        branch->node = outcome.nodes[rank];
        branch->n_findings = findings->len;
        branch->findings = (HomFinding *) g_array_free(findings, FALSE);
        branch->trusted = branch->findings[0].p_tree <= HOM_TRUSTED_P_TREE;
        enrichment->n_trusted += branch->trusted;
    }
    return enrichment;
}

GArray *hom_enrichment_test_branch(const HomEnrichment *enrichment, guint32 node)
{
    g_autoptr(HomBranchSearch) search =
        hom_branch_search_new(enrichment->tree, enrichment->annotations, enrichment->alpha);
    return list_findings(search, &enrichment->calibration, node);
}

HomEnrichment *hom_enrichment_ref(const HomEnrichment *enrichment)
{
    return g_atomic_rc_box_acquire((HomEnrichment *) enrichment);
}

static void clear_enrichment(gpointer data)
{
    HomEnrichment *enrichment = data;

    for (guint32 rank = 0; rank < enrichment->n_branches; rank++)
        g_free(enrichment->branches[rank].findings);
    g_free(enrichment->branches);
    g_free(enrichment->calibration.smallest_p);
    hom_annotations_unref(enrichment->annotations);
    hom_tree_unref(enrichment->tree);
}

void hom_enrichment_unref(HomEnrichment *enrichment)
{
    g_atomic_rc_box_release_full(enrichment, clear_enrichment);
}

const char *hom_enrichment_letter(char buffer[HOM_BRANCH_LETTER_SIZE], guint32 index)
{
    const guint n_letters = 'Z' - 'A' + 1;
    char *start = buffer + HOM_BRANCH_LETTER_SIZE - 1;

    *start = '\0';
    for (guint64 rest = (guint64) index + 1; rest > 0; rest = (rest - 1) / n_letters)
        *--start = (char) ('A' + (rest - 1) % n_letters);
    return start;
}
