#include "export/print.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/memory.h"
#include "canvas/canvas-private.h"

/* PDF viewers refuse a page of more than 200 inches. */
#define LONGEST_SIDE (200 * HOM_POINTS_PER_INCH)
#define MOST_PIXELS 3e8

/* In lines of ordinary text. */
#define ROW_PITCH 1.02
#define FOOTER_HEIGHT 1.6
#define SHORTEST_CONTENT 8

/* Text boxes may share this many points: a line's box is taller than its letters. */
#define COLLISION_SLACK 0.15

struct HomPrint {
    HomScene *scene;
    HomCanvas *canvas;
    HomPageSetup setup;
    HomPrintFacts facts;
    HomViewport viewport; /* of all pages together */
    guint32 total_rows, first_row;
};

static HomSpan *row_span(HomViewport *viewport, gboolean across)
{
    return across ? &viewport->x : &viewport->y;
}

static double *row_length(HomViewport *viewport, gboolean across)
{
    return across ? &viewport->width : &viewport->height;
}

static double line_height(const HomPrint *print)
{
    return hom_canvas_line_height(print->canvas, NULL);
}

/* What axes, legends and column names take from the length along which the rows run. */
static double frame_length(HomPrint *print, HomViewport viewport)
{
    HomRect content = hom_scene_content(print->scene, print->canvas, &viewport, NULL, NULL);
    return print->facts.across ? viewport.width - content.width : viewport.height - content.height;
}

/* The viewport's length at which each of the rows in view has a line. */
static double legible_length(HomPrint *print)
{
    HomViewport viewport = print->viewport;
    double *length = row_length(&viewport, print->facts.across);
    double rows = MAX(print->facts.n_rows * ROW_PITCH, SHORTEST_CONTENT) * line_height(print);

    /* The frame may itself grow with the room that it is given. */
    for (int round = 0; round < 3; round++)
        *length = rows + frame_length(print, viewport);
    return *length;
}

static void count_rows(HomPrint *print)
{
    print->total_rows = hom_scene_count_rows(print->scene, &print->facts.across);

    HomSpan span = *row_span(&print->viewport, print->facts.across);
    print->first_row = (guint32) lround(span.begin * print->total_rows);
    print->facts.n_rows = (guint32) lround(span.end * print->total_rows) - print->first_row;

    /* Half a row at the edge of a window is no loss, but on paper it looks like a mistake. */
    if (print->facts.n_rows > 0)
        *row_span(&print->viewport, print->facts.across) = (HomSpan){
            (double) print->first_row / print->total_rows,
            (double) (print->first_row + print->facts.n_rows) / print->total_rows,
        };
}

static void choose_size(HomPrint *print)
{
    const HomPageSetup *setup = &print->setup;
    HomViewport *viewport = &print->viewport;
    double margins = 2 * setup->preset->margin;
    double most_height = setup->height > 0               ? setup->height
                         : setup->preset->max_height > 0 ? setup->preset->max_height
                                                         : LONGEST_SIDE;

    viewport->width = setup->width > 0 ? fmax(setup->width - margins, 1) : 0;
    hom_scene_measure(print->scene, print->canvas, &viewport->width, &viewport->height);

    /* The margins do not push a picture that would fit a journal's page beyond it. */
    double page_width = hom_preset_get(HOM_PRESET_NATURE_2)->width;
    if (setup->width == 0 && viewport->width > page_width - margins && viewport->width < page_width + 1) {
        viewport->width = page_width - margins;
        hom_scene_measure(print->scene, print->canvas, &viewport->width, &viewport->height);
    }
    if (print->facts.n_rows > 0) {
        double length = legible_length(print);
        gboolean is_free = !print->facts.across || setup->width == 0;
        print->facts.needed_length = length + margins;
        if (is_free && print->facts.n_rows < print->total_rows)
            *row_length(viewport, print->facts.across) =
                fmin(*row_length(viewport, print->facts.across), length);
    }

    if (setup->height > 0 && !setup->preset->is_sheet)
        viewport->height = most_height;
    viewport->width = CLAMP(viewport->width, 1, LONGEST_SIDE - margins);
    viewport->height = fmax(fmin(viewport->height, most_height - margins), 1);
    print->facts.width = setup->width > 0 ? setup->width : viewport->width + margins;
    print->facts.height = setup->height > 0 ? setup->height : viewport->height + margins;
}

/* Pages share the rows evenly, so that none is nearly empty and all look alike. */
static guint32 rows_before_page(const HomPrint *print, guint page)
{
    return print->first_row + (guint32) ((guint64) print->facts.n_rows * page / print->facts.n_pages);
}

