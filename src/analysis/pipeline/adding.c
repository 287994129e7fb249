#include "pipeline/adding.h"

gboolean hom_adding_lacks_files(const HomSettings *settings)
{
    g_autoptr(GArray) items = hom_reading_get_items(settings);

    for (guint i = 0; i < items->len; i++)
        if (!g_file_test(g_array_index(items, HomLoadItem, i).options.path, G_FILE_TEST_EXISTS))
            return TRUE;
    return FALSE;
}

static gboolean are_same(const HomLoadItem *a, const HomLoadItem *b)
{
    g_autoptr(HomSettings) first = hom_settings_new();
    g_autoptr(HomSettings) second = hom_settings_new();

    hom_reading_set_items(first, a, 1);
    hom_reading_set_items(second, b, 1);
    return hom_settings_equal(first, second, NULL);
}

/* The files of `settings` that `others` do not name. */
static GArray *subtract(const HomSettings *settings, const HomSettings *others)
{
    GArray *items = hom_reading_get_items(settings);
    g_autoptr(GArray) known = hom_reading_get_items(others);

    for (guint i = 0; i < known->len; i++) {
        for (guint j = 0; j < items->len; j++) {
            if (are_same(&g_array_index(known, HomLoadItem, i), &g_array_index(items, HomLoadItem, j))) {
                g_array_remove_index(items, j);
                break;
            }
        }
    }
    return items;
}

gboolean hom_adding_keeps_files(const HomSettings *before, const HomSettings *settings)
{
    g_autoptr(GArray) dropped = subtract(before, settings);
    return dropped->len == 0;
}

static gboolean is_replaced(const HomLoadItem *item, const GArray *added)
{
    gboolean is_single = item->role == HOM_ROLE_ANNOTATIONS || item->role == HOM_ROLE_TERMS;

    for (guint i = 0; is_single && i < added->len; i++)
        if (g_array_index(added, HomLoadItem, i).role == item->role)
            return TRUE;
    return FALSE;
}

gboolean hom_adding_is_needed(const HomSettings *before, const HomSettings *settings)
{
    g_autoptr(GArray) added = subtract(settings, before);
    g_autoptr(GArray) dropped = subtract(before, settings);

    for (guint i = 0; i < dropped->len; i++)
        if (!is_replaced(&g_array_index(dropped, HomLoadItem, i), added))
            return FALSE;
    return added->len > 0 && hom_adding_lacks_files(before) &&
           hom_settings_get_flag(before, "bipartite") == hom_settings_get_flag(settings, "bipartite") &&
           hom_settings_get_flag(before, "merge-spellings") ==
               hom_settings_get_flag(settings, "merge-spellings");
}

HomNetwork *hom_adding_join(const HomSettings *before, const HomNetwork *network, const HomSettings *settings,
                            const HomWork *work, GError **error)
{
    g_autoptr(GArray) added = subtract(settings, before);
    HomLoadOptions options = hom_reading_get_options(settings);

    options.items = (const HomLoadItem *) added->data;
    options.n_items = added->len;
    options.base = network;
    return hom_load_network(&options, work, error);
}
