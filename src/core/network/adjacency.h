/* Who is linked to whom, and how strongly: the matrix A of the method, after the edge filters and with
 * repeats of a pair summed. Reference-counted and immutable. */
#pragma once

#include "network/network.h"

typedef struct {
    const char *weight;       /* an edge attribute, or NULL for 1 per linked pair */
    const char *const *where; /* ATTR=VALUE conditions on edges, or NULL */
    double min_weight;        /* of a pair; without weights, how often the pair is repeated */
    gboolean reverse;
    gboolean undirected; /* ignore the edges' directions */
    gboolean skip_bad_weights;
} HomAdjacencyOptions;

typedef struct {
    HomSparse *out; /* nodes × nodes: the row is the source. Every value is positive */
    HomSparse *in;  /* its transpose; the same object if undirected */
    gboolean directed;
    gboolean weighted;
    gsize n_skipped; /* edges left out for their unusable weights */
} HomAdjacency;

/* Fails with HOM_ERROR_WEIGHT, naming the edge, if a weight is negative or no number and may not be skipped;
 * with HOM_ERROR_NO_WEIGHTS if all are. */
HomAdjacency *hom_adjacency_new(const HomNetwork *network, const HomAdjacencyOptions *options,
                                HomNotes *notes, GError **error);

/* For rewired and resampled networks. `out` must be symmetric if not `directed`. */
HomAdjacency *hom_adjacency_new_from_matrix(const HomSparse *out, gboolean directed, gboolean weighted);

HomAdjacency *hom_adjacency_ref(const HomAdjacency *adjacency);
void hom_adjacency_unref(HomAdjacency *adjacency);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAdjacency, hom_adjacency_unref)

/* The number of distinct neighbours, in either direction. A node with a self-loop is its own neighbour. */
guint32 hom_adjacency_degree(const HomAdjacency *adjacency, guint32 node);
