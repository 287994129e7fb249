/* What draws random numbers: stability, and the folds of a prediction. */
#include <math.h>

#include "predict/prediction.h"
#include "stats/stability.h"
#include "support/made-up-tree.h"

static void assert_same_matrix(const HomSparse *a, const HomSparse *b)
{
    gsize entries = hom_sparse_n_entries(a);
    g_assert_cmpmem(a->starts, (a->n_rows + 1) * sizeof(gsize), b->starts, (b->n_rows + 1) * sizeof(gsize));
    g_assert_cmpmem(a->columns, entries * sizeof(guint32), b->columns, entries * sizeof(guint32));
    g_assert_cmpmem(a->values, entries * sizeof(double), b->values, entries * sizeof(double));
}

static void test_undirected_pairs_draw_once_from_poisson(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(2000, 6, 20);
    g_autoptr(HomAdjacency) links =
        hom_adjacency_new(made_up->network, &(HomAdjacencyOptions){.undirected = TRUE}, NULL, NULL);
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    g_ptr_array_add(list, links);
    g_autoptr(GPtrArray) drawn_list = hom_stability_resample(list, 0, 0);
    const HomAdjacency *drawn = drawn_list->pdata[0];
    g_autoptr(HomSparse) mirrored = hom_sparse_transpose(drawn->out);
    double n_links = hom_sparse_n_entries(links->out), sum = 0, squares = 0;

    assert_same_matrix(drawn->out, mirrored);
    for (gsize entry = 0; entry < hom_sparse_n_entries(drawn->out); entry++) {
        sum += drawn->out->values[entry];
        squares += pow(drawn->out->values[entry], 2);
    }
    g_assert_cmpfloat_with_epsilon(hom_sparse_n_entries(drawn->out) / n_links, 1 - exp(-1), 0.01);
    g_assert_cmpfloat_with_epsilon(sum / n_links, 1, 0.02);
    g_assert_cmpfloat_with_epsilon(squares / n_links, 2, 0.08);
}

/* Adds one run's overlap of a cluster, and whether each member stayed, by comparing it with every new
 * cluster. */
static void add_run(const HomCut *cut, const HomCut *again, guint32 cluster, double *overlap, double *stayed)
{
    guint32 match = 0, n_rows = cut->tree->n_leaves;
    double best = 0;

    for (guint32 other = 0; other < again->count; other++) {
        double both = 0, either = 0;
        for (guint32 row = 0; row < n_rows; row++) {
            both += cut->cluster_of_leaf[row] == cluster && again->cluster_of_leaf[row] == other;
            either += cut->cluster_of_leaf[row] == cluster || again->cluster_of_leaf[row] == other;
        }
        if (both / either > best) {
            best = both / either;
            match = other;
        }
    }
    *overlap += best;
    for (guint32 row = 0; row < n_rows; row++)
        stayed[row] += cut->cluster_of_leaf[row] == cluster && again->cluster_of_leaf[row] == match;
}

static void test_stability_by_brute_force(void)
{
    enum {
        ROWS = 150,
        CLUSTERS = 8,
        RUNS = 5
    };
    g_autoptr(MadeUp) made_up = made_up_new(ROWS, 6, 5);
    const HomVectors *vectors = made_up->vectors;
    g_autoptr(HomCut) cut =
        hom_cut_new_at_height(made_up->tree, hom_cut_height_for_count(made_up->tree, CLUSTERS));
    double overlaps[CLUSTERS] = {0}, stayed[ROWS] = {0};

    for (guint32 run = 0; run < RUNS; run++) {
        g_autoptr(GPtrArray) drawn = hom_stability_resample(vectors->adjacencies, 7, run);
        g_autoptr(HomSparse) points =
            hom_vectors_rebuild_points(vectors, drawn, vectors->labellings, NULL, NULL);
        g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
        g_autoptr(HomCut) again = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, CLUSTERS));
        for (guint32 cluster = 0; cluster < CLUSTERS; cluster++)
            add_run(cut, again, cluster, &overlaps[cluster], stayed);
    }

    g_autoptr(GPtrArray) measured = hom_stability_measure(
        vectors, (const HomCut *[]){cut}, 1, &(HomStabilityOptions){.runs = RUNS, .seed = 7}, NULL, NULL);
    const HomStability *stability = measured->pdata[0];
    for (guint32 cluster = 0; cluster < CLUSTERS; cluster++)
        g_assert_cmpfloat_with_epsilon(stability->of_cluster[cluster], overlaps[cluster] / RUNS, 1e-12);
    for (guint32 row = 0; row < vectors->rows->count; row++)
        g_assert_cmpfloat(stability->of_row[row], ==, stayed[row] / RUNS);
}

