#include <glib/gstdio.h>

#include "app/documents.h"
#include "base/error.h"
#include "dialogs/exporter.h"
#include "model/exploring.h"
#include "model/results.h"
#include "support/scratch.h"

static void open_path(HomDocument *document, const char *path)
{
    g_autoptr(HomSettings) settings = hom_settings_new();
    hom_settings_set_path(settings, path);
    hom_document_open(document, settings);
    settle(document);
}

static void test_bad_file_keeps_the_work(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomAnalysis *analysis = hom_document_get_analysis(document);

    hom_document_set_number(document, HOM_OPTION_COUNT, 5);
    open_path(document, scratch_file("cut-short.graphml", "<graphml><graph><node id=", -1));
    g_assert_nonnull(strstr(hom_document_get_error(document)->message, "cut-short.graphml"));
    g_assert_nonnull(hom_document_get_refused(document));
    g_assert_true(hom_document_get_analysis(document) == analysis);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 5);
    g_assert_true(hom_document_can_undo(document));

    hom_document_set_error(document, NULL);
    g_assert_null(hom_document_get_refused(document));
}

static void test_bad_choice_keeps_the_tree(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomAnalysis *analysis = hom_document_get_analysis(document);

    set_and_settle(document, HOM_OPTION_WEIGHT, "balance");
    g_assert_error(hom_document_get_error(document), HOM_ERROR, HOM_ERROR_WEIGHT);
    g_assert_true(hom_document_get_analysis(document) == analysis);
    g_assert_false(hom_document_is_current(document));

    hom_document_undo(document);
    g_assert_null(hom_document_get_error(document));
    g_assert_true(hom_document_is_current(document));
}

static void test_cancel_and_try_again(void)
{
    g_autoptr(HomDocument) document = hom_document_new();
    g_autoptr(HomSettings) settings = web_settings();

    hom_document_open(document, settings);
    hom_jobs_cancel(hom_document_get_jobs(document), NULL);
    settle(document);
    g_assert_null(hom_document_get_network(document));
    g_assert_null(hom_document_get_error(document));

    hom_document_open(document, settings);
    while (hom_document_get_network(document) == NULL)
        g_main_context_iteration(NULL, TRUE);
    hom_document_compute(document);
    settle(document);
    g_assert_cmpstr(hom_document_get_analysis(document)->labels, ==, "guild");
}

static gpointer export_until_cancelled(gpointer input, const HomWork *work, GError **error)
{
    while (hom_work_check(work, error))
        g_usleep(200);
    return NULL;
}

static void test_opening_spares_an_export(void)
{
    static const HomJobKind exporting = {.run = export_until_cancelled, .is_export = TRUE};
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomSettings) settings = web_settings();
    HomJobs *jobs = hom_document_get_jobs(document);

    hom_jobs_start(jobs, &exporting, document, NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "habitat", NULL);
    hom_document_open(document, settings);
    while (hom_document_is_computing(document))
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpstr(hom_document_get_analysis(document)->labels, ==, "habitat");
    g_assert_true(hom_jobs_is_exporting(jobs));

    hom_jobs_cancel(jobs, &exporting);
    settle(document);
    g_assert_false(hom_jobs_is_exporting(jobs));
}

static void test_opening_spares_a_save(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomSettings) settings = web_settings();
    const char *path = scratch_path("saved.homologue");

    hom_document_save(document, path, NULL, NULL);
    g_assert_true(hom_jobs_is_exporting(hom_document_get_jobs(document)));
    hom_document_open(document, settings);
    settle(document);
    g_assert_true(g_file_test(path, G_FILE_TEST_EXISTS));
    g_assert_null(hom_document_get_project_path(document));
}

static void test_only_the_last_change_counts(void)
{
    g_autoptr(HomDocument) document = open_web();

    hom_document_set_option(document, HOM_OPTION_LABELS, "tags");
    hom_document_set_option(document, HOM_OPTION_LABELS, "habitat");
    hom_document_set_number(document, HOM_OPTION_COUNT, 3);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 3);
    settle(document);
    g_assert_cmpstr(hom_document_get_analysis(document)->labels, ==, "habitat");
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 3);
}

