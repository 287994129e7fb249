/* ATTR=VALUE conditions on nodes or edges. Several mean "or" within one attribute, and "and" between
 * attributes. A node's id counts as the attribute "id". */
#pragma once

#include "network/network.h"

/* A flag for each node or edge, set if it meets `conditions` (NULL-terminated, or NULL). An attribute or a
 * value that does not exist is an error that lists those that do. Free the flags with g_free(). */
guint8 *hom_condition_match_nodes(const HomNetwork *network, const char *const *conditions, GError **error);
guint8 *hom_condition_match_edges(const HomNetwork *network, const char *const *conditions, GError **error);
