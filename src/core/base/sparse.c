#include "base/sparse.h"

#include "base/number.h"

/* Entries that are dealt into rows land all over the memory, which is asked for this far ahead. */
#define PLACES_AHEAD 16

HomSparse *hom_sparse_new(guint32 max_rows, guint32 n_columns, gsize expected_entries)
{
    HomSparse *matrix = g_atomic_rc_box_new0(HomSparse);
    matrix->n_columns = n_columns;
    matrix->starts = g_new0(gsize, (gsize) max_rows + 2);
    hom_sparse_reserve(matrix, MAX(expected_entries, 1));
    return matrix;
}

HomSparse *hom_sparse_ref(const HomSparse *matrix)
{
    return g_atomic_rc_box_acquire((HomSparse *) matrix);
}

static void clear_matrix(gpointer data)
{
    HomSparse *matrix = data;
    g_free(matrix->starts);
    g_free(matrix->columns);
    g_free(matrix->values);
}

void hom_sparse_unref(HomSparse *matrix)
{
    g_atomic_rc_box_release_full(matrix, clear_matrix);
}

void hom_sparse_reserve(HomSparse *matrix, gsize entries)
{
    if (entries <= matrix->capacity)
        return;
    matrix->capacity = entries;
    matrix->columns = g_renew(guint32, matrix->columns, entries);
    matrix->values = g_renew(double, matrix->values, entries);
}

void hom_sparse_append_row(HomSparse *matrix, const HomSparse *source, guint32 row)
{
    gsize start = matrix->starts[matrix->n_rows + 1], length = hom_sparse_row_length(source, row);

    if (start + length > matrix->capacity)
        hom_sparse_reserve(matrix, 2 * (start + length));
    for (gsize i = 0, from = source->starts[row]; i < length; i++) {
        matrix->columns[start + i] = source->columns[from + i];
        matrix->values[start + i] = source->values[from + i];
    }
    matrix->starts[matrix->n_rows + 1] += length;
    hom_sparse_end_row(matrix);
}

/* A matrix laid out for entries in the given rows. Until all are placed, starts[r + 1] is where row r's next
 * entry goes. */
static HomSparse *new_for_placing(guint32 n_rows, guint32 n_columns, gsize count, const guint32 *rows)
{
    HomSparse *matrix = hom_sparse_new(n_rows, n_columns, count);

    matrix->n_rows = n_rows;
    for (gsize i = 0; i < count; i++)
        matrix->starts[rows[i] + 2]++;
    for (guint32 row = 0; row < n_rows; row++)
        matrix->starts[row + 2] += matrix->starts[row + 1];
    return matrix;
}

static inline void prefetch_place(const HomSparse *matrix, guint32 row)
{
    __builtin_prefetch(&matrix->columns[matrix->starts[row + 1]], 1);
    __builtin_prefetch(&matrix->values[matrix->starts[row + 1]], 1);
}

static inline void place(HomSparse *matrix, guint32 row, guint32 column, double value)
{
    gsize entry = matrix->starts[row + 1]++;
    matrix->columns[entry] = column;
    matrix->values[entry] = value;
}

HomSparse *hom_sparse_transpose(const HomSparse *matrix)
{
    gsize count = hom_sparse_n_entries(matrix);
    HomSparse *turned = new_for_placing(matrix->n_columns, matrix->n_rows, count, matrix->columns);

    for (guint32 row = 0; row < matrix->n_rows; row++) {
        for (gsize entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++) {
            prefetch_place(turned, matrix->columns[MIN(entry + PLACES_AHEAD, count - 1)]);
            place(turned, matrix->columns[entry], row, matrix->values[entry]);
        }
    }
    return turned;
}

