/* The attributes of the nodes that mean something to the network itself. Each is NULL if it has none. */
#pragma once

#include "network/network.h"

/* Which side of a bipartite network each node is on. */
static inline const HomAttribute *hom_network_kinds(const HomNetwork *network)
{
    return network->bipartite ? hom_network_node_attribute(network, HOM_ATTRIBUTE_KIND, NULL) : NULL;
}

/* What people call the nodes, where their ids say little. */
static inline const HomAttribute *hom_network_readable_names(const HomNetwork *network)
{
    const char *name = network->name_attribute;
    return name != NULL ? hom_network_node_attribute(network, name, NULL) : NULL;
}
