#include "app/documents.h"
#include "model/exploring.h"
#include "pipeline/marking.h"
#include "support/scratch.h"

static gboolean is_whole_cluster_selected(HomDocument *document)
{
    guint32 cluster = hom_exploring_get_cluster(document);
    return cluster != HOM_NONE && hom_document_get_cut(document)->clusters[cluster].root ==
                                      hom_document_get_selection(document)->branch;
}

static void click_leaf(HomDocument *document, guint32 position, HomSelectMode mode)
{
    const HomAnalysis *analysis = hom_document_get_analysis(document);
    g_autoptr(HomSelection) leaf = hom_selection_new_branch(analysis, analysis->tree->leaves[position]);
    hom_document_select(document, leaf, mode);
}

static void select_largest_cluster(HomDocument *document)
{
    hom_exploring_select_branch(document, hom_document_get_cut(document)->clusters[0].root);
}

static void test_extending_a_selection(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomTree *tree = hom_document_get_cut(document)->tree;

    click_leaf(document, 10, HOM_SELECT_REPLACE);
    g_assert_cmpuint(hom_document_get_selection(document)->n_nodes, ==, 1);
    click_leaf(document, 14, HOM_SELECT_RANGE);
    click_leaf(document, 7, HOM_SELECT_RANGE);
    g_assert_cmpmem(hom_document_get_selection(document)->rows,
                    hom_document_get_selection(document)->n_rows * sizeof(guint32), &tree->leaves[7],
                    8 * sizeof(guint32));

    click_leaf(document, 12, HOM_SELECT_TOGGLE);
    click_leaf(document, 30, HOM_SELECT_TOGGLE);
    g_assert_cmpuint(hom_document_get_selection(document)->n_rows, ==, 8);
    g_assert_false(hom_document_get_selection(document)->has_row[tree->leaves[12]]);
    g_assert_cmpuint(hom_document_get_selection(document)->branch, ==, HOM_NONE);
}

static void test_a_set_knows_its_branch(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomAnalysis *analysis = hom_document_get_analysis(document);
    const HomTree *tree = analysis->tree;

    for (guint32 branch = 0; branch <= hom_tree_root(tree); branch++) {
        g_autoptr(HomSelection) rows =
            hom_selection_new_rows(analysis, &tree->leaves[tree->positions[branch]], tree->sizes[branch]);
        g_assert_cmpuint(rows->branch, ==, branch);
    }

    guint32 outside = hom_names_find(analysis->network->ids, "n39", -1);
    g_autoptr(HomSelection) node = hom_selection_new_nodes(analysis, &outside, 1);
    g_assert_cmpuint(node->n_rows, ==, 0);
    g_assert_cmpuint(node->n_nodes, ==, 1);
    g_assert_cmpuint(hom_selection_cluster(node, hom_document_get_cut(document)), ==, HOM_NONE);
}

/* Two labels and one direction give many equal vectors, and so many ties. */
static void test_stepping_visits_every_count(void)
{
    g_autoptr(HomDocument) document = open_web();
    hom_document_set_option(document, HOM_OPTION_DIRECTION, "out");
    hom_document_set_option(document, HOM_OPTION_CUT, "1");
    set_and_settle(document, HOM_OPTION_LABELS, "habitat");

    const HomTree *tree = hom_document_get_cut(document)->tree;
    guint n_heights = 0, n_steps = 0;
    for (guint32 i = 0; i + 1 < tree->n_leaves; i++)
        n_heights += tree->merges[i].height > (i > 0 ? tree->merges[i - 1].height : 0);
    g_assert_cmpuint(n_heights, <, tree->n_leaves - 1);

    for (; hom_exploring_can_step_cut(document, 1); n_steps++) {
        guint32 before = hom_document_get_cut(document)->count;
        hom_exploring_step_cut(document, 1);
        g_assert_cmpuint(hom_document_get_cut(document)->count, >, before);
        g_assert_cmpuint(hom_document_get_cut(document)->count, ==, hom_exploring_count_at_line(document));
    }
    g_assert_cmpuint(n_steps, ==, n_heights);
    while (n_steps-- > 0)
        hom_exploring_step_cut(document, -1);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 1);
}

