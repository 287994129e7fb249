/* A table in a text file or a workbook, with its header found and its first rows at hand, so that its columns
 * can be chosen before it is read. It is read once, as a stream. */
#pragma once

#include "base/names.h"
#include "stream/input.h"
#include "table/matrix/matrix-frame.h"
#include "table/row.h"

#define HOM_TABLE_CHOSEN_COLUMNS 3

typedef enum {
    HOM_DECIMAL_GUESS,
    HOM_DECIMAL_POINT,
    HOM_DECIMAL_COMMA,
} HomDecimalMark;

#define HOM_HEADER_GUESS 0
#define HOM_HEADER_NONE (-1)

/* What the user said about one file. All but the path may be left at zero, to be guessed. */
typedef struct {
    const char *path;
    const char *member, *encoding; /* as in HomOrigin, for whoever opens the file */
    const char *sheet;             /* a name, or a number from 1 */
    char separator;                /* ' ' for runs of spaces */
    gint64 header;                 /* the line that it stands on, or one of the two values above */
    HomDecimalMark decimal;
    const char *columns[HOM_TABLE_CHOSEN_COLUMNS]; /* names, or numbers from 1; what for, the reader says */
} HomTableOptions;

/* What the reader expects, which settles what the file leaves open. */
typedef struct {
    const char *sheet_words;   /* likely names of its sheet, squashed and joined by spaces; or NULL */
    const HomNames *known_ids; /* the folded ids that its rows may name, or NULL */
    const char *sheet_option;  /* that a note suggests, or NULL */
} HomTableHints;

typedef struct {
    char *path;
    GStrv sheets;      /* of a workbook, else NULL */
    guint n_visible;   /* of them, which come first */
    const char *sheet; /* the one that is read */
    char separator;    /* 0 in a workbook */
    HomDecimalMark decimal;
    HomNotes *notes; /* as given to hom_table_open() */

    guint n_columns;
    HomRow *header;     /* as written, but for a comment mark; NULL if there is none */
    GStrv names;        /* by column, all different; "column 3" where there is no heading */
    HomRow *first_line; /* even if it is a comment; NULL if there is none */
    GPtrArray *top;     /* the HomRows around the start of the data, of which any could be the header */
    GPtrArray *sample;  /* the first HomRows of data */
    gboolean whole;     /* the sample is all of the data */

    guint n_headings;          /* the cells of the header as written, or 0 */
    gboolean header_is_chosen; /* by the user */
    HomMatrixBorder row_names; /* of a matrix with several headings; else its `first_cell` is 0 */
    gboolean has_split_names;  /* genus and species fill two rows, which are joined in `header` */

    gboolean may_be_sparse; /* set by a reader that takes no memory for empty cells */
    gboolean may_be_ragged; /* set by one that takes any number of cells from a row */

    /* After reading: the line of the last row, if it alone lacks cells, as when a file is cut short; else 0.
     */
    guint64 cut_line;

    struct HomTableSource *source; /* private */
} HomTable;

/* Takes over `input`, the text of the file; if that is NULL, it opens the file itself, workbook or not.
 * `notes` and `work` may be NULL, and must outlive the table. */
HomTable *hom_table_open(const HomTableOptions *options, HomInput *input, const HomTableHints *hints,
                         HomNotes *notes, const HomWork *work, GError **error);
void hom_table_free(HomTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTable, hom_table_free)

/* Calls `func` for every row of data. A row that is wider than the table is an error, unless it may be
 * ragged. Beyond the sample `func` may run beside the decoding, so it must keep its notes for afterwards. */
gboolean hom_table_read(HomTable *table, HomRowFunc func, gpointer data, GError **error);

/* The column that the user means by a name or a number; or HOM_NONE, with an error that lists them. */
guint hom_table_find_column(const HomTable *table, const char *choice, GError **error);

/* The first column whose squashed heading is among `words`, which are joined by spaces; or HOM_NONE. */
guint hom_table_find_heading(const HomTable *table, const char *words);

/* TRUE if the sample has numbers in this column, and hardly anything else. */
gboolean hom_table_column_is_numeric(const HomTable *table, guint column);

/* TRUE if the sample's first column only numbers the rows, as R and pandas do. */
gboolean hom_table_has_row_numbers(const HomTable *table);

/* The different cells of the sample in this column, folded as ids are. Unref them. */
HomNames *hom_table_fold_column(const HomTable *table, guint column);

static inline const HomRow *hom_table_sample_row(const HomTable *table, guint position)
{
    return table->sample->pdata[position];
}
