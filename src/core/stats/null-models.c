#include "stats/null-models.h"

#include "network/special-attributes.h"
#include "stats/swaps.h"

/* Beyond this, an attribute that happens to differ along every edge names nodes rather than kinds of node. */
#define MOST_SIDES 16

/* A matrix's entries, sorted into pools. Those of the last pool do not move. */
typedef struct {
    guint n_pools;
    gsize *pool_starts;
    guint32 *rows, *columns;
    double *values;
} Entries;

/* An entry's pool, or HOM_NONE to leave it out. */
typedef guint32 (*PoolFunc)(guint32 row, guint32 column, gconstpointer data);

/* There is room for every entry of `matrix`, also those that are left out. */
static Entries sort_entries(const HomSparse *matrix, guint n_pools, PoolFunc pool_of, gconstpointer data)
{
    gsize room = hom_sparse_n_entries(matrix) + 1;
    Entries entries = {n_pools, g_new0(gsize, n_pools + 2), g_new(guint32, room), g_new(guint32, room),
                       g_new(double, room)};
    g_autofree guint32 *pools = hom_indices_new_none(room);

    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++) {
            pools[entry] = pool_of(row, matrix->columns[entry], data);
            if (pools[entry] != HOM_NONE)
                entries.pool_starts[pools[entry] + 2]++;
        }
    }
    for (guint pool = 0; pool < n_pools; pool++)
        entries.pool_starts[pool + 2] += entries.pool_starts[pool + 1];
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++) {
            if (pools[entry] == HOM_NONE)
                continue;
            gsize place = entries.pool_starts[pools[entry] + 1]++;
            entries.rows[place] = row;
            entries.columns[place] = matrix->columns[entry];
            entries.values[place] = matrix->values[entry];
        }
    }
    return entries;
}

/* The matrix after swaps within each pool, or NULL if cancelled. With `mirror`, every entry that can move
 * also stands at its transposed place. It frees the entries. */
static HomSparse *swap_entries(Entries entries, const HomSparse *model, HomPairKind kind, gboolean mirror,
                               HomRandom *random, const HomWork *work)
{
    const gsize *starts = entries.pool_starts;
    gsize count = starts[entries.n_pools];
    gboolean going = TRUE;

    for (guint pool = 0; pool + 1 < entries.n_pools && going; pool++) {
        HomPairs pairs = {kind,
                          starts[pool + 1] - starts[pool],
                          entries.rows + starts[pool],
                          entries.columns + starts[pool],
                          model->n_rows,
                          model->n_columns};
        going = hom_pairs_swap(&pairs, random, work);
    }
    for (gsize i = 0; mirror && i < starts[entries.n_pools - 1]; i++, count++) {
        entries.rows[count] = entries.columns[i];
        entries.columns[count] = entries.rows[i];
        entries.values[count] = entries.values[i];
    }

    HomSparse *matrix =
        going ? hom_sparse_new_from_entries(model->n_rows, model->n_columns, count, entries.rows,
                                            entries.columns, entries.values, HOM_REPEATS_SUM)
              : NULL;
    g_free(entries.pool_starts);
    g_free(entries.rows);
    g_free(entries.columns);
    g_free(entries.values);
    return matrix;
}

GPtrArray *hom_null_shuffle_labels(const GPtrArray *labellings, HomRandom *random, guint32 *donors)
{
    guint32 n_nodes = ((const HomLabelling *) labellings->pdata[0])->matrix->n_rows, count = 0;
    g_autofree guint32 *labelled = g_new0(guint32, n_nodes + 1);

    for (guint32 node = 0; node < n_nodes; node++)
        if (hom_labellings_have_label(labellings, node))
            labelled[count++] = node;
    hom_random_shuffle(random, labelled, count);
    for (guint32 node = 0, next = 0; node < n_nodes; node++)
        donors[node] = hom_labellings_have_label(labellings, node) ? labelled[next++] : node;

    GPtrArray *shuffled = g_ptr_array_new_with_free_func((GDestroyNotify) hom_labelling_unref);
    for (guint i = 0; i < labellings->len; i++) {
        const HomLabelling *labelling = labellings->pdata[i];
        g_autoptr(HomSparse) matrix = hom_sparse_select_rows(labelling->matrix, donors, n_nodes);
        g_ptr_array_add(shuffled, hom_labelling_new_like(labelling, matrix));
    }
    return shuffled;
}

