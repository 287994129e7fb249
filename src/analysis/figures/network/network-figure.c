#include "figures/network/network-figure.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "figures/network/diagrams.h"
#include "pipeline/marking.h"
#include "pipeline/wording.h"
#include "results/layers/layering.h"

#define MOST_NODES 1500
#define MOST_EDGES 30000

/* The words of --draw. */
enum {
    DRAW_AUTO,
    DRAW_NODES,
    DRAW_CLUSTERS,
};

gboolean hom_network_figure_draws_nodes(const HomSettings *settings, const HomLayers *layers)
{
    int choice = hom_settings_get_choice(settings, HOM_OPTION_DRAW);
    return layers != NULL &&
           (choice == DRAW_NODES || (choice == DRAW_AUTO && hom_layering_doubt(layers, settings) == NULL));
}

char *hom_network_figure_check_size(const HomAnalysis *analysis)
{
    const HomAdjacency *adjacency = analysis->adjacency;

    if (adjacency->out->n_rows <= MOST_NODES &&
        hom_sparse_n_entries(adjacency->out) / (adjacency->directed ? 1 : 2) <= MOST_EDGES)
        return NULL;
    return g_strdup_printf(
        _("A network of more than %d nodes or %d edges is too large to draw node by node."), MOST_NODES,
        MOST_EDGES);
}

static HomLegendEntry cluster_entry(HomDiagram *diagram, const HomCut *cut, guint32 cluster,
                                    const char *format)
{
    g_autofree char *title = hom_cut_cluster_title(cut, cluster);
    g_autofree char *text = g_strdup_printf(format, title);

    return (HomLegendEntry){g_string_chunk_insert(diagram->legend_texts, text),
                            hom_colour_category(cut->clusters[cluster].colour)};
}

static void colour_by_cluster(HomDiagram *diagram, const HomCut *cut)
{
    for (guint32 i = 0; i < diagram->count; i++)
        if (diagram->vertices[i].number > 0)
            diagram->vertices[i].colour =
                hom_colour_category(cut->clusters[diagram->vertices[i].number - 1].colour);

    /* On a ring each cluster is named where it stands. */
    for (guint32 cluster = 0; diagram->shape == HOM_DIAGRAM_BANDS && cluster < cut->count; cluster++) {
        HomLegendEntry entry = cluster_entry(diagram, cut, cluster, "%s");
        g_array_append_val(diagram->clusters, entry);
        if (cut->clusters[cluster].caption != NULL)
            g_array_append_val(diagram->named_clusters, entry);
    }
}

static gboolean colour_by_attribute(HomDiagram *diagram, const HomFigureInput *input, const HomLayers *layers,
                                    GError **error)
{
    const char *name = hom_settings_get(input->settings, HOM_OPTION_COLOUR_BY);
    if (name == NULL)
        return TRUE;

    g_autoptr(HomAttribute) attribute =
        layers != NULL && g_str_equal(name, HOM_LAYER_ATTRIBUTE)
            ? hom_layers_to_attribute(layers, _("layer"))
            : hom_layering_node_attribute(input->analysis, input->settings, name, input->work, error);
    if (attribute == NULL)
        return FALSE;

    diagram->colours = hom_strip_new(attribute, input->analysis->network->terms);
    for (guint32 i = 0; diagram->shape == HOM_DIAGRAM_BANDS && i < diagram->count; i++) {
        g_autofree char *value = hom_strip_describe(diagram->colours, diagram->members->columns[i]);
        g_autofree char *before = diagram->vertices[i].description;
        diagram->vertices[i].description = g_strdup_printf("%s\n%s: %s", before, attribute->name, value);
    }
    return TRUE;
}

/* A node has the mark or not. A cluster shows it if it has most of the mark's nodes, or mostly such nodes. */
static gboolean shows_mark(const HomDiagram *diagram, const HomFigureInput *input, guint32 vertex,
                           const HomLeafSet *mark)
{
    const HomTree *tree = input->cut->tree;
    guint32 number = diagram->vertices[vertex].number;
    if (number == 0)
        return FALSE;

    guint32 branch = diagram->shape == HOM_DIAGRAM_BANDS
                         ? input->analysis->vectors->rows->row_of_node[diagram->members->columns[vertex]]
                         : input->cut->clusters[number - 1].root;
    return hom_leaf_set_count_in(mark, tree, branch) > MIN(mark->count, tree->sizes[branch]) / 2;
}

