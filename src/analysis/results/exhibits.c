#include "results/exhibits.h"

#include "base/text.h"

#define MOST_LISTED 12

static void clear_exhibit(gpointer data)
{
    HomExhibit *exhibit = data;
    g_free(exhibit->name);
    g_free(exhibit->title);
    g_free(exhibit->text);
    hom_settings_unref(exhibit->options);
}

HomExhibits hom_exhibits_begin(GString *methods)
{
    HomExhibits exhibits = {methods, g_array_new(FALSE, FALSE, sizeof(HomExhibit)), hom_settings_new()};
    g_array_set_clear_func(exhibits.list, clear_exhibit);
    return exhibits;
}

void hom_exhibits_clear(HomExhibits *exhibits)
{
    g_array_unref(exhibits->list);
    hom_settings_unref(exhibits->options);
}

void hom_exhibits_add_table(HomExhibits *exhibits, const char *command, guint32 part, const char *name,
                            const char *description)
{
    HomExhibit table = {g_strdup(name), NULL, g_strdup(description),
                        command,        part, hom_settings_copy(exhibits->options)};
    g_array_append_val(exhibits->list, table);
}

void hom_exhibits_add_figure(HomExhibits *exhibits, const char *kind, const char *name, const char *title,
                             const char *caption)
{
    HomExhibit figure = {g_strdup(name), g_strdup(title), g_strdup(caption),
                         .options = hom_settings_copy(exhibits->options)};
    hom_settings_set(figure.options, HOM_OPTION_KIND, kind, NULL);
    g_array_append_val(exhibits->list, figure);
}

void hom_mention(GString *text, const HomSettings *settings, HomOptionId option, const char *format)
{
    HomValueType type = hom_option_get(option)->type;
    const char *const *values = hom_settings_get_list(settings, option);
    g_autofree char *list = hom_text_list_distinct(values, g_strv_length((GStrv) values), MOST_LISTED);

    if (values[0] != NULL)
        hom_text_add_sentence(text, format,
                              type == HOM_VALUE_INTEGER || type == HOM_VALUE_NUMBER ? values[0] : list);
}
