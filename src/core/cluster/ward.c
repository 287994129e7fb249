/* Ward's tree without a table of distances. Merging mutual nearest clusters, in any order, gives the same
 * tree as always merging the nearest pair, so each round finds many such pairs and merges them all (Yu, Wang,
 * Gu, Dhulipala & Shun, ParChain, VLDB 2021). A cluster's nearest comes from its shortlist where that can
 * prove it, and from a search of all clusters otherwise; or, where the points are few and long, from a table
 * of bounds.
 *
 * There are about two searches for each point, so time is quadratic in the points, times the length of a
 * centroid; memory is linear in their entries. What a round does depends on the data alone, never on the
 * threads. */
#include "base/parallel.h"
#include "cluster/agenda.h"
#include "cluster/agglomeration.h"
#include "cluster/bound-table.h"

#include <glib/gi18n.h>
#include <math.h>

/* Clusters without followers that a round takes up: a few, and more while merges come easily. But only a
 * small share of all, since a search that is put off has fewer clusters to pass, and a fresher result. */
#define LEAST_EXTRA 16
#define EXTRA_PER_MERGE 8
#define CLUSTERS_PER_EXTRA 64

/* Shelving a centroid takes about as long as this many queries take to pass it. */
#define SHELVING_COST 300

/* Entries of centroids that are worth a thread's while. */
#define ENTRIES_IN_PIECE 20000

typedef struct {
    const HomAgglomeration *task;
    guint32 count, n_joins;
    gsize bulk; /* of all centroids */
    HomClusters clusters;
    HomAgenda *agenda;
    HomProbe *probes;

    HomBoundTable *table; /* if there is one, there are no searches and no catalogue */
    HomCatalogue *catalogue;
    double wasted; /* vacant bulk, times the queries of typical length that have passed it */

    /* The round at hand. */
    guint32 *taken, n_taken;
    guint32 *nearest; /* by cluster, for those taken */
    HomQuery *queries;
    guint32 n_queries;
    HomPair *pairs;
    guint32 n_pairs;
} Ward;

