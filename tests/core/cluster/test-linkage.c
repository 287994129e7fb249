/* Trees are checked by doing their merges over again on a full table of distances. */
#include "base/error.h"
#include "clouds.h"
#include "cluster/bound-table.h"
#include "cluster/instructions.h"
#include "cluster/linkage.h"

#include <math.h>

/* Distances this close, relatively, tie; below the second they are zero. */
#define TOLERANCE 1e-9
#define NOTHING 1e-14

/* A cluster goes by its lowest row. Ward's distances are kept squared. */
typedef struct {
    HomLinkage linkage;
    guint32 count;
    double **distances;
    guint32 *sizes; /* 0 once it is absorbed */
} Table;

static Table table_new(const HomSparse *points, HomLinkage linkage)
{
    Table table = {linkage, points->n_rows, g_new(double *, points->n_rows), g_new(guint32, points->n_rows)};

    for (guint32 a = 0; a < table.count; a++) {
        table.sizes[a] = 1;
        table.distances[a] = cloud_squared_distances(points, a);
        for (guint32 b = 0; linkage != HOM_LINKAGE_WARD && b < table.count; b++)
            table.distances[a][b] = sqrt(table.distances[a][b]);
    }
    return table;
}

static void table_clear(Table *table)
{
    for (guint32 a = 0; a < table->count; a++)
        g_free(table->distances[a]);
    g_free(table->distances);
    g_free(table->sizes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static void table_merge(Table *table, guint32 kept, guint32 absorbed)
{
    double between = table->distances[kept][absorbed], m = table->sizes[kept], n = table->sizes[absorbed];

    for (guint32 other = 0; other < table->count; other++) {
        double a = table->distances[kept][other], b = table->distances[absorbed][other],
               k = table->sizes[other];
        if (k == 0)
            continue;
        double merged = table->linkage == HOM_LINKAGE_COMPLETE ? MAX(a, b)
                        : table->linkage == HOM_LINKAGE_AVERAGE
                            ? (m * a + n * b) / (m + n)
                            : ((m + k) * a + (n + k) * b - k * between) / (m + n + k);
        table->distances[kept][other] = table->distances[other][kept] = merged;
    }
    table->sizes[kept] += table->sizes[absorbed];
    table->sizes[absorbed] = 0;
}

/* The lowest of the clusters that tie for nearest. */
static guint32 table_nearest(const Table *table, guint32 cluster)
{
    const double *distances = table->distances[cluster];
    guint32 nearest = HOM_NONE;

    for (guint32 other = 0; other < table->count; other++)
        if (other != cluster && table->sizes[other] > 0 &&
            (nearest == HOM_NONE ||
             distances[other] < distances[nearest] * (1 - TOLERANCE) - NOTHING * NOTHING))
            nearest = other;
    return nearest;
}

static double table_height(const Table *table, guint32 a, guint32 b)
{
    return table->linkage == HOM_LINKAGE_WARD ? sqrt(fabs(table->distances[a][b])) : table->distances[a][b];
}

/* By node: its lowest row. */
static guint32 *find_lowest_rows(const HomTree *tree)
{
    guint32 *lowest = g_new0(guint32, hom_tree_root(tree) + 1);
    for (guint32 node = 0; node <= hom_tree_root(tree); node++) {
        const HomMerge *merge = hom_tree_merge(tree, node);
        lowest[node] = merge != NULL ? MIN(lowest[merge->left], lowest[merge->right]) : node;
    }
    return lowest;
}

static HomTree *build(const HomSparse *points, HomLinkage linkage, guint threads)
{
    g_autoptr(GError) error = NULL;
    HomTree *tree = hom_linkage_build(points, linkage, &(HomWork){.threads = threads}, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(tree->n_leaves, ==, points->n_rows);
    return tree;
}

static void assert_mutual_nearest(const HomSparse *points, HomLinkage linkage)
{
    g_autoptr(HomTree) tree = build(points, linkage, 3);
    g_autofree guint32 *lowest = find_lowest_rows(tree);
    g_auto(Table) table = table_new(points, linkage);

    for (guint32 node = tree->n_leaves; node <= hom_tree_root(tree); node++) {
        const HomMerge *merge = hom_tree_merge(tree, node);
        g_assert_cmpuint(merge->left, <, merge->right);
        g_assert_cmpuint(merge->right, <, node);
        g_assert_cmpfloat(merge->height, >=, hom_tree_height(tree, node - 1));

        guint32 a = lowest[merge->left], b = lowest[merge->right];
        double tolerance = merge->height * TOLERANCE + NOTHING;
        g_assert_true(table.sizes[a] > 0 && table.sizes[b] > 0);
        g_assert_cmpfloat_with_epsilon(table_height(&table, a, b), merge->height, tolerance);
        g_assert_cmpfloat_with_epsilon(table_height(&table, a, table_nearest(&table, a)), merge->height,
                                       tolerance);
        g_assert_cmpfloat_with_epsilon(table_height(&table, b, table_nearest(&table, b)), merge->height,
                                       tolerance);
        table_merge(&table, MIN(a, b), MAX(a, b));
    }
}

static void test_mutual_nearest(gconstpointer shape)
{
    static const guint32 sizes[] = {2, 3, 4, 7, 9, 10, 33, 128, 129, 300};

    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), sizes[i], i);
        for (HomLinkage linkage = HOM_LINKAGE_WARD; linkage <= HOM_LINKAGE_COMPLETE; linkage++)
            assert_mutual_nearest(points, linkage);
    }
}

