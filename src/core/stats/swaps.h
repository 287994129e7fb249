/* Randomises a set of pairs, such as edges or memberships, by swapping their ends (Maslov & Sneppen 2002).
 * Every end keeps its number of pairs, no pair is ever repeated, and a value stays with its first end. */
#pragma once

#include "base/random.h"
#include "base/work.h"

/* The attempts that each pair leads. */
#define HOM_SWAP_ATTEMPTS 10

typedef enum {
    HOM_PAIRS_TWO_KINDS, /* the two ends are numbered apart, as nodes and labels are */
    HOM_PAIRS_DIRECTED,  /* both are nodes, and must differ */
    HOM_PAIRS_UNDIRECTED /* likewise, and their order means nothing */
} HomPairKind;

/* Distinct pairs. The arrays are the caller's. */
typedef struct {
    HomPairKind kind;
    gsize count;
    guint32 *firsts, *seconds;
    guint32 n_firsts, n_seconds; /* above all numbers in use */
} HomPairs;

/* Changes the pairs in place. Only undirected ones change their first ends. FALSE if cancelled. */
gboolean hom_pairs_swap(const HomPairs *pairs, HomRandom *random, const HomWork *work);
