/* What FreeXL cannot tell of an xls workbook (BIFF 5 and 8). It gives a formula or a text in several fonts
 * as an empty cell and an error as 1, and knows nothing of merged cells, hidden sheets or padding zeros. */
#pragma once

#include "table/workbook/workbook-rows.h"
#include "table/workbook/xls-values.h"

typedef enum {
    HOM_XLS_VALUE, /* which FreeXL has at `place` */
    HOM_XLS_TEXT,  /* NULL if it is damaged */
    HOM_XLS_ERROR,
    HOM_XLS_EMPTY_FORMULA,
} HomXlsKind;

typedef struct {
    guint16 row, column; /* from 0 */
    gint8 style;
    guint8 kind;
    union {
        guint32 place;
        const char *text;
    };
} HomXlsCell;

typedef struct {
    guint32 start;
    const char *name;
    GArray *cells;  /* of HomXlsCell, row by row */
    GArray *merges; /* of HomMerge */
    gboolean has_computed_formulas;
} HomXlsSheet;

typedef struct {
    GArray *sheets; /* of HomXlsSheet; hidden ones come last */
    guint n_visible;
    gboolean counts_days_from_1904;
    GStringChunk *storage;
    HomXlsValues *values; /* not yet decoded */
} HomXlsRecords;

/* Clear `records` afterwards, even on failure. */
gboolean hom_xls_records_read(HomXlsRecords *records, const char *path, GError **error);
void hom_xls_records_clear(HomXlsRecords *records);