/* Enough different rows for more than one shelf with an inverted index. */
static void test_many_sparse_rows(void)
{
    g_autoptr(HomSparse) points = cloud_new(CLOUD_SPARSE, 4600, 1);
    assert_mutual_nearest(points, HOM_LINKAGE_WARD);
}

/* Ward's tree is the one in which, of equally near clusters, the one with the lowest row is nearest. */
static void test_rule_for_ties(gconstpointer shape)
{
    for (guint seed = 0; seed < 5; seed++) {
        g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), 40 + 40 * seed, seed);
        g_autoptr(HomTree) tree = build(points, HOM_LINKAGE_WARD, 1);
        g_autofree guint32 *lowest = find_lowest_rows(tree);
        g_auto(Table) table = table_new(points, HOM_LINKAGE_WARD);
        g_autofree guint32 *absorbers = hom_indices_new_none(table.count);

        for (guint32 step = 1; step < table.count; step++) {
            guint32 a = 0, b = table_nearest(&table, a);
            for (guint32 next; (next = table_nearest(&table, b)) != a; b = next)
                a = b;
            absorbers[MAX(a, b)] = MIN(a, b);
            table_merge(&table, MIN(a, b), MAX(a, b));
        }
        for (const HomMerge *merge = tree->merges; merge < &tree->merges[table.count - 1]; merge++) {
            guint32 a = lowest[merge->left], b = lowest[merge->right];
            g_assert_cmpuint(absorbers[MAX(a, b)], ==, MIN(a, b));
        }
    }
}

static void assert_merges(const HomTree *tree, const HomMerge *expected)
{
    gsize size = (tree->n_leaves - 1) * sizeof(HomMerge);
    g_assert_cmpmem(tree->merges, size, expected, size);
}

/* The same small entries in every row change no distance, but make the rows longer than they are many. */
static HomSparse *lengthen(const HomSparse *points)
{
    HomSparse *longer = hom_sparse_new(points->n_rows, points->n_columns + points->n_rows, 1);

    for (guint32 row = 0; row < points->n_rows; row++) {
        for (gsize entry = points->starts[row]; entry < points->starts[row + 1]; entry++)
            hom_sparse_append(longer, points->columns[entry], points->values[entry]);
        for (guint32 column = points->n_columns; column < longer->n_columns; column++)
            hom_sparse_append(longer, column, 1.0 / 1024);
        hom_sparse_end_row(longer);
    }
    return longer;
}

static void test_few_long_rows(gconstpointer shape)
{
    g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), 200, 7), longer = lengthen(points);
    g_autoptr(HomTree) expected = build(points, HOM_LINKAGE_WARD, 1),
                       tree = build(longer, HOM_LINKAGE_WARD, 3);

    g_assert_false(hom_bound_table_suits(points));
    g_assert_true(hom_bound_table_suits(longer));
    for (guint32 i = 0; i + 1 < tree->n_leaves; i++) {
        g_assert_cmpuint(tree->merges[i].left, ==, expected->merges[i].left);
        g_assert_cmpuint(tree->merges[i].right, ==, expected->merges[i].right);
        g_assert_cmpfloat_with_epsilon(tree->merges[i].height, expected->merges[i].height, TOLERANCE);
    }
}

static void test_any_threads_and_kernel(gconstpointer shape)
{
    static const char *const kernels[] = {"portable", "avx2", "avx512"};
    gboolean is_slow = GPOINTER_TO_UINT(shape) == CLOUD_TIGHT || GPOINTER_TO_UINT(shape) == CLOUD_WIDE;
    g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), is_slow ? 700 : 1500, 1);
    g_autoptr(HomTree) expected = build(points, HOM_LINKAGE_WARD, 1);
    HomInstructions widest = hom_instructions_choose();

    for (guint i = 0; i < G_N_ELEMENTS(kernels); i++) {
        g_setenv("HOMOLOGUE_KERNEL", kernels[i], TRUE);
        g_assert_cmpint(hom_instructions_choose(), ==, MIN(i, widest));
        if (i > widest)
            g_test_message("The processor has no %s: only the threads differ.", kernels[i]);
        g_autoptr(HomTree) tree = build(points, HOM_LINKAGE_WARD, 2 + 2 * i);
        assert_merges(tree, expected->merges);
    }
    g_unsetenv("HOMOLOGUE_KERNEL");
}

