#include "results/stability/cut-stability.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "results/stored.h"
#include "stats/stability.h"
#include "stats/weak-points.h"

/* Each run is a whole tree, so large ones get fewer. */
#define LEAVES_OF_ALL_RUNS 500000
#define FEWEST_RUNS 10
#define MOST_RUNS 100

static HomCutStability *stability_new(const HomResultRequest *request)
{
    const HomVectors *vectors = request->analysis->vectors;
    HomCutStability *stability = g_new0(HomCutStability, 1);

    stability->n_clusters = request->cut->count;
    stability->weak_leaves = g_new(guint8, vectors->rows->count);
    for (guint32 row = 0; row < vectors->rows->count; row++)
        stability->weak_leaves[row] = hom_weak_points_is_weak_leaf(vectors, row);
    return stability;
}

static void free_stability(gpointer data)
{
    HomCutStability *stability = data;
    g_free(stability->scores);
    g_free(stability->node_scores);
    g_free(stability->weak_leaves);
    g_free(stability->tied_merges);
    g_free(stability);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCutStability, free_stability)

char *hom_cut_stability_summarise(const HomCutStability *stability)
{
    guint32 n_stable = 0;
    for (guint32 cluster = 0; cluster < stability->n_clusters; cluster++)
        n_stable += stability->scores[cluster] >= HOM_STABLE;

    return g_strdup_printf(ngettext("%u of the %u clusters is stable. The mean stability is %.2f.",
                                    "%u of the %u clusters are stable. The mean stability is %.2f.",
                                    n_stable),
                           n_stable, stability->n_clusters, stability->mean);
}

void hom_cut_stability_apply(const HomCutStability *stability, HomSettings *settings)
{
    g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, stability->seed);
    hom_settings_set_number(settings, HOM_OPTION_SUPPORT, stability->runs);
    hom_settings_set(settings, HOM_OPTION_SEED, seed, NULL);
}

const char *hom_cut_stability_verdict(double stability)
{
    if (stability >= HOM_STABLE)
        return _("stable");
    return stability >= HOM_DISSOLVED ? _("doubtful") : _("unstable");
}

static json_t *shares_to_json(const double *shares, guint32 count)
{
    json_t *array = json_array();
    for (guint32 i = 0; i < count; i++)
        json_array_append_new(array, json_real(shares[i]));
    return array;
}

static json_t *store(gconstpointer value, const HomResultRequest *request)
{
    const HomCutStability *stability = value;
    guint32 n_rows = request->analysis->tree->n_leaves;
    json_t *tied = json_array();

    for (guint32 merge = 0; merge + 1 < n_rows; merge++)
        if (stability->tied_merges[merge])
            json_array_append_new(tied, json_integer(merge));
    return json_pack("{so sI sI so so so}", "fingerprint",
                     hom_stored_fingerprint(request->analysis, request->cut), "runs",
                     (json_int_t) stability->runs, "seed", (json_int_t) stability->seed, "stability",
                     shares_to_json(stability->scores, stability->n_clusters), "node_stability",
                     shares_to_json(stability->node_scores, n_rows), "tied_merges", tied);
}

static double *shares_from_json(json_t *array, guint32 count)
{
    g_autofree double *shares = g_new0(double, count);
    for (guint32 i = 0; i < count; i++)
        if (!hom_stored_read_share(json_array_get(array, i), &shares[i]))
            return NULL;
    return g_steal_pointer(&shares);
}

