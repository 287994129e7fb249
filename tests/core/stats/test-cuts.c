/* The silhouette curve, ties and contrasts, each against a plain computation. */
#include <math.h>

#include "../cluster/clouds.h"
#include "cluster/cut.h"
#include "cluster/linkage.h"
#include "stats/contrast.h"
#include "stats/cut-curve.h"
#include "stats/silhouette.h"
#include "stats/weak-points.h"

static double score_cut(const HomSparse *points, const HomTree *tree, const HomCutScore *score)
{
    g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, score->low);
    g_autoptr(HomSilhouette) silhouette =
        hom_silhouette_new(points, cut->cluster_of_leaf, cut->count, NULL, NULL);

    g_assert_cmpuint(cut->count, ==, score->count);
    return silhouette->mean;
}

static void test_curve(gconstpointer shape)
{
    g_autoptr(HomSparse) points = cloud_new(GPOINTER_TO_INT(shape), 70, 1);
    g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
    g_autoptr(HomCutCurve) curve = hom_cut_curve_new(points, tree, 0, &(HomWork){.threads = 3}, NULL);
    g_autoptr(HomCutCurve) alone = hom_cut_curve_new(points, tree, 0, &(HomWork){.threads = 1}, NULL);
    guint32 n_candidates = 0, n_as_good = 0;

    g_assert_cmpuint(curve->n_sampled, ==, 70);
    for (guint32 i = 0; i < curve->n_scores; i++) {
        const HomCutScore *score = &curve->scores[i];
        g_assert_cmpfloat_with_epsilon(score->silhouette, score_cut(points, tree, score), 1e-9);
        g_assert_cmpfloat(score->silhouette, ==, alone->scores[i].silhouette);
        if (score->count * score->count > 70)
            continue;
        n_candidates++;
        n_as_good += score->silhouette > curve->scores[curve->best[curve->n_best - 1]].silhouette;
    }
    g_assert_cmpuint(curve->n_best, ==, MIN(n_candidates, HOM_N_BEST_CUTS));
    g_assert_cmpuint(n_as_good, <, HOM_N_BEST_CUTS);
    for (guint32 rank = 1; rank < curve->n_best; rank++)
        g_assert_cmpfloat(curve->scores[curve->best[rank - 1]].silhouette, >=,
                          curve->scores[curve->best[rank]].silhouette);
}

/* Two far apart lines of 12,000 points each, whose silhouette is about 1 − (1 / 3) / 10. */
static void test_large_curve_is_sampled(void)
{
    const guint32 count = 24000;
    g_autofree double *values = g_new(double, count);
    for (guint32 i = 0; i < count; i++)
        values[i] = 1 + 10 * (i % 2) + fmod(i * G_SQRT2, 1);
    g_autoptr(HomSparse) points = cloud_new_from_values(count, 1, values);
    g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
    g_autoptr(HomCutCurve) curve = hom_cut_curve_new(points, tree, 0, NULL, NULL);

    g_assert_cmpuint(curve->n_sampled, <, count);
    g_assert_cmpuint(curve->scores[curve->best[0]].count, ==, 2);
    g_assert_cmpfloat_with_epsilon(curve->scores[0].silhouette, 1 - 1.0 / 30, 0.001);
}

static void test_curve_of_one_leaf(void)
{
    g_autoptr(HomSparse) points = cloud_new_from_values(1, 1, (double[]){1});
    g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
    g_autoptr(HomCutCurve) curve = hom_cut_curve_new(points, tree, 0, NULL, NULL);
    g_assert_cmpuint(curve->n_scores, ==, 0);
}

/* The flags of the merges, as text, in the order of their heights. */
static char *find_ties(const double *values, guint32 count, HomLinkage linkage)
{
    g_autoptr(HomSparse) points = cloud_new_from_values(count, 1, values);
    g_autoptr(HomTree) tree = hom_linkage_build(points, linkage, NULL, NULL);
    char *flags = (char *) hom_weak_points_find_tied_merges(points, tree, linkage, NULL, NULL);

    for (guint32 merge = 0; merge + 1 < count; merge++)
        flags[merge] = flags[merge] ? 'T' : '-';
    return flags;
}

static void test_ties(void)
{
    for (HomLinkage linkage = HOM_LINKAGE_WARD; linkage <= HOM_LINKAGE_COMPLETE; linkage++) {
        g_autofree char *middle = find_ties((double[]){1, 2, 3, 20}, 4, linkage);
        g_autofree char *two_pairs = find_ties((double[]){1, 2, 11, 12}, 4, linkage);
        g_autofree char *triplets = find_ties((double[]){1, 1, 1, 5, 5}, 5, linkage);

        g_assert_cmpstr(middle, ==, "T--");
        g_assert_cmpstr(two_pairs, ==, "---"); /* equally high, but neither stands in the other's way */
        g_assert_cmpstr(triplets, ==, "T---");
    }
}

static void test_no_ties_among_smooth_points(void)
{
    g_autoptr(HomSparse) points = cloud_new(CLOUD_SMOOTH, 300, 2);
    g_autoptr(HomTree) tree = hom_linkage_build(points, HOM_LINKAGE_WARD, NULL, NULL);
    g_autofree guint8 *tied = hom_weak_points_find_tied_merges(points, tree, HOM_LINKAGE_WARD, NULL, NULL);
    g_assert_null(memchr(tied, TRUE, 299));
}

static void test_contrast(void)
{
    static const double values[] = {0.5, 0.5, 0, 0, 1, 0, 0, 0, 0, 0.25, 0, 0.75, 0, 0.75, 0, 0.25};
    static const HomContrast against_rest[] = {{0, 0.75, 0}, {1, 0.25, 0.5}, {3, 0, 0.5}};
    g_autoptr(HomSparse) shares = cloud_new_from_values(4, 4, values);
    g_autoptr(GArray) contrasts = hom_contrast_columns(shares, (guint32[]){1, 0}, 2, NULL, 0);
    g_autoptr(GArray) pair = hom_contrast_columns(shares, (guint32[]){0}, 1, (guint32[]){2}, 1);

    g_assert_cmpuint(contrasts->len, ==, G_N_ELEMENTS(against_rest));
    for (guint i = 0; i < contrasts->len; i++) {
        const HomContrast *contrast = &g_array_index(contrasts, HomContrast, i);
        g_assert_cmpuint(contrast->column, ==, against_rest[i].column);
        g_assert_cmpfloat(contrast->inside, ==, against_rest[i].inside);
        g_assert_cmpfloat(contrast->outside, ==, against_rest[i].outside);
    }
    g_assert_cmpfloat(g_array_index(pair, HomContrast, 2).outside, ==, 0.75);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *path;
        CloudShape shape;
    } curves[] = {{"/curve/smooth", CLOUD_SMOOTH},
                  {"/curve/tied", CLOUD_TIED},
                  {"/curve/sparse", CLOUD_SPARSE},
                  {"/curve/grid", CLOUD_GRID}};

    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(curves); i++)
        g_test_add_data_func(curves[i].path, GINT_TO_POINTER(curves[i].shape), test_curve);
    g_test_add_func("/curve/sampled", test_large_curve_is_sampled);
    g_test_add_func("/curve/one-leaf", test_curve_of_one_leaf);
    g_test_add_func("/ties/by-hand", test_ties);
    g_test_add_func("/ties/none", test_no_ties_among_smooth_points);
    g_test_add_func("/contrast", test_contrast);
    return g_test_run();
}
