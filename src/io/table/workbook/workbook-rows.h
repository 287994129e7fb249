/* Makes rows of the cells of a sheet, whichever kind of workbook they come from. */
#pragma once

#include "stream/tally.h"
#include "table/row.h"
#include "table/workbook/workbook-styles.h"

/* Cells that are shown as one. Lines count from 1, and columns from 0. */
typedef struct {
    guint first_line, last_line, first_column, last_column;
} HomMerge;

typedef struct {
    const char *path;
    HomRowFunc func;
    gpointer data;
    GArray *merges; /* of HomMerge; borrowed, and put in order */

    gboolean stopped;            /* `func` has seen enough, and the error means nothing */
    HomTally uncomputed, errors; /* formulas whose value was not saved, and cells such as #N/A */

    guint64 line, last_filled_line;
    GArray *cells; /* of HomCell, with their text in `storage` */
    GStringChunk *storage;
    gsize row_size;
    gboolean starts_quoted;

    guint next_merge;
    gboolean below_headings;
    GArray *held; /* by column, what a merged cell above or to the left says */
} HomWorkbookRows;

/* The first four fields are set beforehand. */
void hom_workbook_rows_init(HomWorkbookRows *rows);
void hom_workbook_rows_clear(HomWorkbookRows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HomWorkbookRows, hom_workbook_rows_clear)

/* Rows come from top to bottom, and their cells from left to right. */
gboolean hom_workbook_rows_start(HomWorkbookRows *rows, guint64 line, GError **error);
gboolean hom_workbook_rows_add(HomWorkbookRows *rows, guint column, const char *text, int style,
                               GError **error);
gboolean hom_workbook_rows_end(HomWorkbookRows *rows, GError **error);

/* Both return FALSE. */
gboolean hom_workbook_rows_refuse_as_damaged(const HomWorkbookRows *rows, GError **error);
gboolean hom_workbook_rows_refuse_as_too_large(const HomWorkbookRows *rows, GError **error);
