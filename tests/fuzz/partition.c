/* Pajek's .clu and .vec. */
#include "fuzz.h"
#include "graph/pajek-values.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const guint32 order[] = {2, 0, 3, 1};
    GError *error = NULL;
    g_autoptr(GArray) vertices =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *order), order, G_N_ELEMENTS(order));
    g_autoptr(GPtrArray) attributes = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomInput) input = hom_input_open(fuzz_file("values.clu", data, size), NULL, NULL, &error);
    g_autofree char *start = g_strndup((const char *) data, size);
    const char *partition = NULL;

    if (input != NULL && start != NULL)
        hom_pajek_values_are_likely(input, start, FALSE);
    gboolean read =
        input != NULL && hom_pajek_values_read(input, vertices, attributes, &partition, notes, &error);
    fuzz_check_outcome(read, error);
    g_assert_true(!read || attributes->len > 0);

    g_autoptr(HomNames) names = hom_names_new();
    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        g_assert_true(g_utf8_validate(attribute->name, -1, NULL));
        g_assert_cmpuint(hom_names_add(names, attribute->name, -1), ==, i);
        g_assert_cmpuint(attribute->n_items, ==, vertices->len);
    }
    if (partition != NULL)
        g_assert_cmpuint(hom_names_find(names, partition, -1), !=, HOM_NONE);
    return 0;
}