static void test_undo_computes_nothing(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomAnalysis *first = hom_document_get_analysis(document);
    g_autoptr(HomSelection) picked = hom_selection_new_branch(first, first->tree->n_leaves + 5);

    hom_document_select(document, picked, HOM_SELECT_REPLACE);
    set_and_settle(document, HOM_OPTION_LABELS, "habitat");
    const HomAnalysis *second = hom_document_get_analysis(document);
    const HomSelection *carried = hom_document_get_selection(document);
    g_assert_true(carried->analysis == second);
    g_assert_cmpmem(carried->nodes, carried->n_nodes * sizeof(guint32), picked->nodes,
                    picked->n_nodes * sizeof(guint32));

    hom_document_undo(document);
    g_assert_true(hom_document_get_analysis(document) == first);
    g_assert_false(hom_document_is_modified(document));
    hom_document_redo(document);
    g_assert_true(hom_document_get_analysis(document) == second);
    g_assert_false(hom_document_is_computing(document));
}

static void test_a_drag_is_one_step(void)
{
    g_autoptr(HomDocument) document = open_web();
    double height = hom_document_get_cut(document)->height;

    hom_document_begin_gesture(document);
    for (int count = 2; count <= 9; count++)
        hom_document_set_number(document, HOM_OPTION_COUNT, count);
    hom_document_end_gesture(document);
    hom_document_set_number(document, HOM_OPTION_COUNT, 9);

    hom_document_undo(document);
    g_assert_cmpfloat(hom_document_get_cut(document)->height, ==, height);
    g_assert_false(hom_document_can_undo(document));
    hom_document_redo(document);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 9);

    hom_document_undo(document);
    hom_document_set_number(document, HOM_OPTION_COUNT, 4);
    g_assert_false(hom_document_can_redo(document));
}

static void log_change(gpointer observer, HomChange changes)
{
    HomDocument *document = g_object_get_data(observer, "document");
    g_string_append_c(g_object_get_data(observer, "log"), (changes & HOM_CHANGE_CUT) ? 'c' : 's');
    if (changes & HOM_CHANGE_CUT)
        hom_exploring_select_branch(document, 0);
}

static void test_undo_brings_colours_back(void)
{
    g_autoptr(HomDocument) document = open_web();

    for (guint count = 2; count <= 12; count++)
        hom_document_set_number(document, HOM_OPTION_COUNT, count);
    g_autoptr(HomCut) before = hom_cut_ref(hom_document_get_cut(document));
    hom_document_set_number(document, HOM_OPTION_COUNT, 1);
    hom_document_undo(document);

    const HomCut *after = hom_document_get_cut(document);
    g_assert_cmpuint(after->count, ==, before->count);
    for (guint32 cluster = 0; cluster < after->count; cluster++)
        g_assert_cmpuint(after->clusters[cluster].colour, ==, before->clusters[cluster].colour);
}

static void test_changes_never_nest(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(GString) log = g_string_new(NULL);
    GObject *observers[2];

    for (int i = 0; i < 2; i++) {
        observers[i] = g_object_new(G_TYPE_OBJECT, NULL);
        g_object_set_data(observers[i], "document", document);
        g_object_set_data(observers[i], "log", log);
        hom_document_observe(document, HOM_CHANGE_CUT | HOM_CHANGE_SELECTION, log_change, observers[i]);
    }
    hom_document_set_number(document, HOM_OPTION_COUNT, 3);
    g_object_unref(observers[0]);
    hom_document_set_number(document, HOM_OPTION_COUNT, 4);
    g_object_unref(observers[1]);
    g_assert_cmpstr(log->str, ==,
                    "ccss"
                    "cs");
}

static void test_project_needs_no_inputs(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomDocument) again = hom_document_new();
    const char *path = scratch_path("work.homologue");

    hom_document_set_number(document, HOM_OPTION_COUNT, 3);
    hom_document_set_number(document, HOM_OPTION_COUNT, 7);
    hom_exploring_step_cluster(document, 1);
    hom_exploring_name(document, "<b>Reef</b>");
    hom_document_set_view(document, "zoom", json_integer(3));
    hom_document_save(document, path, NULL, NULL);
    settle(document);
    g_assert_false(hom_document_is_modified(document));
    hom_results_set_stored(document, HOM_RESULT_TESTS, json_integer(1));
    g_assert_true(hom_document_is_modified(document));

    g_assert_no_errno(g_unlink(hom_settings_get_path(hom_document_get_settings(document))));
    open_path(again, path);
    g_assert_no_error(hom_document_get_error(again));
    g_assert_false(hom_document_is_modified(again));
    g_assert_cmpstr(hom_document_get_project_path(again), ==, path);
    g_assert_cmpint(json_integer_value(hom_document_get_view(again, "zoom")), ==, 3);
    for (guint32 cluster = 0; cluster < 7; cluster++) {
        const HomCluster *saved = &hom_document_get_cut(document)->clusters[cluster];
        const HomCluster *opened = &hom_document_get_cut(again)->clusters[cluster];
        g_assert_cmpuint(opened->root, ==, saved->root);
        g_assert_cmpuint(opened->colour, ==, saved->colour);
        g_assert_cmpstr(opened->name, ==, saved->name);
    }
    set_and_settle(again, HOM_OPTION_LABELS, "habitat");
    g_assert_true(hom_document_is_current(again));
}

