/* Results: when they fit, and as a project keeps them: whole, damaged, or of another tree. */
#include "results/comparison/comparison.h"
#include "results/prediction/predictions.h"
#include "results/stability/cut-stability.h"
#include "support/scratch.h"

#define N_NODES 40

/* Every third node has no side. */
static HomAnalysis *analyse_by_side(const char *direction, const char *relative)
{
    g_autoptr(GString) edges = g_string_new("source,target,twice\n");
    g_autoptr(GString) nodes = g_string_new("id,type,side\n");
    g_autoptr(HomSettings) settings = hom_settings_new();

    for (int node = 0; node < N_NODES; node++) {
        g_string_append_printf(nodes, "n%d,%s,%s\n", node, (const char *[]){"a", "b", "c", "a", ""}[node % 5],
                               (const char *[]){"", "L", "R"}[node % 3]);
        for (int step = 1; step <= 3; step++)
            g_string_append_printf(edges, "n%d,n%d,2\n", node, (node + step * (node / 3 + 1)) % N_NODES);
    }
    hom_settings_set_path(settings, scratch_file("edges.csv", edges->str, -1));
    hom_settings_set(settings, HOM_OPTION_NODES, scratch_file("nodes.csv", nodes->str, -1), NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "type", NULL);
    hom_settings_set(settings, HOM_OPTION_WEIGHT, "none", NULL);
    hom_settings_set(settings, HOM_OPTION_DIRECTION, direction, NULL);
    hom_settings_set(settings, HOM_OPTION_RELATIVE, relative, NULL);
    return hom_analysis_run(settings, NULL, NULL, HOM_STAGE_TREE, NULL, NULL);
}

static HomAnalysis *analyse(const char *direction)
{
    return analyse_by_side(direction, NULL);
}

static HomCut *cut_into(const HomAnalysis *analysis, guint32 count)
{
    return hom_cut_new_at_height(analysis->tree, hom_cut_height_for_count(analysis->tree, count));
}

/* Puts `value`, which it takes over, first in the array `key`. */
static void damage(json_t *stored, const char *key, json_t *value)
{
    g_assert_cmpint(json_array_insert_new(json_object_get(stored, key), 0, value), ==, 0);
}

static HomSnapshot *take_snapshot(const HomAnalysis *analysis, guint32 n_clusters, json_t *stored)
{
    g_autoptr(HomCut) cut = cut_into(analysis, n_clusters);
    return hom_snapshot_new(analysis, analysis->settings, NULL, cut, NULL, stored);
}

/* Runs and stores it, and lends what is stored. */
static json_t *keep(HomSnapshot *snapshot, HomResultId id)
{
    g_assert_nonnull(hom_snapshot_obtain(snapshot, id, NULL, NULL, NULL));
    hom_snapshot_store(snapshot, id);
    return json_object_get(snapshot->stored, hom_result_kinds[id]->key);
}

static gboolean has_stability(const HomAnalysis *analysis, guint32 n_clusters, json_t *stored)
{
    json_auto_t *all = json_pack("{sO}", "support", stored);
    g_autoptr(HomSnapshot) snapshot = take_snapshot(analysis, n_clusters, all);

    g_assert_true(hom_snapshot_recall(snapshot, HOM_RESULT_STABILITY, NULL, NULL, NULL));
    return hom_snapshot_get(snapshot, HOM_RESULT_STABILITY) != NULL;
}

static void test_stability(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomAnalysis) other = analyse("in");
    g_autoptr(HomSnapshot) first = take_snapshot(analysis, 3, NULL);
    json_t *stored = keep(first, HOM_RESULT_STABILITY);
    g_autoptr(HomSnapshot) second = take_snapshot(analysis, 3, first->stored);

    g_assert_true(hom_snapshot_recall(second, HOM_RESULT_STABILITY, NULL, NULL, NULL));
    const HomCutStability *made = hom_snapshot_get(first, HOM_RESULT_STABILITY),
                          *read = hom_snapshot_get(second, HOM_RESULT_STABILITY);
    HomResultRequest request = hom_snapshot_request(second, HOM_RESULT_STABILITY, NULL, NULL);
    json_auto_t *again = hom_stability_kind.store(read, &request);
    g_assert_true(json_equal(stored, again));
    g_assert_cmpfloat(read->mean, ==, made->mean);

    g_assert_true(has_stability(analysis, 3, stored));
    g_assert_false(has_stability(analysis, 4, stored));
    g_assert_false(has_stability(other, 3, stored));
    damage(stored, "tied_merges", json_integer(N_NODES));
    g_assert_false(has_stability(analysis, 3, stored));
    damage(again, "node_stability", json_real(1.5));
    g_assert_false(has_stability(analysis, 3, again));
}

