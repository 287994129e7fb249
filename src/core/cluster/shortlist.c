#include "cluster/shortlist.h"

/* Covers the rounding of costs in a bound that is derived from them. */
#define SLACK 1e-9

/* With path halving. Threads that race here write different but equally true heirs. */
static inline guint32 current_cluster(const HomClusters *clusters, guint32 cluster)
{
    for (;;) {
        guint32 heir = atomic_load_explicit(&clusters->heirs[cluster], memory_order_relaxed);
        guint32 next = atomic_load_explicit(&clusters->heirs[heir], memory_order_relaxed);
        if (next == heir)
            return heir;
        atomic_store_explicit(&clusters->heirs[cluster], next, memory_order_relaxed);
        cluster = next;
    }
}

/* A candidate beyond the horizon is dropped. In a full list the last candidate becomes the horizon. */
static void insert(HomShortlist *list, HomCandidate candidate)
{
    if (!hom_candidate_precedes(&candidate, &list->entries[list->count]))
        return;

    if (list->count + 1 < HOM_SHORTLIST_LENGTH)
        list->count++;
    hom_candidates_insert(list->entries, list->count, candidate);
}

/* Names each candidate by the cluster that it is now part of, and keeps only the first, lowest, bound of
 * each.
 */
static void refresh(const HomClusters *clusters, HomShortlist *list, guint32 self)
{
    guint32 kept = 0;

    for (guint32 i = 0; i < list->count; i++) {
        HomCandidate candidate = list->entries[i];
        candidate.cluster = current_cluster(clusters, candidate.cluster);
        gboolean is_new = candidate.cluster != self;
        for (guint32 earlier = 0; earlier < kept; earlier++)
            is_new &= list->entries[earlier].cluster != candidate.cluster;
        if (!is_new)
            continue;

        if (candidate.size != clusters->centroids[candidate.cluster].size)
            candidate.size = 0;
        /* Under its new number it may belong before others of the same cost. */
        hom_candidates_insert(list->entries, kept++, candidate);
    }
    list->entries[kept] = list->entries[list->count];
    list->count = kept;
}

void hom_shortlist_accept(HomShortlist *list)
{
    list->count = 0;
    while (list->count + 1 < HOM_SHORTLIST_LENGTH && list->entries[list->count].cluster != HOM_NONE)
        list->count++;
}

guint32 hom_shortlist_nearest(const HomClusters *clusters, guint32 cluster, HomProbe *probe)
{
    HomShortlist *list = &clusters->shortlists[cluster];

    refresh(clusters, list, cluster);
    while (list->count > 0 && list->entries[0].size == 0) {
        guint32 first = list->entries[0].cluster;
        const HomCentroid *other = &clusters->centroids[first];

        memmove(list->entries, &list->entries[1], list->count-- * sizeof *list->entries);
        hom_probe_hold(probe, &clusters->centroids[cluster]);
        insert(list, (HomCandidate){hom_probe_cost(probe, other), first, other->size});
    }
    return list->count > 0 ? list->entries[0].cluster : HOM_NONE;
}

/* Lance and Williams's formula, which grows with both costs and so turns lower bounds into one. */
double hom_pair_bound(const HomPair *pair, double from_kept, double from_absorbed, double size)
{
    /* Nothing is nearer to either part than the other part was. An empty catalogue's horizon must not
     * overflow. */
    from_kept = CLAMP(from_kept, pair->cost, G_MAXFLOAT);
    from_absorbed = CLAMP(from_absorbed, pair->cost, G_MAXFLOAT);

    double sum = (pair->kept_size + size) * from_kept + (pair->absorbed_size + size) * from_absorbed -
                 size * pair->cost;
    return sum / (pair->kept_size + pair->absorbed_size + size) * (1 - SLACK);
}

/* The index of the cluster's entry, or else of the horizon. */
static guint32 find(const HomShortlist *list, guint32 cluster)
{
    guint32 i = 0;
    while (i < list->count && list->entries[i].cluster != cluster)
        i++;
    return i;
}

void hom_shortlist_combine(const HomClusters *clusters, const HomPair *pair)
{
    HomShortlist *kept = &clusters->shortlists[pair->kept], *absorbed = &clusters->shortlists[pair->absorbed];
    refresh(clusters, kept, pair->kept);
    refresh(clusters, absorbed, pair->kept);

    /* The formula is monotonic in the third cluster's size, so its least value is at one end. */
    double kept_horizon = kept->entries[kept->count].cost;
    double absorbed_horizon = absorbed->entries[absorbed->count].cost;
    double if_small = hom_pair_bound(pair, kept_horizon, absorbed_horizon, 1);
    double if_large = hom_pair_bound(pair, kept_horizon, absorbed_horizon, G_MAXUINT32);
    HomShortlist both = {.entries = {{MIN(if_small, if_large)}}};

    for (guint32 i = 0; i < kept->count + absorbed->count; i++) {
        guint32 other =
            i < kept->count ? kept->entries[i].cluster : absorbed->entries[i - kept->count].cluster;
        guint32 in_kept = find(kept, other);
        if (i >= kept->count && in_kept < kept->count)
            continue;
        double cost =
            hom_pair_bound(pair, kept->entries[in_kept].cost, absorbed->entries[find(absorbed, other)].cost,
                           clusters->centroids[other].size);
        insert(&both, (HomCandidate){cost, other, 0});
    }
    *kept = both;
}
