/* Caching of stages, hand edits, and their way through a project. */
#include "pipeline/cutting.h"
#include "project/project.h"
#include "settings/command-line.h"
#include "support/scratch.h"

/* Six leaves that eat plants and meat in different parts. Their tree is ((a b) (c d)) (e f). */
static HomSettings *new_settings(void)
{
    HomSettings *settings = hom_settings_new();
    hom_settings_set_path(settings, scratch_file("edges.csv",
                                                 "source,target,weight\n"
                                                 "a,P,100\nb,P,99\nb,M,1\nc,P,90\nc,M,10\nd,P,88\nd,M,12\n"
                                                 "e,P,5\ne,M,95\nf,M,100\n",
                                                 -1));
    hom_settings_set(settings, HOM_OPTION_NODES, scratch_file("nodes.csv", "id,type\nP,plant\nM,meat\n", -1),
                     NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "type", NULL);
    return settings;
}

static HomAnalysis *run(const HomSettings *settings, const HomEdits *edits, const HomAnalysis *previous)
{
    g_autoptr(GError) error = NULL;
    HomAnalysis *analysis = hom_analysis_run(settings, edits, previous, HOM_STAGE_TREE, NULL, &error);
    g_assert_no_error(error);
    return analysis;
}

static HomCut *cut_into(const HomAnalysis *analysis, const HomEdits *edits, guint count)
{
    g_autoptr(HomSettings) settings = hom_settings_new();
    hom_settings_set_number(settings, HOM_OPTION_COUNT, count);
    return hom_cutting_apply(analysis, settings, edits, NULL, NULL);
}

/* As "ab:name cd ef", in the order of the ids. */
static void assert_cut(const HomAnalysis *analysis, const HomEdits *edits, guint count, const char *expected)
{
    g_autoptr(HomCut) cut = cut_into(analysis, edits, count);
    g_autoptr(GString) text = g_string_new(NULL);
    const HomRows *rows = analysis->vectors->rows;

    for (guint32 row = 0; row < rows->count; row++) {
        const HomCluster *cluster = &cut->clusters[cut->cluster_of_leaf[row]];
        g_string_append(text, rows->ids[row]);
        if (row + 1 == rows->count || cut->cluster_of_leaf[row + 1] != cut->cluster_of_leaf[row])
            g_string_append_printf(text, "%s%s ", cluster->caption ? ":" : "",
                                   cluster->caption ? cluster->caption : "");
    }
    g_assert_cmpstr(g_strchomp(text->str), ==, expected);
}

typedef gboolean (*BranchFunc)(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster);

static gboolean edit_branch(BranchFunc func, const HomAnalysis *analysis, HomEdits *edits, guint count,
                            const char *id)
{
    g_autoptr(HomCut) cut = cut_into(analysis, edits, count);
    const HomRows *rows = analysis->vectors->rows;
    return func(edits, cut, rows, cut->cluster_of_leaf[hom_rows_find(rows, id)]);
}

static void give_name(const HomAnalysis *analysis, HomEdits *edits, guint count, const char *id,
                      const char *name)
{
    g_autoptr(HomCut) cut = cut_into(analysis, edits, count);
    const HomRows *rows = analysis->vectors->rows;
    hom_edits_name_cluster(edits, cut, rows, cut->cluster_of_leaf[hom_rows_find(rows, id)], name);
}

static void test_only_changed_stages_run_again(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomAnalysis) first = run(settings, NULL, NULL);

    hom_settings_set(settings, HOM_OPTION_COUNT, "3", NULL);
    hom_settings_set(settings, HOM_OPTION_METRIC, "euclidean", NULL);
    g_assert_true(hom_analysis_is_current(first, settings, NULL));

    hom_settings_set(settings, HOM_OPTION_LINKAGE, "average", NULL);
    g_assert_false(hom_analysis_is_current(first, settings, NULL));
    g_autoptr(HomAnalysis) second = run(settings, NULL, first);
    g_assert_true(second->vectors == first->vectors && second->tree != first->tree);

    hom_settings_set(settings, HOM_OPTION_DIRECTION, "undirected", NULL);
    g_autoptr(HomAnalysis) third = run(settings, NULL, second);
    g_assert_true(third->network == first->network && third->adjacency != first->adjacency);
}

