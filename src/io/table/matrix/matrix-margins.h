/* Rows and columns of a matrix that hold units, traits or totals, and are no nodes. For matrix.c. */
#pragma once

#include "table/matrix/matrix.h"

typedef enum {
    HOM_MATRIX_ROWS,
    HOM_MATRIX_COLUMNS,
} HomMatrixSide;

/* A flag for each row of the sample, or for each column, set where it is to be left out. `notes` are told of
 * those, and of others that only seem to be such. Free the flags with g_free(). */
guint8 *hom_matrix_find_margins(const HomTable *table, HomMatrixShape shape, HomMatrixSide side,
                                HomNotes *notes);