static double combine(double *values, gsize count, HomRepeats repeats)
{
    if (count == 1)
        return values[0];

    qsort(values, count, sizeof *values, hom_numbers_compare);
    if (repeats == HOM_REPEATS_LARGEST)
        return values[count - 1];
    double sum = 0;
    for (gsize i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

static void combine_repeats(HomSparse *matrix, HomRepeats repeats)
{
    gsize kept = 0, entry = 0;

    for (guint32 row = 0; row < matrix->n_rows; row++) {
        while (entry < matrix->starts[row + 1]) {
            gsize first = entry++;
            while (entry < matrix->starts[row + 1] && matrix->columns[entry] == matrix->columns[first])
                entry++;
            matrix->columns[kept] = matrix->columns[first];
            matrix->values[kept++] = combine(&matrix->values[first], entry - first, repeats);
        }
        matrix->starts[row + 1] = kept;
    }
}

static gboolean are_in_order(gsize count, const guint32 *rows, const guint32 *columns)
{
    for (gsize i = 1; i < count; i++)
        if (rows[i] == rows[i - 1] ? columns[i] < columns[i - 1] : rows[i] < rows[i - 1])
            return FALSE;
    return TRUE;
}

/* Each row's entries stay in the order in which they come. */
static HomSparse *group_by_row(guint32 n_rows, guint32 n_columns, gsize count, const guint32 *rows,
                               const guint32 *columns, const double *values)
{
    HomSparse *matrix = new_for_placing(n_rows, n_columns, count, rows);
    for (gsize i = 0; i < count; i++) {
        prefetch_place(matrix, rows[MIN(i + PLACES_AHEAD, count - 1)]);
        place(matrix, rows[i], columns[i], values != NULL ? values[i] : 1);
    }
    return matrix;
}

HomSparse *hom_sparse_new_from_entries(guint32 n_rows, guint32 n_columns, gsize count, const guint32 *rows,
                                       const guint32 *columns, const double *values, HomRepeats repeats)
{
    HomSparse *matrix = NULL;

    if (are_in_order(count, rows, columns)) {
        matrix = group_by_row(n_rows, n_columns, count, rows, columns, values);
    } else {
        /* Two counting sorts: by column here, then by row in the transposition. */
        g_autoptr(HomSparse) by_column = group_by_row(n_columns, n_rows, count, columns, rows, values);
        matrix = hom_sparse_transpose(by_column);
    }
    combine_repeats(matrix, repeats);
    return matrix;
}

double hom_sparse_get(const HomSparse *matrix, guint32 row, guint32 column)
{
    const guint32 *found = bsearch(&column, &matrix->columns[matrix->starts[row]],
                                   hom_sparse_row_length(matrix, row), sizeof column, hom_indices_compare);
    return found != NULL ? matrix->values[found - matrix->columns] : 0;
}

HomSparse *hom_sparse_select_rows(const HomSparse *matrix, const guint32 *rows, guint32 count)
{
    gsize entries = 0;
    for (guint32 i = 0; i < count; i++)
        entries += hom_sparse_row_length(matrix, rows != NULL ? rows[i] : i);

    HomSparse *selected = hom_sparse_new(count, matrix->n_columns, entries);
    for (guint32 i = 0; i < count; i++)
        hom_sparse_append_row(selected, matrix, rows != NULL ? rows[i] : i);
    return selected;
}

guint32 *hom_sparse_count_columns(const HomSparse *matrix)
{
    guint32 *counts = g_new0(guint32, (gsize) matrix->n_columns + 1);
    for (gsize entry = 0; entry < hom_sparse_n_entries(matrix); entry++)
        counts[matrix->columns[entry]]++;
    return counts;
}

gboolean hom_sparse_equal(const HomSparse *a, const HomSparse *b)
{
    if (a == b)
        return TRUE;
    if (a->n_rows != b->n_rows || a->n_columns != b->n_columns ||
        memcmp(a->starts, b->starts, ((gsize) a->n_rows + 1) * sizeof *a->starts) != 0)
        return FALSE;

    for (gsize entry = 0; entry < hom_sparse_n_entries(a); entry++)
        if (a->columns[entry] != b->columns[entry] || a->values[entry] != b->values[entry])
            return FALSE;
    return TRUE;
}
