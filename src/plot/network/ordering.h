/* The order of nodes within their layers, chosen so that few edges cross. */
#pragma once

#include "network/adjacency.h"

/* All nodes, by their value in `groups` and then from left to right. It sweeps up and down, moving each node
 * to the mean position of its neighbours in other groups (Sugiyama, Tagawa & Toda 1981), at a cost of
 * O(edges + nodes × log nodes) a sweep. Free it with g_free(). */
guint32 *hom_ordering_new(const HomAdjacency *adjacency, const guint32 *groups);
