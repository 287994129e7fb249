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

/* What is selected or else what is shown, in a few words. Free it with g_free(). */
char *hom_network_scene_summarise(HomNetworkScene *self);

/* For the arrow keys: the next vertex from the selection, where one of `across` and `down` is 1 or −1. */
HomHit hom_network_scene_step(HomNetworkScene *self, HomCanvas *canvas, const HomViewport *viewport,
                              int across, int down);

/* Moves the viewport as little as it can to show the selection; with `zoom`, close enough to read all names
 * around it. FALSE if nothing in the picture is selected. */
gboolean hom_network_scene_frame_selection(HomNetworkScene *self, HomCanvas *canvas, gboolean zoom,
                                           HomViewport *viewport);
