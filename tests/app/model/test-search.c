#include "app/documents.h"
#include "model/search.h"
#include "support/scratch.h"

static void test_queries(void)
{
    static const struct {
        const char *text;
        guint n_found, n_missing;
    } cases[] = {
        {"N1", 10, 0},             /* a part of the id, in any case */
        {" fish ", 8, 0},          /* an attribute */
        {"CRUSTACE", 8, 0},        /* without its accent */
        {"open sea", 20, 0},       /* a space is no list */
        {"70", 0, 0},              /* measurements are passed over */
        {"size=705", 1, 0},        /* unless asked for */
        {"Habitat = REEF", 20, 0}, /* the whole value */
        {"habitat=ree", 0, 0},
        {"n01\r\nN02\nn1\n", 2, 1}, /* items are whole names */
        {"n01, n02; n77", 2, 1},
        {"n01 n02 n03", 3, 0},
        {"", 0, 0},
    };
    g_autoptr(HomDocument) document = open_web();

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(HomFound) found = hom_search(hom_document_get_network(document), cases[i].text, NULL, NULL);
        g_test_message("Searching for “%s”", cases[i].text);
        g_assert_cmpuint(found->nodes->len, ==, cases[i].n_found);
        g_assert_cmpuint(found->missing->len, ==, cases[i].n_missing);
    }
}

static void test_best_and_missing(void)
{
    g_autoptr(HomDocument) document = open_web();
    const HomNetwork *network = hom_document_get_network(document);
    g_autoptr(HomFound) one = hom_search(network, "N17", NULL, NULL);
    g_autoptr(HomFound) list =
        hom_search_list(network, "Great white shark\nn17\nGreat white shark", NULL, NULL);
    g_autofree char *missing = hom_found_describe_missing(list);

    g_assert_cmpstr(network->ids->strings[one->best], ==, "n17");
    g_assert_null(hom_found_describe_missing(one));
    g_assert_cmpstr(missing, ==, "Not in the network: “Great white shark”");
}

int main(int argc, char **argv)
{
    scratch_test_init(&argc, &argv);
    g_test_add_func("/search/queries", test_queries);
    g_test_add_func("/search/best-and-missing", test_best_and_missing);
    return g_test_run();
}
