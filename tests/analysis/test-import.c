/* What the import dialog presets and offers. */
#include "import/import.h"
#include "support/scratch.h"

static HomImportPreview *look(const char *text, const HomSettings *settings, gboolean whole)
{
    g_autoptr(GArray) files = hom_import_list_files(NULL);
    g_autofree char *name = g_strdup_printf("%u.csv", g_str_hash(text));

    hom_import_add_files(files, (const char *const[]){scratch_file(name, text, -1), NULL}, NULL, NULL);
    return hom_import_preview_new(files, NULL, settings, whole, NULL, NULL);
}

static void test_presets(void)
{
    static const struct {
        const char *text;
        gboolean reverse, bipartite;
        const char *in_name;
    } cases[] = {
        {"post\\pre,S,I,M\nS,0,0,0\nI,7,0,0\nM,0,4,0\n", TRUE},
        {"pre\\post,S,I,M\nS,0,7,0\nI,0,0,4\nM,0,0,0\n", FALSE},
        {"sourceTaxonName,interactionTypeName,targetTaxonName\nfox,eats,hare\n", TRUE, FALSE, "prey"},
        {"sourceTaxonName,interactionTypeName,targetTaxonName\nhare,eatenBy,fox\n", FALSE, FALSE, "prey"},
        {"node_from,node_to\nfox,hare\n", TRUE, FALSE, "prey"},
        {"con.taxonomy,res.taxonomy\nfox,hare\n", FALSE, FALSE, "prey"},
        {"bodyId_pre,bodyId_post\n1,2\n", FALSE, FALSE, "inputs"},
        {"% bip unweighted\n1 1\n1 2\n2 1\n", FALSE, TRUE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(HomSettings) settings = hom_settings_new();
        g_autoptr(HomImportPreview) preview = look(cases[i].text, settings, FALSE);
        hom_import_suggest_settings(g_array_index(preview->files, HomFilePreview, 0).file, settings);
        g_assert_cmpint(hom_settings_get_flag(settings, HOM_OPTION_REVERSE), ==, cases[i].reverse);
        g_assert_cmpint(hom_settings_get_flag(settings, HOM_OPTION_BIPARTITE), ==, cases[i].bipartite);
        g_assert_cmpstr(hom_settings_get(settings, HOM_OPTION_IN_NAME), ==, cases[i].in_name);
    }
}

static void test_a_known_layout_is_the_network(void)
{
    g_autoptr(GArray) files = hom_import_list_files(NULL);
    const char *paths[] = {scratch_file("genes.csv", "id,type\nA,x\nB,y\n", -1),
                           scratch_file("trrust.tsv", "A\tB\tActivation\t1\nC\tD\tUnknown\t2\n", -1), NULL};

    hom_import_add_files(files, paths, NULL, NULL);
    g_assert_cmpuint(hom_import_find_network(files), ==, 1);
}

static void test_one_organism(void)
{
    const char *text = "OFFICIAL_SYMBOL_A,OFFICIAL_SYMBOL_B,ORGANISM_A_ID,ORGANISM_B_ID,SYSTEM\n"
                       "A,B,9606,9606,x\nN,A,7227,9606,x\nB,N,9606,11,x\n";
    g_autoptr(HomSettings) settings = hom_settings_new();

    hom_settings_set_list(settings, HOM_OPTION_EDGES_WHERE,
                          (const char *const[]){"SYSTEM=x", "ORGANISM_A_ID=7227", "ORGANISM_A_ID=9606", NULL},
                          NULL);
    g_autoptr(HomImportPreview) mixed = look(text, settings, TRUE);
    g_assert_cmpuint(mixed->weight_notes->len, ==, 1);
    g_assert_false(hom_import_keeps_one_organism(mixed, settings));

    hom_import_keep_one_organism(mixed, settings, TRUE);
    g_assert_cmpstrv(hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE),
                     ((const char *[]){"ORGANISM_A_ID=9606", "ORGANISM_B_ID=9606", "SYSTEM=x", NULL}));
    g_autoptr(HomImportPreview) kept = look(text, settings, TRUE);
    g_assert_cmpuint(kept->weight_notes->len, ==, 0);
    g_assert_true(hom_import_keeps_one_organism(kept, settings));

    hom_import_keep_one_organism(kept, settings, FALSE);
    g_assert_cmpstrv(hom_settings_get_list(settings, HOM_OPTION_EDGES_WHERE),
                     ((const char *[]){"SYSTEM=x", NULL}));
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/import/presets", test_presets);
    g_test_add_func("/import/roles", test_a_known_layout_is_the_network);
    g_test_add_func("/import/one-organism", test_one_organism);
    return g_test_run();
}
