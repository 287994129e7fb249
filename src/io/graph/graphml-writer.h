/* Writes a network as GraphML, for Cytoscape, Gephi, igraph and NetworkX. */
#pragma once

#include "network/network.h"

/* Attributes that hold only numbers get a numeric type, and many values are joined by "|". A NULL `path` is
 * standard output. */
gboolean hom_graphml_write(const HomNetwork *network, const char *path, GError **error);