static void test_few_rows(void)
{
    g_autoptr(HomSparse) one = cloud_new_from_values(1, 2, (double[]){1, 0});
    g_autoptr(HomSparse) two = cloud_new_from_values(2, 2, (double[]){3, 0, 0, 4});
    g_autoptr(HomSparse) equal = cloud_new_from_values(4, 1, (double[]){1, 1, 1, 1});

    for (HomLinkage linkage = HOM_LINKAGE_WARD; linkage <= HOM_LINKAGE_COMPLETE; linkage++) {
        g_autoptr(HomTree) leaf = build(one, linkage, 0), pair = build(two, linkage, 0),
                           flat = build(equal, linkage, 0);
        g_assert_cmpuint(hom_tree_root(leaf), ==, 0);
        assert_merges(pair, (HomMerge[]){{0, 1, 5}});
        assert_merges(flat, (HomMerge[]){{0, 1, 0}, {2, 4, 0}, {3, 5, 0}});
    }
}

static void test_twins(void)
{
    /* Rows 0, 2 and 4 agree to 12 decimals; rows 1 and 3 differ in the eleventh. */
    const double values[] = {0.25, 0, 1, 0, 0.25 + 1e-13, 0, 1, 1e-11, 0.25, 1e-14};
    g_autoptr(HomSparse) points = cloud_new_from_values(5, 2, values);
    g_autoptr(HomTree) tree = build(points, HOM_LINKAGE_COMPLETE, 0);

    assert_merges(tree, (HomMerge[]){{0, 2, 0}, {4, 5, 0}, {1, 3, 1e-11}, {6, 7, 0.75}});
}

/* Otherwise a cut could part merges that tie, by the accident of their last bits. */
static void test_tied_heights_are_equal(void)
{
    g_autoptr(HomSparse) points = cloud_new(CLOUD_STAR, 200, 0);
    g_autoptr(HomTree) tree = build(points, HOM_LINKAGE_WARD, 0);

    g_assert_cmpfloat_with_epsilon(tree->merges[0].height, G_SQRT2, 1e-12);
    g_assert_cmpfloat(tree->merges[0].height, ==, hom_tree_height(tree, hom_tree_root(tree)));
}

static void test_limit_of_other_linkages(void)
{
    g_autoptr(HomSparse) points = cloud_new(CLOUD_GRID, HOM_LINKAGE_MOST_PAIRWISE_ROWS + 1, 0);
    g_autoptr(GError) error = NULL;

    g_assert_null(hom_linkage_build(points, HOM_LINKAGE_AVERAGE, NULL, &error));
    g_assert_error(error, HOM_ERROR, HOM_ERROR_LIMIT);
    g_assert_nonnull(strstr(error->message, "Ward"));
}

typedef struct {
    GCancellable *cancellable;
    double cancel_at, latest;
    guint late_reports;
} Watcher;

static void watch(const char *stage, double fraction, gpointer data)
{
    Watcher *watcher = data;

    g_assert_cmpfloat(fraction, >=, watcher->latest);
    watcher->latest = fraction;
    watcher->late_reports += g_cancellable_is_cancelled(watcher->cancellable);
    if (fraction >= watcher->cancel_at)
        g_cancellable_cancel(watcher->cancellable);
}

static void test_progress_and_cancel(void)
{
    static const double moments[] = {0, 0.1, 0.6, 0.9, INFINITY};
    g_autoptr(HomSparse) points = cloud_new(CLOUD_SMOOTH, 2000, 0);

    for (HomLinkage linkage = HOM_LINKAGE_WARD; linkage <= HOM_LINKAGE_AVERAGE; linkage++) {
        for (gsize i = 0; i < G_N_ELEMENTS(moments); i++) {
            g_autoptr(GCancellable) cancellable = g_cancellable_new();
            g_autoptr(GError) error = NULL;
            Watcher watcher = {cancellable, moments[i]};
            g_autoptr(HomTree) tree =
                hom_linkage_build(points, linkage, &(HomWork){cancellable, 2, watch, &watcher}, &error);

            g_assert_cmpuint(watcher.late_reports, ==, 0);
            g_assert_cmpint(g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED), ==, moments[i] < 1);
            g_assert_cmpint(tree != NULL, ==, moments[i] > 1);
            g_assert_cmpint(watcher.latest == 1, ==, moments[i] > 1);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    cloud_add_tests("/linkage/mutual-nearest", test_mutual_nearest);
    cloud_add_tests("/linkage/rule-for-ties", test_rule_for_ties);
    cloud_add_tests("/linkage/few-long-rows", test_few_long_rows);
    cloud_add_tests("/linkage/any-threads-and-kernel", test_any_threads_and_kernel);
    g_test_add_func("/linkage/many-sparse-rows", test_many_sparse_rows);
    g_test_add_func("/linkage/few-rows", test_few_rows);
    g_test_add_func("/linkage/twins", test_twins);
    g_test_add_func("/linkage/tied-heights-are-equal", test_tied_heights_are_equal);
    g_test_add_func("/linkage/limit-of-other-linkages", test_limit_of_other_linkages);
    g_test_add_func("/linkage/progress-and-cancel", test_progress_and_cancel);
    return g_test_run();
}
