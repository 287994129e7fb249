/* Average and complete linkage by the nearest-neighbour chain (Murtagh 1983), with Lance and Williams's
 * updates of a table of distances. Time and memory are quadratic in the points. */
#include "base/error.h"
#include "base/parallel.h"
#include "cluster/agglomeration.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    const HomSparse *points;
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

static double squared_distance(const HomSparse *points, guint32 a, guint32 b)
{
    gsize i = points->starts[a], j = points->starts[b];
    double sum = 0;
    while (i < points->starts[a + 1] || j < points->starts[b + 1]) {
        guint32 first = i < points->starts[a + 1] ? points->columns[i] : HOM_NONE;
        guint32 second = j < points->starts[b + 1] ? points->columns[j] : HOM_NONE;
        double difference =
            (first <= second ? points->values[i++] : 0) - (second <= first ? points->values[j++] : 0);
        sum += difference * difference;
    }
    return sum;
}

static void measure_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Table *table = data;
    for (guint32 a = begin; a < end; a++)
        for (guint32 b = 0; b < a; b++) {
            double weight = table->linkage == HOM_LINKAGE_WARD ? 2.0 * table->sizes[a] * table->sizes[b] /
                                                                     (table->sizes[a] + table->sizes[b])
                                                               : 1;
            *cell(table, a, b) = sqrt(weight * squared_distance(table->points, a, b));
        }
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
        double *distance = cell(table, kept, other), second = *cell(table, absorbed, other),
               size = table->sizes[other];
        if (table->linkage == HOM_LINKAGE_COMPLETE)
            *distance = MAX(*distance, second);
        else if (table->linkage == HOM_LINKAGE_WARD)
            *distance = sqrt(((kept_size + size) * *distance * *distance +
                              (absorbed_size + size) * second * second - size * height * height) /
                             (kept_size + absorbed_size + size));
        else
            *distance = (kept_size * *distance + absorbed_size * second) / (kept_size + absorbed_size);
    }
    table->n_alive = n_alive;
    table->sizes[kept] += table->sizes[absorbed];
    return (HomJoin){kept, absorbed, height};
}

gboolean hom_agglomerate_pairwise(const HomAgglomeration *task, HomLinkage linkage, GError **error)
{
    guint32 count = task->points->n_rows;
    g_autofree double *distances =
        count <= HOM_LINKAGE_MOST_PAIRWISE_ROWS ? g_try_new(double, (gsize) count *count / 2 + 1) : NULL;
    if (distances == NULL) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_LIMIT, _("Too many different profiles: %u."), count);
        return FALSE;
    }
    g_autofree guint32 *sizes = g_memdup2(task->sizes, count * sizeof *sizes);
    g_autofree guint32 *alive = g_new(guint32, count);
    g_autofree guint32 *chain = g_new(guint32, count);
    Table table = {task->points, linkage, distances, sizes, alive, count};
    for (guint32 i = 0; i < count; i++)
        alive[i] = i;
    if (!hom_parallel_for(task->work, task->stage, count, 4, measure_rows, &table, error))
        return FALSE;

    for (guint32 length = 0; table.n_alive > 1;) {
        if (!hom_work_check(task->work, error))
            return FALSE;
        if (length == 0)
            chain[length++] = alive[0];
        guint32 last = chain[length - 1], previous = length > 1 ? chain[length - 2] : HOM_NONE;
        guint32 nearest = find_nearest(&table, last, previous);
        if (nearest != previous) {
            chain[length++] = nearest;
            continue;
        }
        guint32 done = count - table.n_alive;
        task->joins[done] = join(&table, MIN(last, previous), MAX(last, previous));
        length -= 2;
    }
    return TRUE;
}
