#include "canvas/cells.h"
#include "sheet.h"

#define RED HOM_RGB(0xff0000)
#define BLUE HOM_RGB(0x0000ff)
#define WHITE HOM_RGB(0xffffff)

static void test_cells_are_sharp(void)
{
    static const HomColour colours[] = {RED, BLUE, RED, BLUE, HOM_COLOUR_NONE, BLUE};
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_LIGHT);

    hom_canvas_draw_cells(sheet.canvas, (HomRect){10.3, 10.3, 30, 20}, colours, 3, 2);
    for (int y = 0; y < 40; y++)
        for (int x = 0; x < 50; x++) {
            HomColour cell = x >= 10 && x < 40 && y >= 10 && y < 30 ? colours[(y / 10 - 1) * 3 + x / 10 - 1]
                                                                    : HOM_COLOUR_NONE;
            g_assert_cmphex(sheet_pixel(&sheet, x, y), ==, cell != HOM_COLOUR_NONE ? cell : WHITE);
        }
}

static void test_cells_may_reach_far(void)
{
    static const HomColour colours[] = {RED, BLUE};
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_LIGHT);

    hom_canvas_push_clip(sheet.canvas, (HomRect){0, 0, 200, 200});
    hom_canvas_draw_cells(sheet.canvas, (HomRect){0, 100 - 1e8, 300, 2e8}, colours, 1, 2);
    hom_canvas_draw_cells(sheet.canvas, (HomRect){0, 0, 0, 10}, colours, 1, 2);
    hom_canvas_draw_cells(sheet.canvas, (HomRect){0, 0, 10, 10}, colours, 0, 0);
    hom_canvas_pop_clip(sheet.canvas);
    g_assert_cmphex(sheet_pixel(&sheet, 5, 99), ==, RED);
    g_assert_cmphex(sheet_pixel(&sheet, 5, 100), ==, BLUE);
    g_assert_cmphex(sheet_pixel(&sheet, 200, 100), ==, WHITE);
}

static void test_lines_are_sharp(void)
{
    g_auto(Sheet) sheet = sheet_open(HOM_THEME_LIGHT);

    hom_canvas_draw_line(sheet.canvas, 10.2, -1e9, 10.2, 1e9, RED, 1);
    hom_canvas_draw_line(sheet.canvas, 20.2, 0, 20.2, 50, BLUE, 2);
    for (int x = 0; x < 30; x++)
        g_assert_cmphex(sheet_pixel(&sheet, x, 5), ==, x == 10 ? RED : x == 19 || x == 20 ? BLUE : WHITE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cells/are-sharp", test_cells_are_sharp);
    g_test_add_func("/cells/may-reach-far", test_cells_may_reach_far);
    g_test_add_func("/cells/lines-are-sharp", test_lines_are_sharp);
    return g_test_run();
}
