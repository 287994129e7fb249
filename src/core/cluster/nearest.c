/* Twins are searched for once and stand in the catalogue once. Time is that of a sweep over all different
 * candidates for each different query; memory is linear in the entries and the answer. */
#include "cluster/nearest.h"

#include "base/parallel.h"
#include "cluster/search.h"
#include "cluster/twins.h"

#include <math.h>

/* Bounds beyond those needed, so that a few ties at the end of a list do not call for an exact search. */
#define SPARE_BOUNDS 3

/* The members of a set, gathered by the twins that they are. Groups are in the order of their first members.
 */
typedef struct {
    guint32 count;
    HomCentroid *centroids; /* by group */
    guint32 *firsts;        /* by group: a position in the set */
    guint32 *nexts;         /* by position: the next of its group, or HOM_NONE */
} Groups;

typedef struct {
    HomRowSet queries, candidates;
    Groups query_groups, candidate_groups;
    HomCatalogue *catalogue;
    HomProbe *probes;
    guint32 wanted; /* candidates for a group of queries: k, and one in case it is the query itself */
    const HomWork *work;
    HomNearest *nearest;
} Finder;

static guint32 row_at(HomRowSet set, guint32 position)
{
    return set.rows != NULL ? set.rows[position] : position;
}

static Groups gather(const HomSparse *points, const HomTwins *twins, HomRowSet set)
{
    Groups groups = {0, g_new(HomCentroid, set.count + 1), hom_indices_new_none(set.count),
                     hom_indices_new_none(set.count)};
    g_autofree guint32 *latest = hom_indices_new_none(twins->count);

    for (guint32 position = 0; position < set.count; position++) {
        guint32 twin = twins->groups[row_at(set, position)];
        if (latest[twin] == HOM_NONE) {
            groups.centroids[groups.count] = hom_centroid_of_row(points, twins->firsts[twin], 1);
            groups.firsts[groups.count++] = position;
        } else {
            groups.nexts[latest[twin]] = position;
        }
        latest[twin] = position;
    }
    return groups;
}

static void groups_clear(Groups *groups)
{
    g_free(groups->centroids);
    g_free(groups->firsts);
    g_free(groups->nexts);
}

/* Turns a list of bounds into one whose first `needed` entries are the true ones. */
static void make_exact(const Finder *finder, const HomQuery *query, guint32 needed, HomProbe *probe)
{
    guint32 length = needed + SPARE_BOUNDS;
    HomCandidate *list = query->list, horizon = list[length - 1];

    hom_probe_hold(probe, query->centroid);
    for (guint32 i = 0; i < length && list[i].cluster != HOM_NONE; i++)
        list[i].cost = hom_probe_cost(probe, &finder->candidate_groups.centroids[list[i].cluster]);
    qsort(list, length, sizeof *list, hom_candidates_compare);
    if (!hom_candidate_precedes(&list[needed - 1], &horizon))
        hom_search_exactly(finder->catalogue, query, needed, probe, finder->work);
}

/* Fills `rows` with the rows of the listed groups, as far as they can be wanted, in order. Their costs are
 * replaced by distances, one for all that tie. */
static void expand(const Finder *finder, const HomCandidate *list, guint32 length, const HomProbe *probe,
                   GArray *rows)
{
    const Groups *groups = &finder->candidate_groups;
    double distance = 0;

    g_array_set_size(rows, 0);
    for (guint32 i = 0; i < length && list[i].cluster != HOM_NONE; i++) {
        if (i == 0 || list[i].cost != list[i - 1].cost) {
            if (rows->len >= finder->wanted)
                break;
            distance = sqrt(hom_probe_squared_distance(probe, &groups->centroids[list[i].cluster]));
        }
        guint32 position = groups->firsts[list[i].cluster];
        for (guint32 taken = 0; taken < finder->wanted && position != HOM_NONE; taken++) {
            HomCandidate row = {distance, row_at(finder->candidates, position)};
            g_array_append_val(rows, row);
            position = groups->nexts[position];
        }
    }
    g_array_sort(rows, hom_candidates_compare);
}

