/* Pajek's .clu and .vec. */
#include "fuzz.h"
#include "graph/pajek-values.h"

#define N_VERTICES 4

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    GError *error = NULL;
    g_autoptr(GPtrArray) attributes = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);
    g_autoptr(HomInput) input = hom_input_open(fuzz_file("values.clu", data, size), NULL, NULL, &error);
    gboolean read = input != NULL && hom_pajek_values_read(input, N_VERTICES, attributes, &error);

    fuzz_check_outcome(read, error);
    g_assert_true(!read || attributes->len > 0);
    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        g_assert_true(g_utf8_validate(attribute->name, -1, NULL));
        g_assert_cmpuint(attribute->n_items, ==, N_VERTICES);
    }
    return 0;
}
