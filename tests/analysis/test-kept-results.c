/* Stability, pinned clusters and predictions as a project keeps them: whole, damaged, or of another tree. */
#include "results/comparison/comparison.h"
#include "results/prediction/predictions.h"
#include "results/stability/cut-stability.h"
#include "support/scratch.h"

#define N_NODES 40

/* Every third node has no side. */
static HomAnalysis *analyse_by_side(const char *direction, const char *relative)
{
    g_autoptr(GString) edges = g_string_new("source,target\n");
    g_autoptr(GString) nodes = g_string_new("id,type,side\n");
    g_autoptr(HomSettings) settings = hom_settings_new();

    for (int node = 0; node < N_NODES; node++) {
        g_string_append_printf(nodes, "n%d,%s,%s\n", node, (const char *[]){"a", "b", "c", "a", ""}[node % 5],
                               (const char *[]){"", "L", "R"}[node % 3]);
        for (int step = 1; step <= 3; step++)
            g_string_append_printf(edges, "n%d,n%d\n", node, (node + step * (node / 3 + 1)) % N_NODES);
    }
    hom_settings_set_path(settings, scratch_file("edges.csv", edges->str, -1));
    hom_settings_set(settings, HOM_OPTION_NODES, scratch_file("nodes.csv", nodes->str, -1), NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "type", NULL);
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

static void test_support(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomAnalysis) other = analyse("in");
    g_autoptr(HomCut) cut = cut_into(analysis, 3);
    g_autoptr(HomCut) other_cut = cut_into(other, 3);
    g_autoptr(HomCutStability) stability =
        hom_cut_stability_measure(analysis, analysis->settings, cut, 4, NULL, NULL);
    json_auto_t *stored = hom_cut_stability_to_json(stability, analysis);
    g_autoptr(HomCutStability) read = hom_cut_stability_from_json(stored, analysis, cut);
    json_auto_t *again = hom_cut_stability_to_json(read, analysis);

    g_assert_true(json_equal(stored, again));
    g_assert_cmpfloat(read->mean, ==, stability->mean);
    g_assert_null(hom_cut_stability_from_json(stored, other, other_cut));
    damage(stored, "tied_merges", json_integer(N_NODES));
    g_assert_null(hom_cut_stability_from_json(stored, analysis, cut));
    damage(again, "node_stability", json_real(1.5));
    g_assert_null(hom_cut_stability_from_json(again, analysis, cut));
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

static void test_predictions(void)
{
    g_autoptr(HomAnalysis) analysis = analyse("both");
    g_autoptr(HomAnalysis) other = analyse("in");
    g_autoptr(HomPredictions) predictions = hom_predictions_new(analysis, analysis->settings, NULL, NULL);
    json_auto_t *stored = hom_predictions_to_json(predictions);
    g_autoptr(HomPredictions) read = hom_predictions_from_json(stored, analysis);
    json_auto_t *again = hom_predictions_to_json(read);

    g_assert_cmpuint(read->guesses->len, >, 0);
    g_assert_true(json_equal(stored, again));
    g_assert_null(hom_predictions_from_json(stored, other));
    damage(stored, "guesses", json_pack("[iif]", N_NODES, 0, 0.5));
    g_assert_null(hom_predictions_from_json(stored, analysis));
}

static void test_predictions_of_the_first_release(void)
{
    g_autoptr(HomAnalysis) analysis = analyse_by_side("both", "side");
    g_autoptr(HomPredictions) predictions = hom_predictions_new(analysis, analysis->settings, NULL, NULL);
    json_auto_t *stored = hom_predictions_to_json(predictions);
    json_auto_t *with_all_tested = json_deep_copy(stored);

    /* Of the 21 labelled nodes with a side, 10 are “a”. */
    json_object_set_new(json_object_get(stored, "evaluation"), "majority", json_real(0.1));
    g_autoptr(HomPredictions) read = hom_predictions_from_json(stored, analysis);
    g_assert_cmpfloat(read->evaluation.majority, ==, 10.0 / 21);

    damage(stored, "guesses", json_pack("[iif]", hom_rows_find(analysis->vectors->rows, "n9"), 0, 0.5));
    g_assert_null(hom_predictions_from_json(stored, analysis));
    json_object_set_new(json_object_get(with_all_tested, "evaluation"), "nodes", json_integer(32));
    g_assert_null(hom_predictions_from_json(with_all_tested, analysis));
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/kept/support", test_support);
    g_test_add_func("/kept/pinned", test_pinned);
    g_test_add_func("/kept/predictions", test_predictions);
    g_test_add_func("/kept/predictions-of-the-first-release", test_predictions_of_the_first_release);
    return g_test_run();
}