static void test_stability_of_a_sample(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(1200, 4, 40);
    g_autoptr(HomCut) cut = hom_cut_new_at_height(made_up->tree, hom_cut_height_for_count(made_up->tree, 4));
    HomStabilityOptions options = {.runs = 3};
    g_autoptr(GPtrArray) whole =
        hom_stability_measure(made_up->vectors, (const HomCut *[]){cut}, 1, &options, NULL, NULL);
    options.most_rows = 300;
    g_autoptr(GPtrArray) part =
        hom_stability_measure(made_up->vectors, (const HomCut *[]){cut}, 1, &options, NULL, NULL);
    const HomStability *exact = whole->pdata[0], *estimate = part->pdata[0];
    guint32 n_sampled = 0;

    for (guint32 row = 0; row < made_up->tree->n_leaves; row++)
        n_sampled += !isnan(estimate->of_row[row]);
    g_assert_cmpuint(n_sampled, ==, 300);
    g_assert_cmpfloat_with_epsilon(estimate->mean, exact->mean, 0.05);
}

static void cancel_midway(const char *stage, double fraction, gpointer cancellable)
{
    if (fraction > 0)
        g_cancellable_cancel(cancellable);
}

static void test_cancelling(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(200, 4, 5);
    g_autoptr(HomCut) cut = hom_cut_new_at_height(made_up->tree, hom_cut_height_for_count(made_up->tree, 4));
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    HomWork work = {cancellable, 2, cancel_midway, cancellable};
    g_autoptr(GError) error = NULL;
    HomEvaluation evaluation;

    g_assert_null(hom_stability_measure(made_up->vectors, (const HomCut *[]){cut}, 1,
                                        &(HomStabilityOptions){.runs = 1000000}, &work, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_clear_error(&error);
    g_cancellable_reset(cancellable);
    g_assert_false(hom_prediction_evaluate(made_up->vectors, 0, &evaluation, &work, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_nothing_leaks_from_the_test_fold(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(300, 5, 8);
    const HomVectors *vectors = made_up->vectors;
    const HomSparse *labels = vectors->labelling->matrix;
    g_autoptr(HomSparse) changed = hom_sparse_select_rows(labels, NULL, labels->n_rows);
    guint32 rows[30];
    HomRowSet fold = {rows, G_N_ELEMENTS(rows)};

    for (guint32 i = 0; i < fold.count; i++) {
        rows[i] = 9 * i;
        guint32 *label = &changed->columns[changed->starts[hom_rows_node(vectors->rows, rows[i])]];
        *label = *label == 0;
    }
    g_autoptr(HomLabelling) relabelled = hom_labelling_new_like(vectors->labelling, changed);
    HomVectorOptions options = {.balance = TRUE};
    g_autoptr(HomVectors) before =
        hom_vectors_new(vectors->rows, vectors->adjacency, vectors->labelling, &options, NULL, NULL, NULL);
    g_autoptr(HomVectors) after =
        hom_vectors_new(vectors->rows, vectors->adjacency, relabelled, &options, NULL, NULL, NULL);
    g_autoptr(HomFoldVotes) first = hom_prediction_vote_on_fold(before, fold, NULL, NULL);
    g_autoptr(HomFoldVotes) second = hom_prediction_vote_on_fold(after, fold, NULL, NULL);

    g_assert_cmpuint(hom_sparse_n_entries(first->of_homologues), >=, fold.count);
    assert_same_matrix(first->of_homologues, second->of_homologues);
    assert_same_matrix(first->of_neighbours, second->of_neighbours);
    g_assert_cmpmem(first->counts, labels->n_columns * sizeof(guint32), second->counts,
                    labels->n_columns * sizeof(guint32));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stability/poisson", test_undirected_pairs_draw_once_from_poisson);
    g_test_add_func("/stability/brute-force", test_stability_by_brute_force);
    g_test_add_func("/stability/sample", test_stability_of_a_sample);
    g_test_add_func("/cancelling", test_cancelling);
    g_test_add_func("/prediction/no-leak", test_nothing_leaks_from_the_test_fold);
    return g_test_run();
}