static void test_project_takes_a_table_without_its_inputs(void)
{
    g_autoptr(HomDocument) document = open_web();
    const char *path = scratch_path("moved.homologue");
    const char *earlier =
        g_intern_string(hom_settings_get(hom_document_get_settings(document), HOM_OPTION_NODES));

    hom_document_save(document, path, NULL, NULL);
    settle(document);
    g_assert_no_errno(g_unlink(hom_settings_get_path(hom_document_get_settings(document))));
    g_assert_no_errno(g_unlink(earlier));
    open_path(document, path);

    const char *const tables[] = {earlier, scratch_file("diets.csv", "id,diet\nn00,kelp\nn01,krill\n", -1),
                                  NULL};
    hom_document_set_option_list(document, HOM_OPTION_NODES, tables);
    settle(document);
    g_assert_no_error(hom_document_get_error(document));
    const HomNetwork *network = hom_document_get_network(document);
    g_assert_cmpstr(hom_attribute_text(hom_network_node_attribute(network, "diet", NULL), 1), ==, "krill");
    g_assert_cmpstr(hom_attribute_text(hom_network_node_attribute(network, "guild", NULL), 1), ==, "grazer");

    /* With other labels, no finished analysis can serve. */
    set_and_settle(document, HOM_OPTION_LABELS, "habitat");
    set_and_settle(document, HOM_OPTION_NODES, earlier);
    g_assert_no_error(hom_document_get_error(document));
    g_assert_null(hom_network_node_attribute(hom_document_get_network(document), "diet", NULL));

    set_and_settle(document, HOM_OPTION_SEPARATOR, "tab");
    g_assert_nonnull(strstr(hom_document_get_error(document)->message, "web.csv"));
}

static void test_typing_elsewhere_keeps_tree_and_colours(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));

    hom_document_set_number(document, HOM_OPTION_COUNT, 3);
    hom_document_set_number(document, HOM_OPTION_COUNT, 9);
    g_autoptr(HomCut) before = hom_cut_ref(hom_document_get_cut(document));
    hom_edits_type_values(edits, "remark", (const char *[]){"n03"}, (const char *[]){"rare"}, 1);
    hom_document_change(document, NULL, edits);
    settle(document);

    const HomCut *after = hom_document_get_cut(document);
    g_assert_nonnull(
        hom_network_node_attribute(hom_document_get_analysis(document)->network, "remark", NULL));
    g_assert_true(after->tree == before->tree);
    for (guint32 cluster = 0; cluster < before->count; cluster++)
        g_assert_cmpuint(after->clusters[cluster].colour, ==, before->clusters[cluster].colour);
}

static void test_saving_before_the_tree_has_followed(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomDocument) again = hom_document_new();
    const char *path = scratch_path("early.homologue");

    hom_document_set_option(document, HOM_OPTION_LABELS, "habitat");
    hom_document_save(document, path, NULL, NULL);
    settle(document);
    open_path(again, path);

    const HomTree *tree = hom_document_get_cut(document)->tree, *opened = hom_document_get_cut(again)->tree;
    g_assert_cmpstr(hom_document_get_analysis(again)->labels, ==, "habitat");
    g_assert_cmpfloat(hom_tree_height(opened, hom_tree_root(opened)), ==,
                      hom_tree_height(tree, hom_tree_root(tree)));
}

