/* Programs number their nodes and keep the names that people know in an attribute, each in another. */
#pragma once

#include "network/network.h"

/* The name of the node attribute that holds readable names, or NULL if the ids serve best. `drawn`, if it is
 * not NULL, is one whose values are known to be shown on the nodes, however often they repeat. */
const char *hom_readable_names_choose(const HomNetwork *network, const char *drawn);
