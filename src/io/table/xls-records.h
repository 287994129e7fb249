/* What FreeXL passes over or gets wrong in the records of an xls workbook (BIFF 5 and 8). It gives a formula
 * as an empty cell and an error as 1, takes some formats of numbers for dates, and knows nothing of merged
 * cells or hidden sheets. */
#pragma once

#include "table/workbook-rows.h"

typedef enum {
    HOM_XLS_TEXT, /* which FreeXL has, unless `text` is set */
    HOM_XLS_NUMBER,
    HOM_XLS_ERROR,
    HOM_XLS_EMPTY_FORMULA,
} HomXlsKind;

typedef struct {
    guint16 row, column; /* from 0 */
    gint8 style;
    guint8 kind;
    union {
        double number;
        const char *text;
    };
} HomXlsCell;

typedef struct {
    guint number; /* among all sheets, charts too */
    guint32 start;
    const char *name;
    GArray *cells;  /* of HomXlsCell, in any order */
    GArray *merges; /* of HomMerge */
    gboolean has_computed_formulas;
} HomXlsSheet;

typedef struct {
    GArray *sheets; /* of HomXlsSheet; hidden ones come last */
    guint n_visible;
    gboolean counts_days_from_1904;
    GStringChunk *storage;
} HomXlsRecords;

/* Clear `records` afterwards, even on failure. */
gboolean hom_xls_records_read(HomXlsRecords *records, const char *path, GError **error);
void hom_xls_records_clear(HomXlsRecords *records);
