#include "canvas/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/cells.h"
#include "canvas/marks.h"
#include "canvas/text.h"

/* In the entries' font size. */
#define SWATCH_SIZE 0.9
#define LINE_SWATCH_WIDTH 1.8
#define SWATCH_GAP 0.4
#define ENTRY_GAP 1.1
#define ENTRY_HEIGHT 1.35
#define LONGEST_ENTRY 24

/* In ordinary font sizes. */
#define TITLE_HEIGHT 1.45
#define BAR_HEIGHT 0.8
#define BAR_WIDTH 12

#define BAR_STEPS 128

/* Entries run along the lines. If some are left out, one more place says how many. */
typedef struct {
    guint n_columns, n_lines;
    guint n_shown;
} Arrangement;

static HomTextStyle entry_style(const HomCanvas *canvas)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double size = (theme->font_size + theme->small_font_size) / 2;
    return (HomTextStyle){.size = size, .max_width = LONGEST_ENTRY * size};
}

static double title_height(const char *title, const HomCanvas *canvas)
{
    return title != NULL ? TITLE_HEIGHT * hom_canvas_theme(canvas)->font_size : 0;
}

static double title_width(const char *title, HomCanvas *canvas)
{
    return hom_canvas_text_width(canvas, title, &(HomTextStyle){.bold = TRUE});
}

static void draw_title(const char *title, HomCanvas *canvas, double x, double y, double width)
{
    hom_canvas_draw_text(canvas, title, x, y,
                         &(HomTextStyle){.bold = TRUE, .anchor = HOM_ANCHOR_TOP, .max_width = width});
}

static double swatch_width(const HomLegendEntry *entry, double size)
{
    gboolean is_line = entry->swatch == HOM_SWATCH_LINE || entry->swatch == HOM_SWATCH_DASHES;
    return (is_line ? LINE_SWATCH_WIDTH : SWATCH_SIZE) * size;
}

static char *format_rest(guint count)
{
    return g_strdup_printf(ngettext("and %u more", "and %u more", count), count);
}

static guint count_places(const HomLegend *legend, const Arrangement *arrangement)
{
    return arrangement->n_shown + (arrangement->n_shown < legend->n_entries);
}

static double column_width(const HomLegend *legend, HomCanvas *canvas, const Arrangement *arrangement,
                           guint column)
{
    HomTextStyle style = entry_style(canvas);
    double width = 0;

    for (guint i = column; i < count_places(legend, arrangement); i += arrangement->n_columns) {
        const HomLegendEntry *entry = &legend->entries[i];
        g_autofree char *rest = i == arrangement->n_shown ? format_rest(legend->n_entries - i) : NULL;
        double indent = rest != NULL ? 0 : swatch_width(entry, style.size) + SWATCH_GAP * style.size;
        width =
            fmax(width, indent + hom_canvas_text_width(canvas, rest != NULL ? rest : entry->text, &style));
    }
    return width;
}

static Arrangement arrange_in_columns(const HomLegend *legend, guint n_columns)
{
    guint n_lines = (legend->n_entries + n_columns - 1) / n_columns;

    if (legend->max_lines > 0 && n_lines > legend->max_lines)
        return (Arrangement){n_columns, legend->max_lines, legend->max_lines * n_columns - 1};
    return (Arrangement){n_columns, n_lines, legend->n_entries};
}

/* Gives up as soon as it exceeds `limit`. */
static double arrangement_width(const HomLegend *legend, HomCanvas *canvas, const Arrangement *arrangement,
                                double limit)
{
    double gap = ENTRY_GAP * entry_style(canvas).size, width = -gap;

    for (guint column = 0; column < arrangement->n_columns && width <= limit; column++)
        width += gap + column_width(legend, canvas, arrangement, column);
    return width;
}

static gboolean fits(const HomLegend *legend, HomCanvas *canvas, const Arrangement *arrangement, double width)
{
    double limit = width + HOM_WIDTH_TOLERANCE;
    return arrangement_width(legend, canvas, arrangement, limit) <= limit;
}

static Arrangement arrange(const HomLegend *legend, HomCanvas *canvas, double width)
{
    double narrowest = (SWATCH_SIZE + ENTRY_GAP) * entry_style(canvas).size;

    for (guint n_columns = (guint) fmin(legend->n_entries, fmax(width, 0) / narrowest + 1); n_columns > 1;
         n_columns--) {
        Arrangement arrangement = arrange_in_columns(legend, n_columns);
        if (!fits(legend, canvas, &arrangement, width))
            continue;

        /* Lines of equal length look better than a last one with a single entry. */
        guint even_columns = n_columns;
        while (even_columns > 1 &&
               (even_columns - 1) * arrangement.n_lines >= count_places(legend, &arrangement))
            even_columns--;
        Arrangement even = arrange_in_columns(legend, even_columns);
        return fits(legend, canvas, &even, width) ? even : arrangement;
    }
    return arrange_in_columns(legend, 1);
}

double hom_legend_natural_width(const HomLegend *legend, HomCanvas *canvas)
{
    Arrangement one_line = {legend->n_entries, 1, legend->n_entries};
    return fmax(title_width(legend->title, canvas), arrangement_width(legend, canvas, &one_line, INFINITY));
}

