#include "settings/option.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

const HomOptionGroup *const hom_option_groups[] = {
    &hom_reading_options,
    &hom_edge_options,
    &hom_vector_options,
    &hom_linkage_options,
    &hom_cut_options,
    &hom_wording_options,
    &hom_run_options,
    &hom_repeat_options,
    &hom_cluster_table_options,
    &hom_layer_options,
    &hom_test_options,
    &hom_enrichment_options,
    &hom_stability_options,
    &hom_similar_options,
    &hom_predict_options,
    &hom_figure_options,
    &hom_tree_look_options,
    &hom_network_look_options,
    NULL,
};

const HomOption *hom_option_get(HomOptionId id)
{
    for (gsize i = 0; hom_option_groups[i] != NULL; i++)
        for (const HomOption *option = hom_option_groups[i]->options; option->name != NULL; option++)
            if (option->id == id)
                return option;
    return NULL;
}

HomOptionId hom_option_find(const char *name)
{
    for (HomOptionId id = 1; id < HOM_N_OPTIONS; id++)
        if (g_str_equal(hom_option_get(id)->name, name))
            return id;
    return HOM_OPTION_NONE;
}

const HomOption *hom_option_alternative(const HomOption *option, guint index)
{
    for (gsize i = 0; option->choice_of != NULL && hom_option_groups[i] != NULL; i++)
        for (const HomOption *other = hom_option_groups[i]->options; other->name != NULL; other++)
            if (other != option && g_strcmp0(other->choice_of, option->choice_of) == 0 && index-- == 0)
                return other;
    return NULL;
}

int hom_option_word_index(const HomOption *option, const char *value)
{
    if (option->words == NULL || value == NULL)
        return -1;

    g_auto(GStrv) words = g_strsplit(option->words, "|", -1);
    for (int i = 0; words[i] != NULL; i++)
        if (g_ascii_strcasecmp(words[i], value) == 0)
            return i;
    return -1;
}

char *hom_option_spell(const HomOption *option, const char *value)
{
    int index = hom_option_word_index(option, value);
    g_auto(GStrv) words = index >= 0 ? g_strsplit(option->words, "|", -1) : NULL;
    return g_strdup(words != NULL ? words[index] : value);
}

static gboolean is_number_in_range(const HomOption *option, const char *value)
{
    double number = 0;
    if (option->type == HOM_VALUE_INTEGER &&
        !g_ascii_string_to_unsigned(value, 10, 0, G_MAXUINT64, NULL, NULL))
        return FALSE;
    return hom_text_parse_number(value, &number) && number >= option->minimum &&
           (option->maximum == 0 || number <= option->maximum);
}

static char *describe_range(const HomOption *option)
{
    char minimum[HOM_NUMBER_SIZE], maximum[HOM_NUMBER_SIZE];
    gboolean whole = option->type == HOM_VALUE_INTEGER;

    hom_text_format_number(minimum, option->minimum);
    hom_text_format_number(maximum, option->maximum);
    if (option->maximum == 0)
        return g_strdup_printf(whole ? _("a whole number of at least %s") : _("a number of at least %s"),
                               minimum);
    return g_strdup_printf(whole ? _("a whole number from %s to %s") : _("a number from %s to %s"), minimum,
                           maximum);
}

static char *describe_words(const HomOption *option)
{
    g_auto(GStrv) words = g_strsplit(option->words, "|", -1);
    return hom_text_list((const char *const *) words, g_strv_length(words), G_MAXSIZE);
}

/* NULL if the option takes `value`, and otherwise what it does take. */
static char *describe_expected(const HomOption *option, const char *value)
{
    if (hom_option_word_index(option, value) >= 0)
        return NULL;

    g_autofree char *words = option->words != NULL ? describe_words(option) : NULL;
    switch (option->type) {
    case HOM_VALUE_FLAG:
        return g_str_equal(value, "true") || g_str_equal(value, "false") ? NULL : g_strdup(_("no value"));
    case HOM_VALUE_TEXT:
        return g_utf8_validate(value, -1, NULL) ? NULL : g_strdup(_("text in UTF-8"));
    case HOM_VALUE_FILE:
        return *value != '\0' ? NULL : g_strdup(_("the name of a file"));
    case HOM_VALUE_CHOICE:
        return g_strdup_printf(_("one of %s"), words);
    case HOM_VALUE_CONDITION:
        return g_utf8_validate(value, -1, NULL) && strchr(value, '=') != NULL
                   ? NULL
                   : g_strdup(_("an attribute and a value, as in type=Fish"));
    case HOM_VALUE_INTEGER:
    case HOM_VALUE_NUMBER:
        break;
    }
    if (is_number_in_range(option, value))
        return NULL;
    g_autofree char *range = describe_range(option);
    return words != NULL ? g_strdup_printf(_("%s, or %s"), range, words) : g_steal_pointer(&range);
}

gboolean hom_option_check(const HomOption *option, const char *value, GError **error)
{
    g_autofree char *expected = describe_expected(option, value);
    if (expected == NULL)
        return TRUE;

    g_autofree char *given = hom_text_list(&value, 1, 1);
    g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("--%s takes %s, not %s."), option->name, expected,
                given);
    return FALSE;
}
