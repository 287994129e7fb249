/* Writes an xlsx workbook of one sheet, whose first row is bold and stays in view. */
#pragma once

#include <gio/gio.h>

typedef struct HomSheetWriter HomSheetWriter;

HomSheetWriter *hom_sheet_writer_new(void);
void hom_sheet_writer_free(HomSheetWriter *writer);

/* The next cell of the row. An empty `text` leaves it out. */
void hom_sheet_writer_cell(HomSheetWriter *writer, const char *text, gboolean is_number);
void hom_sheet_writer_end_row(HomSheetWriter *writer);

/* It fails if the table is more than a spreadsheet can hold. */
gboolean hom_sheet_writer_save(HomSheetWriter *writer, const char *path, GError **error);