static guint32 pool_of_membership(guint32 node, guint32 label, gconstpointer labelling)
{
    return label == ((const HomLabelling *) labelling)->none_label;
}

HomLabelling *hom_null_swap_memberships(const HomLabelling *labelling, HomRandom *random, const HomWork *work)
{
    Entries entries = sort_entries(labelling->matrix, 2, pool_of_membership, labelling);
    g_autoptr(HomSparse) matrix =
        swap_entries(entries, labelling->matrix, HOM_PAIRS_TWO_KINDS, FALSE, random, work);
    return matrix != NULL ? hom_labelling_new_like(labelling, matrix) : NULL;
}

typedef struct {
    const guint32 *sides;
    guint32 n_sides;
    gboolean directed;
} EdgePools;

static guint32 pool_of_edge(guint32 source, guint32 target, gconstpointer data)
{
    const EdgePools *pools = data;

    if (source == target)
        return pools->n_sides * pools->n_sides;
    if (pools->sides == NULL)
        return pools->directed || source < target ? 0 : HOM_NONE;
    guint32 from = pools->sides[source], to = pools->sides[target];
    return pools->directed || from < to ? from * pools->n_sides + to : HOM_NONE;
}

HomAdjacency *hom_null_swap_edges(const HomAdjacency *adjacency, const guint32 *sides, HomRandom *random,
                                  const HomWork *work)
{
    EdgePools pools = {sides, 1, adjacency->directed};
    for (guint32 node = 0; sides != NULL && node < adjacency->out->n_rows; node++)
        if (sides[node] != HOM_NONE)
            pools.n_sides = MAX(pools.n_sides, sides[node] + 1);

    HomPairKind kind = adjacency->directed || sides != NULL ? HOM_PAIRS_DIRECTED : HOM_PAIRS_UNDIRECTED;
    Entries entries = sort_entries(adjacency->out, pools.n_sides * pools.n_sides + 1, pool_of_edge, &pools);
    g_autoptr(HomSparse) matrix =
        swap_entries(entries, adjacency->out, kind, !adjacency->directed, random, work);
    return matrix != NULL ? hom_adjacency_new_from_matrix(matrix, adjacency->directed, adjacency->weighted)
                          : NULL;
}

static gboolean divides_into_sides(const HomAttribute *attribute, const HomSparse *links, guint32 most_sides)
{
    if (attribute == NULL || attribute->values->count > most_sides || hom_attribute_is_many_valued(attribute))
        return FALSE;

    for (guint32 node = 0; node < links->n_rows; node++) {
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            guint32 from = attribute->codes[node], to = attribute->codes[links->columns[link]];
            if (from == HOM_NONE || to == HOM_NONE || (from == to && links->columns[link] != node))
                return FALSE;
        }
    }
    return TRUE;
}

const HomAttribute *hom_null_find_sides(const HomNetwork *network, const HomAdjacency *adjacency,
                                        const HomAttribute *likely)
{
    const HomAttribute *kind = hom_network_kinds(network);

    if (divides_into_sides(kind, adjacency->out, MOST_SIDES))
        return kind;
    if (divides_into_sides(likely, adjacency->out, MOST_SIDES))
        return likely;
    for (guint i = 0; i < network->node_attributes->len; i++)
        if (divides_into_sides(network->node_attributes->pdata[i], adjacency->out, 2))
            return network->node_attributes->pdata[i];
    return NULL;
}
