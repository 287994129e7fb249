/* Average and complete linkage by the nearest-neighbour chain (Murtagh 1983), with Lance and Williams's
 * updates of a table of distances. Time and memory are quadratic in the points. */
#include "base/error.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "cluster/agglomeration.h"
#include "cluster/centroid.h"

#include <glib/gi18n.h>
#include <math.h>

/* The share of the time that it takes to fill the table. */
#define MEASURING_SHARE 0.5

/* Entries of points that one piece of that work passes, at most. */
#define ENTRIES_IN_PIECE 2000000

typedef struct {
    const HomAgglomeration *task;
    const HomCentroid *points;
    HomProbe *probes;
    HomLinkage linkage;
    double *distances; /* the lower triangle, row by row */
    guint32 *sizes;
    guint32 *alive, n_alive; /* ascending */
} Table;

static inline double *cell(const Table *table, guint32 a, guint32 b)
{
    gsize high = MAX(a, b);
    return &table->distances[high * (high - 1) / 2 + MIN(a, b)];
}

static void measure_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Table *table = data;
    HomProbe probe = table->probes[thread];

    if (thread == 0)
        hom_work_report(table->task->work, table->task->stage,
                        MEASURING_SHARE * pow((double) begin / table->n_alive, 2));
    for (guint32 a = begin; a < end; a++) {
        hom_probe_hold(&probe, &table->points[a]);
        for (guint32 b = 0; b < a; b++)
            *cell(table, a, b) = sqrt(hom_probe_squared_distance(&probe, &table->points[b]));
    }
    hom_probe_hold(&probe, NULL);
}

/* The chain's previous link wins a tie, or the chain could run in a circle; otherwise the lowest number. */
static guint32 find_nearest(const Table *table, guint32 cluster, guint32 previous)
{
    guint32 nearest = previous;
    double least = previous != HOM_NONE ? *cell(table, cluster, previous) : INFINITY;

    for (guint32 i = 0; i < table->n_alive; i++) {
        guint32 other = table->alive[i];
        if (other != cluster && (*cell(table, cluster, other) < least || nearest == HOM_NONE)) {
            least = *cell(table, cluster, other);
            nearest = other;
        }
    }
    return nearest;
}

static HomJoin join(Table *table, guint32 kept, guint32 absorbed)
{
    double kept_size = table->sizes[kept], absorbed_size = table->sizes[absorbed];
    double height = *cell(table, kept, absorbed);
    guint32 n_alive = 0;

    for (guint32 i = 0; i < table->n_alive; i++) {
        guint32 other = table->alive[i];
        if (other == absorbed)
            continue;
        table->alive[n_alive++] = other;
        if (other == kept)
            continue;
        double *distance = cell(table, kept, other), second = *cell(table, absorbed, other);
        if (table->linkage == HOM_LINKAGE_COMPLETE)
            *distance = MAX(*distance, second);
        else
            *distance = (kept_size * *distance + absorbed_size * second) / (kept_size + absorbed_size);
    }
    table->n_alive = n_alive;
    table->sizes[kept] += table->sizes[absorbed];
    return (HomJoin){kept, absorbed, height};
}

static gboolean follow_chain(Table *table, GError **error)
{
    const HomAgglomeration *task = table->task;
    guint32 count = table->n_alive, length = 0;
    g_autofree guint32 *chain = g_new(guint32, count);

    while (table->n_alive > 1) {
        if (!hom_work_check(task->work, error))
            return FALSE;
        if (length == 0)
            chain[length++] = table->alive[0];
        guint32 last = chain[length - 1], previous = length > 1 ? chain[length - 2] : HOM_NONE;
        guint32 nearest = find_nearest(table, last, previous);
        if (length == 1 || nearest != previous) {
            chain[length++] = nearest;
            continue;
        }
        guint32 done = count - table->n_alive;
        task->joins[done] = join(table, MIN(last, previous), MAX(last, previous));
        length -= 2;
        hom_work_report(task->work, task->stage,
                        1 - (1 - MEASURING_SHARE) * pow((double) table->n_alive / count, 2));
    }
    return TRUE;
}

gboolean hom_agglomerate_pairwise(const HomAgglomeration *task, HomLinkage linkage, GError **error)
{
    guint32 count = task->points->n_rows;
    if (count > HOM_LINKAGE_MOST_PAIRWISE_ROWS) {
        g_set_error(
            error, HOM_ERROR, HOM_ERROR_LIMIT,
            _("Average and complete linkage can cluster at most %u different profiles, and here there "
              "are %u. Use Ward linkage, which has no limit, or cluster fewer nodes."),
            HOM_LINKAGE_MOST_PAIRWISE_ROWS, count);
        return FALSE;
    }
    gsize n_cells = (gsize) count * count / 2 + 1;
    g_autofree double *distances =
        hom_memory_try(n_cells, sizeof(double),
                       _("This linkage keeps all distances. Ward linkage needs far less."), NULL, error);
    if (distances == NULL)
        return FALSE;

    g_autofree HomCentroid *points = g_new(HomCentroid, count);
    g_autoptr(HomProbe) probes = hom_probes_new(hom_work_threads(task->work), task->points->n_columns);
    g_autofree guint32 *sizes = g_memdup2(task->sizes, count * sizeof *sizes);
    g_autofree guint32 *alive = g_new(guint32, count);
    for (guint32 i = 0; i < count; i++) {
        points[i] = hom_centroid_of_row(task->points, i, 1);
        alive[i] = i;
    }

    Table table = {task, points, probes, linkage, distances, sizes, alive, count};
    gsize grain = ENTRIES_IN_PIECE / (hom_sparse_n_entries(task->points) + count);
    return hom_parallel_for(task->work, NULL, count, grain, measure_rows, &table, error) &&
           follow_chain(&table, error);
}
