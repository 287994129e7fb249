#include "canvas/svg.h"

#include <cairo-svg.h>
#include <math.h>

#include "base/text.h"

/* A placeholder is a stroke whose mitre limit, far above any in use, is this plus its number. */
#define FIRST_PLACEHOLDER 10000000
#define MITRE_LIMIT "stroke-miterlimit"

#define CAIRO_GROUP "<g id=\"surface"

struct HomSvg {
    double width, height;
    char *font;
    cairo_t *cr;
    GString *shapes;         /* Cairo's document */
    GPtrArray *pieces;       /* the markup for each placeholder */
    GHashTable *group_names; /* → how often each was used */
};

cairo_status_t hom_append_to_string(void *string, const unsigned char *data, unsigned int length)
{
    g_string_append_len(string, (const char *) data, length);
    return CAIRO_STATUS_SUCCESS;
}

HomSvg *hom_svg_new(double width, double height, const char *font)
{
    HomSvg *svg = g_new0(HomSvg, 1);

    svg->width = width;
    svg->height = height;
    svg->font = g_strdup(font);
    svg->shapes = g_string_new(NULL);
    svg->pieces = g_ptr_array_new_with_free_func(g_free);
    svg->group_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(hom_append_to_string, svg->shapes, width, height);
    svg->cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return svg;
}

void hom_svg_free(HomSvg *svg)
{
    cairo_destroy(svg->cr);
    g_string_free(svg->shapes, TRUE);
    g_ptr_array_unref(svg->pieces);
    g_hash_table_unref(svg->group_names);
    g_free(svg->font);
    g_free(svg);
}

cairo_t *hom_svg_cairo(const HomSvg *svg)
{
    return svg->cr;
}

