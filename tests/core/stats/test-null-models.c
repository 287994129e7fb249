#include "stats/null-test.h"

#include <math.h>

#include "random-network.h"
#include "stats/silhouette.h"
#include "stats/swaps.h"

static const HomWork one_thread = {.threads = 1};

/* A sum that is the same for two rows only if they hold the same values, in whichever columns. */
static double sum_values(const HomSparse *matrix, guint32 row)
{
    double sum = 0;
    for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++)
        sum += sqrt(matrix->values[entry] + G_PI);
    return sum;
}

static double share_moved(const HomSparse *before, const HomSparse *after)
{
    double moved = 0;
    for (guint32 row = 0; row < before->n_rows; row++)
        for (gsize entry = before->starts[row]; entry < before->starts[row + 1]; entry++)
            moved += hom_sparse_get(after, row, before->columns[entry]) == 0;
    return moved / hom_sparse_n_entries(before);
}

/* Repeated pairs would have been summed, and so would shorten a row. */
static void assert_same_margins(const HomSparse *before, const HomSparse *after)
{
    g_autofree guint32 *columns_before = hom_sparse_count_columns(before),
                       *columns_after = hom_sparse_count_columns(after);
    gsize size = (before->n_rows + 1) * sizeof(gsize);

    g_assert_cmpmem(before->starts, size, after->starts, size);
    g_assert_cmpmem(columns_before, before->n_columns * sizeof(guint32), columns_after,
                    after->n_columns * sizeof(guint32));
    g_assert_cmpfloat(share_moved(before, after), >, 0.5);
}

static void test_labels_move_as_whole_sets(void)
{
    HomRandom random = hom_random_stream(1, "test", 0);
    g_autoptr(HomVectors) vectors =
        random_vectors_new((NetworkShape){100, 300, 30, 4, .with_gaps = TRUE}, &random);
    const HomSparse *before = vectors->labelling->matrix;
    guint32 donors[100];
    guint8 has_given[100] = {0};
    g_autoptr(GPtrArray) drawn = hom_null_shuffle_labels(vectors->labellings, &random, donors);
    const HomLabelling *shuffled = drawn->pdata[0];

    for (guint32 node = 0; node < 100; node++) {
        g_assert_false(has_given[donors[node]]);
        has_given[donors[node]] = TRUE;
        if (!hom_labelling_has_label(vectors->labelling, node))
            g_assert_cmpuint(donors[node], ==, node);
        for (guint32 label = 0; label < before->n_columns; label++)
            g_assert_cmpfloat(hom_sparse_get(shuffled->matrix, node, label), ==,
                              hom_sparse_get(before, donors[node], label));
    }
    g_assert_cmpfloat(share_moved(before, shuffled->matrix), >, 0.5);
}

static void test_memberships_keep_both_counts(void)
{
    HomRandom random = hom_random_stream(2, "test", 0);
    g_autoptr(HomVectors) vectors =
        random_vectors_new((NetworkShape){200, 300, 30, 5, .with_gaps = TRUE}, &random);
    g_autoptr(HomLabelling) swapped = hom_null_swap_memberships(vectors->labelling, &random, NULL);

    assert_same_margins(vectors->labelling->matrix, swapped->matrix);
    for (guint32 node = 0; node < 200; node++) {
        g_assert_cmpint(hom_labelling_has_label(swapped, node), ==,
                        hom_labelling_has_label(vectors->labelling, node));
        g_assert_cmpfloat_with_epsilon(sum_values(swapped->matrix, node),
                                       sum_values(vectors->labelling->matrix, node), 1e-9);
    }
}

static void check_rewiring(NetworkShape shape)
{
    HomRandom random = hom_random_stream(3, "test", 0);
    g_autoptr(HomVectors) vectors = random_vectors_new(shape, &random);
    g_autofree guint32 *sides = shape.n_sides > 0 ? g_new0(guint32, shape.n_nodes) : NULL;
    for (guint32 node = 0; sides != NULL && node < shape.n_nodes; node++)
        sides[node] = node % shape.n_sides;

    g_autoptr(HomAdjacency) rewired = hom_null_swap_edges(vectors->adjacency, sides, &random, NULL);
    const HomSparse *before = vectors->adjacency->out, *after = rewired->out;
    double total_change = 0;
    assert_same_margins(before, after);

    for (guint32 node = 0; node < shape.n_nodes; node++) {
        double change = sum_values(after, node) - sum_values(before, node);
        int toward_later_sides = 0;
        total_change += change;
        if (!shape.undirected || (sides != NULL && sides[node] == 0))
            g_assert_cmpfloat_with_epsilon(change, 0, 1e-9);
        g_assert_cmpfloat(hom_sparse_get(after, node, node), ==, hom_sparse_get(before, node, node));

        for (gsize entry = after->starts[node]; entry < after->starts[node + 1]; entry++) {
            guint32 target = after->columns[entry];
            g_assert_cmpfloat(hom_sparse_get(rewired->in, target, node), ==, after->values[entry]);
            if (sides != NULL && target != node)
                g_assert_cmpint(abs((int) sides[target] - (int) sides[node]), ==, 1);
            if (sides != NULL)
                toward_later_sides +=
                    (sides[target] > sides[node]) - (sides[before->columns[entry]] > sides[node]);
        }
        g_assert_cmpint(toward_later_sides, ==, 0);
    }
    g_assert_cmpfloat_with_epsilon(total_change, 0, 1e-6);
}

