/* Tells a matrix from a list of edges, and finds where its names end and its cells begin. */
#include <math.h>

#include "base/text.h"
#include "table/headings.h"
#include "table/matrix/matrix.h"
#include "table/scores.h"
#include "table/spelling.h"

#define MOST_NAME_COLUMNS 5
#define JUDGED_SIDE 200 /* rows and columns */

/* What each sign adds to the score of a table that is not plainly a matrix. */
enum {
    SPARSE = 4,
    MANY_COLUMNS = 2,
    LIKE_HEADINGS = 3,
    SQUARE = 2,
    FEW_DENSE_COLUMNS = -2,
};

gboolean hom_matrix_is_blank(const char *cell)
{
    static const char *const dashes[] = {"–", "—", "−", "FALSE", "False", "false", NULL};
    gsize n_zeros = strspn(cell, "0.,-");

    if (cell[n_zeros] == '\0')
        return TRUE;
    if (strchr("eE%", cell[n_zeros]) != NULL && hom_spelling_is_number(cell))
        return TRUE;
    return !g_ascii_isdigit(*cell) && (hom_text_is_missing(cell) || g_strv_contains(dashes, cell));
}

gboolean hom_matrix_is_word(const char *cell)
{
    return !hom_matrix_is_blank(cell) && !hom_spelling_is_number(cell + (*cell == '<')) &&
           !hom_spelling_is_tick(cell) && g_ascii_strcasecmp(cell, "true") != 0;
}

typedef struct {
    gsize n_blank, n_values, n_words;
    gsize n_ones; /* among the values */
} Census;

static Census count_cells(const HomTable *table, guint first, guint end)
{
    Census census = {0};

    for (guint i = 0; i < MIN(table->sample->len, JUDGED_SIDE); i++) {
        for (guint column = first; column < MIN(end, first + JUDGED_SIDE); column++) {
            const char *text = hom_row_text(hom_table_sample_row(table, i), column);
            census.n_ones += g_str_equal(text, "1");
            if (hom_matrix_is_blank(text))
                census.n_blank++;
            else if (hom_matrix_is_word(text))
                census.n_words++;
            else
                census.n_values++;
        }
    }
    return census;
}

static gboolean holds_words(const HomTable *table, guint column)
{
    Census census = count_cells(table, column, column + 1);
    return census.n_words > census.n_values && census.n_words + census.n_values > census.n_blank / 4;
}

/* How many headings of other columns are among the cells of this one. */
static guint count_overlap(const HomTable *table, guint column)
{
    g_autoptr(HomNames) names = hom_table_fold_column(table, column);
    guint count = 0;

    for (guint other = 0; table->header != NULL && other < table->header->extent; other++)
        count += other != column && (other > 0 || !holds_words(table, 0)) &&
                 hom_spelling_is_among(names, table->header->cells[other].text);
    return count;
}

static gboolean names_each_row(const HomTable *table, guint column)
{
    g_autoptr(HomNames) names = hom_table_fold_column(table, column);
    return names->count == table->sample->len;
}

