#include "table/workbook/workbook-rows.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "stream/input.h"
#include "table/sheet-limits.h"

typedef struct {
    char *text; /* a GRefString */
    guint last_line;
} Held;

static void clear_held(gpointer held)
{
    g_clear_pointer(&((Held *) held)->text, g_ref_string_release);
}

static int compare_merges(gconstpointer first, gconstpointer second)
{
    const HomMerge *a = first, *b = second;

    if (a->first_line != b->first_line)
        return a->first_line < b->first_line ? -1 : 1;
    return (a->first_column > b->first_column) - (a->first_column < b->first_column);
}

void hom_workbook_rows_init(HomWorkbookRows *rows)
{
    rows->cells = g_array_new(FALSE, FALSE, sizeof(HomCell));
    rows->storage = g_string_chunk_new(1024);
    rows->held = g_array_new(FALSE, TRUE, sizeof(Held));
    g_array_set_clear_func(rows->held, clear_held);
    g_array_sort(rows->merges, compare_merges);
}

void hom_workbook_rows_clear(HomWorkbookRows *rows)
{
    g_array_unref(rows->cells);
    g_string_chunk_free(rows->storage);
    g_array_unref(rows->held);
}

gboolean hom_workbook_rows_refuse_as_damaged(const HomWorkbookRows *rows, GError **error)
{
    return hom_error_at(
        error, HOM_ERROR_INPUT, rows->path, rows->line,
        _("The workbook is damaged in this row. Open it in your spreadsheet program and save it again."));
}

gboolean hom_workbook_rows_refuse_as_too_large(const HomWorkbookRows *rows, GError **error)
{
    return hom_error_at(
        error, HOM_ERROR_LIMIT, rows->path, rows->line,
        _("The sheet passes the limit on the rows, columns or text of a workbook. Save it as CSV."));
}

gboolean hom_workbook_rows_start(HomWorkbookRows *rows, guint64 line, GError **error)
{
    guint64 before = rows->line;

    rows->line = line;
    rows->row_size = 0;
    rows->starts_quoted = FALSE;
    g_array_set_size(rows->cells, 0);
    g_string_chunk_clear(rows->storage);
    if (line <= before)
        return hom_workbook_rows_refuse_as_damaged(rows, error);
    return line <= HOM_SHEET_MAX_ROWS || hom_workbook_rows_refuse_as_too_large(rows, error);
}

static gboolean set_cell(HomWorkbookRows *rows, guint column, HomCell cell, GError **error)
{
    while (rows->cells->len <= column)
        g_array_append_vals(rows->cells, &(HomCell){"", 0}, 1);
    g_array_index(rows->cells, HomCell, column) = cell;
    rows->row_size += cell.length;
    return rows->row_size <= HOM_MAX_LINE_SIZE || hom_workbook_rows_refuse_as_too_large(rows, error);
}

gboolean hom_workbook_rows_add(HomWorkbookRows *rows, guint column, const char *text, int style,
                               GError **error)
{
    HomCell cell = {text, strlen(text)};

    hom_text_trim(&cell.text, &cell.length);
    if (cell.length == 0 || column < rows->cells->len)
        return TRUE;
    if (column == 0)
        rows->starts_quoted = style == HOM_STYLE_QUOTED;
    cell.text = g_string_chunk_insert_len(rows->storage, cell.text, cell.length);
    return set_cell(rows, column, cell, error);
}

static void hold(HomWorkbookRows *rows, const HomMerge *merge, const char *text)
{
    g_autoptr(GRefString) shared = g_ref_string_new(text);

    g_array_set_size(rows->held, MAX(rows->held->len, merge->last_column + 1));
    for (guint column = merge->first_column; column <= merge->last_column; column++) {
        Held *held = &g_array_index(rows->held, Held, column);
        clear_held(held);
        *held = (Held){g_ref_string_acquire(shared), merge->last_line};
    }
}

/* A title, a remark or a heading over several columns stays one cell, by which it is told from data. The
 * headings end with the first row that has several cells, none of them wider than its column. */
static void take_merges(HomWorkbookRows *rows, const HomRow *row)
{
    const HomMerge *merges = (const HomMerge *) rows->merges->data;
    gboolean several = hom_row_count_filled(row) > 1, wide = FALSE;

    while (rows->next_merge < rows->merges->len && merges[rows->next_merge].first_line < row->line)
        rows->next_merge++;
    guint first = rows->next_merge;
    for (; rows->next_merge < rows->merges->len && merges[rows->next_merge].first_line == row->line;
         rows->next_merge++)
        wide |= merges[rows->next_merge].last_column > merges[rows->next_merge].first_column;
    rows->below_headings |= several && !wide;

    for (guint i = first, free_column = 0; i < rows->next_merge && rows->below_headings; i++) {
        const HomMerge *merge = &merges[i];
        HomCell cell = hom_row_cell(row, merge->first_column);
        if (cell.length == 0 || merge->first_column < free_column ||
            merge->last_column < merge->first_column || merge->last_column >= HOM_SHEET_MAX_COLUMNS ||
            (wide && !several))
            continue;
        hold(rows, merge, cell.text);
        free_column = merge->last_column + 1;
    }
}

static gboolean fill_merged(HomWorkbookRows *rows, GError **error)
{
    take_merges(
        rows, &(HomRow){(const HomCell *) rows->cells->data, .extent = rows->cells->len, .line = rows->line});
    while (rows->held->len > 0 && g_array_index(rows->held, Held, rows->held->len - 1).last_line < rows->line)
        g_array_set_size(rows->held, rows->held->len - 1);

    for (guint column = 0; column < rows->held->len; column++) {
        const Held *held = &g_array_index(rows->held, Held, column);
        if (held->last_line >= rows->line &&
            !set_cell(rows, column, (HomCell){held->text, g_ref_string_length(held->text)}, error))
            return FALSE;
    }
    return TRUE;
}

gboolean hom_workbook_rows_end(HomWorkbookRows *rows, GError **error)
{
    if (rows->cells->len == 0)
        return TRUE;
    if (rows->merges->len > 0 && !fill_merged(rows, error))
        return FALSE;

    const HomCell *cells = (const HomCell *) rows->cells->data;
    HomRow row = {
        .cells = cells,
        .n_cells = HOM_SHEET_MAX_COLUMNS,
        .extent = rows->cells->len,
        .line = rows->line,
        .after_gap = rows->line > rows->last_filled_line + 1,
        .marked = !rows->starts_quoted && hom_row_has_comment_mark(cells[0].text),
    };
    g_autoptr(GError) failure = NULL;

    rows->last_filled_line = rows->line;
    if (rows->func(&row, rows->data, &failure))
        return TRUE;

    /* Only an error stops the parser. */
    rows->stopped = failure == NULL;
    if (rows->stopped)
        g_set_error_literal(&failure, G_IO_ERROR, G_IO_ERROR_CANCELLED, "");
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}