static HomViewport page_viewport(const HomPrint *print, guint page)
{
    HomViewport viewport = print->viewport;

    if (print->facts.n_pages > 1)
        *row_span(&viewport, print->facts.across) = (HomSpan){
            (double) rows_before_page(print, page) / print->total_rows,
            (double) rows_before_page(print, page + 1) / print->total_rows,
        };
    return viewport;
}

/* The room for rows on a page. */
static double content_length(HomPrint *print)
{
    HomViewport viewport = page_viewport(print, 0);
    return *row_length(&viewport, print->facts.across) - frame_length(print, viewport);
}

static void paginate(HomPrint *print)
{
    HomPrintFacts *facts = &print->facts;
    const HomPreset *preset = print->setup.preset;

    double *page_length = facts->across ? &facts->width : &facts->height;
    double longest = *page_length;

    /* Where nothing bounds the page, it is as long as a sheet of A4. */
    if ((facts->across ? print->setup.width : print->setup.height) == 0)
        longest = !facts->across && preset->max_height > 0 ? preset->max_height
                                                           : hom_preset_get(HOM_PRESET_A4)->height;
    if (facts->needed_length <= longest) {
        double *length = row_length(&print->viewport, facts->across);
        *page_length = CLAMP(*page_length, facts->needed_length, longest);
        *length =
            CLAMP(*length, facts->needed_length - 2 * preset->margin, *page_length - 2 * preset->margin);
        return;
    }

    *page_length = longest;
    print->viewport.width = fmax(facts->width - 2 * preset->margin, 1);
    double room = fmax(facts->height - 2 * preset->margin - FOOTER_HEIGHT * line_height(print), 1);
    print->viewport.height = facts->across ? fmin(print->viewport.height, room) : room;

    /* With fewer rows in view the scene may make room for their names, so ask again until they fit. */
    for (;;) {
        double per_page = fmax(floor(content_length(print) / (ROW_PITCH * line_height(print))), 1);
        guint n_pages = (guint) ceil(facts->n_rows / per_page);
        if (n_pages <= facts->n_pages)
            break;
        facts->n_pages = n_pages;
    }
}

static void copy_excerpt(char excerpt[HOM_EXCERPT_SIZE], const char *text)
{
    g_utf8_strncpy(excerpt, text, HOM_EXCERPT_SIZE / 4 - 1);
}

HomPrint *hom_print_new(HomScene *scene, const HomPageSetup *setup)
{
    HomPrint *print = g_new0(HomPrint, 1);

    print->scene = g_object_ref(scene);
    print->canvas = hom_canvas_new(&setup->theme);
    print->setup = *setup;
    print->viewport = (HomViewport){.x = setup->x, .y = setup->y};
    print->facts.n_pages = 1;
    count_rows(print);
    choose_size(print);
    if (setup->paginate && print->facts.n_rows > 0)
        paginate(print);
    print->facts.is_dense = print->facts.n_rows > 0 &&
                            content_length(print) * print->facts.n_pages <
                                print->facts.n_rows * setup->theme.small_font_size * HOM_LINE_SPACING - 0.01;

    g_autofree char *substitute = hom_shaper_find_substitute(print->canvas->shaper);
    if (substitute != NULL)
        copy_excerpt(print->facts.substitute_font, substitute);
    return print;
}

void hom_print_free(HomPrint *print)
{
    g_object_unref(print->scene);
    hom_canvas_free(print->canvas);
    g_free(print);
}

const HomPageSetup *hom_print_setup(const HomPrint *print)
{
    return &print->setup;
}

const HomPrintFacts *hom_print_facts(const HomPrint *print)
{
    return &print->facts;
}

static int compare_starts(gconstpointer a, gconstpointer b, gpointer across)
{
    HomRect first = (*(HomTextRecord *const *) a)->box, second = (*(HomTextRecord *const *) b)->box;
    double difference = across != NULL ? first.x - second.x : first.y - second.y;
    return (difference > 0) - (difference < 0);
}

/* `lines` are sorted along the direction of the rows, so only the next few can touch the one at `index`. */
static gboolean collides(const HomPrintFacts *facts, const GPtrArray *lines, guint index)
{
    HomRect box = hom_rect_inset(((HomTextRecord *) lines->pdata[index])->box, COLLISION_SLACK);

    if (box.x < 0 || box.y < 0 || box.x + box.width > facts->width || box.y + box.height > facts->height)
        return TRUE;
    for (guint i = index + 1; i < lines->len; i++) {
        HomRect other = hom_rect_inset(((HomTextRecord *) lines->pdata[i])->box, COLLISION_SLACK);
        if (facts->across ? other.x > box.x + box.width : other.y > box.y + box.height)
            break;
        if (hom_rect_overlaps(box, other))
            return TRUE;
    }
    return FALSE;
}

