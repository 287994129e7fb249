/* What a table's header and first rows tell about its columns. */
#include "base/text.h"
#include "table/headings.h"
#include "table/spelling.h"
#include "table/table.h"

guint hom_table_find_heading(const HomTable *table, const char *words)
{
    for (guint column = 0; table->header != NULL && column < table->header->extent; column++)
        if (hom_spelling_is_one_of(table->header->cells[column].text, words))
            return column;
    return HOM_NONE;
}

gboolean hom_table_column_is_numeric(const HomTable *table, guint column)
{
    guint n_filled = 0, n_numbers = 0;

    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column);
        n_filled += !hom_text_is_missing(text);
        n_numbers += hom_spelling_is_number(text);
    }
    return n_numbers > 0 && n_numbers >= 0.6 * n_filled;
}

gboolean hom_table_has_row_numbers(const HomTable *table)
{
    const char *heading = table->header != NULL ? table->header->cells[0].text : NULL;
    guint64 first = 0;

    if (heading == NULL ||
        !(hom_headings_is_row_number(heading) || hom_spelling_is_one_of(heading, "id edgeid")))
        return FALSE;
    for (guint i = 0; i < table->sample->len; i++) {
        guint64 number = 0;
        if (!g_ascii_string_to_unsigned(hom_row_text(hom_table_sample_row(table, i), 0), 10, 0, G_MAXUINT32,
                                        &number, NULL))
            return FALSE;
        first = i == 0 ? number : first;
        if (first > 1 || number != first + i)
            return FALSE;
    }
    return TRUE;
}

HomNames *hom_table_fold_column(const HomTable *table, guint column)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    HomNames *names = hom_names_new();

    for (guint i = 0; i < table->sample->len; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column);
        if (*text != '\0')
            hom_names_add(names, hom_spelling_fold_id(text, folded), -1);
    }
    return names;
}
