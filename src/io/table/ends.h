/* The nodes that an edge table or a matrix names on its two sides. In a bipartite network the sides are two
 * kinds of node, even where they use the same id. */
#pragma once

#include "network/network-builder.h"
#include "table/row.h"

typedef struct HomEnds HomEnds;

/* `kinds` names the two sides of a bipartite network, and is NULL for any other. `builder` must have no nodes
 * yet, and outlive the result. */
HomEnds *hom_ends_new(HomNetworkBuilder *builder, const char *path, const char *const *kinds);
void hom_ends_free(HomEnds *ends);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomEnds, hom_ends_free)

/* The number to give the builder for the node `id` on `side` (0 or 1); or HOM_NONE past the limit. */
guint32 hom_ends_add(HomEnds *ends, guint side, HomCell id, guint64 line, GError **error);

/* Finishes the builder, and warns of ids that look damaged. */
HomNetwork *hom_ends_finish(HomEnds *ends, gboolean directed, GError **error);
