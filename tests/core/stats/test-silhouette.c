#include "stats/silhouette.h"

#include <math.h>

#include "base/error.h"
#include "base/random.h"

/* Sparse rows, many of them copies of an earlier one, exactly or nearly. Some are empty. */
static HomSparse *make_points(HomRandom *random, guint32 n_rows, guint32 n_columns)
{
    HomSparse *points = hom_sparse_new(n_rows, n_columns, 0);

    for (guint32 row = 0; row < n_rows; row++) {
        guint32 kind = row > 0 ? hom_random_below(random, 4) : 3;
        guint32 model = kind < 2 ? hom_random_below(random, MIN(row, 12)) : 0;
        for (guint32 column = 0; column < n_columns; column++) {
            double value = kind < 2                           ? hom_sparse_get(points, model, column)
                           : hom_random_below(random, 5) == 0 ? hom_random_uniform(random)
                                                              : 0;
            if (value > 0)
                hom_sparse_append(points, column,
                                  value + (kind == 1 ? 1e-8 * hom_random_uniform(random) : 0));
        }
        hom_sparse_end_row(points);
    }
    return points;
}

static double score_by_definition(const double *dense, guint32 n_rows, guint32 n_columns,
                                  const guint32 *groups, guint32 n_groups, guint32 row)
{
    g_autofree double *sums = g_new0(double, n_groups), *counts = g_new0(double, n_groups);
    double nearest = INFINITY;

    for (guint32 other = 0; other < n_rows; other++) {
        double square = 0;
        if (other == row || groups[other] == HOM_NONE)
            continue;
        for (gsize column = 0; column < n_columns; column++)
            square +=
                pow(dense[(gsize) row * n_columns + column] - dense[(gsize) other * n_columns + column], 2);
        sums[groups[other]] += sqrt(square);
        counts[groups[other]]++;
    }
    for (guint32 group = 0; group < n_groups; group++)
        if (group != groups[row] && counts[group] > 0)
            nearest = fmin(nearest, sums[group] / counts[group]);
    if (counts[groups[row]] == 0)
        return 0;
    double within = sums[groups[row]] / counts[groups[row]];
    return within == nearest ? 0 : (nearest - within) / fmax(within, nearest);
}

static void check_by_definition(const HomSilhouette *silhouette, const HomSparse *points,
                                const guint32 *groups)
{
    g_autofree double *dense = g_new0(double, (gsize) points->n_rows * points->n_columns);
    g_autofree double *sums = g_new0(double, silhouette->n_groups);
    double total = 0, count = 0;

    for (gsize cell = 0; cell < (gsize) points->n_rows * points->n_columns; cell++)
        dense[cell] = hom_sparse_get(points, cell / points->n_columns, cell % points->n_columns);
    for (guint32 row = 0; row < points->n_rows; row++) {
        if (groups[row] == HOM_NONE) {
            g_assert_true(isnan(silhouette->by_row[row]));
            continue;
        }
        double score =
            score_by_definition(dense, points->n_rows, points->n_columns, groups, silhouette->n_groups, row);
        g_assert_cmpfloat_with_epsilon(silhouette->by_row[row], score, 1e-10);
        sums[groups[row]] += score;
        total += score;
        count++;
    }
    g_assert_cmpfloat_with_epsilon(silhouette->mean, total / count, 1e-11);
    for (guint32 group = 0; group < silhouette->n_groups; group++)
        if (silhouette->group_sizes[group] > 0)
            g_assert_cmpfloat_with_epsilon(silhouette->by_group[group],
                                           sums[group] / silhouette->group_sizes[group], 1e-10);
}

static void test_every_kernel_follows_the_definition(void)
{
    static const guint32 shapes[][3] = {{3, 4, 2},   {17, 1, 3},     {64, 9, 40},
                                        {65, 30, 2}, {300, 12, 150}, {420, 25, 5}};
    static const char *const kernels[] = {"portable", "avx2"};

    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
        HomRandom random = hom_random_stream(i, "test", 0);
        guint32 n_rows = shapes[i][0], n_groups = shapes[i][2];
        g_autoptr(HomSparse) points = make_points(&random, n_rows, shapes[i][1]);
        g_autofree guint32 *groups = g_new0(guint32, n_rows);
        for (guint32 row = 0; row < n_rows; row++)
            groups[row] = row < 2 ? row : row % 9 == 8 ? HOM_NONE : hom_random_below(&random, n_groups);

        g_unsetenv("HOMOLOGUE_KERNEL");
        g_autoptr(HomSilhouette) best =
            hom_silhouette_new(points, groups, n_groups, &(HomWork){.threads = 1}, NULL);
        check_by_definition(best, points, groups);
        for (gsize k = 0; k < G_N_ELEMENTS(kernels); k++) {
            g_setenv("HOMOLOGUE_KERNEL", kernels[k], TRUE);
            g_autoptr(HomSilhouette) other =
                hom_silhouette_new(points, groups, n_groups, &(HomWork){.threads = 3}, NULL);
            g_assert_cmpmem(best->by_row, n_rows * sizeof(double), other->by_row, n_rows * sizeof(double));
        }
    }
}

static void test_rounding_is_no_distance(void)
{
    const guint32 rows[] = {0, 1, 2, 3}, columns[] = {0, 0, 0, 0}, groups[] = {0, 0, 1, 1};
    const double values[] = {0.3, 0.3, 0.1 + 0.2, 0.1 + 0.2};
    g_autoptr(HomSparse) points =
        hom_sparse_new_from_entries(4, 1, 4, rows, columns, values, HOM_REPEATS_SUM);
    g_autoptr(HomSilhouette) silhouette = hom_silhouette_new(points, groups, 2, NULL, NULL);

    g_assert_cmpfloat(values[0], !=, values[2]);
    g_assert_cmpfloat(silhouette->mean, ==, 0);
}

static void test_one_group_and_cancelling_fail(void)
{
    HomRandom random = hom_random_stream(1, "test", 0);
    g_autoptr(HomSparse) points = make_points(&random, 3, 8);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) one_group = NULL, cancelled = NULL;

    g_assert_null(hom_silhouette_new(points, (guint32[]){1, 1, HOM_NONE}, 2, NULL, &one_group));
    g_assert_error(one_group, HOM_ERROR, HOM_ERROR_INPUT);
    g_cancellable_cancel(cancellable);
    g_assert_null(hom_silhouette_new(points, (guint32[]){0, 1, 1}, 2, &(HomWork){cancellable}, &cancelled));
    g_assert_error(cancelled, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/silhouette/every-kernel-follows-the-definition",
                    test_every_kernel_follows_the_definition);
    g_test_add_func("/silhouette/rounding-is-no-distance", test_rounding_is_no_distance);
    g_test_add_func("/silhouette/one-group-and-cancelling-fail", test_one_group_and_cancelling_fail);
    return g_test_run();
}
