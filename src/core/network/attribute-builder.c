#include "network/attribute-builder.h"

#include "base/text.h"

struct HomAttributeBuilder {
    char *name;
    HomValueRule rule;
    HomNames *written; /* values as they were given */
    guint32 default_code;

    guint32 *codes; /* by item, while it is single-valued */
    gsize capacity;

    GArray *items, *item_codes, *weights; /* an element per hom_attribute_builder_add() */
};

HomAttributeBuilder *hom_attribute_builder_new(const char *name, HomValueRule rule)
{
    HomAttributeBuilder *builder = g_new(HomAttributeBuilder, 1);
    *builder = (HomAttributeBuilder){
        .name = g_strdup(name),
        .rule = rule,
        .written = hom_names_new(),
        .default_code = HOM_NONE,
        .items = g_array_new(FALSE, FALSE, sizeof(guint32)),
        .item_codes = g_array_new(FALSE, FALSE, sizeof(guint32)),
        .weights = g_array_new(FALSE, FALSE, sizeof(double)),
    };
    return builder;
}

void hom_attribute_builder_free(HomAttributeBuilder *builder)
{
    g_free(builder->name);
    hom_names_unref(builder->written);
    g_free(builder->codes);
    g_array_unref(builder->items);
    g_array_unref(builder->item_codes);
    g_array_unref(builder->weights);
    g_free(builder);
}

static guint32 add_value(HomAttributeBuilder *builder, const char *text, gssize length)
{
    gsize size = length < 0 ? strlen(text) : (gsize) length;
    hom_text_trim(&text, &size);
    return hom_names_add(builder->written, text, size);
}

void hom_attribute_builder_set(HomAttributeBuilder *builder, gsize item, const char *text, gssize length)
{
    if (item >= builder->capacity) {
        gsize capacity = MAX(2 * builder->capacity, item + 1);
        builder->codes = g_renew(guint32, builder->codes, capacity);
        memset(&builder->codes[builder->capacity], 0xff, (capacity - builder->capacity) * sizeof(guint32));
        builder->capacity = capacity;
    }
    builder->codes[item] = add_value(builder, text, length);
}

static guint32 written_code(const HomAttributeBuilder *builder, gsize item)
{
    return item < builder->capacity ? builder->codes[item] : HOM_NONE;
}

const char *hom_attribute_builder_get(const HomAttributeBuilder *builder, gsize item)
{
    guint32 code = written_code(builder, item);
    return code != HOM_NONE ? builder->written->strings[code] : NULL;
}

void hom_attribute_builder_set_default(HomAttributeBuilder *builder, const char *text)
{
    builder->default_code = add_value(builder, text, -1);
}

gboolean hom_attribute_builder_has_default(const HomAttributeBuilder *builder)
{
    return builder->default_code != HOM_NONE;
}

void hom_attribute_builder_add(HomAttributeBuilder *builder, guint32 item, const char *text, gssize length,
                               double weight)
{
    if (weight == 0)
        return;
    guint32 code = add_value(builder, text, length);
    g_array_append_val(builder->items, item);
    g_array_append_val(builder->item_codes, code);
    g_array_append_val(builder->weights, weight);
}

static gboolean are_whole_numbers(const HomNames *values)
{
    for (guint32 code = 0; code < values->count; code++) {
        const char *text = values->strings[code];
        gsize sign = *text == '-';
        if (!hom_text_is_missing(text) &&
            sign + strspn(text + sign, "0123456789") != hom_text_length_without_zero_fraction(text))
            return FALSE;
    }
    return TRUE;
}

