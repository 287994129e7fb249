#include "model/way-back.h"

#include "project/choices.h"

#define KEY "larger-trees"

static const HomOptionId restored[] = {HOM_OPTION_ONLY_ID, HOM_OPTION_ONLY_IDS, HOM_OPTION_CUT,
                                       HOM_OPTION_HEIGHT, HOM_OPTION_COUNT};

static gsize count_listed(const HomSettings *settings)
{
    guint count = g_strv_length((GStrv) hom_settings_get_list(settings, HOM_OPTION_ONLY_ID));
    return count > 0 ? count : G_MAXSIZE;
}

static void copy_restored(HomSettings *to, const HomSettings *from)
{
    for (gsize i = 0; i < G_N_ELEMENTS(restored); i++)
        hom_settings_take(to, from, restored[i]);
}

static void add_if_larger(GPtrArray *trees, const HomSettings *settings, gsize *count)
{
    if (count_listed(settings) <= *count)
        return;
    *count = count_listed(settings);
    g_ptr_array_add(trees, hom_settings_new());
    copy_restored(trees->pdata[trees->len - 1], settings);
}

/* The settings to restore for each, the smallest first. */
static GPtrArray *list_larger_trees(const HomHistory *history, json_t *view)
{
    GPtrArray *trees = g_ptr_array_new_with_free_func((GDestroyNotify) hom_settings_unref);
    gsize count = count_listed(hom_history_present(history)->settings);
    json_t *stored = json_object_get(view, KEY);
    const HomState *earlier = NULL;

    for (int steps = -1; count < G_MAXSIZE && (earlier = hom_history_peek(history, steps)) != NULL; steps--)
        add_if_larger(trees, earlier->settings, &count);
    for (gsize i = 0; i < json_array_size(stored); i++) {
        g_autoptr(HomSettings) settings = hom_choices_read_known_options(json_array_get(stored, i));
        add_if_larger(trees, settings, &count);
    }
    return trees;
}

HomSettings *hom_way_back_step(const HomHistory *history, json_t *view)
{
    g_autoptr(GPtrArray) trees = list_larger_trees(history, view);
    HomSettings *settings = hom_settings_copy(hom_history_present(history)->settings);

    hom_settings_set(settings, HOM_OPTION_ONLY_ID, NULL, NULL);
    if (trees->len > 0)
        copy_restored(settings, trees->pdata[0]);
    return settings;
}

void hom_way_back_store(const HomHistory *history, json_t *view)
{
    g_autoptr(GPtrArray) trees = list_larger_trees(history, view);
    json_t *stored = json_array();

    for (guint i = 0; i < trees->len; i++)
        json_array_append_new(stored, hom_choices_write_settings(trees->pdata[i]));
    json_object_set_new(view, KEY, stored);
}
