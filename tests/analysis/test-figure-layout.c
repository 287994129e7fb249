/* Every kind of figure on every preset's page: no text overlaps, leaves the page, or is too small. */
#include "figures/figures.h"
#include "pipeline/cutting.h"
#include "support/scratch.h"

#define N_FAMILIES 4

static const char *const stems[] = {
    "Größe", "αβγ", "鯊魚", "שלום", "Herbivorous amphipods of the outer bay and its inlets", "x"};

static const HomOptionValue variants[][6] = {
    {{HOM_OPTION_KIND, "tree"},
     {HOM_OPTION_STRIP, "family"},
     {HOM_OPTION_STRIP, "type"},
     {HOM_OPTION_HIGHLIGHT, "1"}},
    {{HOM_OPTION_KIND, "tree"},
     {HOM_OPTION_STRIP, "family"},
     {HOM_OPTION_HIGHLIGHT, "1"},
     {HOM_OPTION_ORIENTATION, "across"}},
    {{HOM_OPTION_KIND, "null"},
     {HOM_OPTION_GROUPS, "family"},
     {HOM_OPTION_GROUPS, "type"},
     {HOM_OPTION_RUNS, "3"}},
    {{HOM_OPTION_KIND, "silhouette"}, {HOM_OPTION_GROUPS, "type"}},
    {{HOM_OPTION_KIND, "layers"}, {HOM_OPTION_HIGHLIGHT, "1"}},
    {{HOM_OPTION_KIND, "enrichment"}, {HOM_OPTION_TERMS_FROM, "type"}},
    {{HOM_OPTION_KIND, "enrichment"},
     {HOM_OPTION_TERMS_FROM, "type"},
     {HOM_OPTION_BRANCH, "the larger half"}},
};

/* Families link to the next one along, so that there are clusters, layers and enriched terms. */
static HomSettings *write_network(guint n_nodes)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(n_nodes);
    g_autoptr(GString) nodes = g_string_new("id,family,type,title\n");
    g_autoptr(GString) edges = g_string_new("source,target\n");
    HomSettings *settings = hom_settings_new();

    for (guint node = 0; node < n_nodes; node++) {
        guint family = node % N_FAMILIES,
              type = family * 3 + g_rand_int_range(random, 0, n_nodes > 10 ? 3 : 1);
        g_string_append_printf(nodes, "n%u,Family number %u,%s %u,%s %u\n", node, family, stems[type % 6],
                               type, stems[node % 6], node);
        for (int i = 0; i < 3 && (family + 1 < N_FAMILIES); i++) {
            guint target =
                g_rand_int_range(random, 0, MAX(n_nodes / N_FAMILIES, 1)) * N_FAMILIES + family + 1;
            g_string_append_printf(edges, "n%u,n%u\n", node, target);
        }
        if (family > 0)
            g_string_append_printf(edges, "n%u,n%u\n", node - 1, node);
    }
    hom_settings_set_path(settings, scratch_file("edges.csv", edges->str, -1));
    hom_settings_set(settings, HOM_OPTION_NODES, scratch_file("nodes.csv", nodes->str, -1), NULL);
    hom_settings_set(settings, HOM_OPTION_LABELS, "type", NULL);
    hom_settings_set(settings, HOM_OPTION_LEAF_NAMES, "title", NULL);
    return settings;
}

static void check_presets(HomScene *scene, gsize variant, guint n_leaves)
{
    for (HomPresetKind preset = 0; preset < HOM_N_PRESETS; preset++) {
        HomPageSetup setup = hom_page_setup_get(preset);
        g_autoptr(HomPrint) print = hom_print_new(scene, &setup);
        const HomPrintFacts *facts = hom_print_facts(print);

        cairo_surface_destroy(hom_print_render(print, 0, 4, NULL));
        if (facts->collisions > 0 || facts->smallest_text < setup.preset->min_font_size - 0.01)
            g_test_fail_printf(
                "%u leaves, %s (variant %zu) on %s: %u collisions, from “%s”; text of %g points", n_leaves,
                variants[variant][0].value, variant, setup.preset->title, facts->collisions, facts->colliding,
                facts->smallest_text);
    }
}

static void check_layout(guint n_leaves)
{
    g_autoptr(HomSettings) shared = write_network(n_leaves);
    g_autoptr(GError) error = NULL;
    g_autoptr(HomAnalysis) analysis = hom_analysis_run(shared, NULL, NULL, HOM_STAGE_TREE, NULL, &error);

    g_assert_no_error(error);
    g_assert_cmpuint(analysis->tree->n_leaves, ==, n_leaves);
    g_autoptr(HomCut) cut = hom_cutting_apply(analysis, shared, NULL, NULL, NULL);
    g_autofree char *large_branch =
        g_strdup_printf("%u", hom_tree_merge(analysis->tree, hom_tree_root(analysis->tree))->right);

    for (gsize variant = 0; variant < G_N_ELEMENTS(variants); variant++) {
        g_autoptr(HomSettings) settings = hom_settings_copy(shared);
        for (const HomOptionValue *given = variants[variant]; given->id != HOM_OPTION_NONE; given++)
            g_assert_true(hom_settings_add(
                settings, given->id, given->id == HOM_OPTION_BRANCH ? large_branch : given->value, NULL));

        g_autoptr(HomSnapshot) snapshot = hom_snapshot_new(analysis, settings, NULL, cut, NULL, NULL);
        HomFigureSpec spec = hom_figures_read_spec(settings, NULL);
        g_autoptr(HomScene) scene = hom_figures_build(snapshot, &spec, NULL, NULL, &error);
        g_assert_no_error(error);
        check_presets(scene, variant, n_leaves);
    }
}

static void test_layout(void)
{
    check_layout(5);
    check_layout(121);
    check_layout(5000);
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/figure-layout/nothing-collides", test_layout);
    return g_test_run();
}
