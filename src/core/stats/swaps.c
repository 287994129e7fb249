#include "stats/swaps.h"

#include "base/index.h"

#define WORD_BITS 64

/* A bit for every possible pair is used while that takes no more memory than this many bits a real one. */
#define BITS_PER_PAIR 2048
#define MOST_BITS ((guint64) 1 << 30)

#define ATTEMPTS_PER_CHECK 65536
#define EMPTY G_MAXUINT64

/* The pairs that exist, each as one number: a bitmap, or else a table with linear probing. */
typedef struct {
    guint64 *words;
    gboolean is_bitmap;
    guint shift;
    gsize mask;

    /* The ends in use, numbered without gaps, which makes the bitmap of a bipartite network small. */
    guint32 *first_places, *second_places;
    guint64 width;
    gboolean undirected;
} PairSet;

static inline guint64 key_of(const PairSet *set, guint32 first, guint32 second)
{
    guint64 row = set->first_places[first], column = set->second_places[second];
    return set->undirected ? MIN(row, column) * set->width + MAX(row, column) : row * set->width + column;
}

static inline gsize home_of(const PairSet *set, guint64 key)
{
    return (key * 0x9e3779b97f4a7c15) >> set->shift;
}

/* Where the key is, or would go. */
static inline gsize slot_of(const PairSet *set, guint64 key)
{
    gsize slot = home_of(set, key);
    while (set->words[slot] != key && set->words[slot] != EMPTY)
        slot = (slot + 1) & set->mask;
    return slot;
}

static inline gboolean set_has(const PairSet *set, guint64 key)
{
    return set->is_bitmap ? (set->words[key / WORD_BITS] >> key % WORD_BITS & 1) != 0
                          : set->words[slot_of(set, key)] == key;
}

static inline void set_add(PairSet *set, guint64 key)
{
    if (set->is_bitmap)
        set->words[key / WORD_BITS] |= (guint64) 1 << key % WORD_BITS;
    else
        set->words[slot_of(set, key)] = key;
}

static inline void set_remove(PairSet *set, guint64 key)
{
    if (set->is_bitmap) {
        set->words[key / WORD_BITS] &= ~((guint64) 1 << key % WORD_BITS);
        return;
    }

    /* Later keys that probed past the hole move back into it. */
    gsize hole = slot_of(set, key);
    for (gsize slot = (hole + 1) & set->mask; set->words[slot] != EMPTY; slot = (slot + 1) & set->mask) {
        if (((slot - home_of(set, set->words[slot])) & set->mask) >= ((slot - hole) & set->mask)) {
            set->words[hole] = set->words[slot];
            hole = slot;
        }
    }
    set->words[hole] = EMPTY;
}

static void number_ends(guint32 *places, guint32 *n_places, const guint32 *ends, gsize count)
{
    for (gsize i = 0; i < count; i++)
        if (places[ends[i]] == HOM_NONE)
            places[ends[i]] = (*n_places)++;
}

static void set_init(PairSet *set, const HomPairs *pairs)
{
    guint32 height = 0, width = 0;

    set->undirected = pairs->kind == HOM_PAIRS_UNDIRECTED;
    set->second_places = hom_indices_new_none(pairs->n_seconds);
    number_ends(set->second_places, &width, pairs->seconds, pairs->count);
    if (set->undirected) {
        number_ends(set->second_places, &width, pairs->firsts, pairs->count);
        set->first_places = g_memdup2(set->second_places, pairs->n_seconds * sizeof(guint32));
        height = width;
    } else {
        set->first_places = hom_indices_new_none(pairs->n_firsts);
        number_ends(set->first_places, &height, pairs->firsts, pairs->count);
    }
    set->width = width;

    guint64 n_bits = set->width * height;
    set->is_bitmap = n_bits <= MIN((guint64) pairs->count * BITS_PER_PAIR, MOST_BITS);
    if (set->is_bitmap) {
        set->words = g_new0(guint64, n_bits / WORD_BITS + 1);
    } else {
        guint bits = g_bit_storage(pairs->count * 3);
        set->shift = WORD_BITS - bits;
        set->mask = ((gsize) 1 << bits) - 1;
        set->words = memset(g_new(guint64, set->mask + 1), 0xff, (set->mask + 1) * sizeof(guint64));
    }
    for (gsize i = 0; i < pairs->count; i++)
        set_add(set, key_of(set, pairs->firsts[i], pairs->seconds[i]));
}

static void set_clear(PairSet *set)
{
    g_free(set->words);
    g_free(set->first_places);
    g_free(set->second_places);
}

static inline void turn_round(const HomPairs *pairs, gsize pair)
{
    guint32 first = pairs->firsts[pair];
    pairs->firsts[pair] = pairs->seconds[pair];
    pairs->seconds[pair] = first;
}

static inline void attempt_swap(const HomPairs *pairs, PairSet *set, gsize one, gsize other)
{
    guint32 a = pairs->firsts[one], x = pairs->seconds[one], b = pairs->firsts[other],
            y = pairs->seconds[other];
    if (pairs->kind != HOM_PAIRS_TWO_KINDS && (a == y || b == x))
        return;

    guint64 ay = key_of(set, a, y), bx = key_of(set, b, x);
    if (set_has(set, ay) || set_has(set, bx))
        return;
    set_remove(set, key_of(set, a, x));
    set_remove(set, key_of(set, b, y));
    set_add(set, ay);
    set_add(set, bx);
    pairs->seconds[one] = y;
    pairs->seconds[other] = x;
}

gboolean hom_pairs_swap(const HomPairs *pairs, HomRandom *random, const HomWork *work)
{
    if (pairs->count < 2)
        return TRUE;

    PairSet set = {0};
    gboolean going = TRUE;
    set_init(&set, pairs);

    /* Each pair in turn meets a random one. Every such step is its own inverse, so all sets of pairs that can
     * be reached are equally likely in the end; refused steps must count as steps for that to hold. */
    for (guint round = 0; round < HOM_SWAP_ATTEMPTS && going; round++) {
        for (gsize one = 0; one < pairs->count && going; one++) {
            gsize other = hom_random_below(random, pairs->count);
            if (set.undirected && hom_random_next(random) >> 63)
                turn_round(pairs, other);
            attempt_swap(pairs, &set, one, other);
            going = one % ATTEMPTS_PER_CHECK != 0 || hom_work_check(work, NULL);
        }
    }
    set_clear(&set);
    return going;
}