/* Takes `markup`. Without a clip the placeholder stands outside Cairo's own groups, so ours nest properly. */
static void insert(HomSvg *svg, char *markup)
{
    cairo_t *cr = svg->cr;

    cairo_save(cr);
    cairo_reset_clip(cr);
    cairo_identity_matrix(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_width(cr, 1);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_miter_limit(cr, FIRST_PLACEHOLDER + svg->pieces->len);
    cairo_new_path(cr);
    cairo_move_to(cr, 0, 0);
    cairo_line_to(cr, 2, 2);
    cairo_stroke(cr);
    cairo_restore(cr);
    g_ptr_array_add(svg->pieces, markup);
}

void hom_svg_begin_group(HomSvg *svg, const char *name)
{
    guint uses = GPOINTER_TO_UINT(g_hash_table_lookup(svg->group_names, name)) + 1;

    g_hash_table_insert(svg->group_names, g_strdup(name), GUINT_TO_POINTER(uses));
    insert(svg, uses == 1 ? g_markup_printf_escaped("<g id=\"%s\">", name)
                          : g_markup_printf_escaped("<g id=\"%s-%u\">", name, uses));
}

void hom_svg_end_group(HomSvg *svg)
{
    insert(svg, g_strdup("</g>"));
}

/* To a thousandth of a point. */
static void append_number(GString *markup, const char *before, double number)
{
    char text[HOM_NUMBER_SIZE];
    g_string_append(markup, before);
    g_string_append(markup, hom_text_format_number(text, round(number * 1000) / 1000 + 0.0));
}

static void append_attribute(GString *markup, const char *name, double number)
{
    g_string_append_printf(markup, " %s=", name);
    append_number(markup, "\"", number);
    g_string_append_c(markup, '"');
}

/* The attributes that put the element's origin at (x, y) of Cairo's coordinates. */
static void append_position(GString *markup, cairo_t *cr, double x, double y, gboolean as_transform)
{
    cairo_matrix_t matrix;

    cairo_get_matrix(cr, &matrix);
    cairo_matrix_translate(&matrix, x, y);
    if (!as_transform && matrix.xx == 1 && matrix.yy == 1 && matrix.xy == 0 && matrix.yx == 0) {
        append_attribute(markup, "x", matrix.x0);
        append_attribute(markup, "y", matrix.y0);
        return;
    }
    const double entries[] = {matrix.xx, matrix.yx, matrix.xy, matrix.yy, matrix.x0, matrix.y0};
    for (gsize i = 0; i < G_N_ELEMENTS(entries); i++)
        append_number(markup, i == 0 ? " transform=\"matrix(" : " ", entries[i]);
    g_string_append(markup, ")\"");
}

void hom_svg_add_text(HomSvg *svg, const char *text, const HomTextStyle *style, double width,
                      gboolean right_to_left)
{
    GString *markup = g_string_new("<text");
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    char colour[HOM_COLOUR_TEXT_SIZE];

    /* Viewers disagree on where right-to-left text starts, but not on its middle. */
    HomAlign align = right_to_left ? HOM_ALIGN_CENTRE : style->align;
    append_position(markup, svg->cr,
                    align == HOM_ALIGN_START ? 0
                    : align == HOM_ALIGN_END ? width
                                             : width / 2,
                    0, FALSE);
    append_attribute(markup, "font-size", style->size);
    if (align != HOM_ALIGN_START)
        g_string_append_printf(markup, " text-anchor=\"%s\"", align == HOM_ALIGN_END ? "end" : "middle");
    if (right_to_left)
        g_string_append(markup, " direction=\"rtl\"");
    if (style->bold)
        g_string_append(markup, " font-weight=\"bold\"");
    if (style->italic)
        g_string_append(markup, " font-style=\"italic\"");
    if ((style->colour & 0xffffff) != 0)
        g_string_append_printf(markup, " fill=\"%s\"", hom_colour_format(colour, style->colour));
    if (style->colour >> 24 != 0xff)
        append_attribute(markup, "fill-opacity", (style->colour >> 24) / 255.0);
    if (*text == ' ' || strstr(text, "  ") != NULL)
        g_string_append(markup, " xml:space=\"preserve\"");
    g_string_append_printf(markup, ">%s</text>", escaped);
    insert(svg, g_string_free(markup, FALSE));
}

void hom_svg_add_tiles(HomSvg *svg, const HomTile *tiles, gsize count)
{
    GString *markup = g_string_new("<g shape-rendering=\"crispEdges\"");
    char colour[HOM_COLOUR_TEXT_SIZE];

    append_position(markup, svg->cr, 0, 0, TRUE);
    g_string_append(markup, ">\n");
    for (gsize i = 0; i < count; i++) {
        HomRect rect = tiles[i].rect;
        g_string_append_printf(markup, "<path fill=\"%s\"", hom_colour_format(colour, tiles[i].colour));
        append_number(markup, " d=\"M", rect.x);
        append_number(markup, " ", rect.y);
        append_number(markup, "h", rect.width);
        append_number(markup, "v", rect.height);
        append_number(markup, "h", -rect.width);
        g_string_append(markup, "z\"/>\n");
    }
    insert(svg, g_string_free(g_string_append(markup, "</g>"), FALSE));
}

void hom_svg_add_image(HomSvg *svg, cairo_surface_t *image, HomRect rect)
{
    GString *markup = g_string_new("<image");
    g_autoptr(GString) png = g_string_new(NULL);

    cairo_surface_write_to_png_stream(image, hom_append_to_string, png);
    g_autofree char *encoded = g_base64_encode((const guchar *) png->str, png->len);
    append_position(markup, svg->cr, rect.x, rect.y, FALSE);
    append_attribute(markup, "width", rect.width);
    append_attribute(markup, "height", rect.height);
    g_string_append_printf(markup,
                           " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\""
                           " xlink:href=\"data:image/png;base64,%s\"/>",
                           encoded);
    insert(svg, g_string_free(markup, FALSE));
}

static void append_head(GString *document, const HomSvg *svg)
{
    g_autofree char *font = g_markup_escape_text(svg->font, -1);

    g_string_append(document, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                              "<svg xmlns=\"http://www.w3.org/2000/svg\""
                              " xmlns:xlink=\"http://www.w3.org/1999/xlink\" version=\"1.1\"");
    append_number(document, " width=\"", svg->width * 25.4 / 72);
    append_number(document, "mm\" height=\"", svg->height * 25.4 / 72);
    append_number(document, "mm\" viewBox=\"0 0 ", svg->width);
    append_number(document, " ", svg->height);
    g_string_append_printf(document, "\" font-family=\"%s\">", font);
}

/* A group that holds nothing would only clutter a drawing program's list. */
static void append_piece(GString *document, const char *piece)
{
    const char *last = memrchr(document->str, '<', document->len);

    if (g_str_equal(piece, "</g>") && g_str_has_prefix(last, "<g id="))
        g_string_truncate(document, last - document->str);
    else
        g_string_append(document, piece);
}

/* Some versions of Cairo wrap everything in a group with a serial number. */
static void name_outer_group(GString *document)
{
    const char *name = strstr(document->str, CAIRO_GROUP);
    if (name == NULL)
        return;

    gssize position = name + strlen("<g id=\"") - document->str;
    g_string_erase(document, position, (gssize) strcspn(document->str + position, "\""));
    g_string_insert(document, position, "figure");
}

GBytes *hom_svg_finish(HomSvg *svg)
{
    GString *document = g_string_new(NULL);

    cairo_surface_finish(cairo_get_target(svg->cr));
    append_head(document, svg);

    const char *root = strstr(svg->shapes->str, "<svg");
    const char *rest = root != NULL ? strchr(root, '>') + 1 : "</svg>\n";
    for (const char *at = rest; (at = strstr(at, MITRE_LIMIT)) != NULL;) {
        /* It is a style in some versions of Cairo, and an attribute in others. */
        at += strlen(MITRE_LIMIT);
        guint64 number = g_ascii_strtoull(at + strspn(at, ":=\" "), NULL, 10) - FIRST_PLACEHOLDER;
        if (number >= svg->pieces->len)
            continue;

        const char *element = memrchr(rest, '<', at - rest);
        g_string_append_len(document, rest, element - rest);
        append_piece(document, svg->pieces->pdata[number]);
        rest = at = strchr(at, '>') + 1;
    }
    name_outer_group(g_string_append(document, rest));
    return g_string_free_to_bytes(document);
}