static void test_walking_the_clusters(void)
{
    g_autoptr(HomDocument) document = open_web();
    hom_document_set_number(document, HOM_OPTION_COUNT, 5);

    for (guint i = 0; i <= 5; i++) {
        hom_exploring_step_cluster(document, 1);
        g_assert_cmpuint(hom_exploring_get_cluster(document), ==,
                         hom_document_get_cut(document)->in_order[i % 5]);
    }
    hom_exploring_step_cluster(document, -1);
    g_assert_cmpuint(hom_exploring_get_cluster(document), ==, hom_document_get_cut(document)->in_order[4]);
}

static void test_split_and_merge(void)
{
    g_autoptr(HomDocument) document = open_web();
    hom_document_set_number(document, HOM_OPTION_COUNT, 4);
    select_largest_cluster(document);
    guint32 root = hom_document_get_selection(document)->branch;

    hom_exploring_split(document);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 5);
    g_assert_cmpuint(hom_exploring_count_at_line(document), ==, 4);
    g_assert_true(is_whole_cluster_selected(document));

    hom_exploring_merge(document);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 4);
    g_assert_cmpuint(hom_document_get_selection(document)->branch, ==, root);

    hom_document_undo(document);
    g_assert_cmpuint(hom_document_get_selection(document)->branch, !=, HOM_NONE);
    g_assert_false(is_whole_cluster_selected(document));
    hom_exploring_clear_splits_and_merges(document);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 4);
}

static guint32 dive(HomDocument *document)
{
    hom_document_set_number(document, HOM_OPTION_COUNT, 2);
    select_largest_cluster(document);
    guint32 size = hom_document_get_selection(document)->n_rows;
    hom_exploring_cluster_alone(document);
    settle(document);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, size);
    return size;
}

static void test_alone_and_back(void)
{
    g_autoptr(HomDocument) document = open_web();
    guint32 all = hom_document_get_cut(document)->tree->n_leaves;
    guint32 outer = dive(document), inner = dive(document);

    hom_exploring_step_cluster(document, 1);
    hom_exploring_name(document, "Found inside");
    hom_document_select(document, NULL, HOM_SELECT_REPLACE);
    hom_exploring_go_back(document);
    settle(document);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, outer);
    g_assert_cmpuint(hom_document_get_selection(document)->n_rows, ==, inner);

    hom_exploring_go_back(document);
    settle(document);
    g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, all);
    g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 2);
    g_assert_cmpuint(hom_document_get_edits(document)->names->len, ==, 1);
    g_assert_false(hom_exploring_can_go_back(document));
}

static void test_the_colours_come_back(void)
{
    g_autoptr(HomDocument) document = open_web();
    for (int count = 2; count <= 7; count++)
        hom_document_set_number(document, HOM_OPTION_COUNT, count);
    g_autoptr(HomCut) before = hom_cut_ref(hom_document_get_cut(document));

    select_largest_cluster(document);
    hom_exploring_cluster_alone(document);
    settle(document);
    hom_exploring_go_back(document);
    settle(document);

    const HomCut *after = hom_document_get_cut(document);
    gboolean were_inherited = FALSE;
    g_assert_cmpuint(after->count, ==, before->count);
    for (guint32 cluster = 0; cluster < after->count; cluster++) {
        g_assert_cmpuint(after->clusters[cluster].colour, ==, before->clusters[cluster].colour);
        were_inherited |= before->clusters[cluster].colour != cluster;
    }
    g_assert_true(were_inherited);
}

static void test_the_way_back_is_saved(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomSettings) project = hom_settings_new();
    g_autoptr(GString) ids = g_string_new(NULL);
    for (int node = 0; node < 30; node++)
        g_string_append_printf(ids, "n%02d\n", node);
    set_and_settle(document, HOM_OPTION_ONLY_IDS, scratch_file("thirty.txt", ids->str, -1));
    guint32 outer = dive(document);
    dive(document);
    hom_settings_set_path(project, scratch_path("entered.homologue"));

    const guint32 sizes[] = {outer, 30};
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        hom_document_save(document, hom_settings_get_path(project), NULL, NULL);
        settle(document);
        hom_document_open(document, project);
        settle(document);
        hom_exploring_go_back(document);
        settle(document);
        g_assert_cmpuint(hom_document_get_cut(document)->tree->n_leaves, ==, sizes[i]);
        g_assert_cmpuint(hom_document_get_cut(document)->count, ==, 2);
    }
}

