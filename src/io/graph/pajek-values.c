#include "graph/pajek-values.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "graph/words.h"
#include "network/network-builder.h"
#include "table/file-notes.h"

#define SEPARATORS " \t"

typedef struct {
    HomInput *input;
    const GArray *vertices;
    GPtrArray *attributes;
    const char *partition;
    gsize n_idle_lines;
    HomTally surplus; /* lines after the last value */

    /* The attribute that is being read. */
    HomAttributeBuilder *values; /* NULL before the first */
    guint32 n_values;
    gboolean is_vector, is_counted;
} Reader;

static gboolean matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(
        pattern, text, G_REGEX_RAW | G_REGEX_CASELESS | G_REGEX_MULTILINE | G_REGEX_NEWLINE_ANYCRLF, 0);
}

gboolean hom_pajek_values_are_likely(const HomInput *input, const char *start, gboolean expected)
{
    if (!expected && !hom_input_has_suffix(input, ".clu") && !hom_input_has_suffix(input, ".vec"))
        return FALSE;
    if (matches("^[ \\t]*\\*(?:vertices|partition|vector)\\b", start))
        return !matches("^[ \\t]*(?:\\*(?:arcs|edges|matrix)|\\d+[ \\t]+\")", start);

    /* Old files have the numbers alone. Infomap's have several to a line, and are tables. */
    return !matches("^[ \\t]*+(?![%#]|[-+.\\d][-+.\\de]*+[ \\t]*+$|\\x1a|$)", start);
}

const char *hom_pajek_value(const char *word)
{
    double number = 0;

    return g_str_has_prefix(word, "99999999") && hom_text_parse_number(word, &number) && number == 999999998
               ? ""
               : word;
}

static gboolean refuse_count(const Reader *reader, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, hom_input_path(reader->input), 0,
                        _("The file has not one value for each of the network's %u vertices. It belongs to "
                          "another network, or is cut short."),
                        reader->vertices->len);
}

static gboolean end_attribute(Reader *reader, GError **error)
{
    g_autoptr(HomAttributeBuilder) values = g_steal_pointer(&reader->values);
    if (values == NULL || reader->n_values != reader->vertices->len)
        return refuse_count(reader, error);

    HomAttribute *attribute = hom_attribute_builder_finish(values, reader->vertices->len, NULL);
    g_ptr_array_add(reader->attributes, attribute);
    if (reader->partition == NULL && !reader->is_vector)
        reader->partition = attribute->name;
    return TRUE;
}

static gboolean has_name(gconstpointer attribute, gconstpointer name)
{
    return g_str_equal(((const HomAttribute *) attribute)->name, name);
}

static gboolean start_attribute(Reader *reader, const char *name, gboolean is_vector, GError **error)
{
    if (reader->values != NULL && !end_attribute(reader, error))
        return FALSE;
    if (reader->attributes->len == HOM_MAX_ATTRIBUTES)
        return hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(reader->input), 0,
                            _("The file passes the limit of %d attributes. Export it with fewer."),
                            HOM_MAX_ATTRIBUTES);

    g_autofree char *file = g_filename_display_basename(hom_input_path(reader->input));
    g_autoptr(GString) own = g_string_new(name != NULL && *name != '\0' ? name : file);
    while (g_ptr_array_find_with_equal_func(reader->attributes, own->str, has_name, NULL))
        g_string_append_printf(own, " (%u)", reader->attributes->len + 1);
    reader->values = hom_attribute_builder_new(own->str, HOM_VALUES_CATEGORIES);
    reader->n_values = 0;
    reader->is_vector = is_vector;
    reader->is_counted = FALSE;
    return hom_input_check_value_size(reader->input, own->len, hom_input_line_number(reader->input), error);
}

static gboolean start_unnamed(Reader *reader, GError **error)
{
    return start_attribute(reader, NULL, hom_input_has_suffix(reader->input, ".vec"), error);
}

static gboolean read_count(Reader *reader, const char *word, GError **error)
{
    guint32 count = reader->vertices->len;

    if ((reader->values == NULL || reader->n_values > 0) && !start_unnamed(reader, error))
        return FALSE;
    reader->is_counted = word != NULL;
    return word == NULL || g_ascii_string_to_unsigned(word, 10, count, count, NULL, NULL) ||
           refuse_count(reader, error);
}

static gboolean read_value(Reader *reader, const char *word, GError **error)
{
    guint64 line = hom_input_line_number(reader->input);

    if (!hom_input_check_value_size(reader->input, strlen(word), line, error))
        return FALSE;
    if (!hom_text_parse_number(word, NULL) && !hom_text_is_missing(word))
        return hom_error_at(error, HOM_ERROR_INPUT, hom_input_path(reader->input), line,
                            _("“%.60s” is out of place. A Pajek partition or vector has *Vertices, and "
                              "then one number for each vertex."),
                            word);
    if (reader->values == NULL && !start_unnamed(reader, error))
        return FALSE;
    if (reader->n_values == reader->vertices->len)
        return refuse_count(reader, error);
    hom_attribute_builder_set(reader->values, g_array_index(reader->vertices, guint32, reader->n_values++),
                              hom_pajek_value(word), -1);
    return TRUE;
}

static gboolean read_line(Reader *reader, char *rest, GError **error)
{
    const char *word = hom_words_next(&rest, SEPARATORS), *path = hom_input_path(reader->input);
    guint64 line = hom_input_line_number(reader->input);

    if (word == NULL || *word == '%' || *word == '#')
        return hom_file_count_idle_line(&reader->n_idle_lines, path, line, error);

    gboolean is_vector = g_ascii_strcasecmp(word, "*vector") == 0;
    if (is_vector || g_ascii_strcasecmp(word, "*partition") == 0)
        return start_attribute(reader, hom_words_next(&rest, "\t"), is_vector, error);
    if (g_ascii_strcasecmp(word, "*vertices") == 0)
        return read_count(reader, hom_words_next(&rest, SEPARATORS), error);

    /* Pajek stops at the count, so people put a key to the classes after it. */
    if (reader->is_counted && reader->n_values == reader->vertices->len) {
        hom_tally_add(&reader->surplus, line);
        return hom_file_count_idle_line(&reader->n_idle_lines, path, line, error);
    }

    /* Two numbers to a line would be a vertex and its value, which must not be taken for two values. */
    const char *next = hom_words_next(&rest, SEPARATORS);
    if (next == NULL || *next == '%' || *next == '#')
        return read_value(reader, word, error);
    return hom_error_at(error, HOM_ERROR_INPUT, path, line,
                        _("This line has more than one value. A Pajek partition or vector has *Vertices, and "
                          "then one line with one number for each vertex."));
}

gboolean hom_pajek_values_read(HomInput *input, const GArray *vertices, GPtrArray *attributes,
                               const char **partition, HomNotes *notes, GError **error)
{
    Reader reader = {input, vertices, .attributes = attributes};
    char *line = NULL;
    gboolean read = FALSE;

    do
        read = hom_input_read_line(input, &line, error) &&
               (line != NULL ? read_line(&reader, line, error) : end_attribute(&reader, error));
    while (read && line != NULL);
    g_clear_pointer(&reader.values, hom_attribute_builder_free);
    *partition = reader.partition;
    if (read)
        hom_tally_note(&reader.surplus, notes, HOM_NOTE_WARNING, hom_input_path(input),
                       _("What follows the value of the last vertex was passed over."));
    return read;
}
