#include "graph/graphml-writer.h"

#include "base/text.h"
#include "stream/output.h"
#include "stream/xml.h"

#define LONGEST_EXACT_INTEGER 18

typedef struct {
    const char *element; /* "node" or "edge" */
    const GPtrArray *attributes;
    gboolean *numeric; /* by attribute */
} Domain;

/* "long", "double" or "string". Codes such as 007 are text, and so are 1.1 and 1.10 side by side: as numbers
 * they would come back as something else. */
static const char *choose_type(const HomAttribute *attribute, gboolean of_nodes)
{
    if (hom_attribute_is_many_valued(attribute) || !hom_attribute_is_numeric(attribute))
        return "string";

    g_autoptr(HomNames) numbers = hom_names_new();
    gboolean whole = TRUE;
    for (guint32 code = 0; code < attribute->values->count; code++) {
        const char *text = attribute->values->strings[code], *digits = text + (*text == '-');
        gsize n_digits = strspn(digits, G_CSET_DIGITS);
        gboolean is_whole = digits[n_digits] == '\0';
        char buffer[HOM_NUMBER_SIZE];
        double number = 0;

        if (!hom_text_parse_number(text, &number))
            continue;
        if ((n_digits > 1 && *digits == '0') || (is_whole && n_digits > LONGEST_EXACT_INTEGER))
            return "string";
        if (of_nodes &&
            hom_names_add(numbers, is_whole ? text : hom_text_format_number(buffer, number), -1) != code)
            return "string";
        whole &= is_whole;
    }
    return whole ? "long" : "double";
}

static void append_keys(GString *text, Domain *domain)
{
    for (guint i = 0; i < domain->attributes->len; i++) {
        const HomAttribute *attribute = domain->attributes->pdata[i];
        const char *type = choose_type(attribute, g_str_equal(domain->element, "node"));

        domain->numeric[i] = !g_str_equal(type, "string");
        g_string_append_printf(text, "  <key id=\"%s%u\" for=\"%s\" attr.name=\"", domain->element, i,
                               domain->element);
        hom_xml_append_escaped(text, attribute->name);
        g_string_append_printf(text, "\" attr.type=\"%s\"/>\n", type);
    }
}

static void append_id(GString *text, const char *role, const char *id)
{
    g_string_append_printf(text, " %s=\"", role);
    hom_xml_append_escaped(text, id);
    g_string_append_c(text, '"');
}

/* Completes the element that `text` opens, and moves it to the output. */
static void write_item(HomOutput *output, GString *text, const Domain *domain, gsize item)
{
    g_string_append(text, ">\n");
    for (guint i = 0; i < domain->attributes->len; i++) {
        g_autofree char *value = hom_attribute_join(domain->attributes->pdata[i], item);
        if (value == NULL || (domain->numeric[i] && hom_text_is_missing(value)))
            continue;
        g_string_append_printf(text, "      <data key=\"%s%u\">", domain->element, i);
        hom_xml_append_escaped(text, value);
        g_string_append(text, "</data>\n");
    }
    g_string_append_printf(text, "    </%s>\n", domain->element);
    hom_output_write(output, text->str, text->len);
}

gboolean hom_graphml_write(const HomNetwork *network, const char *path, GError **error)
{
    g_autoptr(HomOutput) output = hom_output_open(path, error);
    if (output == NULL)
        return FALSE;

    g_autofree gboolean *numeric =
        g_new0(gboolean, network->node_attributes->len + network->edge_attributes->len + 1);
    Domain of_nodes = {"node", network->node_attributes, numeric};
    Domain of_edges = {"edge", network->edge_attributes, numeric + network->node_attributes->len};
    const HomEdges *edges = network->edges;
    g_autoptr(GString) text = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                           "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");

    append_keys(text, &of_nodes);
    append_keys(text, &of_edges);
    hom_output_printf(output, "%s  <graph edgedefault=\"%s\">\n", text->str,
                      network->directed ? "directed" : "undirected");
    for (guint32 node = 0; node < network->ids->count; node++) {
        append_id(g_string_assign(text, "    <node"), "id", network->ids->strings[node]);
        write_item(output, text, &of_nodes, node);
    }
    for (gsize edge = 0; edge < edges->count; edge++) {
        append_id(g_string_assign(text, "    <edge"), "source", network->ids->strings[edges->sources[edge]]);
        append_id(text, "target", network->ids->strings[edges->targets[edge]]);
        if (network->directed && !edges->directed[edge])
            g_string_append(text, " directed=\"false\"");
        write_item(output, text, &of_edges, edge);
    }
    hom_output_write(output, "  </graph>\n</graphml>\n", -1);
    return hom_output_commit(output, error);
}