/* The ids of those with a mark, in byte order. */
static char *list_marked(HomDocument *document)
{
    const HomRows *rows = hom_document_get_analysis(document)->vectors->rows;
    g_autofree guint8 *is_marked =
        hom_marking_flag_rows(hom_document_get_settings(document), hom_document_get_cut(document));
    GString *text = g_string_new(NULL);

    for (guint32 row = 0; row < rows->count; row++)
        if (is_marked[row])
            g_string_append_printf(text, "%s ", rows->ids[row]);
    return g_string_free(text, FALSE);
}

static void assert_mark_stays(HomDocument *document)
{
    g_autofree char *before = list_marked(document);
    g_assert_cmpuint(strlen(before), ==, strlen("n00 ") * hom_cut_size(hom_document_get_cut(document), 1));

    const HomOptionValue changes[] = {{HOM_OPTION_COUNT, "9"},
                                      {HOM_OPTION_COUNT, "2"},
                                      {HOM_OPTION_METRIC, "cosine"},
                                      {HOM_OPTION_LABELS, "habitat"}};
    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        set_and_settle(document, changes[i].id, changes[i].value);
        g_autofree char *after = list_marked(document);
        g_assert_cmpstr(after, ==, before);
    }
}

static void test_a_mark_stays_with_its_nodes(void)
{
    g_autoptr(HomDocument) document = open_web();
    hom_document_set_number(document, HOM_OPTION_COUNT, 4);
    hom_exploring_select_branch(document, hom_document_get_cut(document)->clusters[1].root);
    hom_exploring_toggle_mark(document);
    hom_exploring_toggle_mark(document);
    g_assert_false(hom_exploring_has_marks(document));

    hom_exploring_toggle_mark(document);
    assert_mark_stays(document);
    hom_exploring_clear_marks(document);
    g_assert_false(hom_exploring_has_marks(document));
}

static void test_so_does_one_from_the_command_line(void)
{
    g_autoptr(HomDocument) document = hom_document_new();
    g_autoptr(HomSettings) settings = web_settings();
    hom_settings_set(settings, HOM_OPTION_COUNT, "4", NULL);
    hom_settings_set(settings, HOM_OPTION_HIGHLIGHT, "2", NULL);
    hom_document_open(document, settings);
    settle(document);
    assert_mark_stays(document);
}

static void test_a_mark_rests_while_nodes_are_pooled(void)
{
    g_autoptr(HomDocument) document = open_web();
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    hom_edits_type_values(edits, "pool", (const char *[]){"n00", "n01", "n02"},
                          (const char *[]){"n01", "n00", "n00"}, 3);
    hom_document_change(document, NULL, edits);
    set_and_settle(document, HOM_OPTION_COUNT, "1");
    select_largest_cluster(document);
    hom_exploring_toggle_mark(document);
    g_autofree char *of_nodes = list_marked(document);

    set_and_settle(document, HOM_OPTION_MERGE_BY, "pool");
    g_autofree char *resting = list_marked(document);
    g_assert_cmpstr(resting, ==, "");
    select_largest_cluster(document);
    hom_exploring_toggle_mark(document);
    g_autofree char *of_pools = list_marked(document);
    g_assert_cmpstr(of_pools, ==, "n00 n01 ");

    set_and_settle(document, HOM_OPTION_MERGE_BY, NULL);
    g_autofree char *returned = list_marked(document);
    g_assert_cmpstr(returned, ==, of_nodes);
    g_assert_cmpuint(((HomLeafSet *) hom_document_get_cut(document)->marks->pdata[1])->count, ==, 0);
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/exploring/extending-a-selection", test_extending_a_selection);
    g_test_add_func("/exploring/a-set-knows-its-branch", test_a_set_knows_its_branch);
    g_test_add_func("/exploring/stepping-visits-every-count", test_stepping_visits_every_count);
    g_test_add_func("/exploring/walking-the-clusters", test_walking_the_clusters);
    g_test_add_func("/exploring/split-and-merge", test_split_and_merge);
    g_test_add_func("/exploring/alone-and-back", test_alone_and_back);
    g_test_add_func("/exploring/the-way-back-is-saved", test_the_way_back_is_saved);
    g_test_add_func("/exploring/the-colours-come-back", test_the_colours_come_back);
    g_test_add_func("/exploring/a-mark-rests", test_a_mark_rests_while_nodes_are_pooled);
    g_test_add_func("/exploring/a-mark-stays", test_a_mark_stays_with_its_nodes);
    g_test_add_func("/exploring/a-mark-by-option-stays", test_so_does_one_from_the_command_line);
    return g_test_run();
}
