#include "stats/swaps.h"

#include "base/index.h"

#define WORD_BITS 64

/* A bit for every possible pair is used while that takes no more memory than this many bits a real one. */
#define BITS_PER_PAIR 2048
#define MOST_BITS ((guint64) 1 << 30)

/* One random word tells which of these are turned round. */
#define BATCH 64

#define EMPTY G_MAXUINT64

/* The pairs that exist, each as one number: a bitmap, or else a table with linear probing. */
typedef struct {
    guint64 *words;
    gboolean is_bitmap;
    guint shift;
    gsize mask;
    guint64 width;
    gboolean undirected;
} PairSet;

/* The ends in use, numbered without gaps, which keeps the bitmap of a bipartite network small. */
typedef struct {
    guint32 *places; /* by end */
    guint32 *ends;   /* by place */
    guint32 count;
} Numbering;

static inline guint64 key_of(const PairSet *set, guint64 first, guint64 second)
{
    return set->undirected ? MIN(first, second) * set->width + MAX(first, second)
                           : first * set->width + second;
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

static inline void set_add(const PairSet *set, guint64 key)
{
    if (set->is_bitmap)
        set->words[key / WORD_BITS] |= (guint64) 1 << key % WORD_BITS;
    else
        set->words[slot_of(set, key)] = key;
}

static inline void set_prefetch(const PairSet *set, guint64 key)
{
    __builtin_prefetch(&set->words[set->is_bitmap ? key / WORD_BITS : home_of(set, key)]);
}

static inline void set_remove(const PairSet *set, guint64 key)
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

static void renumber(Numbering *numbering, guint32 *ends, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        if (numbering->places[ends[i]] == HOM_NONE) {
            numbering->ends[numbering->count] = ends[i];
            numbering->places[ends[i]] = numbering->count++;
        }
        ends[i] = numbering->places[ends[i]];
    }
}

static void restore_numbers(const Numbering *numbering, guint32 *places, gsize count)
{
    for (gsize i = 0; i < count; i++)
        places[i] = numbering->ends[places[i]];
}

static PairSet make_set(const HomPairs *pairs, guint32 height, guint32 width)
{
    PairSet set = {.width = width, .undirected = pairs->kind == HOM_PAIRS_UNDIRECTED};
    guint64 n_bits = set.width * height;

    set.is_bitmap = n_bits <= MIN((guint64) pairs->count * BITS_PER_PAIR, MOST_BITS);
    if (set.is_bitmap) {
        set.words = g_new0(guint64, n_bits / WORD_BITS + 1);
    } else {
        guint bits = g_bit_storage(pairs->count * 3);
        set.shift = WORD_BITS - bits;
        set.mask = ((gsize) 1 << bits) - 1;
        set.words = memset(g_new(guint64, set.mask + 1), 0xff, (set.mask + 1) * sizeof(guint64));
    }
    for (gsize i = 0; i < pairs->count; i++)
        set_add(&set, key_of(&set, pairs->firsts[i], pairs->seconds[i]));
    return set;
}

/* Lets `count` pairs from `first` on each meet a random one. The ends are places in the two numberings. */
static void attempt_swaps(HomPairs pairs, PairSet set, const guint32 *first_ends, const guint32 *second_ends,
                          gsize first, guint count, HomRandom *random)
{
    guint32 others[BATCH];
    guint64 turns = set.undirected ? hom_random_next(random) : 0;

    /* The time goes to waiting for memory, so a whole batch asks for its part of that at once. */
    for (guint i = 0; i < count; i++)
        others[i] = hom_random_below(random, pairs.count);
    for (guint i = 0; i < count; i++) {
        set_prefetch(&set, key_of(&set, pairs.firsts[first + i], pairs.seconds[others[i]]));
        set_prefetch(&set, key_of(&set, pairs.firsts[others[i]], pairs.seconds[first + i]));
        set_prefetch(&set, key_of(&set, pairs.firsts[others[i]], pairs.seconds[others[i]]));
    }

    for (guint i = 0; i < count; i++) {
        gsize one = first + i, other = others[i];
        guint32 a = pairs.firsts[one], x = pairs.seconds[one], b = pairs.firsts[other],
                y = pairs.seconds[other];
        guint32 turn = (b ^ y) & -(guint32) (turns >> i & 1);
        b ^= turn;
        y ^= turn;
        if (pairs.kind != HOM_PAIRS_TWO_KINDS &&
            (first_ends[a] == second_ends[y] || first_ends[b] == second_ends[x]))
            continue;

        guint64 ay = key_of(&set, a, y), bx = key_of(&set, b, x);
        if (set_has(&set, ay) || set_has(&set, bx))
            continue;
        set_remove(&set, key_of(&set, a, x));
        set_remove(&set, key_of(&set, b, y));
        set_add(&set, ay);
        set_add(&set, bx);
        pairs.seconds[one] = y;
        pairs.firsts[other] = b;
        pairs.seconds[other] = x;
    }
}

gboolean hom_pairs_swap(const HomPairs *pairs, HomRandom *random, const HomWork *work)
{
    if (pairs->count < 2)
        return TRUE;

    g_autofree guint32 *first_places = hom_indices_new_none(pairs->n_firsts),
                       *first_ends = hom_indices_new_none(pairs->n_firsts);
    g_autofree guint32 *second_places = hom_indices_new_none(pairs->n_seconds),
                       *second_ends = hom_indices_new_none(pairs->n_seconds);
    Numbering own = {first_places, first_ends}, seconds = {second_places, second_ends};
    Numbering *firsts = pairs->kind == HOM_PAIRS_UNDIRECTED ? &seconds : &own;
    renumber(firsts, pairs->firsts, pairs->count);
    renumber(&seconds, pairs->seconds, pairs->count);
    PairSet set = make_set(pairs, firsts->count, seconds.count);

    /* Every step is as likely as its inverse, so in the end all sets of pairs that can be reached are equally
     * likely. Refused steps must count as steps for that to hold. */
    for (guint round = 0; round < HOM_SWAP_ATTEMPTS; round++)
        for (gsize first = 0; first < pairs->count && hom_work_check(work, NULL); first += BATCH)
            attempt_swaps(*pairs, set, firsts->ends, seconds.ends, first, MIN(BATCH, pairs->count - first),
                          random);

    g_free(set.words);
    restore_numbers(firsts, pairs->firsts, pairs->count);
    restore_numbers(&seconds, pairs->seconds, pairs->count);
    return hom_work_check(work, NULL);
}
