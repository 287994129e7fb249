#include <math.h>

#include "base/random.h"
#include "base/text.h"
#include "support/made-up-tree.h"

static double plain_mean(const MadeUp *made_up, guint32 begin, guint32 end, guint32 source)
{
    double sum = 0;
    for (guint32 position = begin; position < end; position++)
        sum += hom_sparse_get(made_up->vectors->shares, made_up->tree->leaves[position], source);
    return sum / (end - begin);
}

static void test_pooled_means_are_exact(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(700, 30, 6);
    g_autoptr(HomHeatmap) heatmap =
        made_up_heatmap(made_up, (HomHeatmapOptions){.max_columns = HOM_COLUMNS_ALL});
    g_assert_cmpuint(heatmap->n_columns, ==, 60);
    g_assert_cmpstr(heatmap->blocks[0].title, ==, "inputs");

    HomRandom random = hom_random_stream(1, "heatmap", 0);
    for (guint round = 0; round < 500; round++) {
        guint32 begin = hom_random_below(&random, 700),
                end = begin + 1 + hom_random_below(&random, 700 - begin);
        guint32 column = hom_random_below(&random, 60);
        double mean = hom_heatmap_mean(heatmap, begin, end, column);
        g_assert_cmpfloat_with_epsilon(isnan(mean) ? 0 : mean,
                                       plain_mean(made_up, begin, end, heatmap->sources[column]), 1e-5);
    }
}

static void test_no_neighbours_is_not_zero(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(200, 10, 1);
    g_autoptr(HomHeatmap) heatmap = made_up_heatmap(made_up, (HomHeatmapOptions){0});
    g_assert_true(heatmap->has_empty);
    for (guint32 position = 0; position < 200; position++) {
        guint32 node = hom_rows_node(made_up->vectors->rows, made_up->tree->leaves[position]);
        gboolean has_inputs = hom_sparse_row_length(made_up->vectors->adjacency->in, node) > 0;
        g_assert_cmpint(!isnan(hom_heatmap_mean(heatmap, position, position + 1, 0)), ==, has_inputs);
    }
}

static void test_folding_loses_nothing(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(300, 30, 6);
    g_autoptr(HomHeatmap) heatmap = made_up_heatmap(made_up, (HomHeatmapOptions){HOM_COLUMNS_BY_NAME, 5});
    g_assert_cmpuint(heatmap->n_columns, ==, 12);
    g_assert_cmpstr(heatmap->names[11], ==, "25 others");
    for (guint32 column = 6; column < 10; column++)
        g_assert_cmpint(hom_text_compare_natural(heatmap->names[column], heatmap->names[column + 1]), <, 0);

    double sum = 0;
    for (guint32 column = 6; column < 12; column++)
        sum += hom_heatmap_mean(heatmap, 0, 300, column);
    g_assert_cmpfloat_with_epsilon(sum, 1, 1e-5);

    g_autoptr(HomHeatmap) fitted = made_up_heatmap(made_up, (HomHeatmapOptions){.nameable = 20});
    g_assert_cmpuint(fitted->n_columns, ==, 20);
}

static void test_columns_follow_the_selection(void)
{
    g_autoptr(MadeUp) made_up = made_up_new(300, 30, 6);
    guint8 selected[300] = {0};
    for (guint32 position = 0; position < 25; position++)
        selected[made_up->tree->leaves[position]] = TRUE;
    g_autoptr(HomHeatmap) heatmap = made_up_heatmap(
        made_up, (HomHeatmapOptions){HOM_COLUMNS_BY_SELECTION, HOM_COLUMNS_ALL, .selected = selected});

    double last = INFINITY;
    for (guint32 column = 0; column < heatmap->blocks[0].count; column++) {
        guint32 source = heatmap->sources[column];
        double excess = plain_mean(made_up, 0, 25, source) - plain_mean(made_up, 25, 300, source);
        g_assert_cmpfloat(excess, <=, last + 1e-12);
        last = excess;
    }
    g_assert_cmpfloat(last, <, 0);
}

static void test_rounded_rows(void)
{
    for (guint32 count = 1; count < 1000; count++) {
        g_assert_cmpuint(hom_heatmap_round_rows(count), >=, count);
        g_assert_cmpuint(hom_heatmap_round_rows(count), <, 2 * (guint64) count);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/heatmap/pooled-means-are-exact", test_pooled_means_are_exact);
    g_test_add_func("/heatmap/no-neighbours-is-not-zero", test_no_neighbours_is_not_zero);
    g_test_add_func("/heatmap/folding-loses-nothing", test_folding_loses_nothing);
    g_test_add_func("/heatmap/columns-follow-the-selection", test_columns_follow_the_selection);
    g_test_add_func("/heatmap/rounded-rows", test_rounded_rows);
    return g_test_run();
}
