/* What a table's header and first rows tell about its columns. */
#include "base/text.h"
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
