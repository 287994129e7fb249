#include "results/test/tests.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "results/fingerprint.h"
#include "results/test/sentences.h"
#include "results/test/test-tables.h"
#include "results/test/testing.h"

HomTests *hom_tests_join(const HomTests *tests, const HomTestResult *last)
{
    HomTests joined = {g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref),
                       g_ptr_array_new(), tests != NULL ? tests->vectors_digest : 0,
                       tests != NULL ? g_ptr_array_ref(tests->untrue) : g_ptr_array_new(),
                       tests != NULL ? g_ptr_array_ref(tests->regrouped) : g_ptr_array_new()};

    for (guint i = 0; tests != NULL && i < tests->list->len; i++)
        g_ptr_array_add(joined.list, hom_test_result_ref(tests->list->pdata[i]));
    if (last != NULL)
        g_ptr_array_add(joined.list, hom_test_result_ref(last));
    return g_memdup2(&joined, sizeof joined);
}

void hom_tests_free(HomTests *tests)
{
    g_ptr_array_unref(tests->list);
    g_ptr_array_unref(tests->sources);
    g_ptr_array_unref(tests->untrue);
    g_ptr_array_unref(tests->regrouped);
    g_free(tests);
}

gboolean hom_tests_is_untrue(const HomTests *tests, const HomTestResult *test)
{
    return g_ptr_array_find(tests->untrue, test, NULL);
}

const char *hom_tests_find_objection(const HomTests *tests, const HomTestResult *test)
{
    if (hom_tests_is_untrue(tests, test))
        return _("This test has nodes without an edge in layer 0, but they have no layer. Run it again. ");
    if (tests->vectors_digest != 0 && test->vectors_digest != tests->vectors_digest)
        return _("This test is of other profiles than the present tree's. ");
    if (g_ptr_array_find(tests->regrouped, test, NULL))
        return _("The groups have changed since this test. Run it again. ");
    return NULL;
}

gboolean hom_tests_go_by(const HomSnapshot *snapshot, const char *groups)
{
    g_autoptr(GPtrArray) stored = hom_test_results_from_json(
        json_object_get(snapshot->stored, hom_tests_kind.key), snapshot->analysis->vectors);
    for (guint i = 0; i < stored->len; i++)
        if (g_str_equal(((const HomTestResult *) stored->pdata[i])->groups, groups))
            return TRUE;
    return hom_settings_lists(snapshot->settings, HOM_OPTION_GROUPS, groups);
}

/* Running */

/* A test that is stopped keeps its runs, if it has any. */
static gpointer run(const HomResultRequest *request, GError **error)
{
    g_autoptr(HomTestResult) test = hom_testing_run(request, FALSE, error);
    return test != NULL && (test->n_scores > 0 || test->planned == 0) ? hom_tests_join(NULL, test) : NULL;
}

/* Adds the whole test of `groups` and `model` or, if it is given, the one that `again` was. */
static gboolean add_test(HomTests *tests, const HomResultRequest *request, const char *groups,
                         const char *model, const HomTestResult *again, gboolean without_runs, GError **error)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(request->settings);
    HomResultRequest single = *request;

    hom_settings_set(settings, HOM_OPTION_GROUPS, groups, NULL);
    hom_settings_set(settings, HOM_OPTION_NULL, model, NULL);
    hom_settings_set(settings, HOM_OPTION_SHARD, NULL, NULL);
    if (again != NULL)
        hom_test_result_apply(again, settings);
    single.settings = settings;
    HomTestResult *test = hom_testing_run(&single, without_runs, error);
    if (test != NULL)
        g_ptr_array_add(tests->list, test);
    return test != NULL && hom_work_check(request->work, error);
}

/* Without --groups, it fails and says so. */
static gboolean add_asked_tests(HomTests *tests, const HomResultRequest *request, gboolean without_runs,
                                GError **error)
{
    const char *const *groups = hom_settings_get_list(request->settings, HOM_OPTION_GROUPS);
    const char *const *models = hom_settings_get_list(request->settings, HOM_OPTION_NULL);

    for (guint i = 0; i < MAX(g_strv_length((GStrv) groups), 1); i++)
        for (guint j = 0; j < MAX(g_strv_length((GStrv) models), 1); j++)
            if (!add_test(tests, request, groups[i], models[j], NULL, without_runs, error))
                return FALSE;
    return TRUE;
}

