/* A made-up network with roles, taken as far as a picture of its tree, for tests and the frame benchmark. */
#pragma once

#include "tree/tree-scene.h"

typedef struct {
    HomNetwork *network; /* with the node attribute "type" */
    HomVectors *vectors;
    HomTree *tree;
} MadeUp;

/* Each node has one of `n_types`, and sends `degree` edges, mostly to a few types that its own prefers. */
MadeUp *made_up_new(guint32 n_nodes, guint32 n_types, guint32 degree);
void made_up_free(MadeUp *made_up);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MadeUp, made_up_free)

/* Gives it another tree, in which each leaf joins all those before it: as deep as a tree can be. */
void made_up_comb(MadeUp *made_up);

HomHeatmap *made_up_heatmap(const MadeUp *made_up, HomHeatmapOptions options);

/* With leaves named by their ids, a heatmap and a strip of the types, cut at a fraction of its height. */
HomTreeScene *made_up_scene(const MadeUp *made_up, double fraction);
