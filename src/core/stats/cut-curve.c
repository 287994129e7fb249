/* When a cluster splits, one of its parts is on average at least as near to a row as the whole was. So a
 * row's nearest other cluster is a running minimum on the way down the tree, and each further cut costs one
 * step. */
#include "stats/cut-curve.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/parallel.h"
#include "cluster/cut.h"
#include "cluster/twins.h"
#include "stats/sample.h"

#define MOST_CLUSTERS 1000

/* The multiplications to spend, about two seconds' worth, and the rows to take however long that is. */
#define BUDGET 2e9
#define LEAST_SAMPLE 500

/* Silhouettes are summed as integers, so that the order in which threads add them leaves no trace. */
#define FIXED_POINT 0x1p40

/* Twins are never parted by a cut, so each group of them is measured once. */
typedef struct {
    const HomTree *tree;
    const HomCut *finest;
    const HomTwins *twins;
    const HomSparse *points, *by_column; /* of the groups */
    double *squares;                     /* by group: its squared length */
    guint32 *times_sampled;              /* by group */
    GArray *sampled_groups;

    /* By thread. */
    double **products; /* by group */
    double **sums;     /* by node of the tree: the distances to its leaves */
    gint64 **totals;   /* by number of splits, less one */
} Pass;

static void sum_distances(const Pass *pass, guint32 group, double *restrict products, double *sums)
{
    const HomSparse *points = pass->points, *by_column = pass->by_column;
    const HomCut *finest = pass->finest;

    for (gsize entry = points->starts[group]; entry < points->starts[group + 1]; entry++) {
        guint32 column = points->columns[entry];
        double value = points->values[entry];
        for (gsize other = by_column->starts[column]; other < by_column->starts[column + 1]; other++)
            products[by_column->columns[other]] += value * by_column->values[other];
    }

    for (guint32 cluster = 0; cluster < finest->count; cluster++)
        sums[finest->clusters[cluster].root] = 0;
    for (guint32 other = 0; other < points->n_rows; other++) {
        double square = pass->squares[group] + pass->squares[other] - 2 * products[other];
        guint32 root = finest->clusters[finest->cluster_of_leaf[pass->twins->firsts[other]]].root;
        if (other != group && square > 0)
            sums[root] += pass->twins->sizes[other] * sqrt(square);
        products[other] = 0;
    }

    guint32 root = hom_tree_root(pass->tree);
    for (guint32 node = root + 2 - finest->count; node <= root; node++) {
        const HomMerge *merge = &pass->tree->merges[node - pass->tree->n_leaves];
        sums[node] = sums[merge->left] + sums[merge->right];
    }
}

static void add_silhouettes(const Pass *pass, guint32 group, const double *sums, gint64 *totals)
{
    const HomTree *tree = pass->tree;
    guint32 row = pass->twins->firsts[group], own = hom_tree_root(tree);
    double nearest = INFINITY;

    for (guint32 split = 0; split + 1 < pass->finest->count; split++) {
        const HomMerge *merge = &tree->merges[tree->n_leaves - 2 - split];
        guint32 parts[] = {merge->left, merge->right};
        for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
            if (hom_tree_contains(tree, parts[i], row))
                own = parts[i];
            else
                nearest = fmin(nearest, sums[parts[i]] / tree->sizes[parts[i]]);
        }

        double within = sums[own] / MAX(tree->sizes[own] - 1, 1), larger = fmax(within, nearest);
        if (tree->sizes[own] > 1 && larger > 0)
            totals[split] += pass->times_sampled[group] * llrint((nearest - within) / larger * FIXED_POINT);
    }
}

static void measure_groups(gsize begin, gsize end, guint thread, gpointer data)
{
    const Pass *pass = data;

    if (pass->totals[thread] == NULL) {
        pass->products[thread] = g_new0(double, pass->points->n_rows);
        pass->sums[thread] = g_new0(double, hom_tree_root(pass->tree) + 1);
        pass->totals[thread] = g_new0(gint64, pass->finest->count);
    }
    for (gsize i = begin; i < end; i++) {
        guint32 group = g_array_index(pass->sampled_groups, guint32, i);
        sum_distances(pass, group, pass->products[thread], pass->sums[thread]);
        add_silhouettes(pass, group, pass->sums[thread], pass->totals[thread]);
    }
}

/* Returns the number of rows drawn. */
static guint32 draw_sample(Pass *pass, guint64 seed)
{
    guint32 n_rows = pass->tree->n_leaves, n_groups = pass->points->n_rows;
    double cost = 4.0 * n_groups * n_groups;
    for (guint32 column = 0; column < pass->by_column->n_rows; column++)
        cost += pow(hom_sparse_row_length(pass->by_column, column), 2);

    guint32 size = cost <= BUDGET ? n_rows : MIN(n_rows, MAX(LEAST_SAMPLE, n_groups * BUDGET / cost));
    g_autofree guint32 *rows = hom_sample_draw(hom_random_stream(seed, "curve", 0), n_rows, size);
    for (guint32 i = 0; i < size; i++)
        if (pass->times_sampled[pass->twins->groups[rows[i]]]++ == 0)
            g_array_append_val(pass->sampled_groups, pass->twins->groups[rows[i]]);
    return size;
}

