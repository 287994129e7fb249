#include "insight/support.h"

#include <glib/gi18n.h>

#include "insight/stability.h"
#include "insight/stored.h"
#include "insight/weak-points.h"

/* Each run is a whole tree, so large ones get fewer. */
#define LEAVES_OF_ALL_RUNS 500000
#define FEWEST_RUNS 10
#define MOST_RUNS 100

guint32 hom_support_choose_runs(const HomAnalysis *analysis, const HomSettings *settings)
{
    if (hom_settings_is_set(settings, "support"))
        return hom_settings_get_integer(settings, "support");
    return CLAMP(LEAVES_OF_ALL_RUNS / analysis->tree->n_leaves, FEWEST_RUNS, MOST_RUNS);
}

static HomSupport *support_new(const HomVectors *vectors, const HomCut *cut)
{
    HomSupport *support = g_atomic_rc_box_new0(HomSupport);
    support->cut = hom_cut_ref(cut);
    support->weak_leaves = g_new(guint8, vectors->rows->count);
    for (guint32 row = 0; row < vectors->rows->count; row++)
        support->weak_leaves[row] = hom_weak_points_is_weak_leaf(vectors, row);
    return support;
}

HomSupport *hom_support_measure(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut,
                                guint32 runs, const HomWork *work, GError **error)
{
    HomStabilityOptions options = {
        .linkage = hom_settings_get_choice(analysis->settings, "linkage"),
        .runs = runs,
        .seed = hom_settings_get_integer(settings, "seed"),
    };
    g_autoptr(GPtrArray) measured = hom_stability_measure(analysis->vectors, &cut, 1, &options, work, error);
    if (measured == NULL)
        return NULL;

    HomStability *stability = measured->pdata[0];
    g_autoptr(HomSupport) support = support_new(analysis->vectors, cut);
    support->runs = runs;
    support->seed = options.seed;
    support->mean = stability->mean;
    support->stability = g_steal_pointer(&stability->of_cluster);
    support->node_stability = g_steal_pointer(&stability->of_row);
    support->tied_merges = hom_weak_points_find_tied_merges(analysis->vectors->points, analysis->tree,
                                                            options.linkage, work, error);
    return support->tied_merges != NULL ? g_steal_pointer(&support) : NULL;
}

HomSupport *hom_support_obtain(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut,
                               json_t *results, const HomWork *work, GError **error)
{
    g_autoptr(HomSupport) kept =
        hom_support_from_json(json_object_get(results, HOM_SUPPORT_KEY), analysis, cut);
    guint32 runs = hom_settings_get_integer(settings, "support");

    if (runs == 0 ||
        (kept != NULL && kept->runs == runs && kept->seed == hom_settings_get_integer(settings, "seed")))
        return g_steal_pointer(&kept);
    return hom_support_measure(analysis, settings, cut, runs, work, error);
}

HomSupport *hom_support_ref(const HomSupport *support)
{
    return g_atomic_rc_box_acquire((HomSupport *) support);
}

static void clear_support(gpointer data)
{
    HomSupport *support = data;
    hom_cut_unref(support->cut);
    g_free(support->stability);
    g_free(support->node_stability);
    g_free(support->weak_leaves);
    g_free(support->tied_merges);
}

void hom_support_unref(HomSupport *support)
{
    g_atomic_rc_box_release_full(support, clear_support);
}

gboolean hom_support_fits(const HomSupport *support, const HomCut *cut)
{
    if (support->cut->tree != cut->tree || support->cut->count != cut->count)
        return FALSE;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        if (support->cut->clusters[cluster].root != cut->clusters[cluster].root)
            return FALSE;
    return TRUE;
}

char *hom_support_summarise(const HomSupport *support)
{
    guint32 n_stable = 0;
    for (guint32 cluster = 0; cluster < support->cut->count; cluster++)
        n_stable += support->stability[cluster] >= HOM_STABLE;

    return g_strdup_printf(ngettext("%u of the %u clusters is stable. The mean stability is %.2f.",
                                    "%u of the %u clusters are stable. The mean stability is %.2f.",
                                    n_stable),
                           n_stable, support->cut->count, support->mean);
}

const char *hom_support_verdict(double stability)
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

json_t *hom_support_to_json(const HomSupport *support, const HomAnalysis *analysis)
{
    guint32 n_rows = analysis->tree->n_leaves;
    g_autofree char *fingerprint = hom_stored_fingerprint(analysis, support->cut);
    json_t *tied = json_array();

    for (guint32 merge = 0; merge + 1 < n_rows; merge++)
        if (support->tied_merges[merge])
            json_array_append_new(tied, json_integer(merge));
    return json_pack("{ss sI sI so so so}", "fingerprint", fingerprint, "runs", (json_int_t) support->runs,
                     "seed", (json_int_t) support->seed, "stability",
                     shares_to_json(support->stability, support->cut->count), "node_stability",
                     shares_to_json(support->node_stability, n_rows), "tied_merges", tied);
}

static double *shares_from_json(json_t *array, guint32 count)
{
    g_autofree double *shares = g_new0(double, count);
    for (guint32 i = 0; i < count; i++)
        if (!hom_stored_read_share(json_array_get(array, i), &shares[i]))
            return NULL;
    return g_steal_pointer(&shares);
}

HomSupport *hom_support_from_json(json_t *stored, const HomAnalysis *analysis, const HomCut *cut)
{
    /* The count is compared first, since this is asked at every step of a drag. */
    if (json_array_size(json_object_get(stored, "stability")) != cut->count ||
        !hom_stored_fits(stored, analysis, cut))
        return NULL;

    guint32 n_rows = analysis->tree->n_leaves;
    g_autoptr(HomSupport) support = support_new(analysis->vectors, cut);
    support->seed = json_integer_value(json_object_get(stored, "seed"));
    support->stability = shares_from_json(json_object_get(stored, "stability"), cut->count);
    support->node_stability = shares_from_json(json_object_get(stored, "node_stability"), n_rows);
    if (support->stability == NULL || support->node_stability == NULL ||
        !hom_stored_read_index(json_object_get(stored, "runs"), HOM_NONE, &support->runs))
        return NULL;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        support->mean += support->stability[cluster];
    support->mean /= cut->count;

    json_t *tied = json_object_get(stored, "tied_merges");
    support->tied_merges = g_new0(guint8, n_rows);
    for (gsize i = 0; i < json_array_size(tied); i++) {
        guint32 merge;
        if (!hom_stored_read_index(json_array_get(tied, i), n_rows - 1, &merge))
            return NULL;
        support->tied_merges[merge] = TRUE;
    }
    return g_steal_pointer(&support);
}
