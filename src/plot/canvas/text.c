#include "canvas/canvas-private.h"

#include <math.h>

/* The baseline lies this far below the middle of a line, in font sizes: capitals and digits are centred. */
#define BASELINE_DROP 0.35

/* hom_canvas_widest_text() measures about this many texts. */
#define MEASURED_TEXTS 400
#define LONGEST_COUNTED 255

/* A shaped line, and where it goes. Its own coordinates have the given point as their origin. */
typedef struct {
    HomTextStyle style;
    HomShapedLine line;
    HomRect own_box;
    cairo_matrix_t placement;
} Placed;

static HomTextStyle complete_style(const HomCanvas *canvas, const HomTextStyle *style)
{
    HomTextStyle whole = style != NULL ? *style : (HomTextStyle){0};

    if (!(whole.size > 0))
        whole.size = canvas->theme.font_size;
    if (whole.colour == HOM_COLOUR_NONE)
        whole.colour = canvas->theme.foreground;
    return whole;
}

static Placed place(HomCanvas *canvas, const char *text, double x, double y, const HomTextStyle *style)
{
    static const double along[] = {[HOM_ALIGN_START] = 0, [HOM_ALIGN_CENTRE] = 0.5, [HOM_ALIGN_END] = 1};
    static const double across[] = {[HOM_ANCHOR_TOP] = 0, [HOM_ANCHOR_MIDDLE] = 0.5, [HOM_ANCHOR_BOTTOM] = 1};
    Placed placed = {.style = complete_style(canvas, style)};
    double height = placed.style.size * HOM_LINE_SPACING;

    placed.line = hom_shaper_shape(canvas->shaper, text != NULL ? text : "", &placed.style);
    placed.own_box = (HomRect){-placed.line.width * along[placed.style.align],
                               -height * across[placed.style.anchor], placed.line.width, height};
    cairo_matrix_init_translate(&placed.placement, x, y);
    cairo_matrix_rotate(&placed.placement, placed.style.angle);
    return placed;
}

double hom_canvas_line_height(const HomCanvas *canvas, const HomTextStyle *style)
{
    return complete_style(canvas, style).size * HOM_LINE_SPACING;
}

double hom_canvas_text_width(HomCanvas *canvas, const char *text, const HomTextStyle *style)
{
    return place(canvas, text, 0, 0, style).line.width;
}

/* Bytes stand in for characters: they count the wide letters of Chinese as wide. */
static gsize counted_length(const char *text)
{
    return text != NULL ? strnlen(text, LONGEST_COUNTED) : 0;
}

double hom_canvas_widest_text(HomCanvas *canvas, const char *const *texts, gsize count,
                              const HomTextStyle *style)
{
    gsize by_length[LONGEST_COUNTED + 1] = {0};
    for (gsize i = 0; i < count; i++)
        by_length[counted_length(texts[i])]++;

    gsize shortest = LONGEST_COUNTED, ties = MEASURED_TEXTS;
    while (shortest > 0 && by_length[shortest] < ties)
        ties -= by_length[shortest--];

    double widest = 0;
    for (gsize i = 0; i < count; i++) {
        gsize length = counted_length(texts[i]);
        if (length < shortest || (length == shortest && ties == 0))
            continue;
        ties -= length == shortest;
        widest = fmax(widest, hom_canvas_text_width(canvas, texts[i], style));
    }
    /* Among the others, one with wider letters should not have to be shortened. */
    if (count > MEASURED_TEXTS)
        widest *= 1.08;
    return style != NULL && style->max_width > 0 ? fmin(widest, style->max_width) : widest;
}

HomRect hom_canvas_text_box(HomCanvas *canvas, const char *text, double x, double y,
                            const HomTextStyle *style)
{
    Placed placed = place(canvas, text, x, y, style);
    return hom_rect_transform(placed.own_box, &placed.placement);
}

