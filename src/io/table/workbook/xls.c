#include "table/workbook/xls.h"

#include <math.h>

#include "base/text.h"
#include "table/sheet-limits.h"
#include "table/workbook/xls-records.h"

#define LARGEST_WHOLE 1e21 /* that is written with all its digits */

struct HomXls {
    const HomWork *work;
    HomXlsRecords records;
};

static HomXlsSheet *get_sheet(const HomXls *xls, guint sheet)
{
    return &g_array_index(xls->records.sheets, HomXlsSheet, sheet);
}

HomXls *hom_xls_open(const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomXls) xls = g_new0(HomXls, 1);

    xls->work = work;
    if (!hom_xls_records_read(&xls->records, path, error) || !hom_work_check(work, error) ||
        !hom_xls_values_decode(xls->records.values, path, error))
        return NULL;
    return g_steal_pointer(&xls);
}

void hom_xls_free(HomXls *xls)
{
    hom_xls_records_clear(&xls->records);
    g_free(xls);
}

GStrv hom_xls_list_sheets(const HomXls *xls)
{
    GStrv names = g_new0(char *, xls->records.sheets->len + 1);

    for (guint i = 0; i < xls->records.sheets->len; i++)
        names[i] = g_strdup(get_sheet(xls, i)->name);
    return names;
}

guint hom_xls_count_visible(const HomXls *xls)
{
    return xls->records.n_visible;
}

GArray *hom_xls_find_merges(const HomXls *xls, guint sheet)
{
    return g_array_ref(get_sheet(xls, sheet)->merges);
}

static gboolean add_number(const HomXls *xls, const HomXlsCell *cell, double number, HomWorkbookRows *rows,
                           GError **error)
{
    char buffer[HOM_NUMBER_SIZE];
    gboolean whole = fabs(number) < LARGEST_WHOLE && number == trunc(number);
    g_autoptr(GString) text = g_string_new(whole ? g_ascii_formatd(buffer, sizeof buffer, "%.0f", number)
                                                 : hom_text_format_number(buffer, number));

    hom_workbook_style_apply(cell->style, xls->records.counts_days_from_1904, text);
    return hom_workbook_rows_add(rows, cell->column, text->str, cell->style, error);
}

static gboolean add_cell(const HomXls *xls, const HomXlsSheet *sheet, const HomXlsCell *cell,
                         HomWorkbookRows *rows, GError **error)
{
    const char *text = cell->kind == HOM_XLS_TEXT ? cell->text : NULL;
    double number = NAN;

    if (cell->column >= HOM_SHEET_MAX_COLUMNS || (cell->kind == HOM_XLS_TEXT && text == NULL) ||
        (cell->kind == HOM_XLS_VALUE &&
         !hom_xls_values_get(xls->records.values, cell->place, &text, &number)))
        return hom_workbook_rows_refuse_as_damaged(rows, error);
    if (text != NULL)
        return hom_workbook_rows_add(rows, cell->column, text, cell->style, error);
    if (isfinite(number))
        return add_number(xls, cell, number, rows, error);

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
