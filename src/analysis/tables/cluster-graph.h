/* The whole network as GraphML, with each node's cluster, colour and layer added. */
#pragma once

#include "tables/tables.h"

gboolean hom_cluster_graph_write(const HomAnalysis *analysis, const HomCut *cut,
                                 const HomClusterTableOptions *options, const char *path, GError **error);

/* What to call one of the user's attributes beside our own columns: `name`, with "_original" added while that
 * is taken. Free it with g_free(). */
char *hom_cluster_graph_free_name(const HomNames *taken, const char *name);
