/* The layout of a tree, and its cuts. */
#include "cluster/cut.h"

#define assert_indices(actual, ...)                                                                          \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        const guint32 expected[] = {__VA_ARGS__};                                                            \
        g_assert_cmpmem(actual, sizeof expected, expected, sizeof expected);                                 \
    }                                                                                                        \
    G_STMT_END

/* ((2, (0, 4)), (5, (1, 3))), with a tie at height 1. */
static HomTree *small_tree(void)
{
    const HomMerge merges[] = {{0, 4, 1}, {1, 3, 1}, {2, 6, 2}, {5, 7, 4}, {8, 9, 10}};
    return hom_tree_new_take(6, g_memdup2(merges, sizeof merges));
}

static void test_layout(void)
{
    g_autoptr(HomTree) tree = small_tree();

    assert_indices(tree->leaves, 2, 0, 4, 5, 1, 3);
    assert_indices(tree->positions, 1, 4, 0, 5, 2, 3, 1, 4, 0, 3, 0);
    assert_indices(tree->sizes, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 6);
    assert_indices(tree->parents, 6, 7, 8, 7, 6, 9, 8, 9, 10, 10, HOM_NONE);
}

static void test_ancestors(void)
{
    g_autoptr(HomTree) tree = small_tree();

    for (guint32 node = 0; node <= hom_tree_root(tree); node++) {
        guint32 ancestors = 0;
        for (guint32 above = node; above != HOM_NONE; above = tree->parents[above])
            ancestors |= 1U << above;
        for (guint32 other = 0; other <= hom_tree_root(tree); other++)
            g_assert_cmpint(hom_tree_contains(tree, other, node), ==, ancestors >> other & 1);
    }
    g_assert_cmpuint(hom_tree_common_ancestor(tree, 4, 2), ==, 8);
    g_assert_cmpuint(hom_tree_common_ancestor(tree, 0, 5), ==, 10);
    g_assert_cmpuint(hom_tree_common_ancestor(tree, 9, 3), ==, 9);
}

static void test_as_deep_as_wide(void)
{
    const guint32 count = 300000;
    HomMerge *merges = g_new(HomMerge, count);
    merges[0] = (HomMerge){0, 1, 1};
    for (guint32 i = 1; i + 1 < count; i++)
        merges[i] = (HomMerge){i + 1, count + i - 1, i + 1};
    g_autoptr(HomTree) tree = hom_tree_new_take(count, merges);
    g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, 99);

    g_assert_cmpuint(tree->leaves[0], ==, count - 1);
    g_assert_cmpuint(hom_tree_common_ancestor(tree, 0, count - 1), ==, hom_tree_root(tree));
    g_assert_cmpuint(cut->count, ==, count - 99);
    g_assert_cmpuint(hom_cut_size(cut, 0), ==, 100);
}

static void test_numbered_by_size_then_position(void)
{
    g_autoptr(HomTree) tree = small_tree();
    g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, 1);

    g_assert_cmpuint(cut->count, ==, 4);
    assert_indices(cut->cluster_of_leaf, 0, 1, 2, 1, 0, 3);
    assert_indices(cut->in_order, 2, 0, 3, 1);
    assert_indices(hom_cut_leaves(cut, 1), 1, 3);
}

static void test_heights(void)
{
    static const double heights[] = {0, 0.99, 1, 2, 3.99, 4, 10, 11};
    static const guint32 counts[] = {6, 6, 4, 3, 3, 2, 1, 1};
    g_autoptr(HomTree) tree = small_tree();

    for (gsize i = 0; i < G_N_ELEMENTS(heights); i++) {
        g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, heights[i]);
        g_assert_cmpuint(cut->count, ==, counts[i]);
    }
}

static void test_counts(void)
{
    /* By the count asked for; the tie rules out five. */
    static const guint32 counts[] = {1, 1, 2, 3, 4, 4, 6, 6};
    g_autoptr(HomTree) tree = small_tree();

    for (guint32 asked = 0; asked < G_N_ELEMENTS(counts); asked++) {
        g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, asked));
        g_assert_cmpuint(cut->count, ==, counts[asked]);
    }
    g_assert_cmpfloat(hom_cut_height_for_count(tree, 2), ==, 7);
}

static void test_one_leaf(void)
{
    g_autoptr(HomTree) tree = hom_tree_new_take(1, NULL);
    g_autoptr(HomCut) cut = hom_cut_new_at_height(tree, hom_cut_height_for_count(tree, 3));

    g_assert_cmpuint(cut->count, ==, 1);
    g_assert_cmpuint(hom_cut_size(cut, 0), ==, 1);
}

static guint32 colour_of(const HomCut *cut, guint32 row)
{
    return cut->clusters[cut->cluster_of_leaf[row]].colour;
}

static void test_colours_are_inherited(void)
{
    g_autoptr(HomTree) tree = small_tree();
    g_autoptr(HomCut) halves = hom_cut_new_at_height(tree, 5);
    g_autoptr(HomCut) split = hom_cut_new_from_roots(tree, (guint32[]){9, 2, 6}, 3, 5);
    g_autoptr(HomCut) joined = hom_cut_new_at_height(tree, 10);

    /* The split half is no longer first by size, yet its larger part keeps the first colour. */
    hom_cut_inherit_colours(split, halves);
    g_assert_cmpuint(colour_of(split, 0), ==, 0);
    g_assert_cmpuint(colour_of(split, 5), ==, 1);
    g_assert_cmpuint(colour_of(split, 2), ==, 2);

    hom_cut_inherit_colours(joined, split);
    g_assert_cmpuint(colour_of(joined, 0), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tree/layout", test_layout);
    g_test_add_func("/tree/ancestors", test_ancestors);
    g_test_add_func("/tree/as-deep-as-wide", test_as_deep_as_wide);
    g_test_add_func("/cut/numbered-by-size-then-position", test_numbered_by_size_then_position);
    g_test_add_func("/cut/heights", test_heights);
    g_test_add_func("/cut/counts", test_counts);
    g_test_add_func("/cut/one-leaf", test_one_leaf);
    g_test_add_func("/cut/colours-are-inherited", test_colours_are_inherited);
    return g_test_run();
}
