#include "model/preferences.h"

#include <glib/gstdio.h>

#include "stream/leftovers.h"

#define SHAPE_FILE "window.ini"
#define SHAPE_GROUP "Window"
#define RECENT_FILE "recent.ini"
#define PATH_KEY "Path" /* in capitals, unlike any option */
#define MOST_RECENT 8

static const struct {
    const char *key;
    gsize offset;
} shape_fields[] = {
    {"width", offsetof(HomWindowShape, width)},
    {"height", offsetof(HomWindowShape, height)},
    {"maximised", offsetof(HomWindowShape, is_maximised)},
    {"hide-left-pane", offsetof(HomWindowShape, hides_left_pane)},
    {"hide-right-pane", offsetof(HomWindowShape, hides_right_pane)},
    {"colour-scheme", offsetof(HomWindowShape, colour_scheme)},
};

char *hom_preferences_build_path(const char *name)
{
    return g_build_filename(g_get_user_state_dir(), "homologue", name, NULL);
}

static GKeyFile *load(const char *name)
{
    g_autofree char *path = hom_preferences_build_path(name);
    GKeyFile *file = g_key_file_new();
    g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL);
    return file;
}

static void store(GKeyFile *file, const char *name)
{
    g_autofree char *path = hom_preferences_build_path(name);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *text = g_key_file_to_data(file, NULL, NULL);

    if (g_mkdir_with_parents(folder, 0700) != 0)
        return;

    /* Not worth the wait for a slow disk: with this flag, only a file that is there already is synced. */
    hom_leftovers_hold();
    g_file_set_contents_full(path, text, -1,
                             G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING, 0600, NULL);
    hom_leftovers_release();
}

HomWindowShape hom_preferences_get_shape(void)
{
    g_autoptr(GKeyFile) file = load(SHAPE_FILE);
    HomWindowShape shape = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(shape_fields); i++) {
        int value = g_key_file_get_integer(file, SHAPE_GROUP, shape_fields[i].key, NULL);
        G_STRUCT_MEMBER(int, &shape, shape_fields[i].offset) = CLAMP(value, 0, G_MAXINT16);
    }
    return shape;
}

void hom_preferences_set_shape(const HomWindowShape *shape)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    for (gsize i = 0; i < G_N_ELEMENTS(shape_fields); i++)
        g_key_file_set_integer(file, SHAPE_GROUP, shape_fields[i].key,
                               G_STRUCT_MEMBER(int, shape, shape_fields[i].offset));
    store(file, SHAPE_FILE);
}

/* Values are escaped as in a URI, since a key file holds only UTF-8 and a path is any bytes. */
static void write_values(GKeyFile *file, const char *group, const char *key, const char *const *values,
                         gboolean are_paths)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (gsize i = 0; values[i] != NULL; i++) {
        g_autofree char *value = are_paths ? g_canonicalize_filename(values[i], NULL) : g_strdup(values[i]);
        g_string_append_uri_escaped(line, value, "/=", TRUE);
        g_string_append_c(line, ';');
    }
    if (line->len > 0)
        g_key_file_set_value(file, group, key, line->str);
}

static void write_settings(GKeyFile *file, guint rank, const HomSettings *settings)
{
    g_autofree char *group = g_strdup_printf("File %u", rank);
    write_values(file, group, PATH_KEY, (const char *const[]){hom_settings_get_path(settings), NULL}, TRUE);

    for (const HomOptionGroup *const *options = hom_option_groups; *options != NULL; options++) {
        for (const HomOption *option = (*options)->options; option->name != NULL; option++)
            write_values(file, group, option->name, hom_settings_get_list(settings, option->id),
                         option->type == HOM_VALUE_FILE);
    }
}

static HomSettings *read_settings(GKeyFile *file, const char *group)
{
    g_auto(GStrv) keys = g_key_file_get_keys(file, group, NULL, NULL);
    HomSettings *settings = hom_settings_new();

    for (gsize i = 0; keys[i] != NULL; i++) {
        g_auto(GStrv) escaped = g_key_file_get_string_list(file, group, keys[i], NULL, NULL);
        g_autoptr(GPtrArray) values = g_ptr_array_new_null_terminated(1, g_free, TRUE);
        for (gsize j = 0; escaped != NULL && escaped[j] != NULL; j++)
            g_ptr_array_add(values, g_uri_unescape_string(escaped[j], NULL));

        if (g_str_equal(keys[i], PATH_KEY))
            hom_settings_set_path(settings, values->pdata[0]);
        else if (hom_option_find(keys[i]) != HOM_OPTION_NONE)
            hom_settings_set_list(settings, hom_option_find(keys[i]), (const char *const *) values->pdata,
                                  NULL);
    }
    return settings;
}

GPtrArray *hom_preferences_list_recent(void)
{
    g_autoptr(GKeyFile) file = load(RECENT_FILE);
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    GPtrArray *recent = g_ptr_array_new_with_free_func((GDestroyNotify) hom_settings_unref);

    for (gsize i = 0; groups[i] != NULL && recent->len < MOST_RECENT; i++) {
        g_autoptr(HomSettings) settings = read_settings(file, groups[i]);
        const char *path = hom_settings_get_path(settings);
        if (path != NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(recent, g_steal_pointer(&settings));
    }
    return recent;
}

void hom_preferences_add_recent(const HomSettings *settings)
{
    g_autoptr(GPtrArray) recent = hom_preferences_list_recent();
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *path = g_canonicalize_filename(hom_settings_get_path(settings), NULL);
    guint count = 0;

    write_settings(file, ++count, settings);
    for (guint i = 0; i < recent->len && count < MOST_RECENT; i++) {
        if (!g_str_equal(hom_settings_get_path(recent->pdata[i]), path))
            write_settings(file, ++count, recent->pdata[i]);
    }
    store(file, RECENT_FILE);
}

void hom_preferences_clear_recent(void)
{
    g_autofree char *path = hom_preferences_build_path(RECENT_FILE);
    g_unlink(path);
}
