/* The picture of a network: its nodes by layer, or its clusters and the links between them. A hit is a vertex
 * of the diagram. */
#pragma once

#include "canvas/scene.h"
#include "network/diagram.h"

#define HOM_TYPE_NETWORK_SCENE (hom_network_scene_get_type())
G_DECLARE_FINAL_TYPE(HomNetworkScene, hom_network_scene, HOM, NETWORK_SCENE, HomScene)

/* Takes over `diagram`, which has at least one vertex. */
HomScene *hom_network_scene_new(HomDiagram *diagram);

const HomDiagram *hom_network_scene_get_diagram(HomNetworkScene *self);

/* The nodes whose edges are drawn on top, and those that a search has found. */
void hom_network_scene_set_selection(HomNetworkScene *self, const guint32 *nodes, guint32 count);
void hom_network_scene_set_found(HomNetworkScene *self, const guint32 *nodes, guint32 count);

/* The nodes that a hit stands for, which the scene owns. There may be none. */
const guint32 *hom_network_scene_hit_nodes(HomNetworkScene *self, HomHit hit, guint32 *count);

/* The part of the content that holds the selection, with surroundings enough to be read there. FALSE if
 * nothing in the picture is selected. */
gboolean hom_network_scene_locate_selection(HomNetworkScene *self, HomCanvas *canvas, const HomViewport *viewport,
                                            HomSpan *x, HomSpan *y);
