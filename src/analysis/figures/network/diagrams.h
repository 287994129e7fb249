/* The two diagrams of a network, for network-figure.c, which adds their colours and their key. */
#pragma once

#include "figures/figure-spec.h"
#include "layers/layers.h"
#include "network/diagram.h"

/* Every node in the band of its layer. `row_names` are by row of the tree. */
HomDiagram *hom_diagrams_of_layers(const HomFigureInput *input, const HomLayers *layers,
                                   const char *const *row_names);

/* The clusters on a ring, with the edges between them summed. Clusters that have none, as in a bipartite
 * network, are linked to the labels of their neighbours instead. */
HomDiagram *hom_diagrams_of_clusters(const HomFigureInput *input, const char *const *row_names);
