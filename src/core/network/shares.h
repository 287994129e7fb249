/* The product of the adjacency and the labels, scaled to shares: the arithmetic behind HomVectors. */
#pragma once

#include "network/vectors.h"

/* Rows × columns, for the rows, layout and options of `vectors` on any edges and labels. Progress is reported
 * under `stage`, unless that is NULL. It fails only when cancelled. */
HomSparse *hom_shares_compute(const HomVectors *vectors, const HomAdjacency *adjacency,
                              const HomLabelling *labelling, const char *stage, const HomWork *work,
                              GError **error);

static inline const HomSparse *hom_half_links(const HomAdjacency *adjacency, HomHalf half)
{
    return half == HOM_HALF_IN ? adjacency->in : adjacency->out;
}

/* `relative` may be NULL. */
static inline HomRelation hom_relation_between(const HomAttribute *relative, guint32 node, guint32 neighbour)
{
    if (relative == NULL || relative->codes[node] == HOM_NONE || relative->codes[neighbour] == HOM_NONE)
        return HOM_RELATION_PLAIN;
    return relative->codes[node] == relative->codes[neighbour] ? HOM_RELATION_SAME : HOM_RELATION_OTHER;
}
