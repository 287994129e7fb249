#include "canvas/shaper.h"

#include <math.h>

#define ELLIPSIS "…"

/* Exact text is shaped once at this size, where Pango's rounding is negligible, and scaled. */
#define EXACT_SIZE 128

/* No picture has room for more characters on a line, and shaping a whole file's worth would stall it. */
#define LONGEST_LINE 600

#define CACHE_LIMIT 8192
#define LONGEST_STUMP 3

struct HomShaper {
    PangoContext *context;
    PangoFontDescription *font;
    PangoAttrList *attributes;
    gboolean exact;
    GHashTable *layouts; /* style and text → PangoLayout */
};

HomShaper *hom_shaper_new(const char *font, gboolean exact)
{
    HomShaper *shaper = g_new0(HomShaper, 1);
    cairo_font_options_t *options = cairo_font_options_create();

    shaper->exact = exact;
    shaper->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, exact ? CAIRO_HINT_STYLE_NONE : CAIRO_HINT_STYLE_SLIGHT);
    cairo_font_options_set_hint_metrics(options, exact ? CAIRO_HINT_METRICS_OFF : CAIRO_HINT_METRICS_ON);
    pango_cairo_context_set_font_options(shaper->context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(shaper->context, !exact);

    shaper->font = pango_font_description_new();
    pango_font_description_set_family(shaper->font, font);
    pango_font_description_set_absolute_size(shaper->font, EXACT_SIZE * PANGO_SCALE);

    /* With ligatures, searching a PDF for "fish" can miss it. */
    shaper->attributes = pango_attr_list_new();
    pango_attr_list_insert(shaper->attributes, pango_attr_font_features_new("liga=0"));
    shaper->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    return shaper;
}

void hom_shaper_free(HomShaper *shaper)
{
    g_hash_table_unref(shaper->layouts);
    pango_attr_list_unref(shaper->attributes);
    pango_font_description_free(shaper->font);
    g_object_unref(shaper->context);
    g_free(shaper);
}

/* Valid UTF-8 on one line, of characters that XML can hold. */
static char *clean(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    glong length = g_utf8_strlen(valid, -1), position = 0;

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at), position++) {
        if (position >= LONGEST_LINE / 2 && position < length - LONGEST_LINE / 2) {
            if (position == LONGEST_LINE / 2)
                g_string_append(line, ELLIPSIS);
            continue;
        }
        gunichar character = g_utf8_get_char(at);
        gboolean breaks = g_unichar_iscntrl(character) || character == 0x2028 || character == 0x2029;
        gboolean forbidden = (character & 0xfffe) == 0xfffe;
        g_string_append_unichar(line, breaks ? ' ' : forbidden ? 0xfffd : character);
    }
    return g_string_free(line, FALSE);
}

static double layout_width(PangoLayout *layout)
{
    int width;
    pango_layout_get_size(layout, &width, NULL);
    return (double) width / PANGO_SCALE;
}

/* The byte offsets between which stand whole letters, with their accents. */
static GArray *find_letters(PangoLayout *layout)
{
    GArray *offsets = g_array_new(FALSE, FALSE, sizeof(int));
    const char *text = pango_layout_get_text(layout), *at = text;
    int count;
    const PangoLogAttr *positions = pango_layout_get_log_attrs_readonly(layout, &count);

    for (int i = 0; i < count; i++) {
        int offset = at - text;
        if (positions[i].is_cursor_position)
            g_array_append_val(offsets, offset);
        if (*at != '\0')
            at = g_utf8_next_char(at);
    }
    return offsets;
}

/* How many of the last `most` letters to show. A word's last few letters say nothing before the next word. */
static guint count_from_end(const char *text, const GArray *letters, guint most)
{
    guint first = letters->len - 1 - most;
    if (text[g_array_index(letters, int, first - 1)] == ' ')
        return most;
    for (guint stump = 1; stump <= LONGEST_STUMP && stump + 1 < most; stump++)
        if (text[g_array_index(letters, int, first + stump)] == ' ')
            return most - stump;
    return most;
}

