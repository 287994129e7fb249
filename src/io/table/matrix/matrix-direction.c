/* What the labels around a matrix say of its rows and its columns. */
#include "table/headings.h"
#include "table/matrix/matrix.h"
#include "table/spelling.h"

#define REMARK_CELLS 8
#define SEARCHED_ROWS 200

/* Adds what a remark such as "Rows are postsynaptic, columns presynaptic" says of each. */
static void hear_remark(const char *remark, HomPart *rows, HomPart *columns)
{
    g_auto(GStrv) clauses = g_regex_split_simple("[,;.()/]| and ", remark, G_REGEX_RAW, 0);

    for (GStrv clause = clauses; *clause != NULL; clause++) {
        g_auto(GStrv) words = g_strsplit_set(*clause, " =:", -1);
        gboolean of_rows = FALSE, of_columns = FALSE;
        HomPart part = 0;
        for (GStrv word = words; *word != NULL; word++) {
            of_rows |= hom_spelling_is_one_of(*word, "row rows");
            of_columns |= hom_spelling_is_one_of(*word, "col cols column columns");
            /* In a sentence these say little: "rows sum to 1". */
            part |= hom_spelling_is_one_of(*word, "from to") ? 0 : hom_headings_find_part(*word);
        }
        if (of_rows != of_columns)
            *(of_rows ? rows : columns) |= part;
    }
}

/* The one text in a row from `first` on, which merged cells may repeat; or "". */
static const char *find_only_text(const HomRow *row, guint first)
{
    const char *last = first < row->extent ? row->cells[row->extent - 1].text : "";

    for (guint column = first; column < row->extent; column++)
        if (row->cells[column].length > 0 && !g_str_equal(row->cells[column].text, last))
            return "";
    return last;
}

/* A label that stands alone above the columns' names. */
static HomPart find_part_above(const HomTable *table, HomMatrixShape shape)
{
    HomPart part = 0;

    for (guint i = 0; i < table->top->len; i++) {
        const HomRow *row = table->top->pdata[i];
        if (row->line < table->header->line)
            part |= hom_headings_find_part(find_only_text(row, shape.first_cell));
    }
    return part;
}

/* A label that stands alone in a column to the left of the rows' names. */
static HomPart find_part_beside(const HomTable *table, HomMatrixShape shape)
{
    HomPart part = 0;

    for (guint column = 0; column < shape.names && shape.names != HOM_NONE; column++) {
        const char *label = NULL;
        gboolean alone = TRUE;
        for (guint i = 0; i < MIN(table->sample->len, SEARCHED_ROWS) && alone; i++) {
            const char *text = hom_row_text(hom_table_sample_row(table, i), column);
            alone = *text == '\0' || label == NULL || g_str_equal(text, label);
            label = *text != '\0' ? text : label;
        }
        part |= alone && label != NULL ? hom_headings_find_part(label) : 0;
    }
    return part;
}

HomOrientation hom_matrix_find_orientation(const HomTable *table)
{
    if (table->header == NULL || table->sample->len == 0)
        return HOM_ORIENTATION_FROM_ROWS;

    HomMatrixShape shape = hom_matrix_find_shape(table);
    const char *corner = hom_row_text(table->header, shape.names);
    const HomRow *first = hom_table_sample_row(table, 0);
    g_auto(GStrv) halves = g_strsplit_set(corner, "\\/|", 2);
    HomPart rows = find_part_beside(table, shape), columns = find_part_above(table, shape);

    if (g_strv_length(halves) == 2) {
        /* Ecopath's "Prey \ predator" names the rows and then the columns. */
        rows |= hom_headings_find_part(halves[0]);
        columns |= hom_headings_find_part(halves[1]);
    } else if (hom_row_count_filled(first) == 1 && hom_headings_find_part(corner) != 0 &&
               hom_headings_find_part(hom_row_text(first, shape.names)) != 0) {
        /* pandas puts the label of the columns in the corner, and that of the rows below it. */
        rows |= hom_headings_find_part(hom_row_text(first, shape.names));
        columns |= hom_headings_find_part(corner);
    } else if (columns == 0 || (hom_headings_find_part(corner) & (HOM_PART_SENDS | HOM_PART_RECEIVES)) !=
                                   (columns & (HOM_PART_SENDS | HOM_PART_RECEIVES))) {
        rows |= hom_headings_find_part(corner);
    }

    hear_remark(corner, &rows, &columns);
    for (guint i = 0; i < table->top->len; i++) {
        const HomRow *row = table->top->pdata[i];
        for (guint column = 0; row->line < table->header->line && column < MIN(row->extent, REMARK_CELLS);
             column++)
            hear_remark(row->cells[column].text, &rows, &columns);
    }

    gboolean forwards = (rows & HOM_PART_SENDS) || (columns & HOM_PART_RECEIVES),
             backwards = (rows & HOM_PART_RECEIVES) || (columns & HOM_PART_SENDS);
    if (backwards && !forwards)
        return (rows | columns) & HOM_PART_FEEDING ? HOM_ORIENTATION_FROM_PREDATOR
                                                   : HOM_ORIENTATION_FROM_RECEIVER;
    return !backwards && (rows & columns & HOM_PART_FEEDING) ? HOM_ORIENTATION_FROM_PREY
                                                             : HOM_ORIENTATION_FROM_ROWS;
}
