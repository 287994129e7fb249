#include "stats/stability.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/parallel.h"
#include "stats/overlap.h"
#include "stats/sample.h"

/* Up to this many rows a tree is too quick to share out, so each thread builds its own. */
#define MOST_ROWS_FOR_PARALLEL_RUNS 5000
#define RUNS_PER_THREAD 4

typedef struct {
    const HomVectors *vectors;
    const HomStabilityOptions *options;
    guint32 *sample; /* the rows that take part */
    guint32 n_sample;
} Trial;

/* Runs that are built side by side, and then counted in order so that threads cannot change a sum. */
typedef struct {
    const Trial *trial;
    HomWork work; /* for each run */
    guint32 first_run;
    HomTree **trees;
    GError **errors;
} Batch;

static guint draw_poisson(HomRandom *random)
{
    double rest = hom_random_uniform(random), chance = 1 / G_E;
    guint draw = 0;

    while (rest >= chance && chance > 0) {
        rest -= chance;
        chance /= ++draw;
    }
    return draw;
}

static HomAdjacency *resample(const HomAdjacency *adjacency, HomRandom *random)
{
    const HomSparse *links = adjacency->out;
    g_autofree guint8 *draws = g_new0(guint8, hom_sparse_n_entries(links) + 1);
    g_autoptr(HomSparse) drawn = hom_sparse_new(links->n_rows, links->n_columns, hom_sparse_n_entries(links));

    /* An undirected pair draws once. The rows come in order, so the entries that mirror them do too. */
    g_autofree gsize *next_mirror = g_memdup2(links->starts, (links->n_rows + 1) * sizeof *next_mirror);

    for (guint32 node = 0; node < links->n_rows; node++) {
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            guint32 neighbour = links->columns[link];
            if (adjacency->directed || neighbour >= node)
                draws[link] = draw_poisson(random);
            if (!adjacency->directed && neighbour > node)
                draws[next_mirror[neighbour]++] = draws[link];
            if (draws[link] > 0)
                hom_sparse_append(drawn, neighbour, draws[link] * links->values[link]);
        }
        hom_sparse_end_row(drawn);
    }
    return hom_adjacency_new_from_matrix(drawn, adjacency->directed, TRUE);
}

GPtrArray *hom_stability_resample(const GPtrArray *adjacencies, guint64 seed, guint32 run)
{
    HomRandom random = hom_random_stream(seed, "stability", run);
    GPtrArray *drawn = g_ptr_array_new_with_free_func((GDestroyNotify) hom_adjacency_unref);

    for (guint i = 0; i < adjacencies->len; i++)
        g_ptr_array_add(drawn, resample(adjacencies->pdata[i], &random));
    return drawn;
}

/* A row that loses all its neighbours stays, at the origin: to drop it would make the clusters of nodes with
 * one neighbour look perfectly stable. */
static HomTree *build_tree(const Trial *trial, guint32 run, const HomWork *work, GError **error)
{
    const HomVectors *vectors = trial->vectors;
    g_autoptr(GPtrArray) drawn = hom_stability_resample(vectors->adjacencies, trial->options->seed, run);
    g_autoptr(HomSparse) points =
        hom_vectors_rebuild_points(vectors, drawn, vectors->labellings, work, error);
    if (points == NULL)
        return NULL;

    g_autoptr(HomSparse) sampled = trial->n_sample < points->n_rows
                                       ? hom_sparse_select_rows(points, trial->sample, trial->n_sample)
                                       : hom_sparse_ref(points);
    return hom_linkage_build(sampled, trial->options->linkage, work, error);
}

static void build_trees(gsize begin, gsize end, guint thread, gpointer data)
{
    Batch *batch = data;
    for (gsize i = begin; i < end; i++)
        batch->trees[i] = build_tree(batch->trial, batch->first_run + i, &batch->work, &batch->errors[i]);
}

