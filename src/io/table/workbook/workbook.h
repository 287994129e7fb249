/* The sheets of an xlsx or xls workbook, as rows of text. A number is written in full, a date as 2024-09-01,
 * a formula as the value that was saved with it, and an error as nothing. Below the headings, the value of a
 * merged cell is in each of its cells. */
#pragma once

#include "base/notes.h"
#include "base/work.h"
#include "table/row.h"

typedef struct HomWorkbook HomWorkbook;

/* Judges by what the file holds, not by its name. Any binary Office file counts, so that opening it can say
 * what it is. */
gboolean hom_workbook_is_workbook(const char *path);

/* `work` may be NULL, and must outlive the workbook. */
HomWorkbook *hom_workbook_open(const char *path, const HomWork *work, GError **error);
void hom_workbook_free(HomWorkbook *workbook);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomWorkbook, hom_workbook_free)

/* At least one name; hidden sheets come last. Free them with g_strfreev(). */
GStrv hom_workbook_list_sheets(const HomWorkbook *workbook);

/* At least 1. */
guint hom_workbook_count_visible(const HomWorkbook *workbook);

/* Calls `func` for each row of a sheet, from its start. FALSE if it failed or was stopped. */
gboolean hom_workbook_read(HomWorkbook *workbook, guint sheet, HomRowFunc func, gpointer data,
                           GError **error);

/* Tells of the cells in the sheet read last that may not hold what was typed into them. */
void hom_workbook_add_notes(const HomWorkbook *workbook, HomNotes *notes);
