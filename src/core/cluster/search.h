/* Finds the clusters of a catalogue that are cheapest to merge with a query. A sweep in single precision
 * gives each of them a lower bound, and only double precision decides between them. */
#pragma once

#include "cluster/catalogue.h"

typedef struct {
    double cost; /* hom_probe_cost(), or a lower bound of it */
    guint32 cluster;
    guint32 size; /* the cluster's when the cost was exact; 0 for a bound */
} HomCandidate;

/* Pads a list when the catalogue runs out. */
#define HOM_NO_CANDIDATE ((HomCandidate){G_MAXDOUBLE, HOM_NONE, 0})

/* The one rule for ties: of two that cost the same, the lower number comes first. */
static inline gboolean hom_candidate_precedes(const HomCandidate *a, const HomCandidate *b)
{
    return a->cost < b->cost || (a->cost == b->cost && a->cluster < b->cluster);
}

/* Puts `candidate` in its place in a list of `count`, which becomes one longer. */
static inline void hom_candidates_insert(HomCandidate *list, guint32 count, HomCandidate candidate)
{
    for (; count > 0 && hom_candidate_precedes(&candidate, &list[count - 1]); count--)
        list[count] = list[count - 1];
    list[count] = candidate;
}

/* The same order, for qsort(). */
int hom_candidates_compare(const void *a, const void *b);

typedef struct {
    const HomCentroid *centroid;
    guint32 self;       /* a cluster to pass over, or HOM_NONE */
    HomCandidate *list; /* where its answer goes, in order */
} HomQuery;

/* How many of `count` queries a thread should search at once. */
guint32 hom_search_batch_size(const HomCatalogue *catalogue, guint32 count, const HomWork *work);

/* Lists the `length` lowest bounds for each query; no cluster left out costs less than the last of them. Both
 * searches run on the calling thread, and leave their lists unfinished if the work is cancelled. */
void hom_search_bounds(const HomCatalogue *catalogue, const HomQuery *queries, guint32 count, guint32 length,
                       const HomWork *work);

/* Lists the first `length` clusters by exact cost. It is slower, and meant for when bounds cannot tell. */
void hom_search_exactly(const HomCatalogue *catalogue, const HomQuery *query, guint32 length, HomProbe *probe,
                        const HomWork *work);
