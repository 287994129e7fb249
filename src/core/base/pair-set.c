#include "base/pair-set.h"

void hom_pair_set_grow(HomPairSet *set, gsize n_slots)
{
    HomPairSet old = *set;
    guint bits = g_bit_storage(n_slots);

    *set = (HomPairSet){g_new0(guint64, (gsize) 1 << bits), old.count, ((gsize) 1 << bits) - 1, 64 - bits};
    for (gsize i = 0; old.slots != NULL && i <= old.mask; i++)
        if (old.slots[i] != 0)
            set->slots[hom_pair_set_slot(set, old.slots[i] - 1)] = old.slots[i];
    g_free(old.slots);
}

/* Later keys that probed past the hole move back into it. */
void hom_pair_set_remove(HomPairSet *set, guint64 key)
{
    gsize hole = hom_pair_set_slot(set, key), mask = set->mask;

    for (gsize slot = (hole + 1) & mask; set->slots[slot] != 0; slot = (slot + 1) & mask) {
        if (((slot - hom_pair_set_home(set, set->slots[slot] - 1)) & mask) >= ((slot - hole) & mask)) {
            set->slots[hole] = set->slots[slot];
            hole = slot;
        }
    }
    set->slots[hole] = 0;
    set->count--;
}
