#include "stats/swaps.h"

#include "base/index.h"
#include "base/pair-set.h"

#define WORD_BITS 64

/* A bit for every possible pair is used while that takes no more memory than this many bits a real one. */
#define BITS_PER_PAIR 2048
#define MOST_BITS ((guint64) 1 << 30)

/* One random word tells which of these are turned round. */
#define BATCH 64

/* The pairs that exist, each as one number. */
typedef struct {
    guint64 *bitmap; /* or NULL, and then they are in the table */
    HomPairSet table;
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

static inline gboolean set_has(const PairSet *set, guint64 key)
{
    return set->bitmap != NULL ? (set->bitmap[key / WORD_BITS] >> key % WORD_BITS & 1) != 0
                               : hom_pair_set_has(&set->table, key);
}

static inline void set_add(PairSet *set, guint64 key)
{
    if (set->bitmap != NULL)
        set->bitmap[key / WORD_BITS] |= (guint64) 1 << key % WORD_BITS;
    else
        hom_pair_set_add(&set->table, key);
}

static inline void set_prefetch(const PairSet *set, guint64 key)
{
    __builtin_prefetch(set->bitmap != NULL ? &set->bitmap[key / WORD_BITS]
                                           : &set->table.slots[hom_pair_set_home(&set->table, key)]);
}

static inline void set_remove(PairSet *set, guint64 key)
{
    if (set->bitmap != NULL)
        set->bitmap[key / WORD_BITS] &= ~((guint64) 1 << key % WORD_BITS);
    else
        hom_pair_set_remove(&set->table, key);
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

    if (n_bits <= MIN((guint64) pairs->count * BITS_PER_PAIR, MOST_BITS))
        set.bitmap = g_new0(guint64, n_bits / WORD_BITS + 1);
    else
        hom_pair_set_grow(&set.table, pairs->count * 3);
    for (gsize i = 0; i < pairs->count; i++)
        set_add(&set, key_of(&set, pairs->firsts[i], pairs->seconds[i]));
    return set;
}

/* Lets `count` pairs from `first` on each meet a random one. The ends are places in the two numberings.
 * A copy of the set will do, as it keeps its size. */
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

    g_free(set.bitmap);
    g_free(set.table.slots);
    restore_numbers(firsts, pairs->firsts, pairs->count);
    restore_numbers(&seconds, pairs->seconds, pairs->count);
    return hom_work_check(work, NULL);
}