static gpointer restore(const HomResultRequest *request, GError **error)
{
    const HomAnalysis *analysis = request->analysis;
    const HomCut *cut = request->cut;
    json_t *stored = request->stored;

    /* The count is compared first, since this is asked at every step of a drag. */
    if (json_array_size(json_object_get(stored, "stability")) != cut->count ||
        !hom_stored_fits(stored, analysis, cut))
        return NULL;

    guint32 n_rows = analysis->tree->n_leaves;
    g_autoptr(HomCutStability) stability = stability_new(request);
    stability->seed = json_integer_value(json_object_get(stored, "seed"));
    stability->scores = shares_from_json(json_object_get(stored, "stability"), cut->count);
    stability->node_scores = shares_from_json(json_object_get(stored, "node_stability"), n_rows);
    if (stability->scores == NULL || stability->node_scores == NULL ||
        !hom_stored_read_index(json_object_get(stored, "runs"), HOM_NONE, &stability->runs))
        return NULL;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        stability->mean += stability->scores[cluster];
    stability->mean /= cut->count;

    json_t *tied = json_object_get(stored, "tied_merges");
    stability->tied_merges = g_new0(guint8, n_rows);
    for (gsize i = 0; i < json_array_size(tied); i++) {
        guint32 merge;
        if (!hom_stored_read_index(json_array_get(tied, i), n_rows - 1, &merge))
            return NULL;
        stability->tied_merges[merge] = TRUE;
    }
    return g_steal_pointer(&stability);
}

static gboolean is_asked_for(const HomSettings *settings)
{
    return hom_settings_is_set(settings, HOM_OPTION_SUPPORT);
}

static gpointer run(const HomResultRequest *request, GError **error)
{
    const HomAnalysis *analysis = request->analysis;
    HomStabilityOptions options = {
        .linkage = hom_settings_get_choice(analysis->settings, HOM_OPTION_LINKAGE),
        .runs = is_asked_for(request->settings)
                    ? hom_settings_get_integer(request->settings, HOM_OPTION_SUPPORT)
                    : CLAMP(LEAVES_OF_ALL_RUNS / analysis->tree->n_leaves, FEWEST_RUNS, MOST_RUNS),
        .seed = hom_settings_get_integer(request->settings, HOM_OPTION_SEED),
    };
    g_autoptr(HomCutStability) kept = restore(request, NULL);
    if (kept != NULL && kept->runs == options.runs && kept->seed == options.seed)
        return g_steal_pointer(&kept);

    g_autoptr(GPtrArray) each =
        hom_stability_measure(analysis->vectors, &request->cut, 1, &options, request->work, error);
    if (each == NULL)
        return NULL;

    HomStability *measured = each->pdata[0];
    g_autoptr(HomCutStability) stability = stability_new(request);
    stability->runs = options.runs;
    stability->seed = options.seed;
    stability->mean = measured->mean;
    stability->scores = g_steal_pointer(&measured->of_cluster);
    stability->node_scores = g_steal_pointer(&measured->of_row);
    stability->tied_merges = hom_weak_points_find_tied_merges(analysis->vectors->points, analysis->tree,
                                                              options.linkage, request->work, error);
    return stability->tied_merges != NULL ? g_steal_pointer(&stability) : NULL;
}

static gpointer run_for_report(const HomResultRequest *request, GError **error)
{
    return is_asked_for(request->settings) ? run(request, error) : restore(request, error);
}

/* Its numbers are in the tree's own table and figure. */
static void present(gconstpointer value, const HomResultRequest *request, HomExhibits *exhibits)
{
    const HomCutStability *stability = value;
    g_autofree char *summary = hom_cut_stability_summarise(stability);

    hom_cut_stability_apply(stability, exhibits->options);
    hom_text_add_sentence(exhibits->methods,
                          _("The stability of each cluster is its mean Jaccard overlap with its best "
                            "match in %u trees built from resampled edges (seed %s). %s"),
                          stability->runs, hom_settings_get(exhibits->options, HOM_OPTION_SEED), summary);
}

/* No option outdates it: the last measurement shows again whenever the cut comes back to it. */
const HomResultKind hom_stability_kind = {
    .title = N_("Measuring stability"),
    .reads = HOM_READS_ANALYSIS | HOM_READS_CUT,
    .run = run,
    .free = free_stability,
    .is_asked_for = is_asked_for,
    .summarise = (char *(*) (gconstpointer)) hom_cut_stability_summarise,
    .key = "support",
    .store = store,
    .restore = restore,
    .run_for_report = run_for_report,
    .present = present,
};