static void test_edges_keep_degrees_loops_weights_and_sides(void)
{
    for (int undirected = 0; undirected < 2; undirected++) {
        for (guint32 n_sides = 0; n_sides < 4; n_sides += n_sides == 0 ? 2 : 1)
            check_rewiring((NetworkShape){90, 300, 3, 1, undirected, .with_loops = TRUE, .n_sides = n_sides});
        /* So sparse that the pairs are kept in a table rather than a bitmap. */
        check_rewiring((NetworkShape){30000, 9000, 3, 1, undirected});
    }
}

/* Counts how often swaps reach each set of pairs among at most six nodes. */
static void check_even_reach(HomPairs start, guint n_sets)
{
    const guint draws_per_set = 150;
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    double chi_square = 0;

    for (guint draw = 0; draw < draws_per_set * n_sets; draw++) {
        HomRandom random = hom_random_stream(4, "test", draw);
        g_autofree guint32 *firsts = g_memdup2(start.firsts, start.count * sizeof(guint32));
        g_autofree guint32 *seconds = g_memdup2(start.seconds, start.count * sizeof(guint32));
        guint64 set = 0;
        hom_pairs_swap(&(HomPairs){start.kind, start.count, firsts, seconds, 6, 6}, &random, NULL);
        for (gsize i = 0; i < start.count; i++) {
            set |= (guint64) 1 << (6 * firsts[i] + seconds[i]);
            set |= (guint64) (start.kind == HOM_PAIRS_UNDIRECTED) << (6 * seconds[i] + firsts[i]);
        }
        g_hash_table_insert(counts, g_memdup2(&set, sizeof set),
                            GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(counts, &set)) + 1));
    }

    g_assert_cmpuint(g_hash_table_size(counts), ==, n_sets);
    g_autoptr(GList) values = g_hash_table_get_values(counts);
    for (const GList *value = values; value != NULL; value = value->next)
        chi_square += pow((double) GPOINTER_TO_UINT(value->data) - draws_per_set, 2) / draws_per_set;
    g_assert_cmpfloat(chi_square, <, n_sets + 4 * sqrt(2 * n_sets));
}

static void test_swaps_reach_every_outcome_equally(void)
{
    /* There are 90 matrices of 4 × 4 with two ones in each line, 9 derangements of four, and 70 graphs on six
     * nodes in which each has two neighbours. */
    check_even_reach((HomPairs){HOM_PAIRS_TWO_KINDS, 8, (guint32[]){0, 0, 1, 1, 2, 2, 3, 3},
                                (guint32[]){0, 1, 0, 1, 2, 3, 2, 3}},
                     90);
    check_even_reach((HomPairs){HOM_PAIRS_DIRECTED, 4, (guint32[]){0, 1, 2, 3}, (guint32[]){1, 0, 3, 2}}, 9);
    check_even_reach(
        (HomPairs){HOM_PAIRS_UNDIRECTED, 6, (guint32[]){0, 1, 0, 3, 4, 3}, (guint32[]){1, 2, 2, 4, 5, 5}},
        70);
}

/* The observed score's rank among 9 runs, on a network without structure. */
static guint32 rank_observed(HomNullModel model, HomIdentity identity, gboolean undirected, guint64 seed)
{
    HomRandom random = hom_random_stream(seed, "test", 5);
    NetworkShape shape = {24, 110, 5, model == HOM_NULL_MEMBERSHIPS ? 3 : 1, undirected};
    g_autoptr(HomVectors) vectors = random_vectors_new(shape, &random);
    const HomSparse *labels = vectors->labelling->matrix;
    guint32 groups[24];
    double scores[9];

    for (guint32 row = 0; row < vectors->rows->count; row++) {
        guint32 label = labels->columns[labels->starts[hom_rows_node(vectors->rows, row)]];
        groups[row] = (identity == HOM_IDENTITY_CONSISTENT ? label : row) % 3;
    }
    HomNullTest test = {vectors, groups, 3, model, identity, NULL, seed};
    if (identity == HOM_IDENTITY_CONSISTENT && hom_null_test_forbids_consistency(&test) != NULL)
        return HOM_NONE;
    g_autoptr(HomSilhouette) observed = hom_silhouette_new(vectors->points, groups, 3, &one_thread, NULL);
    g_assert_cmpuint(hom_null_test_run(&test, 0, 9, scores, NULL, NULL, &one_thread), ==, 9);
    return hom_null_summarise(observed->mean, scores, 9).at_least;
}

