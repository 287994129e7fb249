#include "table/xls.h"

#include <freexl.h>
#include <math.h>

#include "base/text.h"
#include "table/sheet-limits.h"
#include "table/xls-container.h"
#include "table/xls-records.h"

#define LARGEST_WHOLE 1e21 /* that is written with all its digits */

struct HomXls {
    const HomWork *work;
    HomXlsRecords records;
    GPtrArray *names;
};

static HomXlsSheet *get_sheet(const HomXls *xls, guint sheet)
{
    return &g_array_index(xls->records.sheets, HomXlsSheet, sheet);
}

static int compare_cells(gconstpointer first, gconstpointer second)
{
    const HomXlsCell *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* FALSE if FreeXL lacks a text that the records have, so that no cell is lost in silence. */
static gboolean take_texts(HomXls *xls, HomXlsSheet *sheet, const void *book)
{
    gboolean selected = book != NULL && freexl_select_active_worksheet(book, sheet->number) == FREEXL_OK;

    g_ptr_array_add(xls->names, g_strdup(sheet->name));
    for (guint i = 0; i < sheet->cells->len; i++) {
        HomXlsCell *cell = &g_array_index(sheet->cells, HomXlsCell, i);
        FreeXL_CellValue value = {0};
        if (cell->kind != HOM_XLS_TEXT || cell->text != NULL)
            continue;
        if (!selected || freexl_get_cell_value(book, cell->row, cell->column, &value) != FREEXL_OK ||
            (value.type != FREEXL_CELL_TEXT && value.type != FREEXL_CELL_SST_TEXT))
            return FALSE;
        const char *text = value.value.text_value != NULL ? value.value.text_value : "";
        if (!g_utf8_validate(text, -1, NULL))
            return FALSE;
        cell->text = g_string_chunk_insert_const(xls->records.storage, text);
    }
    g_array_sort(sheet->cells, compare_cells);
    return TRUE;
}

HomXls *hom_xls_open(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomXls) xls = g_new0(HomXls, 1);
    const void *book = NULL;

    xls->work = work;
    xls->names = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (!hom_xls_records_read(&xls->records, path, error) || !hom_work_check(work, error))
        return NULL;

    gboolean read = freexl_open(path, &book) == FREEXL_OK;
    for (guint sheet = 0; read && sheet < xls->records.sheets->len; sheet++)
        read = take_texts(xls, get_sheet(xls, sheet), book);
    freexl_close(book);
    return read || hom_xls_refuse_as_damaged(path, error) ? g_steal_pointer(&xls) : NULL;
}

void hom_xls_free(HomXls *xls)
{
    hom_xls_records_clear(&xls->records);
    g_ptr_array_unref(xls->names);
    g_free(xls);
}

GStrv hom_xls_list_sheets(const HomXls *xls)
{
    return g_strdupv((GStrv) xls->names->pdata);
}

guint hom_xls_count_visible(const HomXls *xls)
{
    return xls->records.n_visible;
}

GArray *hom_xls_find_merges(const HomXls *xls, guint sheet)
{
    return g_array_ref(get_sheet(xls, sheet)->merges);
}

static gboolean add_number(const HomXls *xls, const HomXlsCell *cell, HomWorkbookRows *rows, GError **error)
{
    char buffer[HOM_NUMBER_SIZE];
    gboolean whole = fabs(cell->number) < LARGEST_WHOLE && cell->number == trunc(cell->number);
    g_autoptr(GString) text =
        g_string_new(whole ? g_ascii_formatd(buffer, sizeof buffer, "%.0f", cell->number)
                           : hom_text_format_number(buffer, cell->number));

    hom_workbook_style_apply(cell->style, xls->records.counts_days_from_1904, text);
    return hom_workbook_rows_add(rows, cell->column, text->str, cell->style, error);
}

static gboolean add_cell(const HomXls *xls, const HomXlsSheet *sheet, const HomXlsCell *cell,
                         HomWorkbookRows *rows, GError **error)
{
    if (cell->column >= HOM_SHEET_MAX_COLUMNS)
        return hom_workbook_rows_refuse_as_damaged(rows, error);
    if (cell->kind == HOM_XLS_TEXT)
        return hom_workbook_rows_add(rows, cell->column, cell->text, cell->style, error);
    if (cell->kind == HOM_XLS_NUMBER && isfinite(cell->number))
        return add_number(xls, cell, rows, error);

    /* Programs that cannot compute save every formula as an empty text. */
    if (cell->kind != HOM_XLS_EMPTY_FORMULA)
        hom_tally_add(&rows->errors, rows->line);
    else if (!sheet->has_computed_formulas)
        hom_tally_add(&rows->uncomputed, rows->line);
    return TRUE;
}

gboolean hom_xls_read_sheet(const HomXls *xls, guint sheet, HomWorkbookRows *rows, GError **error)
{
    const GArray *cells = get_sheet(xls, sheet)->cells;

    for (guint i = 0; i < cells->len; i++) {
        const HomXlsCell *cell = &g_array_index(cells, HomXlsCell, i);
        guint line = cell->row + 1U;
        if (line != rows->line && (!hom_workbook_rows_end(rows, error) || !hom_work_check(xls->work, error) ||
                                   !hom_workbook_rows_start(rows, line, error)))
            return FALSE;
        if (!add_cell(xls, get_sheet(xls, sheet), cell, rows, error))
            return FALSE;
    }
    return hom_workbook_rows_end(rows, error);
}
