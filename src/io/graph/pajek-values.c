#include "graph/pajek-values.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "graph/words.h"
#include "network/guess.h"
#include "network/network-builder.h"

#define SEPARATORS " \t"
#define PARTITION_ATTRIBUTE "partition"

/* What Pajek writes for a missing value. */
#define MISSING_CLASS 999999998

typedef struct {
    HomInput *input;
    guint32 n_vertices, n_values;
    GPtrArray *attributes;
    HomAttributeBuilder *values; /* NULL before the first line */
} Reader;

static gboolean refuse_count(const Reader *reader, GError **error)
{
    return hom_error_at(error, HOM_ERROR_INPUT, hom_input_path(reader->input), 0,
                        _("The file has not one value for each of the network's %u vertices. It belongs to "
                          "another network, or is cut short."),
                        reader->n_vertices);
}

static gboolean end_attribute(Reader *reader, GError **error)
{
    g_autoptr(HomAttributeBuilder) values = g_steal_pointer(&reader->values);

    if (values == NULL || reader->n_values != reader->n_vertices)
        return refuse_count(reader, error);
    g_ptr_array_add(reader->attributes, hom_attribute_builder_finish(values, reader->n_vertices, NULL));
    reader->n_values = 0;
    return TRUE;
}

static gboolean start_attribute(Reader *reader, const char *name, GError **error)
{
    if (reader->values != NULL && !end_attribute(reader, error))
        return FALSE;
    if (reader->attributes->len == HOM_MAX_ATTRIBUTES)
        return hom_error_at(error, HOM_ERROR_LIMIT, hom_input_path(reader->input), 0,
                            _("The file passes the limit of %d attributes. Export it with fewer."),
                            HOM_MAX_ATTRIBUTES);

    g_autofree char *file = g_filename_display_basename(hom_input_path(reader->input));
    guint number = reader->attributes->len + 1;
    g_autofree char *own = number > 1 ? g_strdup_printf("%s %u", file, number) : g_strdup(file);
    reader->values = hom_attribute_builder_new(name != NULL ? name : own, HOM_VALUES_CATEGORIES);
    return TRUE;
}

static gboolean read_line(Reader *reader, char *rest, GError **error)
{
    const char *word = hom_words_next(&rest, SEPARATORS);
    guint64 line = hom_input_line_number(reader->input);

    if (word == NULL || *word == '%' || *word == '#')
        return TRUE;
    if (g_ascii_strcasecmp(word, "*partition") == 0 || g_ascii_strcasecmp(word, "*vector") == 0)
        return start_attribute(reader, hom_words_next(&rest, "\t"), error);
    if (g_ascii_strcasecmp(word, "*vertices") == 0)
        return (reader->values != NULL && reader->n_values == 0) || start_attribute(reader, NULL, error);

    for (; word != NULL && *word != '%'; word = hom_words_next(&rest, SEPARATORS)) {
        double number = 0;
        if (!hom_input_check_value_size(reader->input, strlen(word), line, error))
            return FALSE;
        if (!hom_text_parse_number(word, &number) && !hom_text_is_missing(word))
            return hom_error_at(error, HOM_ERROR_INPUT, hom_input_path(reader->input), line,
                                _("“%.60s” is out of place. A Pajek partition or vector has *Vertices, and "
                                  "then one number for each vertex."),
                                word);
        if (reader->values == NULL || reader->n_values == reader->n_vertices)
            return refuse_count(reader, error);
        hom_attribute_builder_set(reader->values, reader->n_values++, number != MISSING_CLASS ? word : "",
                                  -1);
    }
    return TRUE;
}

gboolean hom_pajek_values_read(HomInput *input, guint32 n_vertices, GPtrArray *attributes, GError **error)
{
    Reader reader = {input, n_vertices, .attributes = attributes};

    for (char *line; hom_input_read_line(input, &line, error);) {
        if (line == NULL)
            return end_attribute(&reader, error);
        if (!read_line(&reader, line, error))
            break;
    }
    g_clear_pointer(&reader.values, hom_attribute_builder_free);
    return FALSE;
}

void hom_pajek_values_offer_as_labels(HomNetwork *network, const char *partition)
{
    const HomAttribute *attribute = hom_network_node_attribute(network, partition, NULL);
    if (attribute == NULL || attribute->values->count < 2 || hom_guess_labels(network) != NULL ||
        hom_network_node_attribute(network, PARTITION_ATTRIBUTE, NULL) != NULL)
        return;

    g_autoptr(HomAttribute) copy = hom_attribute_copy_as(attribute, PARTITION_ATTRIBUTE);
    hom_network_set_node_attribute(network, copy);
}
