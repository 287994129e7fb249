#include "pipeline/weight-notes.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/guess.h"

#define LISTED_NAMES 6

static void note_numbers(const HomNetwork *network, const char *weight, HomNotes *notes)
{
    const GPtrArray *attributes = network->edge_attributes;
    g_autoptr(GPtrArray) unused = g_ptr_array_new();

    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        gboolean weighs = g_strcmp0(attribute->name, weight) == 0;
        if (weighs && hom_guess_marks_absent_links(network, attribute))
            hom_notes_add(
                notes, HOM_NOTE_INFO,
                _("The table has a row for every pair of nodes, linked or not, so “%s” is the weight."),
                attribute->name);
        else if (weighs && hom_guess_holds_codes(attribute))
            hom_notes_suggest(notes, HOM_NOTE_WARNING, "--weight none",
                              _("Edges are weighted by “%s”, but its numbers look like years or ids. If they "
                                "are no weights, go on without."),
                              attribute->name);
        else if (weighs && hom_guess_is_often_zero(network, attribute))
            hom_notes_suggest(notes, HOM_NOTE_WARNING, "--weight none",
                              _("Edges are weighted by “%s”, but many have 0, and so link nothing. If the "
                                "numbers are codes and no weights, go on without."),
                              attribute->name);
        if (weighs || !hom_guess_is_quantity(attribute))
            continue;
        if (weight == NULL && hom_guess_marks_absent_links(network, attribute))
            hom_notes_suggest(notes, HOM_NOTE_WARNING, "--weight",
                              _("All edges count alike, even those whose “%s” is 0 or missing. If that means "
                                "no link, choose it as the weight."),
                              attribute->name);
        else
            g_ptr_array_add(unused, attribute->name);
    }
    if (unused->len == 0)
        return;

    g_autofree char *list = hom_text_list((const char *const *) unused->pdata, unused->len, LISTED_NAMES);
    if (weight != NULL)
        hom_notes_add(notes, HOM_NOTE_INFO, _("Edges are weighted by “%s”. They also have numbers in %s."),
                      weight, list);
    else
        hom_notes_suggest(notes, HOM_NOTE_INFO, "--weight",
                          _("All edges count alike. They have numbers in %s, which could serve as weights."),
                          list);
}

static void note_denials(const HomNetwork *network, const HomAttribute *attribute, HomNotes *notes)
{
    const char *no = NULL, *yes = NULL;

    if (!hom_guess_denies_links(network, attribute, &no, &yes))
        return;
    g_autofree char *condition = g_strconcat(attribute->name, "=", yes, NULL);
    g_autofree char *quoted =
        strpbrk(condition, " ()'\"$&;|<>*?") != NULL ? g_shell_quote(condition) : g_strdup(condition);
    g_autofree char *option = g_strconcat("--edges-where ", quoted, NULL);
    hom_notes_suggest(notes, HOM_NOTE_WARNING, option,
                      _("Every row is an edge, even those whose “%s” is “%s”. If that means no link, keep "
                        "only the edges with “%s”."),
                      attribute->name, no, yes);
}

void hom_weight_notes_add(const HomNetwork *network, const char *weight, const HomSettings *settings,
                          HomNotes *notes)
{
    if (hom_settings_get(settings, HOM_OPTION_WEIGHT) != NULL)
        return;
    note_numbers(network, weight, notes);
    for (guint i = 0;
         i < network->edge_attributes->len && !hom_settings_is_set(settings, HOM_OPTION_EDGES_WHERE); i++) {
        const HomAttribute *attribute = network->edge_attributes->pdata[i];
        if (g_strcmp0(attribute->name, weight) != 0 && !hom_guess_marks_absent_links(network, attribute))
            note_denials(network, attribute, notes);
    }
}
