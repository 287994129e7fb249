/* Axes, legends and colours. */
#include <math.h>

#include "canvas/legend.h"
#include "sheet.h"

static void assert_labels(HomAxis axis, double length, const char *expected)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);

    hom_axis_draw(&axis, sheet.canvas, (HomRect){10, 10, length, 50});
    g_autofree char *labels = sheet_join_lines(&sheet);
    g_assert_cmpstr(labels, ==, expected);
}

static void test_ticks_are_round(void)
{
    assert_labels((HomAxis){{.from = -0.45, .to = 0.3}}, 100, "−0.4|−0.2|0|0.2");
    assert_labels((HomAxis){{.from = 3, .to = 0}, .integers = TRUE, .title = "Runs"}, 300, "0|1|2|3|Runs");
    assert_labels((HomAxis){{.to = 1}, .percent = TRUE}, 80, "0%|50%|100%");
    assert_labels((HomAxis){{HOM_SCALE_LOG, .to = 1500}}, 90, "0|1000|100|10");
}

static void test_axes_keep_to_their_room(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int round = 0; round < 400; round++) {
        g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
        double range = round < 12 ? 0 : pow(10, g_rand_double_range(random, -9, 9));
        double start = g_rand_boolean(random) ? 0 : range * g_rand_double_range(random, -2, 50);
        HomAxis axis = {{round % 3, start, start + range},
                        round / 3 % 4,
                        "A title that may be too long",
                        round % 5 == 0,
                        round % 7 == 0};
        HomRect area = {150, 150, g_rand_double_range(random, 3, 200), g_rand_double_range(random, 3, 200)};
        double room = hom_axis_thickness(&axis, sheet.canvas);
        const HomRect frames[] = {
            [HOM_SIDE_BOTTOM] = {area.x, area.y + area.height, area.width, room},
            [HOM_SIDE_TOP] = {area.x, area.y - room, area.width, room},
            [HOM_SIDE_LEFT] = {area.x - room, area.y, room, area.height},
            [HOM_SIDE_RIGHT] = {area.x + area.width, area.y, room, area.height},
        };

        hom_axis_draw(&axis, sheet.canvas, area);
        sheet_assert_tidy(&sheet, frames[axis.side]);
        if (range > 0)
            g_assert_cmpfloat_with_epsilon(hom_scale_fraction(&axis.scale, hom_scale_value(&axis.scale, 0.3)),
                                           0.3, 1e-6);
    }
}

static void test_legends_keep_to_their_room(void)
{
    static const char *const names[] = {
        "Birds", "a", "Snails, worms, crustaceans, shrimp, crabs and all the rest of them", "Fish"};
    HomLegendEntry entries[23];

    for (guint i = 0; i < G_N_ELEMENTS(entries); i++)
        entries[i] = (HomLegendEntry){names[i * i % 7 % 4], hom_colour_category(i), i % 5, i};
    for (guint round = 0; round < 120; round++) {
        g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
        HomLegend legend = {"The title", entries, round % 24, round % 5};
        double width = 30 + 3 * round, height = hom_legend_height(&legend, sheet.canvas, width);

        g_assert_cmpfloat_with_epsilon(hom_legend_draw(&legend, sheet.canvas, 5, 5, width), height, 1e-9);
        sheet_assert_tidy(&sheet, (HomRect){5, 5, width, height});
        if (legend.max_lines == 0)
            g_assert_cmpuint(hom_canvas_text_records(sheet.canvas)->len, ==, 1 + legend.n_entries);
    }
}

static void test_legend_counts_the_rest(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    HomLegendEntry entries[] = {{"The first"}, {"The second"}, {"The third"}, {"The fourth"}};

    hom_legend_draw(&(HomLegend){NULL, entries, 4, 2}, sheet.canvas, 0, 0, 45);
    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_cmpstr(lines, ==, "The first|and 3 more");
}

static void test_colours(void)
{
    char text[HOM_COLOUR_TEXT_SIZE];

    g_assert_cmpstr(hom_colour_format(text, hom_colour_ramp(HOM_RAMP_VIRIDIS, NAN)), ==, "#440154");
    g_assert_cmpstr(hom_colour_format(text, hom_colour_ramp(HOM_RAMP_VIRIDIS, 7)), ==, "#fde725");
    g_assert_cmphex(hom_colour_mix(HOM_RGB(0x0000ff), HOM_RGB(0x2080ff), 0.5), ==, HOM_RGB(0x1040ff));
    g_assert_cmphex(hom_colour_for_text_on(hom_colour_ramp(HOM_RAMP_CIVIDIS, 0)), ==, HOM_RGB(0xffffff));
    g_assert_cmphex(hom_colour_for_text_on(hom_colour_ramp(HOM_RAMP_CIVIDIS, 1)), ==, HOM_RGB(0x000000));
    for (guint32 i = 0; i < HOM_N_CATEGORY_COLOURS; i++)
        for (guint32 j = 0; j < HOM_N_CATEGORY_COLOURS; j++) {
            g_assert_true((hom_colour_category(i) == hom_colour_category(j)) == (i == j));
            g_assert_true((hom_colour_value(i) == hom_colour_value(j)) == (i == j));
            g_assert_cmphex(hom_colour_value(i), !=, hom_colour_category(j));
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/keys/ticks-are-round", test_ticks_are_round);
    g_test_add_func("/keys/axes-keep-to-their-room", test_axes_keep_to_their_room);
    g_test_add_func("/keys/legends-keep-to-their-room", test_legends_keep_to_their_room);
    g_test_add_func("/keys/legend-counts-the-rest", test_legend_counts_the_rest);
    g_test_add_func("/keys/colours", test_colours);
    return g_test_run();
}