static void test_typed_values(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomEdits) edits = hom_edits_new();
    g_autoptr(HomAnalysis) first = run(settings, edits, NULL);

    hom_edits_type_values(edits, "remark", (const char *[]){"a"}, (const char *[]){"seen"}, 1);
    g_assert_false(hom_analysis_is_current(first, settings, edits));
    g_autoptr(HomAnalysis) second = run(settings, edits, first);
    g_assert_nonnull(hom_network_node_attribute(second->network, "remark", NULL));
    g_assert_null(hom_network_node_attribute(second->loaded, "remark", NULL));
    g_assert_true(second->tree == first->tree);

    hom_edits_type_values(edits, "type", (const char *[]){"M"}, (const char *[]){""}, 1);
    g_autoptr(HomAnalysis) third = run(settings, edits, second);
    assert_cut(third, edits, 3, "abcde");
}

static void test_splits_and_merges_outlast_the_line(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomAnalysis) analysis = run(settings, NULL, NULL);
    g_autoptr(HomEdits) edits = hom_edits_new();

    assert_cut(analysis, edits, 2, "abcd ef");
    g_assert_true(edit_branch(hom_edits_split, analysis, edits, 2, "e"));
    assert_cut(analysis, edits, 2, "abcd e f");
    assert_cut(analysis, edits, 1, "abcd e f");
    g_assert_false(edit_branch(hom_edits_split, analysis, edits, 2, "e"));
    g_assert_true(edit_branch(hom_edits_merge, analysis, edits, 2, "f"));
    g_assert_true(hom_edits_are_empty(edits));

    g_assert_true(edit_branch(hom_edits_merge, analysis, edits, 3, "a"));
    assert_cut(analysis, edits, 6, "abcd e f");
    g_assert_true(edit_branch(hom_edits_split, analysis, edits, 6, "a"));
    assert_cut(analysis, edits, 6, "ab cd e f");

    hom_edits_clear_branches(edits);
    g_assert_false(edit_branch(hom_edits_merge, analysis, edits, 1, "a"));
}

static void test_names_follow_their_nodes(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomAnalysis) analysis = run(settings, NULL, NULL);
    g_autoptr(HomEdits) edits = hom_edits_new();

    give_name(analysis, edits, 3, "a", "Grazers");
    give_name(analysis, edits, 3, "c", "Nibblers");
    assert_cut(analysis, edits, 2, "abcd:Grazers + Nibblers ef");
    give_name(analysis, edits, 2, "a", "Herbivores");
    assert_cut(analysis, edits, 2, "abcd:Herbivores ef");
    assert_cut(analysis, edits, 3, "ab:Grazers cd:Nibblers ef");
    give_name(analysis, edits, 3, "c", "Omnivores");
    give_name(analysis, edits, 3, "a", NULL);
    assert_cut(analysis, edits, 3, "ab:part of Herbivores cd:Omnivores ef");
}

static void test_names_nest(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomAnalysis) whole = run(settings, NULL, NULL);
    g_autoptr(HomEdits) edits = hom_edits_new();
    hom_settings_set_list(settings, HOM_OPTION_ONLY_ID, (const char *[]){"a", "b", "c", "d", NULL}, NULL);
    g_autoptr(HomAnalysis) entered = run(settings, NULL, whole);

    give_name(whole, edits, 2, "a", "Herbivores");
    assert_cut(entered, edits, 2, "ab cd");
    give_name(entered, edits, 2, "a", "Grazers");
    give_name(entered, edits, 2, "c", "Nibblers");
    give_name(entered, edits, 2, "a", "Browsers");
    assert_cut(whole, edits, 2, "abcd:Herbivores ef");
    assert_cut(whole, edits, 1, "abcdef:includes Herbivores (4 of 6)");

    give_name(whole, edits, 2, "a", "Plant eaters");
    assert_cut(whole, edits, 3, "ab:Browsers cd:Nibblers ef");
    assert_cut(whole, edits, 4, "ab:Browsers cd:Nibblers e f");
    give_name(whole, edits, 2, "a", "");
    assert_cut(whole, edits, 2, "abcd:Browsers + Nibblers ef");

    g_autoptr(HomCut) fine = cut_into(whole, edits, 5);
    hom_edits_unname_cluster(edits, fine, whole->vectors->rows, fine->cluster_of_leaf[3]);
    assert_cut(whole, edits, 3, "ab:Browsers cd:includes Nibblers (1 of 2) ef");
}

static void test_a_name_given_twice_is_told_once(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomAnalysis) analysis = run(settings, NULL, NULL);
    g_autoptr(HomEdits) edits = hom_edits_new();

    give_name(analysis, edits, 3, "a", "Fish");
    give_name(analysis, edits, 3, "c", "Fish");
    assert_cut(analysis, edits, 3, "ab:Fish cd:Fish ef");
    assert_cut(analysis, edits, 2, "abcd:Fish ef");
    assert_cut(analysis, edits, 1, "abcdef:includes Fish (4 of 6)");
}

