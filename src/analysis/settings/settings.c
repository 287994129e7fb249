#include "settings/settings.h"

#include <math.h>

#include "base/text.h"

struct HomSettings {
    char *path;
    /* HomOption → its values, a NULL-terminated GPtrArray. Copies share these arrays, since a pasted list of
     * ids can be long and a drag makes many copies. */
    GHashTable *values;
};

static const HomOption *known_option(const char *name)
{
    const HomOption *option = hom_option_find(name);
    if (option == NULL)
        g_error("There is no option called %s", name);
    return option;
}

HomSettings *hom_settings_new(void)
{
    HomSettings *settings = g_atomic_rc_box_new0(HomSettings);
    settings->values = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
    return settings;
}

HomSettings *hom_settings_copy(const HomSettings *settings)
{
    HomSettings *copy = hom_settings_new();
    copy->path = g_strdup(settings->path);
    hom_settings_overlay(copy, settings);
    return copy;
}

HomSettings *hom_settings_ref(const HomSettings *settings)
{
    return g_atomic_rc_box_acquire((HomSettings *) settings);
}

static void clear_settings(gpointer data)
{
    HomSettings *settings = data;
    g_free(settings->path);
    g_hash_table_unref(settings->values);
}

void hom_settings_unref(HomSettings *settings)
{
    g_atomic_rc_box_release_full(settings, clear_settings);
}

const char *hom_settings_get_path(const HomSettings *settings)
{
    return settings->path;
}

void hom_settings_set_path(HomSettings *settings, const char *path)
{
    char *copy = g_strdup(path);
    g_free(settings->path);
    settings->path = copy;
}

/* Takes over `values`. */
static void store(HomSettings *settings, const HomOption *option, GPtrArray *values)
{
    const HomOption *other;
    for (guint i = 0; (other = hom_option_alternative(option, i)) != NULL; i++)
        g_hash_table_remove(settings->values, other);
    g_hash_table_insert(settings->values, (gpointer) option, values);
}

gboolean hom_settings_set_list(HomSettings *settings, const char *name, const char *const *values,
                               GError **error)
{
    const HomOption *option = known_option(name);
    guint count = values != NULL ? g_strv_length((GStrv) values) : 0;

    for (guint i = 0; i < count; i++)
        if (!hom_option_check(option, values[i], error))
            return FALSE;

    /* A flag that is off is the same as one that was never set. */
    if (count == 0 || (option->type == HOM_VALUE_FLAG && g_str_equal(values[count - 1], "false"))) {
        g_hash_table_remove(settings->values, option);
        return TRUE;
    }

    GPtrArray *stored = g_ptr_array_new_null_terminated(count, g_free, TRUE);
    for (guint i = option->repeatable ? 0 : count - 1; i < count; i++)
        g_ptr_array_add(stored, hom_option_spell(option, values[i]));
    store(settings, option, stored);
    return TRUE;
}

gboolean hom_settings_set(HomSettings *settings, const char *name, const char *value, GError **error)
{
    return hom_settings_set_list(settings, name, (const char *[]){value, NULL}, error);
}

void hom_settings_set_flag(HomSettings *settings, const char *name, gboolean value)
{
    hom_settings_set(settings, name, value ? "true" : "false", NULL);
}

void hom_settings_set_number(HomSettings *settings, const char *name, double value)
{
    const HomOption *option = known_option(name);
    char text[HOM_NUMBER_SIZE];

    value = fmin(fmax(value, option->minimum), option->maximum != 0 ? option->maximum : 0x1p63);
    if (option->type == HOM_VALUE_INTEGER)
        g_ascii_formatd(text, sizeof text, "%.0f", value);
    else
        hom_text_format_number(text, value);
    hom_settings_set(settings, name, text, NULL);
}

gboolean hom_settings_add(HomSettings *settings, const char *name, const char *value, GError **error)
{
    const char *const *old = hom_settings_get_list(settings, name);
    guint count = g_strv_length((GStrv) old);
    g_autofree const char **values = g_new0(const char *, count + 2);

    memcpy(values, old, count * sizeof *values);
    values[count] = value;
    return hom_settings_set_list(settings, name, values, error);
}

void hom_settings_overlay(HomSettings *settings, const HomSettings *others)
{
    GHashTableIter iter;
    gpointer option, values;

    g_hash_table_iter_init(&iter, others->values);
    while (g_hash_table_iter_next(&iter, &option, &values))
        store(settings, option, g_ptr_array_ref(values));
}

gboolean hom_settings_is_set(const HomSettings *settings, const char *name)
{
    return g_hash_table_contains(settings->values, known_option(name));
}

static const char *const *values_of(const HomSettings *settings, const HomOption *option)
{
    static const char *const none[] = {NULL};
    const GPtrArray *values = g_hash_table_lookup(settings->values, option);
    return values != NULL ? (const char *const *) values->pdata : none;
}

const char *const *hom_settings_get_list(const HomSettings *settings, const char *name)
{
    return values_of(settings, known_option(name));
}

gboolean hom_settings_lists(const HomSettings *settings, const char *name, const char *value)
{
    return g_strv_contains(hom_settings_get_list(settings, name), value);
}

const char *hom_settings_get(const HomSettings *settings, const char *name)
{
    const HomOption *option = known_option(name);
    const char *value = values_of(settings, option)[0];
    return value != NULL ? value : option->fallback;
}

gboolean hom_settings_get_flag(const HomSettings *settings, const char *name)
{
    return g_strcmp0(hom_settings_get(settings, name), "true") == 0;
}

/* Where the option holds one of its words, its number is the fallback. */
static const char *get_digits(const HomSettings *settings, const char *name)
{
    const char *value = hom_settings_get(settings, name);
    if (value != NULL && !hom_text_parse_number(value, NULL))
        value = known_option(name)->fallback;
    return value != NULL ? value : "0";
}

guint64 hom_settings_get_integer(const HomSettings *settings, const char *name)
{
    return g_ascii_strtoull(get_digits(settings, name), NULL, 10);
}

double hom_settings_get_number(const HomSettings *settings, const char *name)
{
    return g_ascii_strtod(get_digits(settings, name), NULL);
}

int hom_settings_get_choice(const HomSettings *settings, const char *name)
{
    int index = hom_option_word_index(known_option(name), hom_settings_get(settings, name));
    return MAX(index, 0);
}

static gboolean option_equal(const HomSettings *a, const HomSettings *b, const HomOption *option)
{
    const char *const *first = values_of(a, option), *const *second = values_of(b, option);
    const char *const fallback[] = {option->fallback, NULL};
    return g_strv_equal(first[0] != NULL ? first : fallback, second[0] != NULL ? second : fallback);
}

static gboolean group_equal(const HomSettings *a, const HomSettings *b, const HomOptionGroup *group)
{
    for (const HomOption *option = group->options; option->name != NULL; option++)
        if (!option_equal(a, b, option))
            return FALSE;
    return TRUE;
}

gboolean hom_settings_equal(const HomSettings *a, const HomSettings *b, const HomOptionGroup *group)
{
    if (group != NULL)
        return group_equal(a, b, group);

    for (gsize i = 0; hom_option_groups[i] != NULL; i++)
        if (!group_equal(a, b, hom_option_groups[i]))
            return FALSE;
    return g_strcmp0(a->path, b->path) == 0;
}