/* Adds each cut's silhouettes to `totals`. Returns how many rows that were, or 0 if cancelled. */
static guint32 run_pass(const HomSparse *all_points, const HomCut *finest, guint64 seed, gint64 *totals,
                        const HomWork *work, GError **error)
{
    g_autoptr(HomTwins) twins = hom_twins_find(all_points);
    g_autoptr(HomSparse) points = hom_sparse_select_rows(all_points, twins->firsts, twins->count);
    g_autoptr(HomSparse) by_column = hom_sparse_transpose(points);
    g_autofree double *squares = g_new0(double, twins->count);
    g_autofree guint32 *times_sampled = g_new0(guint32, twins->count);
    g_autoptr(GArray) sampled = g_array_new(FALSE, FALSE, sizeof(guint32));
    guint n_threads = hom_work_threads(work);
    g_autofree double **products = g_new0(double *, n_threads);
    g_autofree double **sums = g_new0(double *, n_threads);
    g_autofree gint64 **parts = g_new0(gint64 *, n_threads);
    Pass pass = {finest->tree,  finest,  twins,    points, by_column, squares,
                 times_sampled, sampled, products, sums,   parts};

    for (guint32 group = 0; group < twins->count; group++)
        for (gsize entry = points->starts[group]; entry < points->starts[group + 1]; entry++)
            squares[group] += points->values[entry] * points->values[entry];
    guint32 n_sampled = draw_sample(&pass, seed);
    gboolean success =
        hom_parallel_for(work, _("Scoring the cuts"), sampled->len, 4, measure_groups, &pass, error);

    for (guint thread = 0; thread < n_threads; thread++) {
        for (guint32 split = 0; parts[thread] != NULL && split < finest->count; split++)
            totals[split] += parts[thread][split];
        g_free(products[thread]);
        g_free(sums[thread]);
        g_free(parts[thread]);
    }
    return success ? n_sampled : 0;
}

/* By insertion; the cut with fewer clusters wins a tie. */
static void rank_score(HomCutCurve *curve, guint32 index)
{
    guint32 place = curve->n_best;

    while (place > 0 && curve->scores[curve->best[place - 1]].silhouette < curve->scores[index].silhouette)
        place--;
    if (place == HOM_N_BEST_CUTS)
        return;
    curve->n_best = MIN(curve->n_best + 1, HOM_N_BEST_CUTS);
    for (guint32 i = curve->n_best - 1; i > place; i--)
        curve->best[i] = curve->best[i - 1];
    curve->best[place] = index;
}

HomCutCurve *hom_cut_curve_new(const HomSparse *points, const HomTree *tree, guint64 seed,
                               const HomWork *work, GError **error)
{
    guint32 n_rows = tree->n_leaves, most_for_best = (guint32) sqrt(n_rows);
    guint32 most = MIN(MAX(MOST_CLUSTERS, most_for_best), n_rows - 1);
    g_autoptr(HomCut) finest = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, most));
    g_autofree gint64 *totals = g_new0(gint64, finest->count);
    guint32 n_sampled = run_pass(points, finest, seed, totals, work, error);
    if (n_sampled == 0)
        return NULL;

    HomCutCurve *curve = g_atomic_rc_box_new0(HomCutCurve);
    curve->tree = hom_tree_ref(tree);
    curve->n_sampled = n_sampled;
    curve->scores = g_new0(HomCutScore, finest->count);
    for (guint32 count = 2; count <= finest->count; count++) {
        guint32 last_split = hom_tree_root(tree) + 2 - count;
        HomCutScore score = {count, hom_tree_height(tree, last_split - 1), hom_tree_height(tree, last_split),
                             (double) totals[count - 2] / FIXED_POINT / n_sampled};
        if (score.low == score.high)
            continue;
        curve->scores[curve->n_scores++] = score;
        if (count <= most_for_best)
            rank_score(curve, curve->n_scores - 1);
    }
    return curve;
}

HomCutCurve *hom_cut_curve_ref(const HomCutCurve *curve)
{
    return g_atomic_rc_box_acquire((HomCutCurve *) curve);
}

static void clear_curve(gpointer data)
{
    HomCutCurve *curve = data;
    hom_tree_unref(curve->tree);
    g_free(curve->scores);
}

void hom_cut_curve_unref(HomCutCurve *curve)
{
    g_atomic_rc_box_release_full(curve, clear_curve);
}