/* The colour is that of the marked discs, if they share one. */
static HomLegendEntry mark_entry(HomDiagram *diagram, const HomCut *cut, const HomLeafSet *mark)
{
    guint32 cluster = cut->cluster_of_leaf[cut->tree->leaves[mark->positions[0]]];
    guint32 n_within = hom_leaf_set_count_in(mark, cut->tree, cut->clusters[cluster].root);
    HomLegendEntry entry = cluster_entry(diagram, cut, cluster, _("Cluster %s"));

    if (n_within < MAX(mark->count, hom_cut_size(cut, cluster))) {
        g_autofree char *text = hom_marking_describe(mark, cut);
        text[0] = g_ascii_toupper(text[0]);
        entry.text = g_string_chunk_insert(diagram->legend_texts, text);
    }
    if (n_within < mark->count || (diagram->colours != NULL && diagram->shape == HOM_DIAGRAM_BANDS))
        entry.colour = HOM_RGB(0xffffff);
    entry.swatch = HOM_SWATCH_MARK;
    return entry;
}

static gboolean add_marks(HomDiagram *diagram, const HomFigureInput *input, GError **error)
{
    g_autoptr(GPtrArray) marks = hom_marking_find(input->settings, input->cut, error);

    for (guint mark = 0; marks != NULL && mark < marks->len; mark++) {
        gboolean is_shown = FALSE;
        for (guint32 i = 0; i < diagram->count; i++) {
            if (shows_mark(diagram, input, i, marks->pdata[mark])) {
                diagram->vertices[i].mark = mark + 1;
                is_shown = TRUE;
            }
        }
        if (!is_shown)
            continue;
        HomLegendEntry entry = mark_entry(diagram, input->cut, marks->pdata[mark]);
        entry.mark = mark;
        g_array_append_val(diagram->marks, entry);
    }
    return marks != NULL;
}

static HomScene *draw(const HomFigureInput *input, const HomLayers *layers, GError **error)
{
    gboolean lenient = input->spec->use != HOM_FOR_COMMAND;
    GError **refusal = lenient ? NULL : error;
    g_auto(GStrv) names = hom_wording_row_names(input->analysis, input->settings, error);
    if (names == NULL)
        return NULL;

    g_autoptr(HomDiagram) diagram = hom_network_figure_draws_nodes(input->settings, layers)
                                        ? hom_diagrams_of_layers(input, layers, (const char *const *) names)
                                        : hom_diagrams_of_clusters(input, (const char *const *) names);
    colour_by_cluster(diagram, input->cut);
    if ((!colour_by_attribute(diagram, input, layers, refusal) || !add_marks(diagram, input, refusal)) &&
        !lenient)
        return NULL;
    if (diagram->directed) {
        diagram->in_name = g_strdup_printf(_("from the selection's %s"),
                                           hom_wording_half_name(input->settings, HOM_HALF_IN));
        diagram->out_name =
            g_strdup_printf(_("to its %s"), hom_wording_half_name(input->settings, HOM_HALF_OUT));
    }
    HomScene *scene = hom_network_scene_new(g_steal_pointer(&diagram));
    if (input->only != NULL)
        hom_network_scene_set_selection(HOM_NETWORK_SCENE(scene), input->only->nodes, input->only->n_nodes);
    return scene;
}

char *hom_network_figure_explain_links(const HomFigureInput *input)
{
    g_autoptr(HomDiagram) diagram = hom_diagrams_of_clusters(input, input->analysis->vectors->rows->ids);
    return g_steal_pointer(&diagram->caption);
}

HomScene *hom_network_figure_new(const HomFigureInput *input, GError **error)
{
    if (input->spec->use != HOM_FOR_COMMAND)
        return draw(input, hom_snapshot_get(input->snapshot, HOM_RESULT_LAYERS), error);
    if (hom_settings_get_choice(input->settings, HOM_OPTION_DRAW) == DRAW_CLUSTERS)
        return draw(input, NULL, error);

    g_autofree char *obstacle = hom_network_figure_check_size(input->analysis);
    g_autoptr(GError) failure = NULL;
    const HomLayers *layers = obstacle != NULL ? NULL
                                               : hom_snapshot_obtain(input->snapshot, HOM_RESULT_LAYERS,
                                                                     input->notes, input->work, &failure);
    /* A first layer that the user chose, and that does not work, is a mistake to be told of. */
    if (failure != NULL &&
        (failure->domain != HOM_ERROR || hom_settings_is_set(input->settings, HOM_OPTION_FROM))) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }
    if (layers != NULL && !hom_network_figure_draws_nodes(input->settings, layers))
        obstacle = g_strdup(_("The nodes can still be drawn by layer."));
    if (!hom_network_figure_draws_nodes(input->settings, layers))
        hom_notes_suggest(input->notes, HOM_NOTE_INFO,
                          layers != NULL ? "--draw nodes" : hom_error_get_option(failure),
                          _("The figure shows the clusters and their links. %s"),
                          failure != NULL ? failure->message : obstacle);
    return draw(input, layers, error);
}
