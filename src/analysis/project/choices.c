#include "project/choices.h"

#include <glib/gi18n.h>

#include "base/error.h"

static json_t *write_path(const char *path)
{
    g_autofree char *full = g_canonicalize_filename(path, NULL);
    g_autofree char *valid = g_utf8_make_valid(full, -1);
    return json_string(valid);
}

static json_t *write_texts(const char *const *texts, gboolean are_paths)
{
    json_t *list = json_array();
    for (gsize i = 0; texts[i] != NULL; i++)
        json_array_append_new(list, are_paths ? write_path(texts[i]) : json_string(texts[i]));
    return list;
}

/* The texts stay the list's. NULL if it is no list of texts. */
static const char **read_texts(json_t *list)
{
    g_autofree const char **texts = g_new0(const char *, json_array_size(list) + 1);

    for (gsize i = 0; i < json_array_size(list); i++)
        if ((texts[i] = json_string_value(json_array_get(list, i))) == NULL)
            return NULL;
    return json_is_array(list) ? g_steal_pointer(&texts) : NULL;
}

json_t *hom_choices_write_settings(const HomSettings *settings)
{
    json_t *options = json_object();

    for (gsize i = 0; hom_option_groups[i] != NULL; i++) {
        for (const HomOption *option = hom_option_groups[i]->options; option->name != NULL; option++) {
            const char *const *values = hom_settings_get_list(settings, option->id);
            /* The number of threads belongs to the machine. */
            if (values[0] != NULL && option->id != HOM_OPTION_THREADS)
                json_object_set_new(options, option->name,
                                    write_texts(values, option->type == HOM_VALUE_FILE));
        }
    }
    const char *path = hom_settings_get_path(settings);
    return json_pack("{s:o*, s:o}", "path", path != NULL ? write_path(path) : NULL, "options", options);
}

HomSettings *hom_choices_read_settings(HomMemberReader *reader, json_t *stored)
{
    HomSettings *settings = hom_settings_new();
    json_t *options = json_object_get(stored, "options"), *list;
    const char *name;

    hom_settings_set_path(settings, json_string_value(json_object_get(stored, "path")));
    if (!json_is_object(options) || hom_settings_get_path(settings) == NULL)
        hom_members_fail(reader, "settings");

    json_object_foreach(options, name, list)
    {
        g_autofree const char **values = read_texts(list);
        HomOptionId id = hom_option_find(name);
        if (values == NULL)
            hom_members_fail(reader, "settings");
        else if ((id == HOM_OPTION_NONE || !hom_settings_set_list(settings, id, values, NULL)) &&
                 reader->error == NULL)
            hom_error_at(&reader->error, HOM_ERROR_INPUT, hom_archive_path(reader->archive), 0,
                         _("The project sets --%s in a way that this version of Homologue does not know. "
                           "Open it with a newer one."),
                         name);
    }
    return settings;
}

HomSettings *hom_choices_read_known_options(json_t *stored)
{
    HomSettings *settings = hom_settings_new();
    json_t *options = json_object_get(stored, "options"), *list;
    const char *name;

    json_object_foreach(options, name, list)
    {
        g_autofree const char **values = read_texts(list);
        if (hom_option_find(name) != HOM_OPTION_NONE)
            hom_settings_set_list(settings, hom_option_find(name), values, NULL);
    }
    return settings;
}

static json_t *write_typed(const HomTypedAttribute *typed)
{
    json_t *values = json_object();
    GHashTableIter iter;
    gpointer id, text;

    g_hash_table_iter_init(&iter, typed->values);
    while (g_hash_table_iter_next(&iter, &id, &text))
        json_object_set_new(values, id, json_string(text));
    return json_pack("{s:s, s:o}", "name", typed->name, "values", values);
}

static json_t *write_set(const HomNodeSet *set)
{
    return json_pack("{s:s*, s:o, s:s*}", "name", set->name, "ids",
                     write_texts((const char *const *) set->ids, FALSE), "merged_by", set->merged_by);
}