static void test_failed_save_stays_unsaved(void)
{
    g_autoptr(HomDocument) document = open_web();

    hom_document_set_number(document, HOM_OPTION_COUNT, 3);
    hom_document_save(document, scratch_path("no/such/folder.homologue"), NULL, NULL);
    settle(document);
    g_assert_nonnull(hom_document_get_error(document));
    g_assert_true(hom_document_is_modified(document));
    g_assert_null(hom_document_get_project_path(document));
}

static void count_outcome(gpointer owner, HomSaveOutcome outcome)
{
    g_string_append_c(g_object_get_data(owner, "outcomes"), outcome == HOM_SAVE_DONE ? 'D' : 'C');
}

static void test_saves_take_turns(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomDocument) again = hom_document_new();
    g_autoptr(GString) outcomes = g_string_new(NULL);
    const char *first = scratch_path("first.homologue"), *second = scratch_path("second.homologue");

    g_object_set_data(G_OBJECT(document), "outcomes", outcomes);
    hom_document_save(document, first, NULL, NULL);
    settle(document);

    /* Save As, and then Save many times before that has ended. */
    hom_document_save(document, second, count_outcome, document);
    for (int count = 2; count <= 9; count++) {
        hom_document_set_number(document, HOM_OPTION_COUNT, count);
        hom_document_save(document, hom_document_get_project_path(document), count_outcome, document);
    }
    settle(document);
    g_assert_no_error(hom_document_get_error(document));
    g_assert_cmpstr(outcomes->str, ==, "D");
    g_assert_false(hom_document_is_modified(document));

    open_path(again, first);
    g_assert_false(hom_settings_is_set(hom_document_get_settings(again), HOM_OPTION_COUNT));
    open_path(again, second);
    g_assert_cmpuint(hom_document_get_cut(again)->count, ==, 9);

    /* Two documents of one process are strangers too. With nobody to ask, the refusal is an error. */
    hom_document_set_number(again, HOM_OPTION_COUNT, 3);
    hom_document_save(again, second, NULL, NULL);
    settle(again);
    hom_document_save(document, second, count_outcome, document);
    settle(document);
    g_assert_cmpstr(outcomes->str, ==, "DC");
    g_assert_no_error(hom_document_get_error(document));
    hom_document_save(document, second, NULL, NULL);
    settle(document);
    g_assert_nonnull(hom_document_get_error(document));
}

static void choose_file(HomDocument *document, HomOptionId option, const char *path, HomChosenFiles files)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    hom_settings_set(settings, option, path, NULL);
    hom_document_choose_files(document, settings, files);
    settle(document);
    g_assert_no_error(hom_document_get_error(document));
}

static gboolean says_files_changed(HomDocument *document)
{
    g_autoptr(HomNotes) notes = hom_document_collect_notes(document);
    for (guint i = 0; i < notes->len; i++)
        if (strstr(((const HomNote *) notes->pdata[i])->text, "they have changed") != NULL)
            return TRUE;
    return FALSE;
}

static void test_a_file_chosen_again_is_read_again(void)
{
    g_autoptr(HomDocument) document = open_web();
    choose_file(document, HOM_OPTION_ONLY_IDS, scratch_file("ids.txt", "n01\nn02\nn03\n", -1),
                HOM_CHOSEN_IDS);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, 3);
    choose_file(document, HOM_OPTION_ONLY_IDS, scratch_file("ids.txt", "n01\nn02\nn03\nn04\n", -1),
                HOM_CHOSEN_IDS);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, 4);

    choose_file(document, HOM_OPTION_ANNOTATIONS, scratch_file("a.csv", "id,label\nn01,x\n", -1),
                HOM_CHOSEN_TABLES);
    g_assert_false(says_files_changed(document));
    choose_file(document, HOM_OPTION_ANNOTATIONS, scratch_file("a.csv", "id,label\nn01,x\nn02,y\n", -1),
                HOM_CHOSEN_TABLES);
    g_assert_cmpuint(
        hom_network_node_attribute(hom_document_get_network(document), "annotation", NULL)->values->count, ==,
        2);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, 4);
}

