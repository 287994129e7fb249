/* The network's picture as the settings ask for it (hom_network_look_options), for the window and for paper.
 */
#pragma once

#include "figures/figure-spec.h"
#include "layers/layers.h"
#include "network/network-scene.h"

/* Why the nodes cannot be drawn one by one, in a sentence; or NULL if they can, given layers. Free it with
 * g_free(). */
char *hom_network_figure_check_size(const HomAnalysis *analysis);

/* Whether --draw and `layers`, which may be NULL, lead to a picture of the nodes rather than the clusters. */
gboolean hom_network_figure_draws_nodes(const HomSettings *settings, const HomLayers *layers);

/* What the links mean in the picture of the clusters. Free it with g_free(). */
char *hom_network_figure_explain_links(const HomFigureInput *input);

/* A HomNetworkScene: of the nodes by layer or, where --draw, the layers or the size of the network have it
 * so, of the clusters and their links. */
HomScene *hom_network_figure_new(const HomFigureInput *input, GError **error);
