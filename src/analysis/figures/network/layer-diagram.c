#include "figures/network/diagrams.h"

#include <glib/gi18n.h>

#include "base/number.h"
#include "network/ordering.h"
#include "pipeline/wording.h"
#include "results/layers/layering.h"

/* Each node's band: the layers that occur, in order, and above them the nodes that have none. */
static guint32 *assign_bands(const HomLayers *layers, GPtrArray *titles)
{
    g_autofree double *distinct = g_new0(double, layers->n_nodes);
    guint32 *bands = hom_indices_new_none(layers->n_nodes), count = 0, n_bands = 0;

    for (guint32 node = 0; node < layers->n_nodes; node++)
        if (!isnan(layers->means[node]))
            distinct[count++] = hom_layers_layer(layers, node);
    qsort(distinct, count, sizeof *distinct, hom_numbers_compare);
    for (guint32 i = 0; i < count; i++) {
        if (n_bands > 0 && distinct[i] == distinct[n_bands - 1])
            continue;
        distinct[n_bands++] = distinct[i];
        g_ptr_array_add(titles, g_strdup_printf("%.7g", distinct[i]));
    }
    if (count < layers->n_nodes)
        g_ptr_array_add(titles, g_strdup(_("none")));

    for (guint32 node = 0; node < layers->n_nodes; node++) {
        double layer = hom_layers_layer(layers, node);
        const double *found =
            isnan(layer) ? NULL : bsearch(&layer, distinct, n_bands, sizeof layer, hom_numbers_compare);
        bands[node] = found != NULL ? (guint32) (found - distinct) : n_bands;
    }
    return bands;
}

static char *describe_node(const HomFigureInput *input, const HomLayers *layers, guint32 node,
                           const HomVertex *vertex)
{
    const HomAdjacency *adjacency = input->analysis->adjacency;
    GString *text = g_string_new(vertex->name);

    g_string_append_c(text, '\n');
    if (hom_layers_is_isolated(adjacency, node))
        g_string_append(text, _("No layer: it has no edge to another node"));
    else if (isnan(layers->means[node]))
        g_string_append(text, _("No layer: it cannot be reached from layer 0"));
    else
        g_string_append_printf(text, _("Layer %.0f (reached after %.2f steps on average)"),
                               hom_layers_layer(layers, node), layers->means[node]);
    g_string_append_c(text, '\n');
    if (vertex->number > 0)
        g_string_append_printf(text, _("Cluster %u"), vertex->number);
    else
        g_string_append(text, _("Not in the tree"));

    g_string_append_printf(
        text, "\n%s: %u",
        hom_wording_half_name(input->settings, adjacency->directed ? HOM_HALF_IN : HOM_HALF_UNDIRECTED),
        hom_sparse_row_length(adjacency->in, node));
    if (adjacency->directed)
        g_string_append_printf(text, ", %s: %u", hom_wording_half_name(input->settings, HOM_HALF_OUT),
                               hom_sparse_row_length(adjacency->out, node));
    return g_string_free(text, FALSE);
}

/* The edges between vertices, where vertex i is the node `order[i]`. */
static HomSparse *renumber_edges(const HomSparse *out, const guint32 *order)
{
    gsize count = hom_sparse_n_entries(out);
    g_autofree guint32 *vertices = hom_indices_new_none(out->n_rows);
    g_autofree guint32 *sources = hom_indices_new_none(count), *targets = hom_indices_new_none(count);

    for (guint32 vertex = 0; vertex < out->n_rows; vertex++)
        vertices[order[vertex]] = vertex;
    for (guint32 node = 0; node < out->n_rows; node++) {
        for (gsize entry = out->starts[node]; entry < out->starts[node + 1]; entry++) {
            sources[entry] = vertices[node];
            targets[entry] = vertices[out->columns[entry]];
        }
    }
    return hom_sparse_new_from_entries(out->n_rows, out->n_rows, count, sources, targets, out->values,
                                       HOM_REPEATS_SUM);
}

static char *summarise(const HomLayers *layers, guint n_bands)
{
    guint32 n_without = layers->n_nodes - layers->n_reached, n_layers = n_bands - (n_without > 0);
    g_autofree char *nodes =
        g_strdup_printf(ngettext("%u node", "%u nodes", layers->n_reached), layers->n_reached);
    g_autofree char *layered =
        g_strdup_printf(ngettext("%s in %u layer", "%s in %u layers", n_layers), nodes, n_layers);

    if (n_without == 0)
        return g_steal_pointer(&layered);
    return g_strdup_printf(ngettext("%s, and %u without a layer", "%s, and %u without a layer", n_without),
                           layered, n_without);
}

HomDiagram *hom_diagrams_of_layers(const HomFigureInput *input, const HomLayers *layers,
                                   const char *const *row_names)
{
    const HomAnalysis *analysis = input->analysis;
    const HomRows *rows = analysis->vectors->rows;
    HomDiagram *diagram = hom_diagram_new(HOM_DIAGRAM_BANDS, layers->n_nodes);
    g_autofree guint32 *bands = assign_bands(layers, diagram->group_titles);
    g_autofree guint32 *order = hom_ordering_new(analysis->adjacency, bands);

    diagram->summary = summarise(layers, diagram->group_titles->len);
    diagram->caption = hom_layering_explain_gaps(layers);
    diagram->axis_title = g_strdup(_("Layer"));
    diagram->directed = analysis->adjacency->directed;
    diagram->links = renumber_edges(analysis->adjacency->out, order);
    diagram->members = hom_sparse_new(diagram->count, diagram->count, diagram->count);
    for (guint32 i = 0; i < diagram->count; i++) {
        guint32 node = order[i], row = rows->row_of_node[node];
        HomVertex *vertex = &diagram->vertices[i];

        vertex->name =
            g_strdup(row != HOM_NONE && !rows->merged ? row_names[row]
                                                      : hom_wording_node_name(analysis->network, node));
        vertex->group = bands[node];
        vertex->number = row != HOM_NONE ? input->cut->cluster_of_leaf[row] + 1 : 0;
        vertex->description = describe_node(input, layers, node, vertex);
        hom_sparse_append(diagram->members, node, 1);
        hom_sparse_end_row(diagram->members);
    }
    return diagram;
}
