#include "pipeline/adding.h"

gboolean hom_adding_lacks_files(const HomSettings *settings)
{
    g_autoptr(GArray) items = hom_reading_get_items(settings);

    for (guint i = 0; i < items->len; i++)
        if (!g_file_test(g_array_index(items, HomLoadItem, i).options.path, G_FILE_TEST_EXISTS))
            return TRUE;
    return FALSE;
}

/* A project has the full path where a command line may have a short one. */
static HomSettings *describe(HomLoadItem item)
{
    g_autofree char *path = g_canonicalize_filename(item.options.path, NULL);
    HomSettings *settings = hom_settings_new();

    item.options.path = path;
    hom_reading_set_items(settings, &item, 1);
    return settings;
}

static gboolean are_same(const HomLoadItem *a, const HomLoadItem *b)
{
    g_autoptr(HomSettings) first = describe(*a);
    g_autoptr(HomSettings) second = describe(*b);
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
    return added->len > 0 && hom_adding_lacks_files(before) && hom_reading_gives_same_nodes(before, settings);
}

static HomNetwork *join(const HomNetwork *network, const GArray *added, const HomSettings *settings,
                        const HomWork *work, GError **error)
{
    HomLoadOptions options = hom_reading_get_options(settings);

    options.items = (const HomLoadItem *) added->data;
    options.n_items = added->len;
    options.base = network;
    return hom_load_network(&options, work, error);
}

HomNetwork *hom_adding_join(const HomSettings *before, const HomNetwork *network, const HomSettings *settings,
                            const HomWork *work, GError **error)
{
    g_autoptr(GArray) added = subtract(settings, before);
    return join(network, added, settings, work, error);
}

gboolean hom_adding_is_asked_for(const HomSettings *choices)
{
    return !hom_reading_concerns_network(choices) && (hom_settings_is_set(choices, HOM_OPTION_NODES) ||
                                                      hom_settings_is_set(choices, HOM_OPTION_ANNOTATIONS) ||
                                                      hom_settings_is_set(choices, HOM_OPTION_TERMS));
}

HomNetwork *hom_adding_overlay(HomSettings *settings, const HomNetwork *network, const HomSettings *choices,
                               const HomWork *work, GError **error)
{
    g_autoptr(HomSettings) before = hom_settings_copy(settings);
    g_autoptr(HomSettings) only_added = hom_settings_copy(choices);
    hom_settings_set_path(only_added, NULL);
    g_autoptr(GArray) items = subtract(before, only_added);
    g_autoptr(GArray) added = hom_reading_get_items(only_added);

    g_array_append_vals(items, added->data, added->len);
    hom_settings_overlay(settings, choices);
    hom_reading_set_items(settings, (const HomLoadItem *) items->data, items->len);
    return join(network, added, settings, work, error);
}
