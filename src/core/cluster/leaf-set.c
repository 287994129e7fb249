#include "cluster/leaf-set.h"

#include <glib/gi18n.h>
#include <stdlib.h>

static void sort_positions(HomLeafSet *set)
{
    guint32 *positions = set->positions, n_kept = 1;

    /* On the tree where they were chosen they are in order already, and a dragged cut asks often. */
    while (n_kept < set->count && positions[n_kept - 1] < positions[n_kept])
        n_kept++;
    if (n_kept >= set->count)
        return;

    qsort(positions, set->count, sizeof *positions, hom_indices_compare);
    n_kept = 1;
    for (guint32 i = 1; i < set->count; i++)
        if (positions[i] != positions[n_kept - 1])
            positions[n_kept++] = positions[i];
    set->size -= set->count - n_kept;
    set->count = n_kept;
}

/* A branch that overlaps by more than half holds the middle leaf, and is less than twice the set's size. */
static guint32 find_branch(const HomLeafSet *set, const HomTree *tree)
{
    guint32 best = HOM_NONE, node = set->count > 0 ? tree->leaves[set->positions[set->count / 2]] : HOM_NONE;
    double best_overlap = 0.5;

    for (; node != HOM_NONE && tree->sizes[node] / 2 < set->count; node = tree->parents[node]) {
        double shared = hom_leaf_set_count_in(set, tree, node);
        double overlap = shared / (tree->sizes[node] - shared + set->count);
        if (overlap > best_overlap) {
            best_overlap = overlap;
            best = node;
        }
    }
    return best;
}

HomLeafSet *hom_leaf_set_new(const HomTree *tree, const char *name, const guint32 *rows, guint32 size)
{
    HomLeafSet *set = g_new(HomLeafSet, 1);
    *set = (HomLeafSet){g_strdup(name), size, 0, hom_indices_new_none(size)};

    for (guint32 i = 0; i < size; i++)
        if (rows[i] != HOM_NONE)
            set->positions[set->count++] = tree->positions[rows[i]];
    sort_positions(set);
    set->branch = find_branch(set, tree);
    return set;
}

void hom_leaf_set_free(HomLeafSet *set)
{
    g_free(set->name);
    g_free(set->positions);
    g_free(set);
}

GPtrArray *hom_leaf_sets_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify) hom_leaf_set_free);
}

guint32 *hom_leaf_set_rows(const HomLeafSet *set, const HomTree *tree)
{
    guint32 *rows = hom_indices_new_none(set->count);
    for (guint32 i = 0; i < set->count; i++)
        rows[i] = tree->leaves[set->positions[i]];
    return rows;
}

static guint32 count_before(const HomLeafSet *set, guint32 position)
{
    guint32 low = 0, high = set->count;

    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        if (set->positions[middle] < position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

guint32 hom_leaf_set_count_in(const HomLeafSet *set, const HomTree *tree, guint32 node)
{
    guint32 first = tree->positions[node];
    return count_before(set, first + tree->sizes[node]) - count_before(set, first);
}

gboolean hom_leaf_set_is(const HomLeafSet *set, const HomTree *tree, guint32 node)
{
    return set->size == tree->sizes[node] && hom_leaf_set_count_in(set, tree, node) == set->size;
}

char *hom_leaf_set_title(const HomLeafSet *set, const HomTree *tree, guint32 node)
{
    guint32 shared = hom_leaf_set_count_in(set, tree, node);

    if (shared < tree->sizes[node])
        /* Translators: a name that only so many of a group's nodes were given. */
        return g_strdup_printf(_("%s (%'u of %'u)"), set->name, shared, tree->sizes[node]);
    /* Translators: of a group whose nodes are some of those that were given this name. */
    return shared < set->size ? g_strdup_printf(_("part of %s"), set->name) : g_strdup(set->name);
}
