/* The inner loop of a search, compiled for several instruction sets. Their bounds may differ in the last bit,
 * since some fuse a multiply with an add; but all are true bounds, and so lead to the same nearest clusters.
 */
#pragma once

#include "cluster/search.h"

typedef struct {
    guint32 place; /* among the dense or among the sparse columns */
    float factor;  /* −2 × the query's value */
} HomTerm;

/* A query during its search. A slot is a hit if its sum, norm − 2 × product, is at most
 * ceiling × (the slot's leeway) + allowance. */
typedef struct {
    float ceiling, allowance;
    const HomTerm *dense, *sparse;
    guint32 n_dense, n_sparse;
    const guint32 *bands; /* where each band begins among the dense terms, and where the last ends */
    float *sums;          /* by slot, and zero between shelves; seekers share them unless there are bands */

    HomQuery query;
    guint32 length;
    float norm, leeway;
    guint64 *heap;         /* of the lowest bounds so far, packed; unused in an exact search */
    const HomProbe *probe; /* NULL if bounds will do */
} HomSeeker;

/* Some neighbouring slots of a shelf, with one or more hits. */
typedef struct {
    guint32 first_slot;
    guint64 hits[HOM_TILE_SLOTS / 64];         /* a bit for each slot */
    _Alignas(64) float bounds[HOM_TILE_SLOTS]; /* of the costs */
} HomStrip;

typedef struct {
    const HomCatalogue *catalogue;
    HomSeeker *seekers;
    guint32 count;
    guint32 n_bands; /* into which the dense columns are divided; 0 if a whole tile fits the cache */
    const HomWork *work;
} HomSweep;

/* Takes each seeker through the shelf. */
typedef void (*HomSweepFunc)(const HomSweep *sweep, const HomShelf *shelf);

/* The one for hom_instructions_choose(). */
HomSweepFunc hom_sweep_choose(void);

/* What a sweep calls with its hits. */
void hom_seeker_consider(HomSeeker *seeker, const HomCatalogue *catalogue, const HomShelf *shelf,
                         const HomStrip *strip);