static void test_reading_again_may_fail_or_be_stopped(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    g_autoptr(HomNetwork) before = hom_network_ref(hom_document_get_network(document));

    /* Without the labels, the files can be read but give no tree. */
    scratch_file("web-nodes.csv", "id,size\nn01,1\nn02,2\n", -1);
    for (int is_stopped = FALSE; is_stopped <= TRUE; is_stopped++) {
        hom_document_choose_files(document, settings, HOM_CHOSEN_TABLES);
        g_assert_false(hom_document_is_current(document));
        if (is_stopped)
            hom_jobs_cancel(hom_document_get_jobs(document), NULL);
        settle(document);
        g_assert_true(hom_document_is_current(document));
        g_assert_true(hom_document_get_network(document) == before);
        g_assert_true(is_stopped || hom_document_get_error(document) != NULL);
    }
}

static void test_changed_files_are_told_and_can_be_undone(void)
{
    g_autoptr(HomDocument) document = open_web();
    gsize n_edges = hom_document_get_network(document)->edges->count;

    g_autofree char *edges = NULL;
    g_assert_true(g_file_get_contents(scratch_path("web.csv"), &edges, NULL, NULL));
    g_autofree char *longer = g_strconcat(edges, "n01,n02,1,1\n", NULL);
    scratch_file("web.csv", longer, -1);
    set_and_settle(document, HOM_OPTION_MERGE_SPELLINGS, "true");
    g_assert_cmpuint(hom_document_get_network(document)->edges->count, ==, n_edges + 1);
    g_assert_true(says_files_changed(document));

    /* With another metric, no finished analysis is at hand to go back to. */
    set_and_settle(document, HOM_OPTION_METRIC, "cosine");
    set_and_settle(document, HOM_OPTION_MERGE_SPELLINGS, NULL);
    g_assert_cmpuint(hom_document_get_network(document)->edges->count, ==, n_edges);
    g_assert_false(says_files_changed(document));
}

static gboolean write_word(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return g_file_set_contents(path, "new", -1, error);
}

static void test_an_export_never_replaces_an_input(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomExporter) exporter = hom_exporter_new(document, NULL);
    const char *const names[] = {"other.csv", "web-nodes.csv"};

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *contents = NULL;
        hom_exporter_write(exporter, hom_order_new(document, HOM_FIGURE_KIND_TREE, HOM_FOR_EXPORT),
                           write_word, scratch_path(names[i]));
        settle(document);
        g_assert_true(g_file_get_contents(scratch_path(names[i]), &contents, NULL, NULL));
        g_assert_cmpint(g_str_equal(contents, "new"), ==, i == 0);
        g_assert_cmpint(hom_document_get_error(document) == NULL, ==, i == 0);
    }
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/document/bad-file-keeps-the-work", test_bad_file_keeps_the_work);
    g_test_add_func("/document/opening-spares-an-export", test_opening_spares_an_export);
    g_test_add_func("/document/opening-spares-a-save", test_opening_spares_a_save);
    g_test_add_func("/document/bad-choice-keeps-the-tree", test_bad_choice_keeps_the_tree);
    g_test_add_func("/document/cancel-and-try-again", test_cancel_and_try_again);
    g_test_add_func("/document/only-the-last-change-counts", test_only_the_last_change_counts);
    g_test_add_func("/document/undo-computes-nothing", test_undo_computes_nothing);
    g_test_add_func("/document/a-drag-is-one-step", test_a_drag_is_one_step);
    g_test_add_func("/document/undo-brings-colours-back", test_undo_brings_colours_back);
    g_test_add_func("/document/changes-never-nest", test_changes_never_nest);
    g_test_add_func("/document/project-needs-no-inputs", test_project_needs_no_inputs);
    g_test_add_func("/document/saving-before-the-tree-has-followed",
                    test_saving_before_the_tree_has_followed);
    g_test_add_func("/document/project-takes-a-table-without-its-inputs",
                    test_project_takes_a_table_without_its_inputs);
    g_test_add_func("/document/typing-elsewhere-keeps-tree-and-colours",
                    test_typing_elsewhere_keeps_tree_and_colours);
    g_test_add_func("/document/failed-save-stays-unsaved", test_failed_save_stays_unsaved);
    g_test_add_func("/document/saves-take-turns", test_saves_take_turns);
    g_test_add_func("/document/a-file-chosen-again", test_a_file_chosen_again_is_read_again);
    g_test_add_func("/document/reading-again-fails", test_reading_again_may_fail_or_be_stopped);
    g_test_add_func("/document/changed-files", test_changed_files_are_told_and_can_be_undone);
    g_test_add_func("/document/an-export-spares-the-inputs", test_an_export_never_replaces_an_input);
    return g_test_run();
}
