#include "settings/settings.h"

#include <math.h>

#include "base/text.h"

struct HomSettings {
    char *path;
    /* Each is NULL, or ended by NULL. Copies share these arrays, since a pasted list of ids can be long and a
     * drag makes many copies. */
    GPtrArray *values[HOM_N_OPTIONS];
};

HomSettings *hom_settings_new(void)
{
    return g_atomic_rc_box_new0(HomSettings);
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
    for (HomOptionId id = 1; id < HOM_N_OPTIONS; id++)
        g_clear_pointer(&settings->values[id], g_ptr_array_unref);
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

/* Takes over `values`, which may be NULL. */
static void store(HomSettings *settings, HomOptionId id, GPtrArray *values)
{
    const HomOption *other;
    for (guint i = 0; values != NULL && (other = hom_option_alternative(hom_option_get(id), i)) != NULL; i++)
        g_clear_pointer(&settings->values[other->id], g_ptr_array_unref);
    g_clear_pointer(&settings->values[id], g_ptr_array_unref);
    settings->values[id] = values;
}

gboolean hom_settings_set_list(HomSettings *settings, HomOptionId id, const char *const *values,
                               GError **error)
{
    const HomOption *option = hom_option_get(id);
    guint count = values != NULL ? g_strv_length((GStrv) values) : 0;

    for (guint i = 0; i < count; i++)
        if (!hom_option_check(option, values[i], error))
            return FALSE;

    /* A flag that is off is the same as one that was never set. */
    if (count == 0 || (option->type == HOM_VALUE_FLAG && g_str_equal(values[count - 1], "false"))) {
        store(settings, id, NULL);
        return TRUE;
    }

    GPtrArray *stored = g_ptr_array_new_null_terminated(count, g_free, TRUE);
    for (guint i = option->repeatable ? 0 : count - 1; i < count; i++)
        g_ptr_array_add(stored, hom_option_spell(option, values[i]));
    store(settings, id, stored);
    return TRUE;
}

gboolean hom_settings_set(HomSettings *settings, HomOptionId id, const char *value, GError **error)
{
    return hom_settings_set_list(settings, id, (const char *[]){value, NULL}, error);
}

void hom_settings_set_flag(HomSettings *settings, HomOptionId id, gboolean value)
{
    hom_settings_set(settings, id, value ? "true" : "false", NULL);
}

void hom_settings_set_number(HomSettings *settings, HomOptionId id, double value)
{
    const HomOption *option = hom_option_get(id);
    char text[HOM_NUMBER_SIZE];

    value = fmin(fmax(value, option->minimum), option->maximum != 0 ? option->maximum : 0x1p63);
    if (option->type == HOM_VALUE_INTEGER)
        g_ascii_formatd(text, sizeof text, "%.0f", value);
    else
        hom_text_format_number(text, value);
    hom_settings_set(settings, id, text, NULL);
}

gboolean hom_settings_add(HomSettings *settings, HomOptionId id, const char *value, GError **error)
{
    const char *const *old = hom_settings_get_list(settings, id);
    guint count = g_strv_length((GStrv) old);
    g_autofree const char **values = g_new0(const char *, count + 2);

    memcpy(values, old, count * sizeof *values);
    values[count] = value;
    return hom_settings_set_list(settings, id, values, error);
}

void hom_settings_take(HomSettings *settings, const HomSettings *others, HomOptionId id)
{
    store(settings, id, others->values[id] != NULL ? g_ptr_array_ref(others->values[id]) : NULL);
}

void hom_settings_take_group(HomSettings *settings, const HomSettings *others, const HomOptionGroup *group)
{
    for (const HomOption *option = group->options; option->name != NULL; option++)
        hom_settings_take(settings, others, option->id);
}

void hom_settings_overlay(HomSettings *settings, const HomSettings *others)
{
    for (HomOptionId id = 1; id < HOM_N_OPTIONS; id++)
        if (others->values[id] != NULL)
            hom_settings_take(settings, others, id);
}

gboolean hom_settings_is_set(const HomSettings *settings, HomOptionId id)
{
    return settings->values[id] != NULL;
}

const char *const *hom_settings_get_list(const HomSettings *settings, HomOptionId id)
{
    static const char *const none[] = {NULL};
    return settings->values[id] != NULL ? (const char *const *) settings->values[id]->pdata : none;
}

gboolean hom_settings_lists(const HomSettings *settings, HomOptionId id, const char *value)
{
    return g_strv_contains(hom_settings_get_list(settings, id), value);
}

const char *hom_settings_get(const HomSettings *settings, HomOptionId id)
{
    return settings->values[id] != NULL ? settings->values[id]->pdata[0] : hom_option_get(id)->fallback;
}

gboolean hom_settings_get_flag(const HomSettings *settings, HomOptionId id)
{
    return g_strcmp0(hom_settings_get(settings, id), "true") == 0;
}

/* Where the option holds one of its words, its number is the fallback. */
static const char *get_digits(const HomSettings *settings, HomOptionId id)
{
    const char *value = hom_settings_get(settings, id);
    if (value != NULL && !hom_text_parse_number(value, NULL))
        value = hom_option_get(id)->fallback;
    return value != NULL ? value : "0";
}

guint64 hom_settings_get_integer(const HomSettings *settings, HomOptionId id)
{
    return g_ascii_strtoull(get_digits(settings, id), NULL, 10);
}

double hom_settings_get_number(const HomSettings *settings, HomOptionId id)
{
    return g_ascii_strtod(get_digits(settings, id), NULL);
}

int hom_settings_get_choice(const HomSettings *settings, HomOptionId id)
{
    int index = hom_option_word_index(hom_option_get(id), hom_settings_get(settings, id));
    return MAX(index, 0);
}

static gboolean option_equal(const HomSettings *a, const HomSettings *b, const HomOption *option)
{
    const char *const *first = hom_settings_get_list(a, option->id), *const *second =
                                                                         hom_settings_get_list(b, option->id);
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
    return group != NULL ? group_equal(a, b, group) : hom_settings_agree_up_to(a, b, HOM_STAGE_NONE);
}

gboolean hom_settings_agree_on(const HomSettings *a, const HomSettings *b, HomStage stage)
{
    for (const HomOptionGroup *const *group = hom_option_groups; *group != NULL; group++)
        if ((*group)->stage == stage && !group_equal(a, b, *group))
            return FALSE;
    return TRUE;
}

gboolean hom_settings_agree_up_to(const HomSettings *a, const HomSettings *b, HomStage stage)
{
    for (HomStage earlier = 0; earlier <= stage; earlier++)
        if (!hom_settings_agree_on(a, b, earlier))
            return FALSE;
    return g_strcmp0(a->path, b->path) == 0;
}
