#include "sheet.h"

#define WHITE HOM_RGB(0xffffff)

static void test_ink_stays_in_its_box(void)
{
    for (int i = 0; i < 36; i++) {
        g_auto(Sheet) sheet = sheet_open(i < 18 ? HOM_THEME_PAPER : HOM_THEME_LIGHT);
        HomTextStyle style = {
            .size = 30, .align = i % 3, .anchor = i / 3 % 3, .angle = i / 9 % 2 * HOM_ANGLE_UP};
        HomRect box = hom_canvas_draw_text(sheet.canvas, "Ångy (β)", 200, 200, &style);
        HomRect measured = hom_canvas_text_box(sheet.canvas, "Ångy (β)", 200, 200, &style);
        guint ink = 0, strays = 0;

        for (int y = 0; y < SHEET_SIZE; y += 2)
            for (int x = 0; x < SHEET_SIZE; x += 2) {
                ink += sheet_pixel(&sheet, x, y) != WHITE;
                strays +=
                    sheet_pixel(&sheet, x, y) != WHITE && !hom_rect_contains(hom_rect_inset(box, -1.5), x, y);
            }
        g_assert_cmpmem(&box, sizeof box, &measured, sizeof measured);
        g_assert_cmpuint(ink, >, 100);
        g_assert_cmpuint(strays, ==, 0);
    }
}

static void test_shortens_in_the_middle(void)
{
    static const char name[] = "Herbivorous amphipods of the outer bay 17";
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    double whole = hom_canvas_text_width(sheet.canvas, name, NULL);

    for (int width = 1; width < whole; width++) {
        double shortened = hom_canvas_text_width(sheet.canvas, name, &(HomTextStyle){.max_width = width});
        g_assert_cmpfloat(shortened, <=, width + HOM_WIDTH_TOLERANCE);
        g_assert_cmpfloat(shortened, >, width - 14);
    }
    hom_canvas_draw_text(sheet.canvas, name, 0, 10, &(HomTextStyle){.max_width = whole});
    hom_canvas_draw_text(sheet.canvas, name, 0, 20, &(HomTextStyle){.max_width = whole / 2});
    hom_canvas_draw_text(sheet.canvas, name, 0, 30, &(HomTextStyle){.max_width = 2});
    hom_canvas_draw_text(sheet.canvas, name, 0, 40, &(HomTextStyle){.max_width = -5});

    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_true(g_regex_match_simple("^Herbivorous amphipods of the outer bay 17\\|Herbiv[^|]*…[^|]*y 17$",
                                       lines, 0, 0));
}

static void test_leaves_no_stump_of_a_word(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    for (int width = 70; width < 140; width++)
        hom_canvas_draw_text(sheet.canvas, "Vancouver International Airport +209", 0, 10,
                             &(HomTextStyle){.max_width = width});

    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_nonnull(strstr(lines, "…+209"));
    g_assert_false(g_regex_match_simple("…(o?r)?t ", lines, 0, 0));
}

static void test_keeps_accents_with_their_letters(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);

    for (int width = 12; width < 30; width++)
        hom_canvas_draw_text(sheet.canvas,
                             "e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301e\u0301", 0, 10,
                             &(HomTextStyle){.max_width = width});

    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_true(g_regex_match_simple("^((e\u0301)+…(e\u0301)*\\|?)+$", lines, 0, 0));
}

static void test_takes_any_bytes(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    g_autofree char *endless = g_strnfill(1000000, 'x');

    hom_canvas_draw_text(sheet.canvas, "<b>a\n\tb\x01</b>\xff\xef\xbf\xbf", 0, 10, NULL);
    hom_canvas_draw_text(sheet.canvas, "", 0, 20, NULL);
    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_cmpstr(lines, ==, "<b>a  b </b>\ufffd\ufffd");
    g_assert_cmpfloat(hom_canvas_text_width(sheet.canvas, endless, &(HomTextStyle){.max_width = 50}), >, 40);
}

static void test_breaks_paragraphs(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    HomTextStyle style = {.max_width = hom_canvas_text_width(sheet.canvas, "nun nun", NULL)};
    double line = hom_canvas_line_height(sheet.canvas, NULL);

    g_assert_cmpfloat(hom_canvas_paragraph_height(sheet.canvas, "nun nun nun nun nun", &style, 0), ==,
                      3 * line);
    g_assert_cmpfloat(hom_canvas_draw_paragraph(sheet.canvas, "nun nun nun nun nun", 0, 0, &style, 2), ==,
                      2 * line);
    sheet_assert_tidy(&sheet, (HomRect){0, 0, style.max_width, 2 * line});

    g_autofree char *lines = sheet_join_lines(&sheet);
    g_assert_true(g_regex_match_simple("^nun nun\\|n[^|]*…[^|]*$", lines, 0, 0));
}

static void test_finds_the_widest(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_PAPER);
    const char *few[] = {"iiiiiiii", "WWWW", "m"}, *many[5000];

    g_assert_cmpfloat(hom_canvas_widest_text(sheet.canvas, few, 3, NULL), ==,
                      hom_canvas_text_width(sheet.canvas, "WWWW", NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(many); i++)
        many[i] = i == 4321 ? "the one long name" : "short";
    g_assert_cmpfloat(hom_canvas_widest_text(sheet.canvas, many, 5000, NULL), >=,
                      hom_canvas_text_width(sheet.canvas, many[4321], NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/ink-stays-in-its-box", test_ink_stays_in_its_box);
    g_test_add_func("/text/shortens-in-the-middle", test_shortens_in_the_middle);
    g_test_add_func("/text/leaves-no-stump-of-a-word", test_leaves_no_stump_of_a_word);
    g_test_add_func("/text/keeps-accents-with-their-letters", test_keeps_accents_with_their_letters);
    g_test_add_func("/text/takes-any-bytes", test_takes_any_bytes);
    g_test_add_func("/text/breaks-paragraphs", test_breaks_paragraphs);
    g_test_add_func("/text/finds-the-widest", test_finds_the_widest);
    return g_test_run();
}
