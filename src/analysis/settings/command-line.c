#include "settings/command-line.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define SAFE_IN_A_SHELL G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+.,/:=@%"

const HomOptionGroup *const hom_shared_option_groups[] = {
    &hom_reading_options, &hom_edge_options,    &hom_vector_options, &hom_linkage_options,
    &hom_cut_options,     &hom_wording_options, &hom_run_options,    NULL,
};

typedef struct {
    const HomOptionGroup *group;
    HomSettings *settings;
    HomNotes *notes;
} Parsing;

static void free_parsing(gpointer data)
{
    Parsing *parsing = data;
    hom_settings_unref(parsing->settings);
    g_ptr_array_unref(parsing->notes);
    g_free(parsing);
}

void hom_command_line_warn_of_repeat(HomNotes *notes, const char *flag, const char *earlier,
                                     const char *later)
{
    g_autofree char *first = hom_text_list(&earlier, 1, 1), *last = hom_text_list(&later, 1, 1);

    if (g_str_equal(earlier, later))
        hom_notes_add(notes, HOM_NOTE_WARNING, _("%s is given again in the same way, which has no effect."),
                      flag);
    else
        hom_notes_add(notes, HOM_NOTE_WARNING, _("%s takes one value, so %s has no effect, and %s counts."),
                      flag, first, last);
}

static gboolean parse_option(const char *flag, const char *value, gpointer data, GError **error)
{
    const Parsing *parsing = data;
    const HomOption *option = hom_option_get(hom_option_find(flag + strlen("--"))), *other;

    for (guint i = 0; (other = hom_option_alternative(option, i)) != NULL; i++) {
        if (hom_settings_is_set(parsing->settings, other->id)) {
            g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("Give either --%s or --%s, not both."),
                        other->name, option->name);
            return FALSE;
        }
    }

    g_autofree char *text = hom_option_spell(option, option->type == HOM_VALUE_FLAG ? "true" : value);
    const char *const *earlier = hom_settings_get_list(parsing->settings, option->id);
    if (!option->repeatable && earlier[0] != NULL)
        hom_command_line_warn_of_repeat(parsing->notes, flag, earlier[0], text);

    /* Those of reading go by position: the same workbook may be named for two of its sheets. */
    if (!option->repeatable || parsing->group == &hom_reading_options || !g_strv_contains(earlier, text))
        return hom_settings_add(parsing->settings, option->id, text, error);
    g_autofree char *with_value = g_strconcat(flag, " ", text, NULL);
    hom_command_line_warn_of_repeat(parsing->notes, with_value, text, text);
    return TRUE;
}

GOptionGroup *hom_command_line_group_new(const HomOptionGroup *group, HomSettings *settings, HomNotes *notes)
{
    Parsing *parsing = g_new(Parsing, 1);
    *parsing = (Parsing){group, hom_settings_ref(settings), g_ptr_array_ref(notes)};
    GOptionGroup *parser =
        g_option_group_new(group->name, _(group->title), _(group->title), parsing, free_parsing);

    for (const HomOption *option = group->options; option->name != NULL; option++) {
        /* As a file's name, a value arrives untouched; as a string, "Größe" would be refused in the C locale.
         */
        GOptionEntry entries[] = {
            {option->name, 0, option->type == HOM_VALUE_FLAG ? G_OPTION_FLAG_NO_ARG : G_OPTION_FLAG_FILENAME,
             G_OPTION_ARG_CALLBACK, parse_option, _(option->help),
             option->type == HOM_VALUE_CHOICE ? option->words : option->placeholder},
            G_OPTION_ENTRY_NULL,
        };
        g_option_group_add_entries(parser, entries);
    }
    return parser;
}

static void append_word(GString *line, const char *before, const char *word)
{
    gboolean safe = *word != '\0' && word[strspn(word, SAFE_IN_A_SHELL)] == '\0';
    g_autofree char *quoted = safe ? g_strdup(word) : g_shell_quote(word);
    g_string_append_printf(line, "%s%s", before, quoted);
}

static void append_groups(GString *line, const HomSettings *settings, const HomOptionGroup *const *groups)
{
    for (gsize i = 0; groups != NULL && groups[i] != NULL; i++) {
        for (const HomOption *option = groups[i]->options; option->name != NULL; option++) {
            for (const char *const *value = hom_settings_get_list(settings, option->id); *value != NULL;
                 value++) {
                g_string_append_printf(line, " --%s", option->name);
                if (option->type != HOM_VALUE_FLAG)
                    append_word(line, **value == '-' ? "=" : " ", *value);
            }
        }
    }
}

char *hom_command_line_format(const char *command, const HomSettings *settings,
                              const HomOptionGroup *const *own_groups, const char *output)
{
    GString *line = g_string_new("homologue-cli");
    const char *path = hom_settings_get_path(settings);

    append_word(line, " ", command);
    if (path != NULL)
        append_word(line, *path == '-' ? " ./" : " ", path);
    append_groups(line, settings, hom_shared_option_groups);
    append_groups(line, settings, own_groups);
    if (output != NULL)
        append_word(line, " -o ", output);
    return g_string_free(line, FALSE);
}
