/* Which node each column of a matrix stands for. For matrix.c. */
#pragma once

#include "base/notes.h"
#include "table/table.h"

typedef struct {
    GPtrArray *names;   /* by row */
    GPtrArray *numbers; /* by row: what the matrix numbers it, or NULL */
} HomMatrixRows;

/* `headings` has a string for each column, or NULL for one that is left out. Those that mean a row, by its
 * number or in another spelling, are replaced by that row's name, and rows lose a number in front of theirs.
 */
void hom_matrix_columns_match(GPtrArray *headings, HomMatrixRows *rows, const HomTable *table,
                              HomNotes *notes);
