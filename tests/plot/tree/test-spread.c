#include <math.h>

#include "base/random.h"
#include "tree/spread.h"

static const HomSpan room = {0, 100};

static HomSpreadLabel *label_at(GArray *labels, guint index)
{
    return &g_array_index(labels, HomSpreadLabel, index);
}

static void test_rivals_share_the_shift(void)
{
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));
    g_assert_true(hom_spread_add(labels, (HomSpreadLabel){{52, 52}, 10, 4, 0}, room));
    g_assert_cmpfloat(label_at(labels, 0)->begin, ==, 47);
    g_assert_true(hom_spread_add(labels, (HomSpreadLabel){{48, 48}, 10, 4, 1}, room));
    g_assert_cmpuint(label_at(labels, 0)->item, ==, 1);
    g_assert_cmpfloat(label_at(labels, 0)->begin, ==, 40);
    g_assert_cmpfloat(label_at(labels, 1)->begin, ==, 50);

    /* A third would push both by 8. */
    g_assert_false(hom_spread_add(labels, (HomSpreadLabel){{50, 50}, 10, 4, 2}, room));
    g_assert_cmpuint(labels->len, ==, 2);
    g_assert_cmpfloat(label_at(labels, 1)->begin, ==, 50);
}

static void test_growth_stops_at_the_room(void)
{
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));
    g_assert_true(hom_spread_add(labels, (HomSpreadLabel){room, 10, 0, 7}, room));
    g_assert_cmpuint(hom_spread_grow(labels, 7, 20, 9, room), ==, 4);
    g_assert_cmpfloat(label_at(labels, 0)->size, ==, 90);
}

static void test_random_labels_keep_apart(void)
{
    HomRandom random = hom_random_stream(1, "spread", 0);
    for (guint round = 0; round < 200; round++) {
        g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));
        for (guint item = 0; item < 30; item++) {
            double home = 100 * hom_random_uniform(&random);
            HomSpreadLabel label = {{home, home}, 1 + 6 * hom_random_uniform(&random), 5, item};
            if (hom_spread_add(labels, label, room))
                hom_spread_grow(labels, item, 1, hom_random_below(&random, 3), room);
        }
        g_assert_cmpuint(labels->len, >, 5);
        double end = room.begin;
        for (guint i = 0; i < labels->len; i++) {
            const HomSpreadLabel *label = label_at(labels, i);
            g_assert_cmpfloat(label->begin, >=, end - 1e-9);
            g_assert_cmpfloat(fabs(label->begin + label->size / 2 - label->home.begin), <=, 5 + 1e-9);
            end = label->begin + label->size;
        }
        g_assert_cmpfloat(end, <=, room.end + 1e-9);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spread/rivals-share-the-shift", test_rivals_share_the_shift);
    g_test_add_func("/spread/growth-stops-at-the-room", test_growth_stops_at_the_room);
    g_test_add_func("/spread/random-labels-keep-apart", test_random_labels_keep_apart);
    return g_test_run();
}