/* Resampling goes by the weights, which can all double and leave the tree as it was. */
static void test_stability_of_other_weights(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomSettings) settings = hom_settings_copy(analysis->settings);
    hom_settings_set(settings, HOM_OPTION_WEIGHT, "twice", NULL);
    g_autoptr(HomAnalysis) doubled = hom_analysis_run(settings, NULL, analysis, HOM_STAGE_TREE, NULL, NULL);
    g_autoptr(HomSnapshot) snapshot = take_snapshot(analysis, 3, NULL);

    g_assert_true(doubled->tree == analysis->tree);
    g_assert_false(has_stability(doubled, 3, keep(snapshot, HOM_RESULT_STABILITY)));
}

static HomFit find_fit(const HomSnapshot *source, HomResultId id, guint32 n_clusters, HomOptionId option,
                       const char *value)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(source->settings);
    hom_settings_set(settings, option, value, NULL);
    g_autoptr(HomAnalysis) analysis =
        hom_analysis_run(settings, NULL, source->analysis, HOM_STAGE_TREE, NULL, NULL);
    g_autoptr(HomSnapshot) later = take_snapshot(analysis, n_clusters, source->stored);
    return hom_result_fit(source->results[id], later);
}

static void test_what_outdates_a_result(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomSnapshot) snapshot = take_snapshot(analysis, 3, NULL);

    keep(snapshot, HOM_RESULT_STABILITY);
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_STABILITY, 3, HOM_OPTION_ALPHA, "0.2"), ==, HOM_FITS_FULLY);
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_STABILITY, 4, HOM_OPTION_ALPHA, NULL), ==,
                    HOM_FITS_OPTIONS);
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_STABILITY, 3, HOM_OPTION_LINKAGE, "average"), ==,
                    HOM_FITS_NOT);

    g_assert_nonnull(hom_snapshot_obtain(snapshot, HOM_RESULT_ENRICHMENT, NULL, NULL, NULL));
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_ENRICHMENT, 4, HOM_OPTION_PALETTE, "cividis"), ==,
                    HOM_FITS_FULLY);
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_ENRICHMENT, 3, HOM_OPTION_ALPHA, "0.2"), ==, HOM_FITS_DATA);

    g_assert_nonnull(hom_snapshot_obtain(snapshot, HOM_RESULT_GROUPINGS, NULL, NULL, NULL));
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_GROUPINGS, 3, HOM_OPTION_LINKAGE, "average"), ==,
                    HOM_FITS_FULLY);
    g_assert_cmpint(find_fit(snapshot, HOM_RESULT_GROUPINGS, 3, HOM_OPTION_DIRECTION, "in"), ==,
                    HOM_FITS_NOT);
}

static void test_kinds_are_whole(void)
{
    for (HomResultId id = 0; id < HOM_N_RESULTS; id++) {
        const HomResultKind *kind = hom_result_kinds[id];
        g_assert_true(kind != NULL && kind->reads != 0 && kind->run != NULL && kind->free != NULL);
        g_assert_true((kind->key != NULL) == (kind->store != NULL));
        g_assert_true(kind->key != NULL || kind->restore == NULL);
        g_assert_true(kind->restore != NULL || kind->merge == NULL);
        g_assert_true((kind->run_for_report != NULL) == (kind->present != NULL));
    }
}

