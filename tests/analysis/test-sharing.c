/* Tables that are previewed or added leave alone the network that the document goes on using.
 * build-aux/check-threads runs this under ThreadSanitizer. */
#include "import/import.h"
#include "pipeline/adding.h"
#include "support/scratch.h"

#define ORIGINAL "type=plant annotation=p p=Pea q=q parents=1 notes=3"

/* The files of a document, and others of every role that can be added to them. */
typedef struct {
    HomSettings *settings, *more;
    HomNetwork *network;
    GArray *files; /* of `more`. Listing them takes a GMutex, which ThreadSanitizer cannot see. */
} Fixture;

static void set_file(HomSettings *settings, HomOptionId option, const char *name, const char *contents)
{
    g_assert_true(hom_settings_set(settings, option, scratch_file(name, contents, -1), NULL));
}

static void set_up(Fixture *fixture, gconstpointer unused)
{
    HomSettings *settings = fixture->settings = hom_settings_new(),
                *more = fixture->more = hom_settings_new();

    hom_settings_set_path(settings, scratch_file("edges.csv", "source,target\na,b\nb,c\nc,a\nd,a\n", -1));
    hom_settings_set_flag(settings, HOM_OPTION_MERGE_SPELLINGS, TRUE);
    set_file(settings, HOM_OPTION_NODES, "nodes.csv", "id,type\na,plant\nb,meat\nc,meat\nd,plant\n");
    set_file(settings, HOM_OPTION_ANNOTATIONS, "labels.csv", "id,label\na,p\nb,p\nc,q\nd,p\n");
    set_file(settings, HOM_OPTION_TERMS, "terms.obo",
             "format-version: 1.2\n[Term]\nid: p\nname: Pea\nis_a: r\n");
    fixture->network = hom_reading_load(settings, NULL, NULL);

    hom_settings_set_flag(more, HOM_OPTION_MERGE_SPELLINGS, TRUE);
    set_file(more, HOM_OPTION_NODES, "more.csv", "id,type\na,Fungus\nb,fungus\nc,Fungus\n");
    set_file(more, HOM_OPTION_ANNOTATIONS, "sets.gmt", "GO:0001\tSet\ta\tb\n");
    set_file(more, HOM_OPTION_TERMS, "more.obo",
             "format-version: 1.2\n[Term]\nid: p\nname: Pear\nis_a: q\n[Term]\nid: q\nname: Quince\n");
    fixture->files = hom_import_list_files(more);
}

static void tear_down(Fixture *fixture, gconstpointer unused)
{
    g_array_unref(fixture->files);
    hom_network_unref(fixture->network);
    hom_settings_unref(fixture->more);
    hom_settings_unref(fixture->settings);
}

/* The first node's attributes, and what is known of the terms. */
static void assert_network(const HomNetwork *network, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const HomTerms *terms = network->terms;
    const GArray *parents = terms->parents->pdata[hom_names_find(terms->ids, "p", -1)];

    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        g_string_append_printf(text, "%s=%s ", attribute->name, hom_attribute_text(attribute, 0));
    }
    g_string_append_printf(text, "p=%s q=%s parents=%u notes=%u", hom_terms_name(terms, "p"),
                           hom_terms_name(terms, "q"), parents->len, network->notes->len);
    if (!g_str_has_prefix(text->str, expected))
        g_assert_cmpstr(text->str, ==, expected);
}

static gpointer preview_and_add(gpointer data)
{
    const Fixture *fixture = data;
    const char *joined = "type=Fungus annotation (table)=p annotation=GO:0001 p=Pear q=Quince parents=2";
    g_autoptr(HomImportPreview) preview =
        hom_import_preview_new(fixture->files, fixture->network, fixture->more, TRUE, NULL, NULL);
    g_autoptr(HomNetwork) added =
        hom_adding_join(fixture->settings, fixture->network, fixture->more, NULL, NULL);

    assert_network(preview->network, joined);
    assert_network(added, joined);
    return NULL;
}

static void test_original_stays(Fixture *fixture, gconstpointer unused)
{
    assert_network(fixture->network, ORIGINAL);
    preview_and_add(fixture);
    assert_network(fixture->network, ORIGINAL);
}

static void test_beside_a_reader(Fixture *fixture, gconstpointer unused)
{
    GThread *worker = g_thread_new("preview", preview_and_add, fixture);

    assert_network(fixture->network, ORIGINAL);
    preview_and_add(fixture);
    g_thread_join(worker);
    assert_network(fixture->network, ORIGINAL);
}

static void test_names_stay_distinct(Fixture *fixture, gconstpointer unused)
{
    g_autoptr(HomNetwork) once =
        hom_adding_join(fixture->settings, fixture->network, fixture->more, NULL, NULL);
    g_autoptr(HomNetwork) twice = hom_adding_join(fixture->settings, once, fixture->more, NULL, NULL);

    assert_network(twice, "type=Fungus annotation (table)=p annotation (table 2)=GO:0001 annotation=GO:0001");
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add("/sharing/original-stays", Fixture, NULL, set_up, test_original_stays, tear_down);
    g_test_add("/sharing/beside-a-reader", Fixture, NULL, set_up, test_beside_a_reader, tear_down);
    g_test_add("/sharing/names-stay-distinct", Fixture, NULL, set_up, test_names_stay_distinct, tear_down);
    return g_test_run();
}
