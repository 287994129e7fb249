/* Nearest neighbours are checked against a scan of all distances. */
#include "base/random.h"
#include "clouds.h"
#include "cluster/nearest.h"

#include <math.h>

/* The lowest of the rows that tie for the least squared distance, or HOM_NONE if all are infinite. */
static guint32 find_least(const double *distances, guint32 count)
{
    guint32 least = HOM_NONE;
    for (guint32 row = 0; row < count; row++)
        if (distances[row] < (least != HOM_NONE ? distances[least] * (1 - 1e-10) - 1e-28 : INFINITY))
            least = row;
    return least;
}

static void assert_nearest(const HomSparse *points, HomRowSet queries, HomRowSet candidates, guint32 k)
{
    g_autoptr(HomNearest) nearest =
        hom_nearest_find(points, queries, candidates, k, &(HomWork){.threads = 3}, NULL, NULL);
    g_autofree gboolean *is_candidate = g_new0(gboolean, points->n_rows);

    g_assert_cmpuint(nearest->n_queries, ==, queries.count);
    for (guint32 i = 0; i < candidates.count; i++)
        is_candidate[candidates.rows != NULL ? candidates.rows[i] : i] = TRUE;

    for (gsize i = 0; i < queries.count; i++) {
        guint32 query = queries.rows != NULL ? queries.rows[i] : i;
        g_autofree double *distances = cloud_squared_distances(points, query);
        for (guint32 row = 0; row < points->n_rows; row++)
            if (row == query || !is_candidate[row])
                distances[row] = INFINITY;

        for (gsize entry = i * k; entry < (i + 1) * k; entry++) {
            guint32 expected = find_least(distances, points->n_rows);
            g_assert_cmpuint(nearest->rows[entry], ==, expected);
            if (expected == HOM_NONE) {
                g_assert_true(isinf(nearest->distances[entry]));
                continue;
            }
            g_assert_cmpfloat_with_epsilon(nearest->distances[entry], sqrt(distances[expected]), 1e-12);
            distances[expected] = INFINITY;
        }
    }
}

static void test_all_rows(gconstpointer shape)
{
    static const guint32 cases[][2] = {{1, 1}, {2, 3}, {12, 11}, {12, 40}, {300, 1}, {300, 10}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), cases[i][0], i);
        HomRowSet all = {NULL, points->n_rows};
        assert_nearest(points, all, all, cases[i][1]);
    }
}

static void test_subsets(gconstpointer shape)
{
    guint32 count = GPOINTER_TO_UINT(shape) == CLOUD_SPARSE ? 20000 : 600;
    g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_UINT(shape), count, 0);
    g_autofree guint32 *rows = g_new(guint32, count);
    HomRandom random = hom_random_stream(0, "subsets", 0);

    for (guint32 row = 0; row < count; row++)
        rows[row] = row;
    hom_random_shuffle(&random, rows, count);

    HomRowSet queries = {rows, 100};
    assert_nearest(points, queries, (HomRowSet){&rows[50], count / 2}, 5);
    assert_nearest(points, queries, (HomRowSet){&rows[97], 4}, 5);
    assert_nearest(points, queries, (HomRowSet){rows, 0}, 1);
    assert_nearest(points, (HomRowSet){rows, 1}, (HomRowSet){NULL, count}, 500);
}

static void test_twins_are_at_zero(void)
{
    g_autoptr(HomSparse) points = cloud_new_from_values(3, 1, (double[]){0.3 + 1e-14, 0.3, 0.1 + 0.2});
    g_autoptr(HomNearest) nearest =
        hom_nearest_find(points, (HomRowSet){(guint32[]){2}, 1}, (HomRowSet){NULL, 3}, 1, NULL, NULL, NULL);

    g_assert_cmpuint(nearest->rows[0], ==, 0);
    g_assert_cmpfloat(nearest->distances[0], ==, 0);
}

static void test_cancel(void)
{
    g_autoptr(HomSparse) points = cloud_new(CLOUD_SMOOTH, 50, 0);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    HomRowSet all = {NULL, points->n_rows};

    g_cancellable_cancel(cancellable);
    g_assert_null(hom_nearest_find(points, all, all, 1, &(HomWork){cancellable}, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    cloud_add_tests("/nearest/all-rows", test_all_rows);
    cloud_add_tests("/nearest/subsets", test_subsets);
    g_test_add_func("/nearest/twins-are-at-zero", test_twins_are_at_zero);
    g_test_add_func("/nearest/cancel", test_cancel);
    return g_test_run();
}
