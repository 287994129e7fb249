/* Sets twins aside, has the different points agglomerated, and puts the merges in the order of their heights.
 */
#include "cluster/agglomeration.h"
#include "cluster/twins.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/number.h"

/* Heights closer than this, relatively, are one height reached by different roundings. */
#define SAME_HEIGHT 1e-12

typedef struct {
    HomJoin join;
    guint32 size; /* the leaves that it brings together */
} Step;

static int compare_heights(const void *a, const void *b)
{
    return hom_numbers_compare(&((const Step *) a)->join.height, &((const Step *) b)->join.height);
}

/* Among merges of one height the smaller comes first, which keeps a child before its parent. */
static int compare_tied(const void *a, const void *b)
{
    const Step *first = a, *second = b;
    int order = hom_indices_compare(&first->size, &second->size);
    return order != 0 ? order : hom_indices_compare(&first->join.kept, &second->join.kept);
}

static Step *order_joins(const HomJoin *joins, const HomTwins *twins)
{
    guint32 count = twins->count - 1;
    Step *steps = g_new(Step, twins->count);
    g_autofree guint32 *sizes = g_memdup2(twins->sizes, twins->count * sizeof *sizes);
    g_autofree double *heights = g_new0(double, twins->count);

    for (guint32 i = 0; i < count; i++) {
        HomJoin join = joins[i];
        /* Rounding can leave a parent a hair below its child. */
        join.height = heights[join.kept] =
            fmax(join.height, fmax(heights[join.kept], heights[join.absorbed]));
        sizes[join.kept] += sizes[join.absorbed];
        steps[i] = (Step){join, sizes[join.kept]};
    }
    qsort(steps, count, sizeof *steps, compare_heights);

    for (guint32 first = 0, end = 1; first < count; first = end++) {
        double height = steps[first].join.height;
        while (end < count && steps[end].join.height <= height * (1 + SAME_HEIGHT))
            steps[end++].join.height = height;
        if (end - first > 1)
            qsort(&steps[first], end - first, sizeof *steps, compare_tied);
    }
    return steps;
}

static HomTree *assemble(guint32 n_leaves, const HomTwins *twins, const Step *steps)
{
    HomMerge *merges = g_new(HomMerge, n_leaves);
    guint32 count = 0;
    /* By cluster: the node of the tree that it has become. */
    g_autofree guint32 *nodes = g_memdup2(twins->firsts, twins->count * sizeof *nodes);

    for (guint32 group = 0; group < twins->count; group++) {
        for (guint32 row = twins->nexts[twins->firsts[group]]; row != HOM_NONE; row = twins->nexts[row]) {
            merges[count] = (HomMerge){MIN(nodes[group], row), MAX(nodes[group], row), 0};
            nodes[group] = n_leaves + count++;
        }
    }
    for (guint32 i = 0; i + 1 < twins->count; i++) {
        const HomJoin *join = &steps[i].join;
        guint32 a = nodes[join->kept], b = nodes[join->absorbed];
        merges[count] = (HomMerge){MIN(a, b), MAX(a, b), join->height};
        nodes[join->kept] = n_leaves + count++;
    }
    return hom_tree_new_take(n_leaves, merges);
}

HomTree *hom_linkage_build(const HomSparse *points, HomLinkage linkage, const HomWork *work, GError **error)
{
    g_return_val_if_fail(points->n_rows > 0, NULL);

    const char *stage = _("Building the tree");
    hom_work_report(work, stage, 0);
    g_autoptr(HomTwins) twins = hom_twins_find(points);
    g_autoptr(HomSparse) different = twins->count < points->n_rows
                                         ? hom_sparse_select_rows(points, twins->firsts, twins->count)
                                         : hom_sparse_ref(points);
    g_autofree HomJoin *joins = g_new0(HomJoin, twins->count);

    HomAgglomeration task = {different, twins->sizes, work, stage, joins};
    gboolean done = linkage == HOM_LINKAGE_WARD ? hom_agglomerate_ward(&task, error)
                                                : hom_agglomerate_pairwise(&task, linkage, error);
    if (!done)
        return NULL;

    g_autofree Step *steps = order_joins(joins, twins);
    hom_work_report(work, stage, 1);
    return assemble(points->n_rows, twins, steps);
}
