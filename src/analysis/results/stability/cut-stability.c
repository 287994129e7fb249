#include "results/stability/cut-stability.h"

#include <glib/gi18n.h>

#include "results/stored.h"
#include "stats/stability.h"
#include "stats/weak-points.h"

/* Each run is a whole tree, so large ones get fewer. */
#define LEAVES_OF_ALL_RUNS 500000
#define FEWEST_RUNS 10
#define MOST_RUNS 100

guint32 hom_cut_stability_choose_runs(const HomAnalysis *analysis, const HomSettings *settings)
{
    if (hom_settings_is_set(settings, HOM_OPTION_SUPPORT))
        return hom_settings_get_integer(settings, HOM_OPTION_SUPPORT);
    return CLAMP(LEAVES_OF_ALL_RUNS / analysis->tree->n_leaves, FEWEST_RUNS, MOST_RUNS);
}

static HomCutStability *stability_new(const HomVectors *vectors, const HomCut *cut)
{
    HomCutStability *stability = g_atomic_rc_box_new0(HomCutStability);
    stability->cut = hom_cut_ref(cut);
    stability->weak_leaves = g_new(guint8, vectors->rows->count);
    for (guint32 row = 0; row < vectors->rows->count; row++)
        stability->weak_leaves[row] = hom_weak_points_is_weak_leaf(vectors, row);
    return stability;
}

HomCutStability *hom_cut_stability_measure(const HomAnalysis *analysis, const HomSettings *settings,
                                           const HomCut *cut, guint32 runs, const HomWork *work,
                                           GError **error)
{
    HomStabilityOptions options = {
        .linkage = hom_settings_get_choice(analysis->settings, HOM_OPTION_LINKAGE),
        .runs = runs,
        .seed = hom_settings_get_integer(settings, HOM_OPTION_SEED),
    };
    g_autoptr(GPtrArray) each = hom_stability_measure(analysis->vectors, &cut, 1, &options, work, error);
    if (each == NULL)
        return NULL;

    HomStability *measured = each->pdata[0];
    g_autoptr(HomCutStability) stability = stability_new(analysis->vectors, cut);
    stability->runs = runs;
    stability->seed = options.seed;
    stability->mean = measured->mean;
    stability->scores = g_steal_pointer(&measured->of_cluster);
    stability->node_scores = g_steal_pointer(&measured->of_row);
    stability->tied_merges = hom_weak_points_find_tied_merges(analysis->vectors->points, analysis->tree,
                                                              options.linkage, work, error);
    return stability->tied_merges != NULL ? g_steal_pointer(&stability) : NULL;
}

HomCutStability *hom_cut_stability_obtain(const HomAnalysis *analysis, const HomSettings *settings,
                                          const HomCut *cut, json_t *results, const HomWork *work,
                                          GError **error)
{
    g_autoptr(HomCutStability) kept =
        hom_cut_stability_from_json(json_object_get(results, HOM_STABILITY_KEY), analysis, cut);
    guint32 runs = hom_settings_get_integer(settings, HOM_OPTION_SUPPORT);

    if (runs == 0 || (kept != NULL && kept->runs == runs &&
                      kept->seed == hom_settings_get_integer(settings, HOM_OPTION_SEED)))
        return g_steal_pointer(&kept);
    return hom_cut_stability_measure(analysis, settings, cut, runs, work, error);
}

HomCutStability *hom_cut_stability_ref(const HomCutStability *stability)
{
    return g_atomic_rc_box_acquire((HomCutStability *) stability);
}

static void clear_stability(gpointer data)
{
    HomCutStability *stability = data;
    hom_cut_unref(stability->cut);
    g_free(stability->scores);
    g_free(stability->node_scores);
    g_free(stability->weak_leaves);
    g_free(stability->tied_merges);
}

void hom_cut_stability_unref(HomCutStability *stability)
{
    g_atomic_rc_box_release_full(stability, clear_stability);
}

gboolean hom_cut_stability_fits(const HomCutStability *stability, const HomCut *cut)
{
    if (stability->cut->tree != cut->tree || stability->cut->count != cut->count)
        return FALSE;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        if (stability->cut->clusters[cluster].root != cut->clusters[cluster].root)
            return FALSE;
    return TRUE;
}

char *hom_cut_stability_summarise(const HomCutStability *stability)
{
    guint32 n_stable = 0;
    for (guint32 cluster = 0; cluster < stability->cut->count; cluster++)
        n_stable += stability->scores[cluster] >= HOM_STABLE;

    return g_strdup_printf(ngettext("%u of the %u clusters is stable. The mean stability is %.2f.",
                                    "%u of the %u clusters are stable. The mean stability is %.2f.",
                                    n_stable),
                           n_stable, stability->cut->count, stability->mean);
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

json_t *hom_cut_stability_to_json(const HomCutStability *stability, const HomAnalysis *analysis)
{
    guint32 n_rows = analysis->tree->n_leaves;
    g_autofree char *fingerprint = hom_stored_fingerprint(analysis, stability->cut);
    json_t *tied = json_array();

    for (guint32 merge = 0; merge + 1 < n_rows; merge++)
        if (stability->tied_merges[merge])
            json_array_append_new(tied, json_integer(merge));
    return json_pack("{ss sI sI so so so}", "fingerprint", fingerprint, "runs", (json_int_t) stability->runs,
                     "seed", (json_int_t) stability->seed, "stability",
                     shares_to_json(stability->scores, stability->cut->count), "node_stability",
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

HomCutStability *hom_cut_stability_from_json(json_t *stored, const HomAnalysis *analysis, const HomCut *cut)
{
    /* The count is compared first, since this is asked at every step of a drag. */
    if (json_array_size(json_object_get(stored, "stability")) != cut->count ||
        !hom_stored_fits(stored, analysis, cut))
        return NULL;

    guint32 n_rows = analysis->tree->n_leaves;
    g_autoptr(HomCutStability) stability = stability_new(analysis->vectors, cut);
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
