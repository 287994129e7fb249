/* The controller of results: what it runs, restores and outdates, and when it does nothing. */
#include "app/documents.h"
#include "model/results.h"
#include "results/comparison/comparison.h"
#include "results/test/tests.h"
#include "support/scratch.h"

static guint n_runs[HOM_N_RESULTS];

static void count_run(HomDocument *document, HomResultId id)
{
    n_runs[id]++;
}

static HomDocument *open_and_count(void)
{
    HomDocument *document = open_web();
    memset(n_runs, 0, sizeof n_runs);
    g_signal_connect(document, "finished", G_CALLBACK(count_run), NULL);
    return document;
}

static gconstpointer request(HomDocument *document, HomResultId id)
{
    hom_results_request(document, id);
    settle(document);
    return hom_results_get(document, id);
}

static void test_a_request_runs_once_for_its_options(void)
{
    g_autoptr(HomDocument) document = open_and_count();
    gconstpointer first = request(document, HOM_RESULT_ENRICHMENT);

    g_assert_nonnull(first);
    g_assert_true(hom_document_is_modified(document));
    set_and_settle(document, HOM_OPTION_COUNT, "4");
    set_and_settle(document, HOM_OPTION_PALETTE, "cividis");
    g_assert_true(request(document, HOM_RESULT_ENRICHMENT) == first);
    g_assert_cmpuint(n_runs[HOM_RESULT_ENRICHMENT], ==, 1);

    set_and_settle(document, HOM_OPTION_ALPHA, "0.2");
    g_assert_null(hom_results_get(document, HOM_RESULT_ENRICHMENT));
    g_assert_true(hom_results_get_latest(document, HOM_RESULT_ENRICHMENT) == first);
    set_and_settle(document, HOM_OPTION_LABELS, "habitat");
    g_assert_null(hom_results_get_latest(document, HOM_RESULT_ENRICHMENT));
    g_assert_cmpuint(n_runs[HOM_RESULT_ENRICHMENT], ==, 1);
}

static void test_a_failure_is_not_repeated(void)
{
    g_autoptr(HomDocument) document = open_and_count();

    set_and_settle(document, HOM_OPTION_TERMS_FROM, "nothing");
    g_assert_null(request(document, HOM_RESULT_ENRICHMENT));
    g_assert_null(request(document, HOM_RESULT_ENRICHMENT));
    g_assert_cmpuint(n_runs[HOM_RESULT_ENRICHMENT], ==, 1);
    g_assert_nonnull(hom_results_get_error(document, HOM_RESULT_ENRICHMENT));
    g_assert_no_error(hom_document_get_error(document));

    set_and_settle(document, HOM_OPTION_TERMS_FROM, NULL);
    g_assert_no_error(hom_results_get_error(document, HOM_RESULT_ENRICHMENT));
    g_assert_nonnull(request(document, HOM_RESULT_ENRICHMENT));
}

static void test_stability_comes_back_with_its_cut(void)
{
    g_autoptr(HomDocument) document = open_and_count();

    set_and_settle(document, HOM_OPTION_COUNT, "3");
    set_and_settle(document, HOM_OPTION_SUPPORT, "4");
    g_assert_nonnull(hom_results_get(document, HOM_RESULT_STABILITY));
    set_and_settle(document, HOM_OPTION_COUNT, "5");
    g_assert_null(hom_results_get(document, HOM_RESULT_STABILITY));

    set_and_settle(document, HOM_OPTION_SUPPORT, NULL);
    set_and_settle(document, HOM_OPTION_LABELS, "habitat");
    set_and_settle(document, HOM_OPTION_LABELS, "guild");
    set_and_settle(document, HOM_OPTION_COUNT, "3");
    g_assert_nonnull(hom_results_get(document, HOM_RESULT_STABILITY));
    g_assert_cmpuint(n_runs[HOM_RESULT_STABILITY], ==, 1);

    hom_results_set_stored(document, HOM_RESULT_STABILITY, NULL);
    settle(document);
    g_assert_null(hom_results_get(document, HOM_RESULT_STABILITY));
}

static void test_a_new_tree_drops_a_run(void)
{
    g_autoptr(HomDocument) document = open_and_count();

    set_and_settle(document, HOM_OPTION_LABELS, "habitat");
    hom_results_run(document, HOM_RESULT_STABILITY, NULL);
    hom_document_undo(document);
    settle(document);
    g_assert_cmpuint(n_runs[HOM_RESULT_STABILITY], ==, 0);
    g_assert_null(hom_results_get_stored(document, HOM_RESULT_STABILITY));
}

static void test_pinned_clusters_follow_a_drag(void)
{
    g_autoptr(HomDocument) document = open_and_count();

    set_and_settle(document, HOM_OPTION_COUNT, "2");
    hom_results_run(document, HOM_RESULT_COMPARISON, NULL);
    for (int count = 3; count <= 6; count++)
        hom_document_set_number(document, HOM_OPTION_COUNT, count);
    settle(document);

    const HomComparison *comparison = hom_results_get(document, HOM_RESULT_COMPARISON);
    g_assert_cmpuint(comparison->pinned->n_clusters, ==, 2);
    g_assert_cmpuint(comparison->cut->count, ==, 6);
}

static void start_test(HomDocument *document, const char *groups, guint runs)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));

    hom_settings_set(settings, HOM_OPTION_GROUPS, groups, NULL);
    hom_settings_set_number(settings, HOM_OPTION_RUNS, runs);
    hom_results_run(document, HOM_RESULT_TESTS, settings);
}

static void test_tests_add_up_and_outlive_their_tree(void)
{
    g_autoptr(HomDocument) document = open_and_count();

    set_and_settle(document, HOM_OPTION_DIRECTION, "out");
    start_test(document, "habitat", 10);
    settle(document);
    start_test(document, "habitat", 20);
    hom_document_undo(document);
    settle(document);
    start_test(document, "habitat", 5);
    settle(document);

    const HomTests *tests = hom_results_get(document, HOM_RESULT_TESTS);
    g_assert_false(hom_results_is_running(document, HOM_RESULT_TESTS));
    g_assert_cmpuint(tests->list->len, ==, 2);
    g_assert_cmpuint(((const HomTestResult *) tests->list->pdata[0])->n_scores, ==, 20);
    g_assert_nonnull(hom_tests_find_objection(tests, tests->list->pdata[0]));
    g_assert_null(hom_tests_find_objection(tests, tests->list->pdata[1]));
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/results/a-request-runs-once-for-its-options", test_a_request_runs_once_for_its_options);
    g_test_add_func("/results/a-failure-is-not-repeated", test_a_failure_is_not_repeated);
    g_test_add_func("/results/stability-comes-back-with-its-cut", test_stability_comes_back_with_its_cut);
    g_test_add_func("/results/a-new-tree-drops-a-run", test_a_new_tree_drops_a_run);
    g_test_add_func("/results/pinned-clusters-follow-a-drag", test_pinned_clusters_follow_a_drag);
    g_test_add_func("/results/tests-add-up-and-outlive-their-tree", test_tests_add_up_and_outlive_their_tree);
    return g_test_run();
}
