#include "sheet.h"

#define ROUNDING 0.01

Sheet sheet_open(HomThemeKind kind)
{
    HomTheme theme = hom_theme_get(kind);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SHEET_SIZE, SHEET_SIZE);
    Sheet sheet = {hom_canvas_new(&theme), cairo_create(image)};

    cairo_surface_destroy(image);
    cairo_set_source_rgb(sheet.cr, 1, 1, 1);
    cairo_paint(sheet.cr);
    hom_canvas_begin(sheet.canvas, sheet.cr);
    return sheet;
}

void sheet_close(Sheet *sheet)
{
    hom_canvas_end(sheet->canvas);
    g_assert_cmpint(cairo_status(sheet->cr), ==, CAIRO_STATUS_SUCCESS);
    hom_canvas_free(sheet->canvas);
    cairo_destroy(sheet->cr);
}

HomColour sheet_pixel(const Sheet *sheet, int x, int y)
{
    cairo_surface_t *image = cairo_get_target(sheet->cr);

    cairo_surface_flush(image);
    return ((const HomColour *) cairo_image_surface_get_data(image))[y * SHEET_SIZE + x];
}

char *sheet_join_lines(const Sheet *sheet)
{
    const GArray *lines = hom_canvas_text_records(sheet->canvas);
    GString *joined = g_string_new(NULL);

    for (guint i = 0; i < lines->len; i++)
        g_string_append_printf(joined, "%s%s", i > 0 ? "|" : "", g_array_index(lines, HomTextRecord, i).text);
    return g_string_free(joined, FALSE);
}

void sheet_assert_tidy(const Sheet *sheet, HomRect frame)
{
    const GArray *lines = hom_canvas_text_records(sheet->canvas);

    for (guint i = 0; i < lines->len; i++) {
        HomRect box = hom_rect_inset(g_array_index(lines, HomTextRecord, i).box, ROUNDING);
        g_assert_true(hom_rect_contains(frame, box.x, box.y));
        g_assert_true(hom_rect_contains(frame, box.x + box.width, box.y + box.height));
        for (guint j = 0; j < i; j++)
            g_assert_false(hom_rect_overlaps(box, g_array_index(lines, HomTextRecord, j).box));
    }
}