static void test_a_project_keeps_edits_colours_and_results(void)
{
    g_autoptr(HomSettings) settings = new_settings();
    g_autoptr(HomEdits) edits = hom_edits_new();
    g_autoptr(GError) error = NULL;
    hom_settings_set(settings, HOM_OPTION_COUNT, "2", NULL);
    hom_edits_type_values(edits, "remark", (const char *[]){"a"}, (const char *[]){"seen"}, 1);

    g_autoptr(HomAnalysis) analysis = run(settings, edits, NULL);
    edit_branch(hom_edits_split, analysis, edits, 2, "a");
    give_name(analysis, edits, 2, "e", "Hunters");
    g_autoptr(HomCut) cut = cut_into(analysis, edits, 2);
    cut->clusters[0].colour = 11;

    json_t *results = json_pack("{s:f}", "score", 0.1);
    g_autoptr(HomSnapshot) saved = hom_snapshot_new(analysis, settings, edits, cut, NULL, results);
    json_decref(results);
    hom_project_save(saved, scratch_path("p.homologue"), NULL, &error);
    g_assert_no_error(error);

    g_autoptr(HomSnapshot) opened = hom_project_load(scratch_path("p.homologue"), NULL, &error);
    g_assert_no_error(error);
    g_assert_true(hom_analysis_is_current(opened->analysis, opened->settings, opened->edits));
    assert_cut(opened->analysis, opened->edits, 2, "ab cd ef:Hunters");
    g_assert_cmpuint(opened->cut->clusters[0].colour, ==, 11);
    g_assert_true(json_equal(opened->stored, saved->stored));
    g_assert_nonnull(hom_network_node_attribute(opened->analysis->network, "remark", NULL));
}

static void test_a_command_reads_back_as_its_settings(void)
{
    const char *const awkward[] = {"$(x)", "a'b \"c\"", "-1", "", "line\nbreak", "*", NULL};
    g_autoptr(HomSettings) settings = hom_settings_new();
    g_autoptr(HomSettings) parsed = hom_settings_new();
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_auto(GStrv) words = NULL;

    hom_settings_set_path(settings, "my web.csv");
    hom_settings_set_list(settings, HOM_OPTION_ONLY_ID, awkward, NULL);
    hom_settings_set_flag(settings, HOM_OPTION_BALANCE, TRUE);
    hom_settings_set_number(settings, HOM_OPTION_CUT, 1.0 / 3);
    g_autofree char *line = hom_command_line_format("clusters", settings, NULL, NULL);
    g_assert_nonnull(strstr(line, "--only-id '$(x)'"));

    for (gsize i = 0; hom_shared_option_groups[i] != NULL; i++)
        g_option_context_add_group(context,
                                   hom_command_line_group_new(hom_shared_option_groups[i], parsed, notes));
    g_assert_true(g_shell_parse_argv(line, NULL, &words, NULL));
    g_assert_true(g_option_context_parse_strv(context, &words, NULL));
    hom_settings_set_path(parsed, words[2]);
    g_assert_true(hom_settings_equal(settings, parsed, NULL));
    g_assert_cmpfloat(hom_settings_get_number(parsed, HOM_OPTION_CUT), ==, 1.0 / 3);
}

static void test_each_option_has_one_entry(void)
{
    HomOptionId next = HOM_OPTION_NONE + 1;

    for (gsize i = 0; hom_option_groups[i] != NULL; i++) {
        for (const HomOption *option = hom_option_groups[i]->options; option->name != NULL; option++) {
            g_assert_cmpint(option->id, ==, next++);
            g_assert_true(hom_option_get(option->id) == option);
            g_assert_cmpint(hom_option_find(option->name), ==, option->id);
            g_assert_true(option->fallback == NULL || hom_option_check(option, option->fallback, NULL));
        }
    }
    g_assert_cmpint(next, ==, HOM_N_OPTIONS);
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/pipeline/caching", test_only_changed_stages_run_again);
    g_test_add_func("/pipeline/typed-values", test_typed_values);
    g_test_add_func("/pipeline/splits-and-merges", test_splits_and_merges_outlast_the_line);
    g_test_add_func("/pipeline/names", test_names_follow_their_nodes);
    g_test_add_func("/pipeline/nested-names", test_names_nest);
    g_test_add_func("/pipeline/repeated-names", test_a_name_given_twice_is_told_once);
    g_test_add_func("/pipeline/project", test_a_project_keeps_edits_colours_and_results);
    g_test_add_func("/settings/command", test_a_command_reads_back_as_its_settings);
    g_test_add_func("/settings/table", test_each_option_has_one_entry);
    return g_test_run();
}
