#include "stats/weak-points.h"

#include <glib/gi18n.h>

#include "base/random.h"
#include "cluster/twins.h"

#define MOST_NEIGHBOURS_OF_WEAK_LEAF 2

/* Far above rounding errors, and far below any difference that data could mean. */
#define NUDGE 1e-8

gboolean hom_weak_points_is_weak_leaf(const HomVectors *vectors, guint32 row)
{
    const HomSparse *members = vectors->rows->members;
    guint32 seen[MOST_NEIGHBOURS_OF_WEAK_LEAF], count = 0;

    for (guint i = 0; i < vectors->n_shown; i++) {
        const HomSparse *links = hom_block_links(vectors->shown[i]),
                        *labels = vectors->shown[i]->labelling->matrix;
        for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++) {
            guint32 node = members->columns[member];
            for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
                guint32 neighbour = links->columns[link], place = 0;
                while (place < count && seen[place] != neighbour)
                    place++;
                if (place < count || hom_sparse_row_length(labels, neighbour) == 0)
                    continue;
                if (count == MOST_NEIGHBOURS_OF_WEAK_LEAF)
                    return FALSE;
                seen[count++] = neighbour;
            }
        }
    }
    return TRUE;
}

/* Moves every point a hair, and twins alike. Whichever pair wins a tie after a move by `amount` loses it
 * after the move by -`amount`, so two trees show every tie. */
static HomSparse *nudge(const HomSparse *points, const HomTwins *twins, double amount)
{
    HomSparse *moved = hom_sparse_new(points->n_rows, points->n_columns, hom_sparse_n_entries(points));

    for (guint32 row = 0; row < points->n_rows; row++) {
        guint32 model = twins->firsts[twins->groups[row]];
        HomRandom random = hom_random_stream(0, "nudge", model);
        for (gsize entry = points->starts[model]; entry < points->starts[model + 1]; entry++) {
            double factor = 1 + amount * (2 * hom_random_uniform(&random) - 1);
            hom_sparse_append(moved, points->columns[entry], points->values[entry] * factor);
        }
        hom_sparse_end_row(moved);
    }
    return moved;
}

/* By merge: whether `other` has a branch with the same leaves. In `tree` a branch is a range of positions, so
 * a branch of `other` can be one only if its leaves fill such a range (Day 1985). */
static guint8 *find_common_branches(const HomTree *tree, const HomTree *other)
{
    guint32 n_leaves = tree->n_leaves, n_nodes = 2 * n_leaves - 1;
    g_autofree guint32 *firsts = g_memdup2(tree->positions, n_nodes * sizeof *firsts);
    g_autofree guint32 *lasts = g_memdup2(tree->positions, n_nodes * sizeof *lasts);
    guint8 *common = g_new0(guint8, n_leaves);

    /* Of the branches that start or end at one position, only the largest is a right or a left child. */
    g_autofree guint32 *starting_at = hom_indices_new_none(n_leaves);
    g_autofree guint32 *ending_at = hom_indices_new_none(n_leaves);
    for (guint32 node = n_leaves; node < n_nodes; node++)
        starting_at[tree->positions[node]] = ending_at[tree->positions[node] + tree->sizes[node] - 1] = node;

    for (guint32 node = n_leaves; node < n_nodes; node++) {
        const HomMerge *merge = &other->merges[node - n_leaves];
        firsts[node] = MIN(firsts[merge->left], firsts[merge->right]);
        lasts[node] = MAX(lasts[merge->left], lasts[merge->right]);
        if (lasts[node] - firsts[node] + 1 != other->sizes[node])
            continue;

        guint32 candidates[] = {starting_at[firsts[node]], ending_at[lasts[node]]};
        for (gsize i = 0; i < G_N_ELEMENTS(candidates); i++)
            if (candidates[i] != HOM_NONE && tree->sizes[candidates[i]] == other->sizes[node])
                common[candidates[i] - n_leaves] = TRUE;
    }
    return common;
}

guint8 *hom_weak_points_find_tied_merges(const HomSparse *points, const HomTree *tree, HomLinkage linkage,
                                         const HomWork *work, GError **error)
{
    static const double amounts[] = {NUDGE, -NUDGE};
    guint32 n_merges = tree->n_leaves - 1;
    g_autofree guint8 *tied = g_new0(guint8, n_merges + 1);
    g_autoptr(HomTwins) twins = hom_twins_find(points);
    HomWork quiet = hom_work_nested(work);
    quiet.threads = hom_work_threads(work);

    for (gsize i = 0; i < G_N_ELEMENTS(amounts); i++) {
        hom_work_report(work, _("Looking for ties"), (double) i / 2);
        g_autoptr(HomSparse) moved = nudge(points, twins, amounts[i]);
        g_autoptr(HomTree) other = hom_linkage_build(moved, linkage, &quiet, error);
        if (other == NULL)
            return NULL;

        g_autofree guint8 *common = find_common_branches(tree, other);
        for (guint32 merge = 0; merge < n_merges; merge++)
            tied[merge] |= !common[merge];
    }

    /* Twins stay twins, but any order of three or more is as good as another. */
    for (guint32 merge = 0; merge + 1 < n_merges; merge++)
        tied[merge] |= hom_tree_height(tree, tree->parents[tree->n_leaves + merge]) == 0;
    return g_steal_pointer(&tied);
}
