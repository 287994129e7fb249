/* Layers by probabilistic traversal (Schlegel et al. 2021): how many steps a signal takes, on average, to
 * reach each node from the starting ones. */
#pragma once

#include <math.h>

#include "base/work.h"
#include "network/adjacency.h"

/* What an edge's weight is divided by to give its chance of firing in one step. */
typedef enum {
    HOM_DIVISOR_IN,  /* the in-strength of its target, as in the code behind the paper */
    HOM_DIVISOR_OUT, /* the out-strength of its source, as the paper prints it */
} HomDivisor;

typedef struct {
    const guint8 *starts; /* by node: the nodes of layer 0; or NULL for those with no incoming edge */
    HomDivisor divisor;
    double correction; /* multiplies the divisor; positive */
    guint32 runs;      /* at least 1 */
    guint64 seed;
} HomLayerOptions;

typedef struct {
    guint32 n_nodes;
    guint32 n_reached;  /* the nodes that have a layer */
    guint32 n_isolated; /* those with no edge to another node; they have none, even if chosen to start */
    double *means;      /* by node: the mean step that first reaches it, or NaN if it has no layer */
} HomLayers;

/* A run is one shortest-path search: O(edges × log nodes). The result does not depend on the number of
 * threads. Fails with HOM_ERROR_INPUT if there is nowhere to start. */
HomLayers *hom_layers_new(const HomAdjacency *adjacency, const HomLayerOptions *options, const HomWork *work,
                          GError **error);

/* TRUE if the node has no edge, or only a self-loop. */
gboolean hom_layers_is_isolated(const HomAdjacency *adjacency, guint32 node);

void hom_layers_free(HomLayers *layers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomLayers, hom_layers_free)

/* The node's layer: its mean rounded, halves up; or NaN. Weak edges can make it too large for an integer. */
static inline double hom_layers_layer(const HomLayers *layers, guint32 node)
{
    return round(layers->means[node]);
}

/* The layers as a node attribute with the values "0", "1", …, missing where a node has no layer. */
HomAttribute *hom_layers_to_attribute(const HomLayers *layers, const char *name);
