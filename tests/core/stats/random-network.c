#include "random-network.h"

#include "network/attribute-builder.h"
#include "network/network-builder.h"

static HomNetwork *draw_network(NetworkShape shape, HomRandom *random)
{
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new("random");
    HomAttributeBuilder *weights = hom_network_builder_edge_attribute(builder, "weight", 0, NULL);
    HomAttributeBuilder *labels = hom_network_builder_node_attribute(builder, "labels", 0, NULL);
    char text[16];

    for (guint32 node = 0; node < shape.n_nodes; node++) {
        g_snprintf(text, sizeof text, "%06u", node);
        hom_network_builder_add_node(builder, text, -1, 0, NULL);
        guint32 count =
            shape.with_gaps && node % 5 == 4 ? 0 : 1 + hom_random_below(random, shape.most_labels);
        while (count-- > 0) {
            g_snprintf(text, sizeof text, "t%u", hom_random_below(random, shape.n_labels));
            hom_attribute_builder_add(labels, node, text, -1, 1 + hom_random_below(random, 3));
        }
    }
    for (guint32 edge = 0; edge < shape.n_edges;) {
        guint32 source = hom_random_below(random, shape.n_nodes),
                target = hom_random_below(random, shape.n_nodes);
        if (source == target ? !shape.with_loops
                             : shape.n_sides > 0 && target % shape.n_sides != source % shape.n_sides + 1)
            continue;
        hom_network_builder_add_edge(builder, source, target, !shape.undirected, 0, NULL);
        g_snprintf(text, sizeof text, "%u", 1 + hom_random_below(random, 9));
        hom_attribute_builder_set(weights, edge++, text, -1);
    }
    return hom_network_builder_finish(builder, TRUE);
}

HomVectors *random_vectors_new(NetworkShape shape, HomRandom *random)
{
    g_autoptr(HomNetwork) network = draw_network(shape, random);
    g_autoptr(HomAdjacency) adjacency =
        hom_adjacency_new(network, &(HomAdjacencyOptions){"weight"}, NULL, NULL);
    g_autoptr(HomLabelling) labelling =
        hom_labelling_new(hom_network_node_attribute(network, "labels", NULL),
                          &(HomLabellingOptions){.keep_unlabelled = shape.with_gaps});
    g_autoptr(HomRows) rows = hom_rows_new(network, adjacency, &(HomRowOptions){0}, NULL, NULL);

    return hom_vectors_new(rows, adjacency, labelling, &(HomVectorOptions){0}, NULL, &(HomWork){.threads = 1},
                           NULL);
}
