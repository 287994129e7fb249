#include "network/attribute-builder.h"
#include "tree/strip.h"

#define MISSING HOM_RGB(0x123456)

/* Rows are parted by spaces, and a row's values by "|". */
static HomStrip *strip_of(const char *rows)
{
    g_auto(GStrv) values = g_strsplit(rows, " ", -1);
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new("fact", HOM_VALUES_CATEGORIES);
    for (guint row = 0; values[row]; row++)
        hom_attribute_builder_set(builder, row, values[row], -1);
    g_autoptr(HomAttribute) whole = hom_attribute_builder_finish(builder, g_strv_length(values), NULL);
    g_autoptr(HomAttribute) split = hom_attribute_split(whole, "|");
    return hom_strip_new(strchr(rows, '|') ? split : whole, NULL);
}

static void assert_legend(const HomStrip *strip, const char *expected)
{
    g_autoptr(GString) texts = g_string_new(NULL);
    for (guint i = 0; i < strip->entries->len; i++)
        g_string_append_printf(texts, i > 0 ? " %s" : "%s",
                               g_array_index(strip->entries, HomLegendEntry, i).text);
    g_assert_cmpstr(texts->str, ==, expected);
}

static void assert_described(const HomStrip *strip, guint32 row, const char *expected)
{
    g_autofree char *text = hom_strip_describe(strip, row);
    g_assert_cmpstr(text, ==, expected);
}

static void test_categories(void)
{
    g_autoptr(HomStrip) strip = strip_of("t10 t2 NA t10");
    assert_legend(strip, "t2 t10");
    assert_described(strip, 0, "t10");
    assert_described(strip, 2, "no value");
    g_assert_true(strip->has_missing);

    HomColour cells[4], expected[] = {hom_colour_value(0), hom_colour_value(1), hom_colour_value(1), MISSING};
    hom_strip_pool(strip, (guint32[]){0, 1, 2, 3}, 4, MISSING, cells, 4);
    g_assert_cmpmem(cells, sizeof cells, expected, sizeof expected);
}

static void test_rare_categories_share_a_colour(void)
{
    g_autoptr(HomStrip) strip = strip_of("a b c d e f g h i j k l m n o p q r s t u z z");
    assert_legend(strip, "a b c d e f g h i j k l m z 8 others");
    assert_described(strip, 20, "u");
}

static void test_many_values_share_a_row(void)
{
    g_autoptr(HomStrip) strip = strip_of("b|a b");
    assert_described(strip, 0, "“a”, “b”");
    HomColour cells[2];
    hom_strip_pool(strip, (guint32[]){0}, 1, MISSING, cells, 2);
    g_assert_cmphex(cells[0], ==, hom_colour_value(0));
    g_assert_cmphex(cells[1], ==, hom_colour_value(1));
}

static void test_numbers(void)
{
    g_autoptr(HomStrip) steps = strip_of("10 -1 2 2");
    assert_legend(steps, "-1 2 10");

    g_autoptr(HomStrip) strip = strip_of("1.5 NA 3.5");
    assert_described(strip, 2, "3.5");
    HomColour cell;
    hom_strip_pool(strip, (guint32[]){0, 1, 2}, 3, MISSING, &cell, 1);
    g_assert_cmphex(cell, ==, hom_colour_ramp(strip->bar.ramp, 0.5));
    hom_strip_pool(strip, (guint32[]){1}, 1, MISSING, &cell, 1);
    g_assert_cmphex(cell, ==, MISSING);

    g_autoptr(HomStrip) shares = hom_strip_new_shares("share", (double[]){0.25}, 1);
    assert_described(shares, 0, "25%");
}

static void test_clusters_keep_their_colours(void)
{
    g_autoptr(HomStrip) strip =
        hom_strip_new_clusters("pinned", (guint32[]){1, HOM_NONE, 0}, 3,
                               (const char *[]){"1", "2 Fish", NULL}, (guint32[]){0, 1, 2});
    assert_legend(strip, "1 2 Fish");
    assert_described(strip, 1, "no value");
    HomColour cell;
    hom_strip_pool(strip, (guint32[]){0}, 1, MISSING, &cell, 1);
    g_assert_cmphex(cell, ==, hom_colour_category(1));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/strip/categories", test_categories);
    g_test_add_func("/strip/rare-categories-share-a-colour", test_rare_categories_share_a_colour);
    g_test_add_func("/strip/many-values-share-a-row", test_many_values_share_a_row);
    g_test_add_func("/strip/numbers", test_numbers);
    g_test_add_func("/strip/clusters-keep-their-colours", test_clusters_keep_their_colours);
    return g_test_run();
}
