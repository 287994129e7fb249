#include "fuzz.h"

#include <glib/gstdio.h>

static char *folder, *path;

static void remove_file(void)
{
    if (path != NULL)
        g_unlink(path);
    g_clear_pointer(&path, g_free);
}

static void remove_folder(void)
{
    remove_file();
    g_rmdir(folder);
    g_free(folder);
}

const char *fuzz_file(const char *name, const uint8_t *data, size_t size)
{
    if (folder == NULL) {
        folder = g_dir_make_tmp("homologue-fuzz-XXXXXX", NULL);
        g_assert_nonnull(folder);
        atexit(remove_folder);
    }
    remove_file();
    path = g_build_filename(folder, name, NULL);
    g_assert_true(
        g_file_set_contents_full(path, (const char *) data, size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

void fuzz_check_outcome(gboolean succeeded, GError *error)
{
    g_assert_cmpint(!succeeded, ==, error != NULL);
    if (error == NULL)
        return;
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    g_error_free(error);
}

static void check_names(const HomNames *names)
{
    for (guint32 i = 0; i < names->count; i++) {
        g_assert_true(g_utf8_validate(names->strings[i], -1, NULL));
        if (i > 0)
            g_assert_cmpstr(names->strings[i - 1], <, names->strings[i]);
    }
}

static void check_attributes(const GPtrArray *attributes, gsize n_items)
{
    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        g_assert_true(g_utf8_validate(attribute->name, -1, NULL));
        g_assert_cmpuint(attribute->n_items, ==, n_items);
        check_names(attribute->values);
        for (gsize item = 0; item < n_items; item++)
            g_assert_true(attribute->codes[item] == HOM_NONE ||
                          attribute->codes[item] < attribute->values->count);
    }
}

void fuzz_check_network(HomNetwork *network, GError *error)
{
    fuzz_check_outcome(network != NULL, error);
    if (network == NULL)
        return;

    const HomEdges *edges = network->edges;
    check_names(network->ids);
    check_attributes(network->node_attributes, network->ids->count);
    check_attributes(network->edge_attributes, edges->count);
    for (gsize edge = 0; edge < edges->count; edge++)
        g_assert_cmpuint(MAX(edges->sources[edge], edges->targets[edge]), <, network->ids->count);
    if (network->name_attribute != NULL)
        g_assert_nonnull(hom_network_node_attribute(network, network->name_attribute, NULL));
    for (guint i = 0; network->vertices != NULL && i < network->ids->count; i++) {
        g_assert_cmpuint(network->vertices->len, ==, network->ids->count);
        g_assert_cmpuint(g_array_index(network->vertices, guint32, i), <, network->ids->count);
    }
    hom_network_unref(network);
}
