/* The product of the adjacency and the labels, scaled to shares: the arithmetic behind HomVectors. */
#pragma once

#include "network/vectors.h"

/* Rows × columns, for the rows and options of `vectors`, and blocks like its own on any edges and labels.
 * Progress is reported under `stage`, unless that is NULL. It fails only when cancelled. */
HomSparse *hom_shares_compute(const HomVectors *vectors, const HomBlock *blocks, const char *stage,
                              const HomWork *work, GError **error);

/* Within a block of shares, column = label × this + relation. */
static inline guint hom_count_relations(const HomVectors *vectors)
{
    return vectors->options.relative != NULL ? HOM_RELATION_OTHER + 1 : 1;
}

/* `relative` may be NULL. */
static inline HomRelation hom_relation_between(const HomAttribute *relative, guint32 node, guint32 neighbour)
{
    if (relative == NULL || relative->codes[node] == HOM_NONE || relative->codes[neighbour] == HOM_NONE)
        return HOM_RELATION_PLAIN;
    return relative->codes[node] == relative->codes[neighbour] ? HOM_RELATION_SAME : HOM_RELATION_OTHER;
}
