#include "canvas/canvas-private.h"

#include <math.h>

#define PAPER_PIXEL (72.0 / 300)

/* Cairo's fixed-point coordinates overflow near eight million. */
#define FARTHEST 1e6

static void clear_record(gpointer record)
{
    g_free(((HomTextRecord *) record)->text);
}

HomCanvas *hom_canvas_new(const HomTheme *theme)
{
    HomCanvas *canvas = g_new0(HomCanvas, 1);

    canvas->theme = *theme;
    canvas->shaper = hom_shaper_new(theme->font, theme->kind == HOM_THEME_PAPER);
    canvas->device_scale = 1;
    canvas->text_records = g_array_new(FALSE, FALSE, sizeof(HomTextRecord));
    g_array_set_clear_func(canvas->text_records, clear_record);
    return canvas;
}

void hom_canvas_free(HomCanvas *canvas)
{
    hom_shaper_free(canvas->shaper);
    g_array_unref(canvas->text_records);
    g_free(canvas);
}

void hom_canvas_begin(HomCanvas *canvas, cairo_t *cr)
{
    double unused;

    canvas->cr = cr;
    canvas->omitted_names = canvas->omitted_titles = 0;
    canvas->cell_shapes = 0;
    g_array_set_size(canvas->text_records, 0);
    cairo_surface_get_device_scale(cairo_get_target(cr), &canvas->device_scale, &unused);
    cairo_get_matrix(cr, &canvas->to_origin);
    cairo_matrix_invert(&canvas->to_origin);
    cairo_save(cr);
}

void hom_canvas_begin_svg(HomCanvas *canvas, HomSvg *svg)
{
    hom_canvas_begin(canvas, hom_svg_cairo(svg));
    canvas->svg = svg;
}

void hom_canvas_end(HomCanvas *canvas)
{
    cairo_restore(canvas->cr);
    canvas->cr = NULL;
    canvas->svg = NULL;
}

cairo_t *hom_canvas_cairo(const HomCanvas *canvas)
{
    return canvas->cr;
}

const HomTheme *hom_canvas_theme(const HomCanvas *canvas)
{
    return &canvas->theme;
}

gboolean hom_canvas_is_paper(const HomCanvas *canvas)
{
    return canvas->theme.kind == HOM_THEME_PAPER;
}

double hom_canvas_pixel(const HomCanvas *canvas)
{
    return hom_canvas_is_paper(canvas) ? PAPER_PIXEL : 1 / canvas->device_scale;
}

double hom_canvas_snap(const HomCanvas *canvas, double position, double line_width)
{
    if (hom_canvas_is_paper(canvas))
        return position;

    double scale = canvas->device_scale;
    gboolean odd = line_width > 0 && MAX(lround(line_width * scale), 1) % 2 == 1;
    return (odd ? floor(position * scale) + 0.5 : round(position * scale)) / scale;
}

void hom_canvas_begin_group(HomCanvas *canvas, const char *name)
{
    if (canvas->svg != NULL)
        hom_svg_begin_group(canvas->svg, name);
}

void hom_canvas_end_group(HomCanvas *canvas)
{
    if (canvas->svg != NULL)
        hom_svg_end_group(canvas->svg);
}

void hom_canvas_report_omitted_names(HomCanvas *canvas, guint32 count)
{
    canvas->omitted_names += count;
}

void hom_canvas_report_omitted_titles(HomCanvas *canvas, guint32 count)
{
    canvas->omitted_titles += count;
}

guint32 hom_canvas_omitted_titles(const HomCanvas *canvas)
{
    return canvas->omitted_titles;
}

guint32 hom_canvas_omitted_names(const HomCanvas *canvas)
{
    return canvas->omitted_names;
}

void hom_canvas_set_colour(HomCanvas *canvas, HomColour colour)
{
    cairo_set_source_rgba(canvas->cr, ((colour >> 16) & 0xff) / 255.0, ((colour >> 8) & 0xff) / 255.0,
                          (colour & 0xff) / 255.0, (colour >> 24) / 255.0);
}

static double within_reach(double coordinate)
{
    return CLAMP(coordinate, -FARTHEST, FARTHEST);
}

static void trace_rect(cairo_t *cr, double left, double top, double right, double bottom)
{
    cairo_new_path(cr);
    cairo_rectangle(cr, within_reach(left), within_reach(top), within_reach(right) - within_reach(left),
                    within_reach(bottom) - within_reach(top));
}

static void stroke(HomCanvas *canvas, HomColour colour, double line_width)
{
    hom_canvas_set_colour(canvas, colour);
    cairo_set_line_width(canvas->cr, line_width);
    cairo_stroke(canvas->cr);
}

void hom_canvas_fill_rect(HomCanvas *canvas, HomRect rect, HomColour colour)
{
    trace_rect(canvas->cr, rect.x, rect.y, rect.x + rect.width, rect.y + rect.height);
    hom_canvas_set_colour(canvas, colour);
    cairo_fill(canvas->cr);
}

void hom_canvas_stroke_rect(HomCanvas *canvas, HomRect rect, HomColour colour, double line_width)
{
    trace_rect(canvas->cr, hom_canvas_snap(canvas, rect.x, line_width),
               hom_canvas_snap(canvas, rect.y, line_width),
               hom_canvas_snap(canvas, rect.x + rect.width, line_width),
               hom_canvas_snap(canvas, rect.y + rect.height, line_width));
    stroke(canvas, colour, line_width);
}

void hom_canvas_draw_line(HomCanvas *canvas, double x0, double y0, double x1, double y1, HomColour colour,
                          double line_width)
{
    if (x0 == x1) {
        x0 = x1 = hom_canvas_snap(canvas, x0, line_width);
        y0 = within_reach(y0);
        y1 = within_reach(y1);
    } else if (y0 == y1) {
        y0 = y1 = hom_canvas_snap(canvas, y0, line_width);
        x0 = within_reach(x0);
        x1 = within_reach(x1);
    }
    cairo_new_path(canvas->cr);
    cairo_move_to(canvas->cr, x0, y0);
    cairo_line_to(canvas->cr, x1, y1);
    stroke(canvas, colour, line_width);
}

void hom_canvas_push_clip(HomCanvas *canvas, HomRect rect)
{
    cairo_save(canvas->cr);
    trace_rect(canvas->cr, hom_canvas_snap(canvas, rect.x, 0), hom_canvas_snap(canvas, rect.y, 0),
               hom_canvas_snap(canvas, rect.x + rect.width, 0),
               hom_canvas_snap(canvas, rect.y + rect.height, 0));
    cairo_clip(canvas->cr);
}

void hom_canvas_pop_clip(HomCanvas *canvas)
{
    cairo_restore(canvas->cr);
}

HomRect hom_rect_transform(HomRect rect, const cairo_matrix_t *matrix)
{
    double x = rect.x + rect.width / 2, y = rect.y + rect.height / 2;
    double width = fabs(matrix->xx) * rect.width + fabs(matrix->xy) * rect.height;
    double height = fabs(matrix->yx) * rect.width + fabs(matrix->yy) * rect.height;

    cairo_matrix_transform_point(matrix, &x, &y);
    return (HomRect){x - width / 2, y - height / 2, width, height};
}
