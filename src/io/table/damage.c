#include "table/damage.h"

#include <glib/gi18n.h>

#include "table/spelling.h"

#define MONTH "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]?\\.?"
#define DATE                                                                                                 \
    "^(\\d{1,2}[-./ ] ?" MONTH "([-/ ]\\d{2,4})?|" MONTH "[- ]\\d\\d|"                                       \
    "\\d{4}-\\d\\d-\\d\\d([ T]00:00:00)?|\\d{1,2}[/.]\\d{1,2}[/.]\\d{4})$"
#define SCIENTIFIC "^\\d([.,]\\d+)?E\\+\\d\\d$"

#define LONGEST_DAMAGED_ID 24
#define SPREADSHEET_DIGITS 15

/* A spreadsheet keeps 15 digits, and fills the rest with zeros. */
static gboolean may_be_cut_off(const char *id)
{
    return strlen(id) > SPREADSHEET_DIGITS && hom_spelling_is_whole_number(id);
}

static gboolean has_zeros_at_end(const char *id)
{
    return id[SPREADSHEET_DIGITS + strspn(id + SPREADSHEET_DIGITS, "0")] == '\0';
}

static gboolean is_error(const char *id)
{
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!",
                                         "#NULL!", "#NV",   "#BEZUG!", "#WERT!", NULL};
    return *id == '#' && g_strv_contains(errors, id);
}

char *hom_damage_describe(const char *const *ids, gsize count)
{
    g_autoptr(GRegex) date = g_regex_new(DATE, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GRegex) scientific = g_regex_new(SCIENTIFIC, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    const char *dated = NULL, *rounded = NULL, *zeroed = NULL;
    gsize n_long = 0, n_zeroed = 0;

    for (gsize i = 0; i < count; i++) {
        const char *id = ids[i];
        if (is_error(id))
            return g_strdup_printf(_("The id “%s” is a spreadsheet's error, and all rows that have it count "
                                     "as one node. Mend those rows, or take them out."),
                                   id);
        gboolean punctuated = strlen(id) <= LONGEST_DAMAGED_ID && strpbrk(id, "-./, +") != NULL;
        if (may_be_cut_off(id)) {
            n_long++;
            if (has_zeros_at_end(id) && n_zeroed++ == 0)
                zeroed = id;
        }
        if (punctuated && dated == NULL && g_regex_match(date, id, 0, NULL))
            dated = id;
        if (punctuated && rounded == NULL && g_regex_match(scientific, id, 0, NULL))
            rounded = id;
    }
    if (rounded == NULL && n_zeroed == n_long)
        rounded = zeroed;

    if (dated != NULL)
        return g_strdup_printf(_("Ids such as “%s” look like dates: a spreadsheet turns gene names such as "
                                 "SEPT2 and MARCH1 into dates. Go back to the original file, and import that "
                                 "column as text."),
                               dated);
    if (rounded != NULL)
        return g_strdup_printf(_("Ids such as “%s” look rounded: a spreadsheet keeps only 15 digits of a "
                                 "number. Go back to the original file, and import that column as text."),
                               rounded);
    return NULL;
}