HomTests *hom_tests_collect(const HomResultRequest *request, gboolean without_runs, GError **error)
{
    g_autoptr(HomTests) tests = hom_tests_join(NULL, NULL);
    g_autoptr(GPtrArray) stored = hom_test_results_from_json(
        hom_settings_is_set(request->settings, HOM_OPTION_GROUPS) ? NULL : request->stored,
        request->analysis->vectors);

    for (guint i = 0; i < stored->len; i++) {
        if (!hom_testing_has_untrue_layers(stored->pdata[i], request->analysis, request->settings,
                                           request->work)) {
            g_ptr_array_add(tests->list, hom_test_result_ref(stored->pdata[i]));
            continue;
        }
        hom_notes_add(
            request->notes, HOM_NOTE_INFO, "%s",
            _("The project's test by layer had nodes without an edge in layer 0, and is run again."));
        if (!add_test(tests, request, NULL, NULL, stored->pdata[i], without_runs, error))
            return NULL;
    }
    return stored->len > 0 || add_asked_tests(tests, request, without_runs, error) ? g_steal_pointer(&tests)
                                                                                   : NULL;
}

/* In a project */

static json_t *store(gconstpointer value, const HomResultRequest *request)
{
    const HomTests *tests = value;
    json_t *stored = json_array();

    for (guint i = 0; i < tests->list->len; i++)
        json_array_append_new(stored, hom_test_result_to_json(tests->list->pdata[i]));
    return stored;
}

/* Only tests that are new are parsed. Without an analysis, they are held against nothing. */
static gpointer restore(const HomResultRequest *request, GError **error)
{
    const HomTests *before = hom_snapshot_get_latest(request->snapshot, HOM_RESULT_TESTS);
    HomTests *tests = hom_tests_join(NULL, NULL);

    if (request->analysis != NULL)
        tests->vectors_digest = hom_fingerprint_of_vectors(request->analysis->vectors);
    for (gsize i = 0; i < json_array_size(request->stored); i++) {
        json_t *source = json_array_get(request->stored, i);
        guint index;
        HomTestResult *test = before != NULL && g_ptr_array_find(before->sources, source, &index)
                                  ? hom_test_result_ref(before->list->pdata[index])
                                  : hom_test_result_from_json(source, NULL);
        if (test == NULL)
            continue;
        g_ptr_array_add(tests->list, test);
        g_ptr_array_add(tests->sources, source);
        if (request->analysis == NULL || test->vectors_digest != tests->vectors_digest)
            continue;
        if (hom_testing_has_untrue_layers(test, request->analysis, request->settings, request->work))
            g_ptr_array_add(tests->untrue, test);
        else if (hom_testing_has_other_groups(test, request))
            g_ptr_array_add(tests->regrouped, test);
    }
    return tests;
}

/* TRUE if `b` is the same test as `a`, with no fewer runs. */
static gboolean is_continued_by(json_t *a, json_t *b)
{
    static const char *const keys[] = {"fingerprints", "groups", "null", "identity", "seed"};

    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        if (!json_equal(json_object_get(a, keys[i]), json_object_get(b, keys[i])))
            return FALSE;
    return json_array_size(json_object_get(a, "scores")) <= json_array_size(json_object_get(b, "scores"));
}

/* Each later test is added, or takes the place of a shorter version of itself. */
static json_t *merge(json_t *earlier, json_t *later)
{
    json_t *tests = json_is_array(earlier) ? json_copy(earlier) : json_array();

    for (gsize i = 0; i < json_array_size(later); i++) {
        json_t *test = json_array_get(later, i);
        gsize place = 0;
        while (place < json_array_size(tests) && !is_continued_by(json_array_get(tests, place), test))
            place++;
        json_array_remove(tests, place);
        json_array_insert(tests, place, test);
    }
    return tests;
}

/* On paper */

/* With --by-node, the silhouettes of one test. */
static gboolean write_table(gconstpointer value, const HomResultRequest *request, guint32 part,
                            const char *path, GError **error)
{
    const HomTests *tests = value;
    g_autoptr(GPtrArray) lines = g_ptr_array_new();

    if (hom_settings_get_flag(request->settings, HOM_OPTION_BY_NODE))
        return hom_test_tables_write_silhouettes(tests->list->pdata[part], path, error);
    for (guint i = 0; i < tests->list->len; i++)
        if (part == HOM_NONE ? !hom_tests_is_untrue(tests, tests->list->pdata[i]) : i == part)
            g_ptr_array_add(lines, tests->list->pdata[i]);
    return hom_test_tables_write_summary((HomTestResult *const *) lines->pdata, lines->len, path, error);
}

