#include "network/ordering.h"

#define N_SWEEPS 24

typedef struct {
    guint32 node, group;
    double key;
} Entry;

static int compare_entries(const void *a, const void *b)
{
    const Entry *first = a, *second = b;

    if (first->group != second->group)
        return hom_indices_compare(&first->group, &second->group);
    if (first->key != second->key)
        return first->key < second->key ? -1 : 1;
    return hom_indices_compare(&first->node, &second->node);
}

static double barycentre(const HomAdjacency *adjacency, const guint32 *groups, const double *positions,
                         guint32 node)
{
    const HomSparse *halves[] = {adjacency->out, adjacency->in};
    double sum = 0, count = 0;

    for (gsize half = 0; half < G_N_ELEMENTS(halves); half++) {
        for (gsize entry = halves[half]->starts[node]; entry < halves[half]->starts[node + 1]; entry++) {
            guint32 neighbour = halves[half]->columns[entry];
            if (groups[neighbour] == groups[node])
                continue;
            sum += positions[neighbour];
            count++;
        }
    }
    return count > 0 ? sum / count : positions[node];
}

/* Sorts one group by its keys, and spreads it evenly from 0 to 1. */
static void settle(Entry *entries, guint32 count, double *positions)
{
    qsort(entries, count, sizeof *entries, compare_entries);
    for (guint32 i = 0; i < count; i++)
        positions[entries[i].node] = (i + 0.5) / count;
}

guint32 *hom_ordering_new(const HomAdjacency *adjacency, const guint32 *groups)
{
    guint32 n_nodes = adjacency->out->n_rows, n_groups = 0;
    g_autofree Entry *entries = g_new0(Entry, n_nodes + 1);
    g_autofree double *positions = g_new0(double, n_nodes + 1);
    g_autofree guint32 *starts = g_new0(guint32, n_nodes + 1);

    for (guint32 node = 0; node < n_nodes; node++)
        entries[node] = (Entry){node, groups[node]};
    qsort(entries, n_nodes, sizeof *entries, compare_entries);
    for (guint32 i = 0; i < n_nodes; i++)
        if (i == 0 || entries[i].group != entries[i - 1].group)
            starts[n_groups++] = i;
    starts[n_groups] = n_nodes;
    for (guint32 group = 0; group < n_groups; group++)
        settle(&entries[starts[group]], starts[group + 1] - starts[group], positions);

    for (int sweep = 0; sweep < N_SWEEPS; sweep++) {
        for (guint32 step = 0; step < n_groups; step++) {
            guint32 group = sweep % 2 == 0 ? n_groups - 1 - step : step;
            for (guint32 i = starts[group]; i < starts[group + 1]; i++)
                entries[i].key = barycentre(adjacency, groups, positions, entries[i].node);
            settle(&entries[starts[group]], starts[group + 1] - starts[group], positions);
        }
    }

    guint32 *order = hom_indices_new_none(n_nodes);
    for (guint32 i = 0; i < n_nodes; i++)
        order[i] = entries[i].node;
    return order;
}