static void count_run(const Trial *trial, const HomTree *tree, const HomCut *cut, HomStability *sums)
{
    g_autofree guint32 *before = g_new(guint32, trial->n_sample);
    g_autofree double *overlaps = g_new0(double, cut->count);
    guint32 n_present = 0;

    for (guint32 i = 0; i < trial->n_sample; i++)
        before[i] = cut->cluster_of_leaf[trial->sample[i]];
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        n_present += !isnan(sums->of_cluster[cluster]);

    g_autoptr(HomCut) after = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, n_present));
    g_autoptr(HomSparse) table =
        hom_overlap_count(before, cut->count, after->cluster_of_leaf, after->count, trial->n_sample);
    g_autofree guint32 *matches = hom_overlap_best_matches(table, overlaps);

    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        sums->of_cluster[cluster] += overlaps[cluster];
    for (guint32 i = 0; i < trial->n_sample; i++)
        sums->of_row[trial->sample[i]] += after->cluster_of_leaf[i] == matches[before[i]];
}

static HomStability *start_sums(const Trial *trial, const HomCut *cut)
{
    HomStability *sums = g_new0(HomStability, 1);
    sums->of_cluster = g_new(double, cut->count);
    sums->of_row = g_new(double, cut->tree->n_leaves);

    for (guint32 row = 0; row < cut->tree->n_leaves; row++)
        sums->of_row[row] = sums->of_cluster[cut->cluster_of_leaf[row]] = NAN;
    for (guint32 i = 0; i < trial->n_sample; i++)
        sums->of_row[trial->sample[i]] = sums->of_cluster[cut->cluster_of_leaf[trial->sample[i]]] = 0;
    return sums;
}

static void take_means(HomStability *sums, const HomCut *cut, guint32 runs)
{
    guint32 n_present = 0;

    for (guint32 row = 0; row < cut->tree->n_leaves; row++)
        sums->of_row[row] /= runs;
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        if (isnan(sums->of_cluster[cluster]))
            continue;
        sums->of_cluster[cluster] /= runs;
        sums->mean += sums->of_cluster[cluster];
        n_present++;
    }
    sums->mean /= n_present;
}

static void free_stability(gpointer data)
{
    HomStability *stability = data;
    g_free(stability->of_cluster);
    g_free(stability->of_row);
    g_free(stability);
}

static gboolean run_batch(const Trial *trial, guint32 first_run, guint32 n_runs, const HomCut *const *cuts,
                          GPtrArray *sums, const HomWork *work, GError **error)
{
    g_autofree HomTree **trees = g_new0(HomTree *, n_runs);
    g_autofree GError **errors = g_new0(GError *, n_runs);
    Batch batch = {trial, hom_work_nested(work), first_run, trees, errors};
    if (n_runs == 1)
        batch.work.threads = hom_work_threads(work);

    gboolean success = hom_parallel_for(work, NULL, n_runs, 1, build_trees, &batch, error);
    for (guint32 i = 0; i < n_runs; i++) {
        if (success && trees[i] == NULL) {
            g_propagate_error(error, g_steal_pointer(&errors[i]));
            success = FALSE;
        }
        for (guint cut = 0; success && cut < sums->len; cut++)
            count_run(trial, trees[i], cuts[cut], sums->pdata[cut]);
        g_clear_pointer(&trees[i], hom_tree_unref);
        g_clear_error(&errors[i]);
    }
    return success;
}

GPtrArray *hom_stability_measure(const HomVectors *vectors, const HomCut *const *cuts, guint n_cuts,
                                 const HomStabilityOptions *options, const HomWork *work, GError **error)
{
    guint32 n_rows = vectors->rows->count;
    guint32 n_sample = options->most_rows > 0 ? MIN(options->most_rows, n_rows) : n_rows;
    g_autofree guint32 *sample =
        hom_sample_draw(hom_random_stream(options->seed, "stability sample", 0), n_rows, n_sample);
    Trial trial = {vectors, options, sample, n_sample};

    g_autoptr(GPtrArray) sums = g_ptr_array_new_with_free_func(free_stability);
    for (guint cut = 0; cut < n_cuts; cut++)
        g_ptr_array_add(sums, start_sums(&trial, cuts[cut]));

    guint32 step = n_sample <= MOST_ROWS_FOR_PARALLEL_RUNS ? RUNS_PER_THREAD * hom_work_threads(work) : 1;
    for (guint32 run = 0; run < options->runs; run += step) {
        hom_work_report(work, _("Measuring stability"), (double) run / options->runs);
        if (!run_batch(&trial, run, MIN(step, options->runs - run), cuts, sums, work, error))
            return NULL;
    }

    for (guint cut = 0; cut < n_cuts; cut++)
        take_means(sums->pdata[cut], cuts[cut], options->runs);
    return g_steal_pointer(&sums);
}
