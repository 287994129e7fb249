#include "export/export.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "export/raster.h"

static const char *const extensions[HOM_N_FIGURE_FORMATS] = {"pdf", "svg", "eps", "png", "tiff"};

const char *hom_figure_format_extension(HomFigureFormat format)
{
    return extensions[format];
}

gboolean hom_figure_format_for_path(const char *path, HomFigureFormat *format, GError **error)
{
    const char *dot = strrchr(path, '.');
    const char *extension = dot == NULL ? "" : g_ascii_strcasecmp(dot, ".tif") == 0 ? "tiff" : dot + 1;

    for (*format = 0; *format < HOM_N_FIGURE_FORMATS; (*format)++)
        if (g_ascii_strcasecmp(extension, extensions[*format]) == 0)
            return TRUE;
    g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE,
                        _("A figure's name must end in .pdf, .svg, .eps, .png or .tiff."));
    return FALSE;
}

static gboolean check_status(cairo_status_t status, GError **error)
{
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, HOM_ERROR, HOM_ERROR_LIMIT, _("The figure could not be drawn: %s."),
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

/* Finishes and destroys `surface`. */
static gboolean draw_pages(HomPrint *print, guint n_pages, cairo_surface_t *surface, const HomWork *work,
                           GError **error)
{
    cairo_t *cr = cairo_create(surface);

    /* PostScript knows no transparency, so what lies under a translucent shape becomes an image. */
    cairo_surface_set_fallback_resolution(surface, hom_print_setup(print)->dpi, hom_print_setup(print)->dpi);
    for (guint page = 0; page < n_pages && hom_work_check(work, NULL); page++) {
        hom_work_report(work, _("Drawing the figure"), (double) page / n_pages);
        hom_print_draw(print, page, cr);
        cairo_show_page(cr);
    }
    cairo_surface_finish(surface);

    gboolean drawn = hom_work_check(work, error) && check_status(cairo_status(cr), error) &&
                     check_status(cairo_surface_status(surface), error);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return drawn;
}

static GBytes *encode_pdf(HomPrint *print, const HomWork *work, GError **error)
{
    const HomPrintFacts *facts = hom_print_facts(print);
    g_autoptr(GString) file = g_string_new(NULL);
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(hom_append_to_string, file, facts->width, facts->height);

    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Homologue");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    if (!draw_pages(print, facts->n_pages, surface, work, error))
        return NULL;
    return g_string_free_to_bytes(g_steal_pointer(&file));
}

/* Cairo's bounding box is in whole points. The exact one takes the place of the date. */
static void mend_eps_header(GString *file, const HomPrintFacts *facts)
{
    const char *date = strstr(file->str, "%%CreationDate:");
    char numbers[3][G_ASCII_DTOSTR_BUF_SIZE];
    const double corners[] = {ceil(facts->height) - facts->height, facts->width, ceil(facts->height)};

    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        g_ascii_formatd(numbers[i], sizeof numbers[i], "%.3f", corners[i]);
    g_autofree char *box =
        g_strdup_printf("%%%%HiResBoundingBox: 0 %s %s %s", numbers[0], numbers[1], numbers[2]);
    if (date != NULL) {
        gssize position = date - file->str;
        g_string_erase(file, position, (gssize) strcspn(date, "\n"));
        g_string_insert(file, position, box);
    }
}

static GBytes *encode_eps(HomPrint *print, const HomWork *work, GError **error)
{
    const HomPrintFacts *facts = hom_print_facts(print);
    g_autoptr(GString) file = g_string_new(NULL);
    cairo_surface_t *surface = cairo_ps_surface_create_for_stream(hom_append_to_string, file,
                                                                  ceil(facts->width), ceil(facts->height));

    cairo_ps_surface_set_eps(surface, TRUE);
    if (!draw_pages(print, 1, surface, work, error))
        return NULL;
    mend_eps_header(file, facts);
    return g_string_free_to_bytes(g_steal_pointer(&file));
}

static GBytes *encode_svg(HomPrint *print, GError **error)
{
    const HomPrintFacts *facts = hom_print_facts(print);
    g_autoptr(HomSvg) svg = hom_svg_new(facts->width, facts->height, hom_print_setup(print)->theme.font);

    hom_print_draw_svg(print, svg);
    return check_status(cairo_status(hom_svg_cairo(svg)), error) ? hom_svg_finish(svg) : NULL;
}

static GBytes *encode_pixels(HomPrint *print, HomFigureFormat format, GError **error)
{
    double dpi = hom_print_setup(print)->dpi;
    cairo_surface_t *image = hom_print_render(print, 0, dpi, error);
    if (image == NULL)
        return NULL;

    GBytes *file =
        format == HOM_FIGURE_PNG ? hom_raster_encode_png(image, dpi) : hom_raster_encode_tiff(image, dpi);
    cairo_surface_destroy(image);
    return check_status(file != NULL ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_NO_MEMORY, error) ? file : NULL;
}

GBytes *hom_export_encode(HomPrint *print, HomFigureFormat format, const HomWork *work, GError **error)
{
    hom_work_report(work, _("Drawing the figure"), 0);
    if (!hom_work_check(work, error))
        return NULL;
    switch (format) {
    case HOM_FIGURE_PDF:
        return encode_pdf(print, work, error);
    case HOM_FIGURE_EPS:
        return encode_eps(print, work, error);
    case HOM_FIGURE_SVG:
        return encode_svg(print, error);
    default:
        return encode_pixels(print, format, error);
    }
}