json_t *hom_choices_write_edits(const HomEdits *edits)
{
    json_t *branches = json_array(), *names = json_array(), *marks = json_array(), *attributes = json_array();

    for (guint i = 0; i < edits->branches->len; i++) {
        const HomBranchEdit *edit = edits->branches->pdata[i];
        json_array_append_new(branches, json_pack("{s:b, s:s, s:s, s:I}", "split",
                                                  edit->rule == HOM_BRANCH_SPLIT, "first", edit->first,
                                                  "last", edit->last, "size", (json_int_t) edit->size));
    }
    for (guint i = 0; i < edits->names->len; i++)
        json_array_append_new(names, write_set(edits->names->pdata[i]));
    for (guint i = 0; i < edits->marks->len; i++)
        json_array_append_new(marks, write_set(edits->marks->pdata[i]));
    for (guint i = 0; i < edits->attributes->len; i++)
        json_array_append_new(attributes, write_typed(edits->attributes->pdata[i]));
    return json_pack("{s:o, s:o, s:o, s:o}", "branches", branches, "names", names, "marks", marks,
                     "attributes", attributes);
}

static gboolean read_branch(HomEdits *edits, json_t *stored)
{
    const char *first = NULL, *last = NULL;
    json_int_t size = 0;
    int is_split = FALSE;

    if (json_unpack(stored, "{s:b, s:s, s:s, s:I}", "split", &is_split, "first", &first, "last", &last,
                    "size", &size) != 0)
        return FALSE;
    hom_edits_add_branch(edits, is_split ? HOM_BRANCH_SPLIT : HOM_BRANCH_JOIN, first, last, size);
    return TRUE;
}

static gboolean read_name(HomEdits *edits, json_t *stored)
{
    const char *name = json_string_value(json_object_get(stored, "name"));
    g_autofree const char **ids = read_texts(json_object_get(stored, "ids"));

    if (name == NULL || ids == NULL)
        return FALSE;
    hom_edits_add_name(edits, name, ids, json_string_value(json_object_get(stored, "merged_by")));
    return TRUE;
}

static gboolean read_mark(HomEdits *edits, json_t *stored)
{
    g_autofree const char **ids = read_texts(json_is_array(stored) ? stored : json_object_get(stored, "ids"));

    if (ids != NULL)
        hom_edits_add_mark(edits, ids, json_string_value(json_object_get(stored, "merged_by")));
    return ids != NULL;
}

static gboolean read_typed(HomEdits *edits, json_t *stored)
{
    const char *name = json_string_value(json_object_get(stored, "name")), *id;
    json_t *values = json_object_get(stored, "values"), *value;
    g_autofree const char **ids = g_new(const char *, json_object_size(values) + 1);
    g_autofree const char **texts = g_new(const char *, json_object_size(values) + 1);
    gsize count = 0;

    json_object_foreach(values, id, value)
    {
        ids[count] = id;
        texts[count++] = json_string_value(value);
    }
    if (name != NULL)
        hom_edits_type_values(edits, name, ids, texts, count);
    return name != NULL;
}

HomEdits *hom_choices_read_edits(HomMemberReader *reader, json_t *stored)
{
    static const struct {
        const char *key;
        gboolean (*read)(HomEdits *edits, json_t *stored);
    } kinds[] = {
        {"branches", read_branch}, {"names", read_name}, {"marks", read_mark}, {"attributes", read_typed}};
    HomEdits *edits = hom_edits_new();

    for (gsize kind = 0; kind < G_N_ELEMENTS(kinds); kind++) {
        json_t *list = json_object_get(stored, kinds[kind].key);
        for (gsize i = 0; i < json_array_size(list); i++)
            if (!kinds[kind].read(edits, json_array_get(list, i)) && reader != NULL)
                hom_members_fail(reader, "edits");
    }
    return edits;
}