static void ward_clear(Ward *ward)
{
    for (guint32 cluster = 0; cluster < ward->count; cluster++)
        hom_centroid_clear(&ward->clusters.centroids[cluster]);
    g_free(ward->clusters.centroids);
    g_free(ward->clusters.shortlists);
    g_free((gpointer) ward->clusters.heirs);
    hom_agenda_free(ward->agenda);
    hom_probes_free(ward->probes);
    g_clear_pointer(&ward->table, hom_bound_table_free);
    g_clear_pointer(&ward->catalogue, hom_catalogue_free);
    g_free(ward->taken);
    g_free(ward->nearest);
    g_free(ward->queries);
    g_free(ward->pairs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ward, ward_clear)

static Ward ward_start(const HomAgglomeration *task)
{
    guint32 count = task->points->n_rows;
    Ward ward = {
        .task = task,
        .count = count,
        .clusters = {g_new(HomCentroid, count), g_new0(HomShortlist, count),
                     g_malloc_n(count, sizeof(guint32))},
        .agenda = hom_agenda_new(count),
        .probes = hom_probes_new(hom_work_threads(task->work), task->points->n_columns),
        .taken = g_new(guint32, count),
        .nearest = g_new(guint32, count),
        .queries = g_new(HomQuery, count),
        .pairs = g_new(HomPair, count),
    };
    for (guint32 point = 0; point < count; point++) {
        ward.clusters.centroids[point] = hom_centroid_of_row(task->points, point, task->sizes[point]);
        ward.bulk += hom_catalogue_bulk(&ward.clusters.centroids[point]);
        atomic_init(&ward.clusters.heirs[point], point);
    }
    return ward;
}

/* For loops that take about as long as their centroids are. */
static gboolean for_centroids(Ward *ward, guint32 count, HomRangeFunc func, GError **error)
{
    const HomSparse *points = ward->task->points;
    gsize mean_length = MIN(hom_sparse_n_entries(points) / (ward->count - ward->n_joins), points->n_columns);
    return hom_parallel_for(ward->task->work, NULL, count, ENTRIES_IN_PIECE / (mean_length + 32), func, ward,
                            error);
}

static void consult_bounds(gsize begin, gsize end, guint thread, gpointer data)
{
    Ward *ward = data;
    HomProbe probe = ward->probes[thread];

    for (const guint32 *cluster = &ward->taken[begin]; cluster < &ward->taken[end]; cluster++)
        ward->nearest[*cluster] = ward->table != NULL
                                      ? hom_bound_table_nearest(ward->table, *cluster, &probe)
                                      : hom_shortlist_nearest(&ward->clusters, *cluster, &probe);
    hom_probe_hold(&probe, NULL);
}

static void run_queries(gsize begin, gsize end, guint thread, gpointer data)
{
    Ward *ward = data;
    const HomWork *work = ward->task->work;
    HomProbe probe = ward->probes[thread];

    hom_search_bounds(ward->catalogue, &ward->queries[begin], end - begin, HOM_SHORTLIST_LENGTH, work);

    for (gsize i = begin; i < end && hom_work_check(work, NULL); i++) {
        guint32 cluster = ward->queries[i].self;
        hom_shortlist_accept(&ward->clusters.shortlists[cluster]);
        ward->nearest[cluster] = hom_shortlist_nearest(&ward->clusters, cluster, &probe);
        if (ward->nearest[cluster] != HOM_NONE)
            continue;

        /* More clusters tie, or nearly, than the list holds. */
        hom_search_exactly(ward->catalogue, &ward->queries[i], HOM_SHORTLIST_LENGTH, &probe, work);
        hom_shortlist_accept(&ward->clusters.shortlists[cluster]);
        ward->nearest[cluster] = ward->queries[i].list[0].cluster;
    }
    hom_probe_hold(&probe, NULL);
}

/* The catalogue is made anew when that would have paid for itself, or when it is mostly vacant. */
static gboolean prepare_catalogue(Ward *ward, GError **error)
{
    const HomCatalogue *old = ward->catalogue;
    if (old != NULL) {
        double typical_bulk = (double) old->present_bulk / (ward->count - ward->n_joins);
        for (guint32 i = 0; i < ward->n_queries; i++)
            ward->wasted +=
                (double) (hom_catalogue_bulk(ward->queries[i].centroid) * old->vacant_bulk) / typical_bulk;
        if (ward->wasted < (double) (SHELVING_COST * old->present_bulk))
            return TRUE;
    }
    g_clear_pointer(&ward->catalogue, hom_catalogue_free);
    ward->wasted = 0;
    ward->catalogue = hom_catalogue_new(ward->clusters.centroids, ward->count, ward->task->points->n_columns,
                                        ward->task->work, error);
    return ward->catalogue != NULL;
}

static gboolean find_nearest(Ward *ward, GError **error)
{
    const HomWork *work = ward->task->work;
    if (!for_centroids(ward, ward->n_taken, consult_bounds, error))
        return FALSE;

    ward->n_queries = 0;
    for (guint32 i = 0; i < ward->n_taken; i++) {
        guint32 cluster = ward->taken[i];
        if (ward->nearest[cluster] == HOM_NONE)
            ward->queries[ward->n_queries++] = (HomQuery){&ward->clusters.centroids[cluster], cluster,
                                                          ward->clusters.shortlists[cluster].entries};
    }
    if (ward->n_queries == 0)
        return TRUE;
    return prepare_catalogue(ward, error) &&
           hom_parallel_for(work, NULL, ward->n_queries,
                            hom_search_batch_size(ward->catalogue, ward->n_queries, work), run_queries, ward,
                            error);
}

static void find_pairs(Ward *ward)
{
    const HomCentroid *centroids = ward->clusters.centroids;

    ward->n_pairs = 0;
    for (guint32 i = 0; i < ward->n_taken; i++) {
        guint32 cluster = ward->taken[i], nearest = ward->nearest[cluster];
        if (!hom_agenda_settle(ward->agenda, cluster, nearest))
            continue;
        guint32 kept = MIN(cluster, nearest), absorbed = MAX(cluster, nearest);
        ward->pairs[ward->n_pairs++] =
            (HomPair){kept, absorbed, centroids[kept].size, centroids[absorbed].size};
        ward->bulk -= hom_catalogue_bulk(&centroids[kept]) + hom_catalogue_bulk(&centroids[absorbed]);
    }
}

static void merge_centroids(gsize begin, gsize end, guint thread, gpointer data)
{
    Ward *ward = data;
    HomCentroid *centroids = ward->clusters.centroids;

    for (HomPair *pair = &ward->pairs[begin]; pair < &ward->pairs[end]; pair++) {
        pair->cost = hom_centroid_absorb(&centroids[pair->kept], &centroids[pair->absorbed]);
        atomic_store_explicit(&ward->clusters.heirs[pair->absorbed], pair->kept, memory_order_relaxed);
    }
}

static void merge_shortlists(gsize begin, gsize end, guint thread, gpointer data)
{
    const Ward *ward = data;
    for (gsize i = begin; i < end; i++)
        hom_shortlist_combine(&ward->clusters, &ward->pairs[i]);
}

static gboolean merge_pairs(Ward *ward, GError **error)
{
    if (!for_centroids(ward, ward->n_pairs, merge_centroids, error) ||
        (ward->table == NULL && !for_centroids(ward, ward->n_pairs, merge_shortlists, error)))
        return FALSE;

    for (const HomPair *pair = ward->pairs; pair < &ward->pairs[ward->n_pairs]; pair++) {
        ward->task->joins[ward->n_joins++] = (HomJoin){pair->kept, pair->absorbed, sqrt(pair->cost)};
        ward->bulk += hom_catalogue_bulk(&ward->clusters.centroids[pair->kept]);
        hom_agenda_retire(ward->agenda, pair->absorbed);
        hom_agenda_release(ward->agenda, pair->kept);
        hom_agenda_release(ward->agenda, pair->absorbed);
        if (ward->table != NULL)
            hom_bound_table_merge(ward->table, pair);
        if (ward->catalogue == NULL)
            continue;
        hom_catalogue_remove(ward->catalogue, pair->kept);
        hom_catalogue_remove(ward->catalogue, pair->absorbed);
        hom_catalogue_add(ward->catalogue, pair->kept);
        if (ward->catalogue->vacant_bulk > 2 * ward->catalogue->present_bulk)
            g_clear_pointer(&ward->catalogue, hom_catalogue_free);
    }
    return TRUE;
}

/* Rounding can make a merged cluster nearer, by a hair, than its parts were, and so leave settled clusters
 * following one another in a circle. Fresh searches agree with each other, and always yield a pair. */
static void forget_all(Ward *ward)
{
    memset(ward->clusters.shortlists, 0, ward->count * sizeof(HomShortlist));
    for (guint32 cluster = 0; cluster < ward->count; cluster++)
        hom_agenda_release(ward->agenda, cluster);
}

gboolean hom_agglomerate_ward(const HomAgglomeration *task, GError **error)
{
    g_auto(Ward) ward = ward_start(task);
    gsize first_bulk = ward.bulk;

    if (hom_bound_table_suits(task->points)) {
        ward.table = hom_bound_table_new(ward.clusters.centroids, ward.count, task->points->n_columns,
                                         _("Comparing the nodes"), task->work, error);
        if (ward.table == NULL)
            return FALSE;
    }
    for (guint32 left = ward.count; left > 1; left -= ward.n_pairs) {
        guint32 extra = LEAST_EXTRA + MIN(EXTRA_PER_MERGE * ward.n_pairs, left / CLUSTERS_PER_EXTRA);
        ward.n_taken = hom_agenda_take(ward.agenda, extra, ward.taken);
        if (ward.n_taken == 0)
            forget_all(&ward);
        if (!find_nearest(&ward, error))
            return FALSE;
        find_pairs(&ward);
        if (!merge_pairs(&ward, error))
            return FALSE;

        /* The time goes with the entries, not the clusters: those get fewer early, but longer. */
        hom_work_report(task->work, task->stage, 1 - (double) ward.bulk / (double) first_bulk);
    }
    return TRUE;
}
