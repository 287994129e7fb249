/* Finds where a table's data begins, below any titles and comments, and which row is its header. */
#pragma once

#include "base/names.h"
#include "table/row.h"

typedef struct {
    guint header;     /* a position among the rows, or HOM_NONE */
    guint first_data; /* the number of rows if there is no data */
} HomPreamble;

/* `rows` are the first HomRows of the table. `known_ids` are folded ids that a data row may name, or NULL.
 * With `headerless`, only titles and comments are looked for. */
HomPreamble hom_preamble_find(const GPtrArray *rows, const HomNames *known_ids, gboolean headerless);

/* TRUE if a row of a table with `n_columns` is a comment. One that is merely #tagged is not. */
gboolean hom_preamble_is_comment(const HomRow *row, guint n_columns);

/* The number of cells that the rows from `first` on usually fill. */
guint hom_preamble_usual_extent(const GPtrArray *rows, guint first);
