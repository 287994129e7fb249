/* What a cluster remembers of its last search, so that it seldom needs another.
 *
 * Ward's cost is reducible: when two mutual nearest clusters merge, the result is no nearer to a third than
 * the nearer of them was. So a cost on the list remains a lower bound for whatever cluster its candidate
 * becomes part of, and the list's last entry, its horizon, for every cluster that holds no candidate. */
#pragma once

#include "cluster/search.h"

#include <stdatomic.h>

#define HOM_SHORTLIST_LENGTH 8

/* All zeros is a list that knows nothing. */
typedef struct {
    guint32 count;                              /* the candidates before the horizon */
    HomCandidate entries[HOM_SHORTLIST_LENGTH]; /* in order; entries[count] is the horizon */
} HomShortlist;

/* The clusters of the moment, by number. */
typedef struct {
    HomCentroid *centroids;
    HomShortlist *shortlists;
    _Atomic guint32 *heirs; /* a cluster that it has become part of, or itself */
} HomClusters;

/* To be called when a search has written all the entries. */
void hom_shortlist_accept(HomShortlist *list);

/* The cluster's nearest, or HOM_NONE if its list cannot prove which that is. Costs are made exact only as
 * they come to the front. Threads may do this for different clusters at once. */
guint32 hom_shortlist_nearest(const HomClusters *clusters, guint32 cluster, HomProbe *probe);

/* Two mutual nearest clusters, as they were before they merged. */
typedef struct {
    guint32 kept, absorbed;
    guint32 kept_size, absorbed_size;
    double cost;
} HomPair;

/* A lower bound of the merged cluster's cost to a third of some `size`, from those of its parts. */
double hom_pair_bound(const HomPair *pair, double from_kept, double from_absorbed, double size);

/* Derives the merged cluster's list from those of its parts. All heirs and centroids must be up to date. */
void hom_shortlist_combine(const HomClusters *clusters, const HomPair *pair);