static void test_p_is_uniform_under_each_null(void)
{
    static const struct {
        HomNullModel model;
        HomIdentity identity;
        gboolean undirected;
    } cases[] = {
        {HOM_NULL_LABELS, HOM_IDENTITY_CONSISTENT},      {HOM_NULL_LABELS, HOM_IDENTITY_PRESERVING},
        {HOM_NULL_MEMBERSHIPS, HOM_IDENTITY_PRESERVING}, {HOM_NULL_EDGES, HOM_IDENTITY_PRESERVING},
        {HOM_NULL_EDGES, HOM_IDENTITY_PRESERVING, TRUE},
    };
    const guint n_networks = 400;

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        double counts[10] = {0}, total = 0, chi_square = 0;
        for (guint seed = 0; seed < n_networks; seed++) {
            guint32 rank = rank_observed(cases[i].model, cases[i].identity, cases[i].undirected, seed);
            if (rank != HOM_NONE)
                counts[rank]++;
            total += rank != HOM_NONE;
        }
        for (int rank = 0; rank < 10; rank++)
            chi_square += pow(counts[rank] - total / 10, 2) / (total / 10);
        g_assert_cmpfloat(total, >, 0.95 * n_networks);
        /* The 99.9th percentile at nine degrees of freedom. */
        g_assert_cmpfloat(chi_square, <, 27.9);
    }
}

static void cancel_after_ten(guint32 count, gpointer cancellable)
{
    if (count >= 10)
        g_cancellable_cancel(cancellable);
}

static void test_cancelling_keeps_the_first_runs(void)
{
    HomRandom random = hom_random_stream(6, "test", 0);
    g_autoptr(HomVectors) vectors = random_vectors_new((NetworkShape){30, 200, 4, 1}, &random);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    guint32 groups[30];
    double whole[40], part[40];

    for (guint32 row = 0; row < 30; row++)
        groups[row] = row % 2;
    HomNullTest test = {vectors, groups, 2, HOM_NULL_EDGES, HOM_IDENTITY_PRESERVING};
    g_assert_cmpuint(hom_null_test_run(&test, 0, 40, whole, NULL, NULL, &(HomWork){.threads = 3}), ==, 40);
    g_assert_cmpuint(
        hom_null_test_run(&test, 0, 40, part, cancel_after_ten, cancellable, &(HomWork){cancellable, 1}), ==,
        10);
    g_assert_cmpmem(part, 10 * sizeof(double), whole, 10 * sizeof(double));
}

static void test_summary(void)
{
    HomNullSummary summary = hom_null_summarise(0.1 + 0.2, (double[]){0.3, 0.1, -0.1, 0.5}, 4);

    g_assert_cmpuint(summary.at_least, ==, 2);
    g_assert_cmpfloat(summary.p, ==, 0.6);
    g_assert_cmpfloat_with_epsilon(summary.sd, sqrt(0.2 / 3), 1e-15);
    g_assert_cmpfloat_with_epsilon(summary.effect, 0.1 / sqrt(0.2 / 3), 1e-14);
    g_assert_true(isnan(hom_null_summarise(0.2, (double[]){0.2, 0.2, 0.2}, 3).effect));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/null-models/labels-move-as-whole-sets", test_labels_move_as_whole_sets);
    g_test_add_func("/null-models/memberships-keep-both-counts", test_memberships_keep_both_counts);
    g_test_add_func("/null-models/edges-keep-degrees-loops-weights-and-sides",
                    test_edges_keep_degrees_loops_weights_and_sides);
    g_test_add_func("/null-models/swaps-reach-every-outcome-equally", test_swaps_reach_every_outcome_equally);
    g_test_add_func("/null-models/p-is-uniform-under-each-null", test_p_is_uniform_under_each_null);
    g_test_add_func("/null-models/cancelling-keeps-the-first-runs", test_cancelling_keeps_the_first_runs);
    g_test_add_func("/null-models/summary", test_summary);
    return g_test_run();
}
