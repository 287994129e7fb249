#include "cases.h"

#include "graph/graph-format.h"
#include "support/scratch.h"

static void append_values(GString *text, const GPtrArray *attributes, gsize item)
{
    gboolean any = FALSE;

    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        if (hom_attribute_text(attribute, item) == NULL)
            continue;
        g_string_append_printf(text, "%c%s=%s", any ? ',' : '{', attribute->name,
                               hom_attribute_text(attribute, item));
        any = TRUE;
    }
    g_string_append(text, any ? "}" : "");
}

static char *spell_out(const HomNetwork *network)
{
    const char **ids = network->ids->strings;
    const HomEdges *edges = network->edges;
    GString *text = g_string_new(NULL);

    for (guint32 node = 0; node < network->ids->count; node++) {
        append_values(g_string_append(text, ids[node]), network->node_attributes, node);
        g_string_append_c(text, ' ');
    }
    g_string_append_c(text, '|');
    for (gsize edge = 0; edge < edges->count; edge++) {
        g_string_append_printf(text, " %s%c%s", ids[edges->sources[edge]], edges->directed[edge] ? '>' : '-',
                               ids[edges->targets[edge]]);
        append_values(text, network->edge_attributes, edge);
    }
    return g_string_free(text, FALSE);
}

static HomNetwork *read_network(const char *path, GError **error)
{
    g_autoptr(HomInput) input = hom_input_open(path, NULL, NULL, error);
    HomGraphFormat format = HOM_GRAPH_FORMAT_NONE;

    if (input == NULL || !hom_graph_format_detect(input, &format, error))
        return NULL;
    g_assert_cmpint(format, !=, HOM_GRAPH_FORMAT_NONE);
    return hom_graph_read(input, format, error);
}

static void test_case(gconstpointer data)
{
    const Case *expected = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(HomNetwork) network =
        read_network(scratch_file(expected->file, expected->contents, -1), &error);
    g_autoptr(GString) said = g_string_new(error != NULL ? error->message : "");

    g_test_set_nonfatal_assertions();
    for (guint i = 0; network != NULL && i < network->notes->len; i++)
        g_string_append(said, ((const HomNote *) network->notes->pdata[i])->text);

    g_autofree char *spelt = network != NULL ? spell_out(network) : NULL;
    g_assert_cmpstr(spelt, ==, expected->network);
    g_assert_cmpstr(network != NULL ? network->name_attribute : NULL, ==, expected->names);
    if (!g_pattern_match_simple(expected->message != NULL ? expected->message : "", said->str))
        g_test_fail_printf("it said: %s", said->str);
}

int run_cases(int argc, char **argv, const Case *cases, gsize count)
{
    scratch_test_init(&argc, &argv);
    for (gsize i = 0; i < count; i++) {
        g_autofree char *name = g_strconcat("/read/", cases[i].file, NULL);
        g_test_add_data_func(name, &cases[i], test_case);
    }
    return g_test_run();
}