/* Replaces `codes` of written values by codes of the values that they stand for, and returns those values. */
static HomNames *settle_values(const HomAttributeBuilder *builder, guint32 *codes, gsize count)
{
    const HomNames *written = builder->written;
    gboolean categories = builder->rule == HOM_VALUES_CATEGORIES;
    gboolean whole_numbers = categories && are_whole_numbers(written);
    g_autofree guint8 *used = g_new0(guint8, written->count + 1);
    g_autofree guint32 *settled = hom_indices_new_none(written->count);
    HomNames *values = hom_names_new();

    for (gsize i = 0; i < count; i++)
        if (codes[i] != HOM_NONE)
            used[codes[i]] = TRUE;
    for (guint32 code = 0; code < written->count; code++) {
        const char *text = written->strings[code];
        if (!used[code] || (categories && hom_text_is_missing(text)))
            continue;
        /* Among version numbers 2.0 and 2.1, the first keeps its spelling. */
        gsize length = hom_text_length_without_zero_fraction(text);
        gboolean shorten = whole_numbers || (categories && hom_names_find(written, text, length) != HOM_NONE);
        settled[code] = hom_names_add(values, text, shorten ? (gssize) length : -1);
    }

    g_autofree guint32 *sorted = hom_names_sort(values);
    for (gsize i = 0; i < count; i++)
        if (codes[i] != HOM_NONE)
            codes[i] = settled[codes[i]] != HOM_NONE ? sorted[settled[codes[i]]] : HOM_NONE;
    return values;
}

static void finish_sets(HomAttributeBuilder *builder, HomAttribute *attribute, const guint32 *new_numbers)
{
    guint32 *items = (guint32 *) builder->items->data, *codes = (guint32 *) builder->item_codes->data;
    double *weights = (double *) builder->weights->data;
    gsize kept = 0;

    attribute->values = settle_values(builder, codes, builder->items->len);
    for (gsize i = 0; i < builder->items->len; i++) {
        if (codes[i] == HOM_NONE)
            continue;
        items[kept] = new_numbers != NULL ? new_numbers[items[i]] : items[i];
        codes[kept] = codes[i];
        weights[kept++] = weights[i];
    }

    HomSparse *sets = hom_sparse_new_from_entries(attribute->n_items, attribute->values->count, kept, items,
                                                  codes, weights, HOM_REPEATS_LARGEST);
    for (guint32 item = 0; item < sets->n_rows; item++)
        if (hom_sparse_row_length(sets, item) > 0)
            attribute->codes[item] = sets->columns[sets->starts[item]];
    attribute->sets = sets;
}

HomAttribute *hom_attribute_builder_finish(HomAttributeBuilder *builder, gsize n_items,
                                           const guint32 *new_numbers)
{
    HomAttribute *attribute =
        hom_attribute_new_take(builder->name, n_items, NULL, hom_indices_new_none(n_items), NULL);

    if (builder->items->len > 0) {
        finish_sets(builder, attribute, new_numbers);
        return attribute;
    }
    for (gsize item = 0; item < n_items; item++) {
        guint32 code = written_code(builder, item);
        attribute->codes[new_numbers != NULL ? new_numbers[item] : item] =
            code != HOM_NONE ? code : builder->default_code;
    }
    attribute->values = settle_values(builder, attribute->codes, n_items);
    return attribute;
}

static void add_parts(HomAttributeBuilder *builder, guint32 item, const char *text, const char *separator,
                      double weight)
{
    for (const char *end; *separator != '\0' && (end = strstr(text, separator)) != NULL;
         text = end + strlen(separator))
        hom_attribute_builder_add(builder, item, text, end - text, weight);
    hom_attribute_builder_add(builder, item, text, -1, weight);
}

HomAttribute *hom_attribute_split(const HomAttribute *attribute, const char *separator)
{
    g_autoptr(HomAttributeBuilder) builder =
        hom_attribute_builder_new(attribute->name, HOM_VALUES_CATEGORIES);
    const HomSparse *sets = attribute->sets;

    for (guint32 item = 0; item < attribute->n_items; item++) {
        if (sets != NULL)
            for (gsize entry = sets->starts[item]; entry < sets->starts[item + 1]; entry++)
                add_parts(builder, item, attribute->values->strings[sets->columns[entry]], separator,
                          sets->values[entry]);
        else if (attribute->codes[item] != HOM_NONE)
            add_parts(builder, item, hom_attribute_text(attribute, item), separator, 1);
    }
    return hom_attribute_builder_finish(builder, attribute->n_items, NULL);
}
