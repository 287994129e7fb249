/* A set of ordered pairs of nodes. GHashTable would take four times the memory for the millions in STRING. */
#pragma once

#include <glib.h>

/* All zeros is an empty set. */
typedef struct {
    guint64 *slots;
    gsize count;
    guint bits;
} HomPairSet;

void hom_pair_set_clear(HomPairSet *set);

void hom_pair_set_add(HomPairSet *set, guint32 first, guint32 second);
gboolean hom_pair_set_contains(const HomPairSet *set, guint32 first, guint32 second);