double hom_legend_height(const HomLegend *legend, HomCanvas *canvas, double width)
{
    return title_height(legend->title, canvas) +
           arrange(legend, canvas, width).n_lines * ENTRY_HEIGHT * entry_style(canvas).size;
}

static void draw_swatch(const HomLegendEntry *entry, HomCanvas *canvas, double x, double middle, double size)
{
    cairo_t *cr = hom_canvas_cairo(canvas);
    double width = swatch_width(entry, size), dash = width / 5;

    cairo_save(cr);
    switch (entry->swatch) {
    case HOM_SWATCH_BOX:
        width = hom_canvas_snap(canvas, width, 0);
        hom_canvas_fill_rect(canvas,
                             (HomRect){hom_canvas_snap(canvas, x, 0),
                                       hom_canvas_snap(canvas, middle - width / 2, 0), width, width},
                             entry->colour);
        break;
    case HOM_SWATCH_DOT:
        cairo_new_path(cr);
        cairo_arc(cr, x + width / 2, middle, 0.42 * width, 0, 2 * G_PI);
        hom_canvas_set_colour(canvas, entry->colour);
        cairo_fill(cr);
        break;
    case HOM_SWATCH_DASHES:
    case HOM_SWATCH_LINE:
        cairo_set_dash(cr, &dash, entry->swatch == HOM_SWATCH_DASHES ? 1 : 0, 0);
        hom_canvas_draw_line(canvas, x, middle, x + width, middle, entry->colour,
                             2 * hom_canvas_theme(canvas)->line_width);
        break;
    case HOM_SWATCH_MARK:
        hom_canvas_draw_mark(canvas, entry->mark, x + width / 2, middle, 1.15 * width, entry->colour);
        break;
    }
    cairo_restore(cr);
}

static void draw_entry(const HomLegendEntry *entry, HomCanvas *canvas, double x, double middle, double width)
{
    HomTextStyle style = entry_style(canvas);
    double indent = swatch_width(entry, style.size) + SWATCH_GAP * style.size;

    draw_swatch(entry, canvas, x, middle, style.size);
    style.max_width = CLAMP(width - indent, G_MINFLOAT, style.max_width);
    hom_canvas_draw_text(canvas, entry->text, x + indent, middle, &style);
}

double hom_legend_draw(const HomLegend *legend, HomCanvas *canvas, double x, double y, double width)
{
    Arrangement arrangement = arrange(legend, canvas, width);
    HomTextStyle style = entry_style(canvas);
    double top = y + title_height(legend->title, canvas), line = ENTRY_HEIGHT * style.size, left = x;

    hom_canvas_begin_group(canvas, "legend");
    draw_title(legend->title, canvas, x, y, width);
    for (guint column = 0; column < arrangement.n_columns; column++) {
        double middle = top + line / 2;
        for (guint i = column; i < count_places(legend, &arrangement); i += arrangement.n_columns) {
            if (i < arrangement.n_shown) {
                draw_entry(&legend->entries[i], canvas, left, middle, x + width - left);
            } else {
                g_autofree char *rest = format_rest(legend->n_entries - i);
                hom_canvas_draw_text(canvas, rest, left, middle,
                                     &(HomTextStyle){.size = style.size,
                                                     .colour = hom_canvas_theme(canvas)->muted,
                                                     .max_width = x + width - left});
            }
            middle += line;
        }
        left += column_width(legend, canvas, &arrangement, column) + ENTRY_GAP * style.size;
    }
    hom_canvas_end_group(canvas);
    return top - y + arrangement.n_lines * line;
}

static HomAxis bar_axis(const HomColourBar *bar)
{
    return (HomAxis){.scale = bar->scale, .side = HOM_SIDE_BOTTOM, .percent = bar->percent};
}

double hom_colour_bar_natural_width(const HomColourBar *bar, HomCanvas *canvas)
{
    return fmax(title_width(bar->title, canvas), BAR_WIDTH * hom_canvas_theme(canvas)->font_size);
}

double hom_colour_bar_height(const HomColourBar *bar, HomCanvas *canvas)
{
    HomAxis axis = bar_axis(bar);
    return title_height(bar->title, canvas) + BAR_HEIGHT * hom_canvas_theme(canvas)->font_size +
           hom_axis_thickness(&axis, canvas);
}

double hom_colour_bar_draw(const HomColourBar *bar, HomCanvas *canvas, double x, double y, double width)
{
    HomAxis axis = bar_axis(bar);
    HomRect area = {x, y + title_height(bar->title, canvas), width,
                    BAR_HEIGHT * hom_canvas_theme(canvas)->font_size};
    HomColour colours[BAR_STEPS];

    for (int i = 0; i < BAR_STEPS; i++)
        colours[i] = hom_colour_ramp(bar->ramp, i / (BAR_STEPS - 1.0));
    hom_canvas_begin_group(canvas, "colour-bar");
    draw_title(bar->title, canvas, x, y, width);
    hom_canvas_draw_cells(canvas, area, colours, BAR_STEPS, 1);
    hom_axis_draw(&axis, canvas, area);
    hom_canvas_end_group(canvas);
    return hom_colour_bar_height(bar, canvas);
}