static void test_pinned(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("in");
    g_autoptr(HomCut) cut = cut_into(analysis, 3);
    g_autoptr(HomPinned) pinned = hom_pinned_new(analysis, cut);
    json_auto_t *stored = hom_pinned_to_json(pinned);
    g_autoptr(HomPinned) read = hom_pinned_from_json(stored);
    json_auto_t *again = hom_pinned_to_json(read);

    g_assert_true(json_equal(stored, again));
    g_assert_cmpstr(read->description, ==, "3 clusters by type, direction in");
    damage(stored, "clusters", json_integer(3));
    g_assert_null(hom_pinned_from_json(stored));
    damage(again, "ids", json_string(pinned->ids->strings[0]));
    g_assert_null(hom_pinned_from_json(again));
}

/* A stored accuracy that no run gives tells a result that was read from one that was made. */
#define PLANTED 0.123

static json_t *keep_predictions(HomSnapshot *snapshot)
{
    json_t *stored = keep(snapshot, HOM_RESULT_PREDICTIONS);
    json_object_set_new(json_object_get(stored, "evaluation"), "accuracy", json_real(PLANTED));
    return stored;
}

static HomEvaluation evaluate(const HomAnalysis *analysis, json_t *stored)
{
    HomPredictions *predictions =
        hom_predictions_kind.run(&(HomResultRequest){analysis, analysis->settings, .stored = stored}, NULL);
    HomEvaluation evaluation = predictions->evaluation;
    hom_predictions_kind.free(predictions);
    return evaluation;
}

static void test_predictions(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomAnalysis) other = analyse("in");
    g_autoptr(HomSnapshot) first = take_snapshot(analysis, 3, NULL);
    json_t *stored = keep_predictions(first);
    g_autoptr(HomSnapshot) second = take_snapshot(analysis, 3, first->stored);
    const HomPredictions *read = hom_snapshot_obtain(second, HOM_RESULT_PREDICTIONS, NULL, NULL, NULL);
    json_auto_t *again = hom_predictions_kind.store(read, NULL);

    g_assert_cmpuint(read->guesses->len, >, 0);
    g_assert_true(json_equal(stored, again));
    g_assert_cmpfloat(evaluate(other, stored).accuracy, !=, PLANTED);
    damage(stored, "guesses", json_pack("[iif]", N_NODES, 0, 0.5));
    g_assert_cmpfloat(evaluate(analysis, stored).accuracy, !=, PLANTED);
}

static void test_predictions_of_the_first_release(void)
{
    g_autoptr(HomAnalysis) analysis = analyse_by_side("both", "side");
    g_autoptr(HomSnapshot) snapshot = take_snapshot(analysis, 3, NULL);
    json_t *stored = keep_predictions(snapshot);
    json_auto_t *with_all_tested = json_deep_copy(stored);

    /* Of the 21 labelled nodes with a side, 10 are “a”. */
    json_object_set_new(json_object_get(stored, "evaluation"), "majority", json_real(0.1));
    g_assert_cmpfloat(evaluate(analysis, stored).accuracy, ==, PLANTED);
    g_assert_cmpfloat(evaluate(analysis, stored).majority, ==, 10.0 / 21);

    damage(stored, "guesses", json_pack("[iif]", hom_rows_find(analysis->vectors->rows, "n9"), 0, 0.5));
    g_assert_cmpfloat(evaluate(analysis, stored).accuracy, !=, PLANTED);
    json_object_set_new(json_object_get(with_all_tested, "evaluation"), "nodes", json_integer(32));
    g_assert_cmpfloat(evaluate(analysis, with_all_tested).accuracy, !=, PLANTED);
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/results/kinds-are-whole", test_kinds_are_whole);
    g_test_add_func("/results/what-outdates-a-result", test_what_outdates_a_result);
    g_test_add_func("/kept/stability", test_stability);
    g_test_add_func("/kept/stability-of-other-weights", test_stability_of_other_weights);
    g_test_add_func("/kept/pinned", test_pinned);
    g_test_add_func("/kept/predictions", test_predictions);
    g_test_add_func("/kept/predictions-of-the-first-release", test_predictions_of_the_first_release);
    return g_test_run();
}
