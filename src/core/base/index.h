/* Nodes, labels, rows and tree nodes are numbered with 32 bits; edges and matrix entries with gsize. */
#pragma once

#include <glib.h>

/* "No such thing": a missing value, a failed look-up, the root's parent. */
#define HOM_NONE G_MAXUINT32

/* A new array of `count` indices, all HOM_NONE. */
static inline guint32 *hom_indices_new_none(gsize count)
{
    return memset(g_new(guint32, count + 1), 0xff, count * sizeof(guint32));
}

/* For qsort() and g_array_sort() on guint32. */
static inline int hom_indices_compare(const void *a, const void *b)
{
    guint32 first = *(const guint32 *) a, second = *(const guint32 *) b;
    return (first > second) - (first < second);
}
