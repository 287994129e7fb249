#include "cluster/bound-table.h"

#include "base/parallel.h"

struct HomBoundTable {
    const HomCentroid *centroids;
    guint32 count;
    guint32 *sizes; /* by cluster, as of the merges that the table has been told */
    HomCandidate
        *cells; /* by cluster, then by the other; HOM_NO_CANDIDATE for itself and those that are gone */
};

typedef struct {
    HomBoundTable *table;
    const HomCatalogue *catalogue;
    const HomWork *work;
} Filling;

static inline HomCandidate *row_of(const HomBoundTable *table, guint32 cluster)
{
    return &table->cells[(gsize) cluster * table->count];
}

gboolean hom_bound_table_suits(const HomSparse *points)
{
    return (gsize) points->n_rows * points->n_rows <= hom_sparse_n_entries(points);
}

static void fill_rows(gsize begin, gsize end, guint thread, gpointer data)
{
    const Filling *filling = data;
    const HomBoundTable *table = filling->table;
    g_autofree HomQuery *queries = g_new(HomQuery, end - begin);
    g_autofree HomCandidate *found = g_new(HomCandidate, table->count);

    for (gsize cluster = begin; cluster < end; cluster++)
        queries[cluster - begin] = (HomQuery){&table->centroids[cluster], cluster, row_of(table, cluster)};
    hom_search_bounds(filling->catalogue, queries, end - begin, table->count, filling->work);

    /* From the order of their bounds to that of their numbers. */
    for (gsize cluster = begin; cluster < end; cluster++) {
        HomCandidate *row = row_of(table, cluster);
        memcpy(found, row, table->count * sizeof *found);
        row[cluster] = HOM_NO_CANDIDATE;
        for (guint32 i = 0; found[i].cluster != HOM_NONE; i++)
            row[found[i].cluster] = found[i];
    }
}

HomBoundTable *hom_bound_table_new(const HomCentroid *centroids, guint32 count, guint32 n_columns,
                                   const char *stage, const HomWork *work, GError **error)
{
    g_autoptr(HomCatalogue) catalogue = hom_catalogue_new(centroids, count, n_columns, work, error);
    if (catalogue == NULL)
        return NULL;

    HomBoundTable *table = g_new(HomBoundTable, 1);
    *table =
        (HomBoundTable){centroids, count, g_new(guint32, count), g_new(HomCandidate, (gsize) count * count)};
    for (guint32 cluster = 0; cluster < count; cluster++)
        table->sizes[cluster] = centroids[cluster].size;
    if (!hom_parallel_for(work, stage, count, hom_search_batch_size(catalogue, count, work), fill_rows,
                          &(Filling){table, catalogue, work}, error))
        g_clear_pointer(&table, hom_bound_table_free);
    return table;
}

void hom_bound_table_free(HomBoundTable *table)
{
    g_free(table->sizes);
    g_free(table->cells);
    g_free(table);
}

guint32 hom_bound_table_nearest(HomBoundTable *table, guint32 cluster, HomProbe *probe)
{
    HomCandidate *row = row_of(table, cluster);

    for (;;) {
        HomCandidate *least = row;
        for (guint32 other = 1; other < table->count; other++)
            if (row[other].cost < least->cost)
                least = &row[other];
        if (least->size != 0)
            return least->cluster;

        const HomCentroid *other = &table->centroids[least->cluster];
        hom_probe_hold(probe, &table->centroids[cluster]);
        *least = (HomCandidate){hom_probe_cost(probe, other), least->cluster, other->size};
    }
}

static double best_bound(const HomBoundTable *table, guint32 a, guint32 b)
{
    return MAX(row_of(table, a)[b].cost, row_of(table, b)[a].cost);
}

void hom_bound_table_merge(HomBoundTable *table, const HomPair *pair)
{
    table->sizes[pair->kept] += table->sizes[pair->absorbed];
    table->sizes[pair->absorbed] = 0;

    for (guint32 other = 0; other < table->count; other++) {
        if (table->sizes[other] > 0 && other != pair->kept) {
            double cost = hom_pair_bound(pair, best_bound(table, pair->kept, other),
                                         best_bound(table, pair->absorbed, other), table->sizes[other]);
            row_of(table, pair->kept)[other] = (HomCandidate){cost, other, 0};
            row_of(table, other)[pair->kept] = (HomCandidate){cost, pair->kept, 0};
        }
        row_of(table, other)[pair->absorbed] = HOM_NO_CANDIDATE;
    }
}