static gboolean has_fractions(const HomTable *table, guint column)
{
    for (guint i = 0; i < MIN(table->sample->len, JUDGED_SIDE); i++) {
        double number = 0;
        if (hom_text_parse_number(hom_row_text(hom_table_sample_row(table, i), column), &number) &&
            number != floor(number))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_square(const HomTable *table)
{
    return table->whole ? table->sample->len == table->n_columns : table->sample->len < table->n_columns;
}

/* TRUE if the first column of a table without a header holds ids: whole numbers that all differ, beside a
 * square; or that rise from row to row, beside cells that are mostly empty. */
static gboolean numbers_its_rows(const HomTable *table)
{
    guint n_rows = table->sample->len;
    gboolean rising = TRUE, counting = TRUE;
    guint64 last = 0, number = 0;

    for (guint i = 0; i < n_rows; i++, last = number) {
        if (!g_ascii_string_to_unsigned(hom_row_text(hom_table_sample_row(table, i), 0), 10, 0, G_MAXUINT64,
                                        &number, NULL))
            return FALSE;
        rising &= i == 0 || number > last;
        counting &= number == i + 1;
    }
    if (table->whole && n_rows + 1 == table->n_columns)
        return n_rows > (counting ? 3 : 4) && names_each_row(table, 0);

    Census cells = count_cells(table, 1, table->n_columns);
    return rising && n_rows > 5 && table->n_columns > 5 && !is_square(table) &&
           cells.n_blank > cells.n_values;
}

/* A column of names may stand among the cells, or after them. */
static guint find_names_among_cells(const HomTable *table, guint first)
{
    if (table->header == NULL || holds_words(table, first))
        return HOM_NONE;
    for (guint column = first + 1; column < MIN(table->n_columns, JUDGED_SIDE); column++) {
        if (!holds_words(table, column))
            continue;
        g_autoptr(HomNames) names = hom_table_fold_column(table, column);
        gboolean after_cells = column > first + 1 || hom_spelling_is_among(names, table->names[first]);
        if (after_cells && count_overlap(table, column) >= 2)
            return column;
        if (!after_cells)
            break;
    }
    return HOM_NONE;
}

HomMatrixShape hom_matrix_find_shape(const HomTable *table)
{
    HomMatrixShape shape = {HOM_NONE, HOM_NONE, 0};
    guint first = 0, most_overlap = 0;

    if (table->row_names.first_cell > 0)
        return (HomMatrixShape){HOM_NONE, table->row_names.names, table->row_names.first_cell};

    /* A sheet may have an empty margin. */
    while (first + 1 < table->n_columns && table->header != NULL && table->header->extent > first &&
           table->header->cells[first].length == 0 &&
           count_cells(table, first, first + 1).n_blank == MIN(table->sample->len, JUDGED_SIDE))
        first++;

    guint column = find_names_among_cells(table, first);
    if (column != HOM_NONE)
        return (HomMatrixShape){HOM_NONE, column, first};

    column = first + (!holds_words(table, first) && holds_words(table, first + 1));
    if (column > first)
        shape.numbers = first;
    for (; column < MIN(table->n_columns, first + MOST_NAME_COLUMNS) && holds_words(table, column);
         column++) {
        guint overlap = count_overlap(table, column);
        if (shape.names == HOM_NONE || overlap > most_overlap ||
            (most_overlap == 0 && !names_each_row(table, shape.names) && names_each_row(table, column)))
            shape.names = column;
        most_overlap = MAX(most_overlap, overlap);
        shape.first_cell = column + 1;
    }
    if (shape.names == HOM_NONE && table->header == NULL && numbers_its_rows(table))
        return (HomMatrixShape){HOM_NONE, 0, 1};
    if (shape.names != HOM_NONE || table->header == NULL)
        return shape;

    /* Without words, the first column holds numeric ids if they all differ, and otherwise cells. */
    if ((names_each_row(table, first) && !(is_square(table) && has_fractions(table, first))) ||
        hom_row_cell(table->header, first).length == 0)
        return (HomMatrixShape){HOM_NONE, first, first + 1};
    return shape;
}

static gboolean holds_remarks(const HomTable *table, guint column)
{
    for (guint i = 0; i < MIN(table->sample->len, JUDGED_SIDE); i++) {
        HomCell cell = hom_row_cell(hom_table_sample_row(table, i), column);
        if (cell.length > 1 && !hom_matrix_is_blank(cell.text) && !g_ascii_isdigit(*cell.text))
            return count_cells(table, column, column + 1).n_values == 0;
    }
    return FALSE;
}

guint8 *hom_matrix_find_remark_columns(const HomTable *table, HomMatrixShape shape)
{
    g_autoptr(HomNames) names = hom_table_fold_column(table, shape.names);
    guint8 *flags = g_new0(guint8, table->n_columns);
    guint count = 0;

    for (guint column = shape.first_cell; column < table->n_columns; column++) {
        flags[column] = column != shape.names && holds_remarks(table, column) &&
                        !hom_spelling_is_among(names, table->names[column]);
        count += flags[column];
    }
    /* Where many columns hold words, those are the cells: "yes", "rare", "common". */
    return 3 * count <= table->n_columns - shape.first_cell ? flags : memset(flags, 0, table->n_columns);
}

/* TRUE if a square of bare numbers would make no sense as edges: its diagonal is empty, it is symmetric or
 * holds only 0 and 1, or its ids would be fractions. */
static gboolean is_plainly_square(const HomTable *table)
{
    guint side = MIN(table->sample->len, JUDGED_SIDE);
    gboolean hollow = TRUE, symmetric = TRUE, binary = TRUE;

    for (guint i = 0; i < side; i++) {
        for (guint j = 0; j < side; j++) {
            const char *text = hom_row_text(hom_table_sample_row(table, i), j);
            hollow &= i != j || hom_matrix_is_blank(text);
            symmetric &= g_str_equal(text, hom_row_text(hom_table_sample_row(table, j), i));
            binary &= hom_matrix_is_blank(text) || g_str_equal(text, "1");
        }
    }
    return hollow || symmetric || binary || has_fractions(table, 0) || has_fractions(table, 1);
}

/* TRUE if the headings of the cells are all numbers, or all like P475. */
static gboolean have_one_shape(const HomTable *table, guint first)
{
    for (guint column = first + 1; table->header != NULL && column < table->n_columns; column++) {
        const char *one = hom_row_text(table->header, first), *other = hom_row_text(table->header, column);
        if (!hom_spelling_have_same_shape(one, other) &&
            !(hom_spelling_is_whole_number(one) && hom_spelling_is_whole_number(other)))
            return FALSE;
    }
    return table->header != NULL;
}

/* Where ids would stand in a list of edges, a matrix has cells, and many of those say "no link". */
static int score_cells(const HomTable *table, HomMatrixShape shape, Census cells)
{
    guint n_columns = table->n_columns - shape.first_cell;
    Census first = count_cells(table, shape.first_cell, shape.first_cell + 2);
    gboolean sparse = (3 * cells.n_blank > cells.n_values && 3 * first.n_blank > first.n_values) ||
                      (first.n_blank > 0 && cells.n_ones == cells.n_values);

    /* Rows without names can be matched with the columns only in a square. */
    if (n_columns <= 3 || (n_columns <= 6 && !sparse && shape.names == HOM_NONE && !is_square(table)))
        return sparse ? SPARSE : FEW_DENSE_COLUMNS;
    return (sparse ? SPARSE + MANY_COLUMNS : 0) + (n_columns > 6 && cells.n_words == 0 ? MANY_COLUMNS : 0) +
           (have_one_shape(table, shape.first_cell) ? LIKE_HEADINGS : 0) +
           (table->whole && table->sample->len == n_columns ? SQUARE : 0);
}

/* TRUE if the rows differ in length, and nothing before their ends says "no link". */
static gboolean are_lists(const HomTable *table)
{
    gboolean ragged = FALSE;

    for (guint i = 0; i < MIN(table->sample->len, JUDGED_SIDE); i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        for (guint column = 1; column < MIN(row->extent, JUDGED_SIDE); column++)
            if (hom_matrix_is_blank(row->cells[column].text))
                return FALSE;
        ragged |= row->extent < table->n_columns;
    }
    return ragged;
}

static int score_bare(const HomTable *table, HomMatrixShape shape, Census cells)
{
    guint n_columns = table->n_columns - shape.first_cell;
    gboolean square = shape.first_cell == 0 && cells.n_words == 0 && is_square(table);

    if (n_columns < 3 || shape.first_cell > 1 || (!holds_words(table, 0) && are_lists(table)))
        return HOM_SCORE_IMPOSSIBLE;
    if ((square && is_plainly_square(table)) ||
        (n_columns > 3 && 4 * cells.n_blank > cells.n_values && (is_square(table) || n_columns > 5)))
        return HOM_SCORE_PLAIN;
    /* A short list of edges is mostly zeros if it starts at node 0, but then has no more than a weight. */
    return n_columns > 3 ? score_cells(table, shape, cells) : HOM_SCORE_IMPOSSIBLE;
}

/* Plants and their pollinators have no name in common. */
static int score_two_kinds(const HomTable *table, HomMatrixShape shape, Census cells)
{
    g_autoptr(HomNames) names = hom_table_fold_column(table, shape.names);
    g_autoptr(HomNames) values = hom_table_fold_column(table, shape.first_cell);
    guint n_columns = table->n_columns - shape.first_cell;

    if (2 * names->count <= table->sample->len ||
        hom_table_find_heading(table, "weight syncount score count") != HOM_NONE)
        return HOM_SCORE_IMPOSSIBLE;
    /* Several columns of words may be a taxonomy, or else the ends of edges that were counted several times.
     */
    if (shape.first_cell > shape.names + 1 || (shape.names > 0 && holds_words(table, shape.names - 1)))
        return names->count == table->sample->len && n_columns > 3 ? MIN(score_cells(table, shape, cells), 1)
                                                                   : HOM_SCORE_IMPOSSIBLE;
    if (!holds_words(table, shape.names))
        return n_columns > 1 ? score_cells(table, shape, cells) : HOM_SCORE_IMPOSSIBLE;
    if (n_columns == 1)
        return hom_spelling_is_among(values, "1") && values->count <= 1U + (cells.n_blank > 0)
                   ? HOM_SCORE_PLAIN
                   : HOM_SCORE_IMPOSSIBLE;
    return cells.n_blank > 0 || n_columns > 3 || hom_row_cell(table->header, shape.names).length == 0
               ? HOM_SCORE_PLAIN
               : score_cells(table, shape, cells);
}

/* R heads the columns of a matrix V1, V2 and so on, and those of a list of edges too. */
static int score_series(const HomTable *table, HomMatrixShape shape, Census cells)
{
    guint n_columns = table->n_columns - shape.first_cell;

    if (n_columns < 4 || cells.n_words > 0 || !hom_headings_are_series(table->header, shape.first_cell))
        return HOM_SCORE_IMPOSSIBLE;
    if (table->whole && table->sample->len == n_columns)
        return HOM_SCORE_PLAIN;
    return score_cells(table, shape, cells) + HOM_SCORE_NAMED - LIKE_HEADINGS - HOM_SCORE_CLEAR_LEAD;
}

/* pandas numbers its rows, and all columns without a name; a matrix numbers only the columns of its cells. */
static gboolean is_numbered_by_pandas(const HomTable *table, HomMatrixShape shape)
{
    guint n_columns = table->n_columns - shape.first_cell;

    if (shape.numbers != HOM_NONE && shape.first_cell > shape.numbers + 2)
        return g_str_equal(hom_row_text(table->header, shape.numbers + 1), "0");
    return n_columns <= 3 && table->sample->len > n_columns && hom_table_has_row_numbers(table) &&
           g_str_equal(hom_row_text(table->header, 1), "0") &&
           g_str_equal(hom_row_text(table->header, 2), "1");
}

int hom_matrix_score(const HomTable *table)
{
    HomMatrixShape shape = hom_matrix_find_shape(table);
    Census cells = count_cells(table, shape.first_cell, table->n_columns);
    guint n_columns = table->n_columns - shape.first_cell, ends[2];
    guint overlap = shape.names != HOM_NONE ? count_overlap(table, shape.names) : 0;

    if (shape.names != HOM_NONE && shape.names >= shape.first_cell)
        cells.n_words -= MIN(cells.n_words, count_cells(table, shape.names, shape.names + 1).n_words);

    /* Words in the cells speak against a matrix, unless its columns are plainly its rows. */
    if (table->sample->len == 0 || n_columns == 0 ||
        (4 * cells.n_words > cells.n_values + cells.n_blank && overlap < 3))
        return HOM_SCORE_IMPOSSIBLE;
    if (table->row_names.first_cell > 0)
        return HOM_SCORE_PLAIN;
    if (table->header == NULL)
        return score_bare(table, shape, cells);
    if (is_numbered_by_pandas(table, shape))
        return HOM_SCORE_IMPOSSIBLE;

    /* The columns of a matrix may well be called species1 and species2. */
    HomEndsStyle style = hom_headings_find_ends(table->header, ends);
    gboolean names_ends =
        style > HOM_ENDS_NUMBERED ||
        (style == HOM_ENDS_NUMBERED &&
         (shape.names == HOM_NONE || ends[0] < shape.first_cell || !holds_words(table, shape.names)));
    if (shape.numbers != HOM_NONE)
        overlap = MAX(overlap, count_overlap(table, shape.numbers));
    if (overlap >= 2 || (overlap == 1 && !names_ends))
        return HOM_SCORE_PLAIN;
    /* Among the many areas of a brain are V1 and V2. */
    if (style <= HOM_ENDS_NUMBERED && shape.names == HOM_NONE && n_columns > 6 && cells.n_words == 0 &&
        table->whole && is_square(table) && is_plainly_square(table))
        return HOM_SCORE_PLAIN;
    if (names_ends)
        return style == HOM_ENDS_NUMBERED ? score_series(table, shape, cells) : HOM_SCORE_IMPOSSIBLE;
    if (shape.names != HOM_NONE)
        return score_two_kinds(table, shape, cells);
    if (n_columns > 2 && is_square(table) && cells.n_blank > 0)
        return HOM_SCORE_PLAIN;
    return n_columns > 3 ? score_cells(table, shape, cells) : HOM_SCORE_IMPOSSIBLE;
}

gboolean hom_matrix_is_likely(const HomTable *table)
{
    return hom_matrix_score(table) > HOM_SCORE_CLEAR_LEAD + 1;
}