static void drop_repeats(GPtrArray *list)
{
    for (guint i = list->len; i-- > 0;) {
        const HomTestResult *test = list->pdata[i];
        for (guint j = 0; j < i; j++) {
            const HomTestResult *earlier = list->pdata[j];
            if (hom_test_result_find_difference(earlier, test) == HOM_OPTION_NONE &&
                earlier->n_scores == test->n_scores) {
                g_ptr_array_remove_index(list, i);
                break;
            }
        }
    }
}

/* The project's tests, as their commands would give them now, and then those of --groups. */
static gpointer run_for_report(const HomResultRequest *request, GError **error)
{
    g_autoptr(HomTests) tests = hom_tests_join(NULL, NULL);
    g_autoptr(GPtrArray) stored = hom_test_results_from_json(request->stored, request->analysis->vectors);

    for (guint i = 0; i < stored->len; i++)
        if (!add_test(tests, request, NULL, NULL, stored->pdata[i], FALSE, error))
            return NULL;
    if (hom_settings_is_set(request->settings, HOM_OPTION_GROUPS) &&
        !add_asked_tests(tests, request, FALSE, error))
        return NULL;
    drop_repeats(tests->list);
    if (tests->list->len == 0 && (hom_settings_lists(request->settings, HOM_OPTION_KIND, "null") ||
                                  hom_settings_lists(request->settings, HOM_OPTION_KIND, "silhouette")))
        hom_notes_add(request->notes, HOM_NOTE_WARNING, "%s",
                      _("The report has no test to draw. Say which groups to test, with --groups."));
    return g_steal_pointer(&tests);
}

static void present_test(HomTestResult *test, guint index, HomExhibits *exhibits)
{
    g_autofree char *title = hom_sentences_test_title(test), *verdict = hom_sentences_test_verdict(test);
    g_autofree char *name = g_strdup_printf("test-%u", index + 1), *table = g_strconcat(name, ".csv", NULL);
    g_autofree char *caption = hom_sentences_null_caption(&test, 1);

    hom_exhibits_add_table(exhibits, "test", index, table, verdict);
    if (!hom_test_result_is_description(test))
        hom_exhibits_add_figure(exhibits, "null", name, title, caption);
}

static void present_silhouettes(const HomTestResult *test, guint index, HomExhibits *exhibits)
{
    const char *groups = hom_sentences_name_groups(test->groups);
    g_autofree char *title = g_strdup_printf(_("Silhouettes by %s"), groups);
    g_autofree char *caption = hom_sentences_silhouette_caption(test);
    g_autofree char *description = g_strdup_printf(_("Each node's silhouette by %s."), groups);
    g_autofree char *name = g_strdup_printf("silhouettes-%u", index + 1),
                    *table = g_strconcat(name, ".csv", NULL);

    hom_exhibits_add_figure(exhibits, "silhouette", name, title, caption);
    hom_settings_set_flag(exhibits->options, HOM_OPTION_BY_NODE, TRUE);
    hom_exhibits_add_table(exhibits, "test", index, table, description);
}

static void present(gconstpointer value, const HomResultRequest *request, HomExhibits *exhibits)
{
    const GPtrArray *list = ((const HomTests *) value)->list;
    HomTestResult *const *tests = (HomTestResult *const *) list->pdata;
    if (list->len == 0)
        return;

    g_autofree char *methods = hom_sentences_test_methods(tests, list->len);
    hom_text_add_sentence(exhibits->methods, "%s", methods);
    for (guint i = 0; i < list->len; i++) {
        guint first = 0;
        while (tests[first]->groups_digest != tests[i]->groups_digest)
            first++;
        hom_settings_unref(exhibits->options);
        exhibits->options = hom_settings_new();
        hom_settings_take_group(exhibits->options, request->settings, &hom_run_options);
        hom_settings_take_group(exhibits->options, request->settings, &hom_layer_options);
        hom_test_result_apply(tests[i], exhibits->options);
        present_test(tests[i], i, exhibits);
        if (first == i)
            present_silhouettes(tests[i], i, exhibits);
    }
}

const HomResultKind hom_tests_kind = {
    .title = N_("Testing the groups"),
    .reads = HOM_READS_ANALYSIS,
    .groups = {&hom_layer_options},
    .outlives_tree = TRUE,
    .run = run,
    .free = (GDestroyNotify) hom_tests_free,
    .key = "tests",
    .store = store,
    .restore = restore,
    .merge = merge,
    .write_table = write_table,
    .run_for_report = run_for_report,
    .present = present,
};
