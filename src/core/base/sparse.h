/* A sparse matrix in compressed rows, with columns ascending in each row. Reference-counted, and immutable
 * once it is shared. */
#pragma once

#include "base/index.h"

typedef struct {
    guint32 n_rows, n_columns;
    gsize *starts; /* row r has the entries from starts[r] up to starts[r + 1] */
    guint32 *columns;
    double *values;
    gsize capacity; /* of `columns` and `values` */
} HomSparse;

typedef enum {
    HOM_REPEATS_SUM,     /* in ascending order of value, so that the order of the input leaves no trace */
    HOM_REPEATS_LARGEST, /* for sets: naming a member twice does not double it */
} HomRepeats;

/* A matrix with no rows yet, and room for `max_rows`. Fill it with hom_sparse_append() and _end_row(). */
HomSparse *hom_sparse_new(guint32 max_rows, guint32 n_columns, gsize expected_entries);

/* From entries in any order; NULL `values` are all 1. Time is linear in entries, rows and columns. */
HomSparse *hom_sparse_new_from_entries(guint32 n_rows, guint32 n_columns, gsize count, const guint32 *rows,
                                       const guint32 *columns, const double *values, HomRepeats repeats);

HomSparse *hom_sparse_ref(const HomSparse *matrix);
void hom_sparse_unref(HomSparse *matrix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSparse, hom_sparse_unref)

void hom_sparse_reserve(HomSparse *matrix, gsize entries);

/* Adds an entry to the row being written, to the right of its others. */
static inline void hom_sparse_append(HomSparse *matrix, guint32 column, double value)
{
    gsize entry = matrix->starts[matrix->n_rows + 1]++;
    if (G_UNLIKELY(entry >= matrix->capacity))
        hom_sparse_reserve(matrix, 2 * entry);
    matrix->columns[entry] = column;
    matrix->values[entry] = value;
}

static inline void hom_sparse_end_row(HomSparse *matrix)
{
    matrix->n_rows++;
    matrix->starts[matrix->n_rows + 1] = matrix->starts[matrix->n_rows];
}

/* Adds a copy of a row of `source` as the next row. */
void hom_sparse_append_row(HomSparse *matrix, const HomSparse *source, guint32 row);

static inline gsize hom_sparse_n_entries(const HomSparse *matrix)
{
    return matrix->starts[matrix->n_rows];
}

static inline guint32 hom_sparse_row_length(const HomSparse *matrix, guint32 row)
{
    return matrix->starts[row + 1] - matrix->starts[row];
}

static inline double hom_sparse_row_sum(const HomSparse *matrix, guint32 row)
{
    double sum = 0;
    for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++)
        sum += matrix->values[entry];
    return sum;
}

/* Adds each of the row's values to the sum of its column. */
static inline void hom_sparse_add_row(const HomSparse *matrix, guint32 row, double *sums)
{
    for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++)
        sums[matrix->columns[entry]] += matrix->values[entry];
}

/* The value at a position, or 0, by binary search. */
double hom_sparse_get(const HomSparse *matrix, guint32 row, guint32 column);

HomSparse *hom_sparse_transpose(const HomSparse *matrix);

/* Row i of the result is row `rows[i]` of `matrix`; NULL `rows` copies the first `count`. */
HomSparse *hom_sparse_select_rows(const HomSparse *matrix, const guint32 *rows, guint32 count);

/* The number of entries in each column. Free it with g_free(). */
guint32 *hom_sparse_count_columns(const HomSparse *matrix);

/* TRUE if they have the same shape and exactly the same entries. */
gboolean hom_sparse_equal(const HomSparse *a, const HomSparse *b);