static void record(HomCanvas *canvas, const Placed *placed)
{
    cairo_matrix_t matrix;

    cairo_get_matrix(canvas->cr, &matrix);
    cairo_matrix_multiply(&matrix, &matrix, &canvas->to_origin);
    HomTextRecord line = {
        .text = g_strdup(pango_layout_get_text(placed->line.layout)),
        .size = placed->style.size * hypot(matrix.xx, matrix.yx),
        .box = hom_rect_transform(placed->own_box, &matrix),
        .lacks_letters = pango_layout_get_unknown_glyphs_count(placed->line.layout) > 0,
    };
    g_array_append_val(canvas->text_records, line);
}

static void show(HomCanvas *canvas, const Placed *placed)
{
    cairo_t *cr = canvas->cr;
    PangoLayoutLine *glyphs = pango_layout_get_line_readonly(placed->line.layout, 0);
    HomRect box = placed->own_box;

    cairo_translate(cr, box.x, box.y + box.height / 2 + placed->style.size * BASELINE_DROP);
    if (canvas->svg != NULL) {
        hom_svg_add_text(canvas->svg, pango_layout_get_text(placed->line.layout), &placed->style, box.width,
                         glyphs->resolved_dir == PANGO_DIRECTION_RTL);
        return;
    }
    cairo_scale(cr, placed->line.scale, placed->line.scale);
    hom_canvas_set_colour(canvas, placed->style.colour);
    cairo_move_to(cr, 0, 0);
    pango_cairo_show_layout_line(cr, glyphs);
}

HomRect hom_canvas_draw_text(HomCanvas *canvas, const char *text, double x, double y,
                             const HomTextStyle *style)
{
    Placed placed = place(canvas, text, x, y, style);

    if (placed.line.width > 0 && isfinite(x) && isfinite(y)) {
        cairo_save(canvas->cr);
        cairo_transform(canvas->cr, &placed.placement);
        if (hom_canvas_is_paper(canvas))
            record(canvas, &placed);
        show(canvas, &placed);
        cairo_restore(canvas->cr);
    }
    cairo_new_path(canvas->cr);
    return hom_rect_transform(placed.own_box, &placed.placement);
}

static GPtrArray *break_lines(HomCanvas *canvas, const char *text, const HomTextStyle *style, guint max_lines)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    HomTextStyle unlimited = *style;

    unlimited.max_width = 0;
    for (const char *begin = text + strspn(text, " "); *begin != '\0'; begin += strspn(begin, " ")) {
        gboolean last = style->max_width == 0 || lines->len + 1 == max_lines;
        const char *end = begin + (last ? strlen(begin) : strcspn(begin, " "));

        while (*end != '\0') {
            const char *next = end + 1 + strcspn(end + 1, " ");
            g_autofree char *longer = g_strndup(begin, next - begin);
            if (hom_canvas_text_width(canvas, longer, &unlimited) > style->max_width + HOM_WIDTH_TOLERANCE)
                break;
            end = next;
        }
        g_ptr_array_add(lines, g_strndup(begin, end - begin));
        begin = end;
    }
    return lines;
}

double hom_canvas_paragraph_height(HomCanvas *canvas, const char *text, const HomTextStyle *style,
                                   guint max_lines)
{
    HomTextStyle whole = complete_style(canvas, style);
    g_autoptr(GPtrArray) lines = break_lines(canvas, text, &whole, max_lines);

    return lines->len * hom_canvas_line_height(canvas, style);
}

double hom_canvas_draw_paragraph(HomCanvas *canvas, const char *text, double x, double y,
                                 const HomTextStyle *style, guint max_lines)
{
    HomTextStyle whole = complete_style(canvas, style);
    g_autoptr(GPtrArray) lines = break_lines(canvas, text, &whole, max_lines);
    double height = hom_canvas_line_height(canvas, style);

    whole.anchor = HOM_ANCHOR_TOP;
    for (guint i = 0; i < lines->len; i++)
        hom_canvas_draw_text(canvas, lines->pdata[i], x - sin(whole.angle) * i * height,
                             y + cos(whole.angle) * i * height, &whole);
    return lines->len * height;
}

const GArray *hom_canvas_text_records(const HomCanvas *canvas)
{
    return canvas->text_records;
}