static void answer(const Finder *finder, guint32 position, const GArray *rows)
{
    HomNearest *nearest = finder->nearest;
    gsize next = (gsize) position * nearest->k, end = next + nearest->k;

    for (guint32 i = 0; i < rows->len && next < end; i++) {
        const HomCandidate *row = &g_array_index(rows, HomCandidate, i);
        if (row->cluster == row_at(finder->queries, position))
            continue;
        nearest->rows[next] = row->cluster;
        nearest->distances[next++] = row->cost;
    }
}

static void find_for_groups(gsize begin, gsize end, guint thread, gpointer data)
{
    const Finder *finder = data;
    const Groups *groups = &finder->query_groups;
    guint32 count = end - begin, needed = MIN(finder->wanted, finder->candidate_groups.count);
    guint32 length = needed + SPARE_BOUNDS;
    g_autofree HomQuery *queries = g_new(HomQuery, count);
    g_autofree HomCandidate *lists = g_new(HomCandidate, (gsize) count * length);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(HomCandidate));
    HomProbe probe = finder->probes[thread];

    for (guint32 i = 0; i < count; i++)
        queries[i] = (HomQuery){&groups->centroids[begin + i], HOM_NONE, &lists[(gsize) i * length]};
    hom_search_bounds(finder->catalogue, queries, count, length, finder->work);

    for (guint32 i = 0; i < count && hom_work_check(finder->work, NULL); i++) {
        make_exact(finder, &queries[i], needed, &probe);
        expand(finder, queries[i].list, needed, &probe, rows);
        for (guint32 position = groups->firsts[begin + i]; position != HOM_NONE;
             position = groups->nexts[position])
            answer(finder, position, rows);
    }
    hom_probe_hold(&probe, NULL);
}

static HomNearest *nearest_new(guint32 n_queries, guint32 k)
{
    gsize count = (gsize) n_queries * k;
    HomNearest *nearest = g_new(HomNearest, 1);

    *nearest = (HomNearest){n_queries, k, hom_indices_new_none(count), g_new(double, count + 1)};
    for (gsize i = 0; i < count; i++)
        nearest->distances[i] = INFINITY;
    return nearest;
}

HomNearest *hom_nearest_find(const HomSparse *points, HomRowSet queries, HomRowSet candidates, guint32 k,
                             const HomWork *work, const char *stage, GError **error)
{
    g_autoptr(HomNearest) nearest = nearest_new(queries.count, k);
    if (queries.count == 0 || candidates.count == 0)
        return g_steal_pointer(&nearest);

    /* In ascending order, the rule for ties between groups is the rule for rows. */
    g_autofree guint32 *ascending = g_memdup2(candidates.rows, candidates.count * sizeof *ascending);
    if (ascending != NULL)
        qsort(ascending, candidates.count, sizeof *ascending, hom_indices_compare);
    candidates.rows = ascending;

    g_autoptr(HomTwins) twins = hom_twins_find(points);
    g_autoptr(HomProbe) probes = hom_probes_new(hom_work_threads(work), points->n_columns);
    Groups asked = gather(points, twins, queries), offered = gather(points, twins, candidates);
    g_autoptr(HomCatalogue) catalogue =
        hom_catalogue_new(offered.centroids, offered.count, points->n_columns, work, error);

    Finder finder = {queries, candidates, asked, offered, catalogue, probes, MIN(k, candidates.count) + 1,
                     work,    nearest};
    gboolean found =
        catalogue != NULL &&
        hom_parallel_for(work, stage, asked.count, hom_search_batch_size(catalogue, asked.count, work),
                         find_for_groups, &finder, error);
    groups_clear(&asked);
    groups_clear(&offered);
    return found ? g_steal_pointer(&nearest) : NULL;
}

void hom_nearest_free(HomNearest *nearest)
{
    g_free(nearest->rows);
    g_free(nearest->distances);
    g_free(nearest);
}
