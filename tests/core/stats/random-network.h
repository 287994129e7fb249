/* Networks without any structure: what every null model should find unremarkable. */
#pragma once

#include "base/random.h"
#include "network/vectors.h"

typedef struct {
    guint32 n_nodes, n_edges;
    guint32 n_labels, most_labels; /* a node has from 1 to `most_labels`, or none if `with_gaps` says so */
    gboolean undirected;
    gboolean with_gaps; /* a fifth of the nodes only have HOM_LABEL_NONE */
    gboolean with_loops;
    guint32 n_sides; /* if not 0, an edge joins a node to the next side; node i is on side i % n_sides */
} NetworkShape;

/* Edges and labels have weights. Every node is a row, if it has a labelled neighbour. */
HomVectors *random_vectors_new(NetworkShape shape, HomRandom *random);
