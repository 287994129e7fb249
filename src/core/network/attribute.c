#include "network/attribute.h"

#include "base/text.h"

HomAttribute *hom_attribute_new_take(const char *name, gsize n_items, HomNames *values, guint32 *codes,
                                     HomSparse *sets)
{
    HomAttribute *attribute = g_atomic_rc_box_new(HomAttribute);
    *attribute = (HomAttribute){g_strdup(name), n_items, values, codes, sets};
    return attribute;
}

HomAttribute *hom_attribute_copy_as(const HomAttribute *attribute, const char *name)
{
    return hom_attribute_new_take(name, attribute->n_items, hom_names_ref(attribute->values),
                                  g_memdup2(attribute->codes, attribute->n_items * sizeof(guint32)),
                                  attribute->sets != NULL ? hom_sparse_ref(attribute->sets) : NULL);
}

HomAttribute *hom_attribute_ref(const HomAttribute *attribute)
{
    return g_atomic_rc_box_acquire((HomAttribute *) attribute);
}

static void clear_attribute(gpointer data)
{
    HomAttribute *attribute = data;
    g_free(attribute->name);
    g_clear_pointer(&attribute->values, hom_names_unref);
    g_free(attribute->codes);
    g_clear_pointer(&attribute->sets, hom_sparse_unref);
}

void hom_attribute_unref(HomAttribute *attribute)
{
    g_atomic_rc_box_release_full(attribute, clear_attribute);
}

char *hom_attribute_join(const HomAttribute *attribute, gsize item)
{
    const HomSparse *sets = attribute->sets;
    if (sets == NULL || attribute->codes[item] == HOM_NONE)
        return g_strdup(hom_attribute_text(attribute, item));

    GString *text = g_string_new(hom_attribute_text(attribute, item));
    for (gsize entry = sets->starts[item] + 1; entry < sets->starts[item + 1]; entry++)
        g_string_append_printf(text, "|%s", attribute->values->strings[sets->columns[entry]]);
    return g_string_free(text, FALSE);
}

guint32 hom_attribute_find_value(const HomAttribute *attribute, const char *text)
{
    guint32 code = hom_names_find(attribute->values, text, -1);
    if (code == HOM_NONE)
        code = hom_names_find(attribute->values, text, hom_text_length_without_zero_fraction(text));
    if (code == HOM_NONE && hom_text_parse_number(text, NULL)) {
        g_autofree char *with_fraction = g_strconcat(text, ".0", NULL);
        code = hom_names_find(attribute->values, with_fraction, -1);
    }
    return code;
}

gboolean hom_attribute_has_value(const HomAttribute *attribute, gsize item, guint32 code)
{
    return attribute->sets != NULL ? hom_sparse_get(attribute->sets, item, code) != 0
                                   : attribute->codes[item] == code;
}

gsize hom_attribute_count_missing(const HomAttribute *attribute)
{
    gsize missing = 0;
    for (gsize item = 0; item < attribute->n_items; item++)
        missing += attribute->codes[item] == HOM_NONE;
    return missing;
}

gboolean hom_attribute_is_numeric(const HomAttribute *attribute)
{
    gboolean has_number = FALSE;

    for (guint32 code = 0; code < attribute->values->count; code++) {
        const char *text = attribute->values->strings[code];
        if (hom_text_parse_number(text, NULL))
            has_number = TRUE;
        else if (!hom_text_is_missing(text))
            return FALSE;
    }
    return has_number;
}

HomSparse *hom_attribute_to_matrix(const HomAttribute *attribute)
{
    if (attribute->sets != NULL)
        return hom_sparse_ref(attribute->sets);

    HomSparse *matrix = hom_sparse_new(attribute->n_items, attribute->values->count, attribute->n_items);
    for (gsize item = 0; item < attribute->n_items; item++) {
        if (attribute->codes[item] != HOM_NONE)
            hom_sparse_append(matrix, attribute->codes[item], 1);
        hom_sparse_end_row(matrix);
    }
    return matrix;
}

gboolean hom_attribute_is_many_valued(const HomAttribute *attribute)
{
    return attribute->sets != NULL && hom_sparse_n_entries(attribute->sets) >
                                          attribute->n_items - hom_attribute_count_missing(attribute);
}