static void inspect_text(HomPrintFacts *facts, const GArray *records)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_sized_new(records->len);

    for (guint i = 0; i < records->len; i++)
        g_ptr_array_add(lines, &g_array_index(records, HomTextRecord, i));
    g_ptr_array_sort_with_data(lines, compare_starts, GINT_TO_POINTER(facts->across));
    for (guint i = 0; i < lines->len; i++) {
        const HomTextRecord *line = lines->pdata[i];
        if (facts->smallest_text == 0 || line->size < facts->smallest_text)
            facts->smallest_text = line->size;
        if (collides(facts, lines, i) && facts->collisions++ == 0)
            copy_excerpt(facts->colliding, line->text);
        if (line->lacks_letters)
            copy_excerpt(facts->unprintable, line->text);
    }
}

static void draw_footer(HomPrint *print, guint page)
{
    const HomTheme *theme = &print->setup.theme;
    double margin = print->setup.preset->margin;
    g_autofree char *text = g_strdup_printf(_("Page %u of %u · %u–%u of %u"), page + 1, print->facts.n_pages,
                                            rows_before_page(print, page) + 1,
                                            rows_before_page(print, page + 1), print->total_rows);
    HomTextStyle style = {
        .size = (theme->font_size + theme->small_font_size) / 2,
        .colour = theme->muted,
        .align = HOM_ALIGN_END,
        .anchor = HOM_ANCHOR_BOTTOM,
        .max_width = print->viewport.width,
    };

    hom_canvas_draw_text(print->canvas, text, print->facts.width - margin, print->facts.height - margin,
                         &style);
}

/* Ends what the caller began on the canvas. */
static void draw_page(HomPrint *print, guint page)
{
    HomCanvas *canvas = print->canvas;
    HomViewport viewport = page_viewport(print, page);
    double margin = print->setup.preset->margin;

    hom_canvas_fill_rect(canvas, (HomRect){0, 0, print->facts.width, print->facts.height},
                         print->setup.theme.background);
    if (print->facts.n_pages > 1)
        draw_footer(print, page);
    cairo_translate(hom_canvas_cairo(canvas), margin, margin);
    hom_scene_draw(print->scene, canvas, &viewport);

    print->facts.omitted_names += hom_canvas_omitted_names(canvas);
    print->facts.omitted_titles += hom_canvas_omitted_titles(canvas);
    inspect_text(&print->facts, hom_canvas_text_records(canvas));
    hom_canvas_end(canvas);
}

void hom_print_draw(HomPrint *print, guint page, cairo_t *cr)
{
    hom_canvas_begin(print->canvas, cr);
    draw_page(print, page);
}

void hom_print_draw_svg(HomPrint *print, HomSvg *svg)
{
    hom_canvas_begin_svg(print->canvas, svg);
    draw_page(print, 0);
}

static cairo_surface_t *new_image(double width, double height, GError **error)
{
    static const cairo_user_data_key_t pixels_key;

    if (fmax(width, height) > G_MAXINT16 || width * height > MOST_PIXELS) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_LIMIT,
                    _("An image of %.0f × %.0f pixels is too large. Lower the resolution or the size, or "
                      "choose PDF or SVG."),
                    width, height);
        return NULL;
    }

    int stride = cairo_format_stride_for_width(CAIRO_FORMAT_RGB24, (int) width);
    guchar *pixels = hom_memory_try(
        (gsize) height, stride, _("Lower the resolution or the size, or choose PDF or SVG."), NULL, error);
    if (pixels == NULL)
        return NULL;
    cairo_surface_t *image =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_RGB24, (int) width, (int) height, stride);
    cairo_surface_set_user_data(image, &pixels_key, pixels, g_free);
    return image;
}

cairo_surface_t *hom_print_render(HomPrint *print, guint page, double dpi, GError **error)
{
    double scale = dpi / HOM_POINTS_PER_INCH;
    cairo_surface_t *image = new_image(fmax(round(print->facts.width * scale), 1),
                                       fmax(round(print->facts.height * scale), 1), error);
    if (image == NULL)
        return NULL;

    cairo_t *cr = cairo_create(image);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, scale, scale);
    hom_print_draw(print, page, cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}
