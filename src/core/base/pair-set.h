/* A set of pairs of numbers, each made into one key below G_MAXUINT64. GHashTable would take four times the
 * memory for the millions of edges in STRING, and cannot tell where to prefetch. */
#pragma once

#include <glib.h>

/* All zeros is an empty set. Free its `slots` with g_free(). */
typedef struct {
    guint64 *slots; /* each a key plus 1, or 0; with linear probing */
    gsize count, mask;
    guint shift;
} HomPairSet;

/* Moves the keys to more than `n_slots` slots. */
void hom_pair_set_grow(HomPairSet *set, gsize n_slots);

/* The key must be there. */
void hom_pair_set_remove(HomPairSet *set, guint64 key);

/* The slot at which the search for a key starts. */
static inline gsize hom_pair_set_home(const HomPairSet *set, guint64 key)
{
    return ((key ^ key >> 29) * 0x9e3779b97f4a7c15) >> set->shift;
}

/* Where the key is, or would go. */
static inline gsize hom_pair_set_slot(const HomPairSet *set, guint64 key)
{
    gsize slot = hom_pair_set_home(set, key);
    while (set->slots[slot] != 0 && set->slots[slot] != key + 1)
        slot = (slot + 1) & set->mask;
    return slot;
}

static inline gboolean hom_pair_set_has(const HomPairSet *set, guint64 key)
{
    return set->slots != NULL && set->slots[hom_pair_set_slot(set, key)] != 0;
}

static inline void hom_pair_set_add(HomPairSet *set, guint64 key)
{
    if (4 * set->count >= 3 * set->mask)
        hom_pair_set_grow(set, set->mask + 4);
    guint64 *slot = &set->slots[hom_pair_set_slot(set, key)];
    set->count += *slot == 0;
    *slot = key + 1;
}
