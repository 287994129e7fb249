/* The three ways of randomising a labelled network. Nodes that only have HOM_LABEL_NONE keep it. */
#pragma once

#include "base/random.h"
#include "base/work.h"
#include "network/labelling.h"

typedef enum {
    HOM_NULL_LABELS,      /* whole label sets move among the labelled nodes */
    HOM_NULL_MEMBERSHIPS, /* node–label pairs are swapped; nodes and labels keep their numbers of them */
    HOM_NULL_EDGES,       /* edge ends are swapped; degrees, self-loops and sides are kept */
    HOM_N_NULL_MODELS,
} HomNullModel;

/* A list of labellings, in which all of a node's labels have moved together. Fills `donors`, by node, with
 * the node whose labels each one takes. */
GPtrArray *hom_null_shuffle_labels(const GPtrArray *labellings, HomRandom *random, guint32 *donors);

/* An annotation's weight stays with its node. NULL if cancelled. */
HomLabelling *hom_null_swap_memberships(const HomLabelling *labelling, HomRandom *random,
                                        const HomWork *work);

/* `sides` numbers each linked node's side in a multipartite network, or is NULL: an edge then swaps only with
 * those that join the same two sides. A weight stays with the source or, if undirected, with the lower side.
 * NULL if cancelled. */
HomAdjacency *hom_null_swap_edges(const HomAdjacency *adjacency, const guint32 *sides, HomRandom *random,
                                  const HomWork *work);

/* The node attribute that divides the network into sides within which there is no edge, or NULL: `kind` if
 * the network was read as bipartite, else `likely` (which may be NULL), else any with two values. */
const HomAttribute *hom_null_find_sides(const HomNetwork *network, const HomAdjacency *adjacency,
                                        const HomAttribute *likely);
