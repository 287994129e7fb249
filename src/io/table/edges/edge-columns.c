/* Which two columns of an edge table hold the ends. */
#include <glib/gi18n.h>

#include "base/error.h"
#include "table/edges/edge-table.h"
#include "table/edges/known-layouts.h"

#define COMPARED_COLUMNS 8

/* Cytoscape exports an edge as one name, "A (interacts with) B". */
static guint find_cytoscape_names(const HomTable *table)
{
    guint column = hom_table_find_heading(table, "name sharedname");

    if (column == HOM_NONE || hom_table_find_heading(table, "interaction sharedinteraction") == HOM_NONE)
        return HOM_NONE;
    for (guint i = 0; i < table->sample->len; i++) {
        const char *opening = strstr(hom_row_text(hom_table_sample_row(table, i), column), " (");
        if (opening == NULL || strstr(opening, ") ") == NULL)
            return HOM_NONE;
    }
    return column;
}

guint hom_edge_table_find_partner(const HomTable *table, guint source)
{
    g_autoptr(HomNames) sources = hom_table_fold_column(table, source);

    for (guint column = source + 1; column < MIN(table->n_columns, source + COMPARED_COLUMNS); column++) {
        g_autoptr(HomNames) others = hom_table_fold_column(table, column);
        guint32 n_shared = 0;
        for (guint32 i = 0; i < others->count; i++)
            n_shared += hom_names_find(sources, others->strings[i], -1) != HOM_NONE;
        /* Numbers agree by chance. */
        if (column == source + 1
                ? n_shared > 0
                : 3 * n_shared > others->count && !hom_table_column_is_numeric(table, column))
            return column;
    }
    return HOM_NONE;
}

/* Fills in the ends that nobody has named. */
static void guess_ends(const HomTable *table, HomEdgeColumns *columns)
{
    guint *ends = columns->ends, taken = MIN(ends[0], ends[1]);

    columns->n_pairs = hom_end_pairs_find(table, taken, columns->pairs);
    HomEndPair pair = columns->pairs[0];
    for (guint side = 0; side < 2; side++)
        if (ends[side] == HOM_NONE)
            ends[side] = taken == HOM_NONE ? pair.ends[side] : pair.ends[pair.ends[0] == taken];
    columns->unproven = !pair.proven || columns->n_pairs > 1;
}

gboolean hom_edge_table_find_columns(const HomTable *table, const char *const choices[2],
                                     HomEdgeColumns *columns, GError **error)
{
    guint named[2] = {HOM_NONE, HOM_NONE}, *ends = columns->ends;

    *columns = (HomEdgeColumns){0};
    columns->style = hom_known_layouts_find_ends(table, named);
    const HomRow *first = table->sample->len > 0 ? hom_table_sample_row(table, 0) : NULL;
    if (table->n_columns < 2 && first != NULL && strpbrk(first->cells[0].text, ",;\t") != NULL) {
        g_autofree char *quoted = hom_row_quote(first);
        return hom_error_at(error, HOM_ERROR_INPUT, table->path, first->line,
                            _("The whole row is in one cell: %s. Use the file as it was before a spreadsheet "
                              "saved it, or split it there with “Text to Columns”."),
                            quoted);
    }
    if (table->n_columns < 2)
        return hom_error_at(error, HOM_ERROR_INPUT, table->path, 0,
                            _("The table has only one column, but an edge needs two, its source and its "
                              "target. Separate them with commas, semicolons, tabs or spaces."));

    guint joined = columns->style == HOM_ENDS_UNKNOWN ? find_cytoscape_names(table) : HOM_NONE;
    for (guint side = 0; side < 2; side++) {
        ends[side] = choices[side] != NULL ? hom_table_find_column(table, choices[side], error) : joined;
        if (choices[side] != NULL && ends[side] == HOM_NONE)
            return FALSE;
    }
    for (guint side = 0; side < 2; side++)
        if (ends[side] == HOM_NONE)
            ends[side] = named[side] != ends[!side] ? named[side] : named[!side];

    gboolean missing[] = {ends[0] == HOM_NONE, ends[1] == HOM_NONE};
    columns->guessed = missing[0] || missing[1];
    if (columns->guessed)
        guess_ends(table, columns);
    for (guint side = 0; side < 2; side++)
        if (missing[side] && ends[side] == hom_table_find_heading(table, "weight syncount"))
            return hom_error_suggest(error, HOM_ERROR_INPUT, table->path, table->header->line,
                                     "--source-column, --target-column",
                                     _("An edge needs two columns for its ends, and “%s” is not one of "
                                       "them. Add the missing column, or name the two."),
                                     table->names[ends[side]]);
    if (ends[0] == ends[1] && ends[0] != joined)
        return hom_error_at(error, HOM_ERROR_INPUT, table->path, 0,
                            _("The column “%s” cannot hold both ends of the edges. Choose two columns."),
                            table->names[ends[0]]);
    return TRUE;
}
