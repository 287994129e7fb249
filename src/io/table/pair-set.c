#include "table/pair-set.h"

#define FIRST_BITS 8

/* 0 is a free slot. */
static guint64 make_key(guint32 first, guint32 second)
{
    return ((guint64) first << 32 | second) + 1;
}

static guint64 *find_slot(const HomPairSet *set, guint64 key)
{
    gsize mask = ((gsize) 1 << set->bits) - 1;
    gsize i = ((key ^ key >> 29) * 0x9e3779b97f4a7c15) >> (64 - set->bits);

    while (set->slots[i] != 0 && set->slots[i] != key)
        i = (i + 1) & mask;
    return &set->slots[i];
}

static void grow(HomPairSet *set)
{
    g_autofree guint64 *old = set->slots;
    gsize old_capacity = old != NULL ? (gsize) 1 << set->bits : 0;

    set->bits = MAX(set->bits + 1, FIRST_BITS);
    set->slots = g_new0(guint64, (gsize) 1 << set->bits);
    for (gsize i = 0; i < old_capacity; i++)
        if (old[i] != 0)
            *find_slot(set, old[i]) = old[i];
}

void hom_pair_set_clear(HomPairSet *set)
{
    g_free(set->slots);
    *set = (HomPairSet){0};
}

void hom_pair_set_add(HomPairSet *set, guint32 first, guint32 second)
{
    if (set->slots == NULL || 4 * set->count >= (gsize) 3 << set->bits)
        grow(set);
    guint64 key = make_key(first, second), *slot = find_slot(set, key);
    set->count += *slot == 0;
    *slot = key;
}

gboolean hom_pair_set_contains(const HomPairSet *set, guint32 first, guint32 second)
{
    return set->slots != NULL && *find_slot(set, make_key(first, second)) != 0;
}