/* Sets `kept` letters of `text`, from both its ends. */
static void set_shortened(PangoLayout *layout, const char *text, const GArray *letters, guint kept)
{
    guint from_end = count_from_end(text, letters, kept * 2 / 5);
    g_autofree char *head = g_strndup(text, g_array_index(letters, int, kept - from_end));
    const char *tail = text + g_array_index(letters, int, letters->len - 1 - from_end);
    g_autofree char *shortened = g_strconcat(g_strchomp(head), ELLIPSIS, tail + strspn(tail, " "), NULL);

    pango_layout_set_text(layout, shortened, -1);
}

static void shorten(PangoLayout *layout, double max_width)
{
    g_autofree char *text = g_strdup(pango_layout_get_text(layout));
    g_autoptr(GArray) letters = find_letters(layout);
    guint fitting = 0, too_many = letters->len - 1;

    while (fitting + 1 < too_many) {
        guint kept = (fitting + too_many) / 2;
        set_shortened(layout, text, letters, kept);
        if (layout_width(layout) <= max_width)
            fitting = kept;
        else
            too_many = kept;
    }
    if (fitting > 0)
        set_shortened(layout, text, letters, fitting);
    else
        pango_layout_set_text(layout, "", 0);
}

/* `max_width` is in the layout's units, or negative for none. */
static PangoLayout *find_layout(HomShaper *shaper, const char *text, const HomTextStyle *style, double size,
                                double max_width)
{
    g_autofree char *key = g_strdup_printf("%d %d %ld %ld %s", style->bold, style->italic,
                                           lround(size * PANGO_SCALE), lround(max_width * PANGO_SCALE), text);
    PangoLayout *layout = g_hash_table_lookup(shaper->layouts, key);
    if (layout != NULL)
        return layout;

    g_autofree char *line = clean(text);
    pango_font_description_set_absolute_size(shaper->font, size * PANGO_SCALE);
    pango_font_description_set_weight(shaper->font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_style(shaper->font, style->italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    layout = pango_layout_new(shaper->context);
    pango_layout_set_font_description(layout, shaper->font);
    pango_layout_set_attributes(layout, shaper->attributes);
    pango_layout_set_text(layout, line, -1);
    if (max_width >= 0)
        shorten(layout, max_width);

    if (g_hash_table_size(shaper->layouts) >= CACHE_LIMIT)
        g_hash_table_remove_all(shaper->layouts);
    g_hash_table_insert(shaper->layouts, g_steal_pointer(&key), layout);
    return layout;
}

HomShapedLine hom_shaper_shape(HomShaper *shaper, const char *text, const HomTextStyle *style)
{
    /* On screen, sizes that follow a zoom share a few fonts rather than each loading its own. */
    double size = shaper->exact ? EXACT_SIZE : MAX(floor(style->size * 2) / 2, 1);
    double scale = shaper->exact ? style->size / size : 1;
    double room = MAX(style->max_width, 0) + HOM_WIDTH_TOLERANCE;
    PangoLayout *layout = find_layout(shaper, text, style, size, -1);

    if (style->max_width != 0 && layout_width(layout) * scale > room)
        layout = find_layout(shaper, text, style, size, floor(room / scale));
    return (HomShapedLine){layout, scale, layout_width(layout) * scale};
}

char *hom_shaper_find_substitute(const HomShaper *shaper)
{
    static const char *const generic[] = {"sans", "sans-serif", "serif", "monospace", "system-ui", NULL};
    g_autofree char *wanted = g_utf8_casefold(pango_font_description_get_family(shaper->font), -1);
    g_auto(GStrv) families = g_strsplit(wanted, ",", -1);
    g_autoptr(PangoFont) font = pango_context_load_font(shaper->context, shaper->font);
    if (font == NULL)
        return NULL;

    g_autoptr(PangoFontDescription) found = pango_font_describe(font);
    g_autofree char *used = g_utf8_casefold(pango_font_description_get_family(found), -1);
    for (gsize i = 0; families[i] != NULL; i++)
        if (g_str_equal(g_strstrip(families[i]), used) || g_strv_contains(generic, families[i]))
            return NULL;
    return g_strdup(pango_font_description_get_family(found));
}
