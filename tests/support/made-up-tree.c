#include "support/made-up-tree.h"

#include "base/random.h"
#include "cluster/linkage.h"
#include "network/network-builder.h"

static HomNetwork *make_network(guint32 n_nodes, guint32 n_types, guint32 degree)
{
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new("made up");
    HomAttributeBuilder *types = hom_network_builder_node_attribute(builder, "type", 0, NULL);
    for (guint32 node = 0; node < n_nodes; node++) {
        char text[32];
        g_snprintf(text, sizeof text, "neuron %06u", node);
        hom_network_builder_add_node(builder, text, -1, 0, NULL);
        g_snprintf(text, sizeof text, "Type %u", node % n_types);
        hom_attribute_builder_set(types, node, text, -1);
    }

    HomRandom random = hom_random_stream(0, "made up", 0);
    for (guint32 node = 0; node < n_nodes; node++)
        for (guint32 i = 0; i < degree; i++) {
            guint32 target = hom_random_below(&random, n_nodes);
            if (hom_random_below(&random, 5) > 0) {
                guint32 type = (node % n_types * 7 + 1 + hom_random_below(&random, 4)) % n_types;
                target = MIN(target / n_types * n_types + type, n_nodes - 1);
            }
            hom_network_builder_add_edge(builder, node, target, TRUE, 0, NULL);
        }
    return hom_network_builder_finish(builder, TRUE);
}

MadeUp *made_up_new(guint32 n_nodes, guint32 n_types, guint32 degree)
{
    MadeUp *made_up = g_new0(MadeUp, 1);
    HomNetwork *network = made_up->network = make_network(n_nodes, n_types, degree);
    g_autoptr(HomAdjacency) adjacency = hom_adjacency_new(network, &(HomAdjacencyOptions){0}, NULL, NULL);
    g_autoptr(HomLabelling) labelling =
        hom_labelling_new(hom_network_node_attribute(network, "type", NULL), &(HomLabellingOptions){0});
    g_autoptr(HomRows) rows = hom_rows_new(network, adjacency, &(HomRowOptions){0}, NULL, NULL);
    made_up->vectors = hom_vectors_new(rows, adjacency, labelling, &(HomVectorOptions){0}, NULL, NULL, NULL);
    made_up->tree = hom_linkage_build(made_up->vectors->points, HOM_LINKAGE_WARD, NULL, NULL);
    return made_up;
}

void made_up_free(MadeUp *made_up)
{
    hom_network_unref(made_up->network);
    hom_vectors_unref(made_up->vectors);
    hom_tree_unref(made_up->tree);
    g_free(made_up);
}

void made_up_comb(MadeUp *made_up)
{
    guint32 n_leaves = made_up->tree->n_leaves;
    HomMerge *merges = g_new(HomMerge, n_leaves);
    for (guint32 i = 0; i + 1 < n_leaves; i++)
        merges[i] = i == 0 ? (HomMerge){0, 1, 1} : (HomMerge){i + 1, n_leaves + i - 1, i + 1};
    hom_tree_unref(made_up->tree);
    made_up->tree = hom_tree_new_take(n_leaves, merges);
}

HomHeatmap *made_up_heatmap(const MadeUp *made_up, HomHeatmapOptions options)
{
    options.titles = (const char *const[]){"inputs", "outputs"};
    return hom_heatmap_new(made_up->vectors, made_up->tree, &options);
}

HomTreeScene *made_up_scene(const MadeUp *made_up, double fraction)
{
    const HomTree *tree = made_up->tree;
    const HomRows *rows = made_up->vectors->rows;
    GStrv ids = g_new0(char *, rows->count + 1);
    guint32 *degrees = g_new(guint32, rows->count);
    for (guint32 row = 0; row < rows->count; row++) {
        ids[row] = g_strdup(rows->ids[row]);
        degrees[row] = hom_adjacency_degree(made_up->vectors->adjacency, hom_rows_node(rows, row));
    }
    g_autoptr(HomLeafNames) names = hom_leaf_names_new_take(ids, degrees);
    g_autoptr(HomHeatmap) heatmap = made_up_heatmap(made_up, (HomHeatmapOptions){0});
    g_autoptr(HomCut) cut =
        hom_cut_new_at_height(tree, fraction * hom_tree_height(tree, hom_tree_root(tree)));
    g_autoptr(HomAttribute) types =
        hom_rows_attribute(rows, hom_network_node_attribute(made_up->network, "type", NULL));
    g_autoptr(HomStrip) strip = hom_strip_new(types, NULL);

    HomTreeScene *scene = hom_tree_scene_new(cut, names, heatmap);
    hom_tree_scene_set_strips(scene, &strip, 1);
    return scene;
}
