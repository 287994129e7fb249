/* One row of a table, from a text file or a workbook alike. */
#pragma once

#include <glib.h>

#define HOM_MAX_COLUMNS 200000
#define HOM_MAX_IDLE_LINES 5000000 /* empty lines and comments in one file */

typedef struct {
    const char *text; /* trimmed, and ended by NUL */
    gsize length;
} HomCell;

typedef struct {
    const HomCell *cells;
    guint n_cells; /* as written */
    guint extent;  /* up to the last cell that is not empty; never 0, since empty rows are passed over */
    guint64 line;
    gboolean after_gap; /* an empty row came before it */
    gboolean marked;    /* it starts as a comment does, outside quotes */
} HomRow;

/* Returns FALSE to stop reading; with an error, unless it has simply seen enough. The row holds until then.
 */
typedef gboolean (*HomRowFunc)(const HomRow *row, gpointer data, GError **error);

/* An empty cell for a column that the row does not reach. */
static inline HomCell hom_row_cell(const HomRow *row, guint column)
{
    return column < row->extent ? row->cells[column] : (HomCell){"", 0};
}

static inline const char *hom_row_text(const HomRow *row, guint column)
{
    return hom_row_cell(row, column).text;
}

guint hom_row_count_filled(const HomRow *row);

/* The bytes that a copy takes. */
gsize hom_row_size(const HomRow *row);

/* Free it with g_free(). */
HomRow *hom_row_copy(const HomRow *row);

/* The same into a `place` of hom_row_size() bytes. */
HomRow *hom_row_copy_to(const HomRow *row, gpointer place);

/* The start of the row, in quotes, for a message. Free it with g_free(). */
char *hom_row_quote(const HomRow *row);

/* TRUE if `text` starts with #, %, ! or //. */
gboolean hom_row_has_comment_mark(const char *text);

/* The same once `text` is trimmed: a writer must then quote it at the start of a row. */
gboolean hom_row_would_be_marked(const char *text);
