#include "stats/overlap.h"

#include <math.h>

HomSparse *hom_overlap_count(const guint32 *first, guint32 n_first, const guint32 *second, guint32 n_second,
                             guint32 count)
{
    g_autofree guint32 *rows = g_new(guint32, count + 1);
    g_autofree guint32 *columns = g_new(guint32, count + 1);
    gsize n_entries = 0;

    for (guint32 item = 0; item < count; item++) {
        if (first[item] == HOM_NONE || second[item] == HOM_NONE)
            continue;
        rows[n_entries] = first[item];
        columns[n_entries++] = second[item];
    }
    return hom_sparse_new_from_entries(n_first, n_second, n_entries, rows, columns, NULL, HOM_REPEATS_SUM);
}

HomSparse *hom_overlap_count_values(const guint32 *groups, guint32 n_groups, const HomAttribute *attribute)
{
    g_autoptr(HomSparse) values = hom_attribute_to_matrix(attribute);
    gsize room = hom_sparse_n_entries(values) + values->n_rows + 1, count = 0;
    g_autofree guint32 *rows = g_new(guint32, room);
    g_autofree guint32 *columns = g_new(guint32, room);

    for (guint32 item = 0; item < values->n_rows; item++) {
        gsize entry = values->starts[item], end = values->starts[item + 1];
        do {
            rows[count] = groups[item];
            columns[count++] = entry < end ? values->columns[entry] : values->n_columns;
        } while (++entry < end);
    }
    return hom_sparse_new_from_entries(n_groups, values->n_columns + 1, count, rows, columns, NULL,
                                       HOM_REPEATS_SUM);
}

static double *sum_columns(const HomSparse *table)
{
    double *sums = g_new0(double, table->n_columns + 1);
    for (gsize entry = 0; entry < hom_sparse_n_entries(table); entry++)
        sums[table->columns[entry]] += table->values[entry];
    return sums;
}

static double count_pairs(double items)
{
    return items * (items - 1) / 2;
}

double hom_overlap_rand_index(const HomSparse *table)
{
    g_autofree double *column_sums = sum_columns(table);
    double items = 0, in_both = 0, in_first = 0, in_second = 0;

    for (gsize entry = 0; entry < hom_sparse_n_entries(table); entry++) {
        items += table->values[entry];
        in_both += count_pairs(table->values[entry]);
    }
    for (guint32 row = 0; row < table->n_rows; row++)
        in_first += count_pairs(hom_sparse_row_sum(table, row));
    for (guint32 column = 0; column < table->n_columns; column++)
        in_second += count_pairs(column_sums[column]);

    if (items == 0)
        return NAN;
    /* The same division twice; the formula would give 0 / 0 for one group, or for groups of one. */
    if (in_both == in_first && in_both == in_second)
        return 1;
    double by_chance = in_first * in_second / count_pairs(items);
    return (in_both - by_chance) / ((in_first + in_second) / 2 - by_chance);
}

guint32 *hom_overlap_best_matches(const HomSparse *table, double *overlaps)
{
    g_autofree double *column_sums = sum_columns(table);
    guint32 *matches = hom_indices_new_none(table->n_rows);

    for (guint32 row = 0; row < table->n_rows; row++) {
        double size = hom_sparse_row_sum(table, row);
        overlaps[row] = 0;
        for (gsize entry = table->starts[row]; entry < table->starts[row + 1]; entry++) {
            double shared = table->values[entry];
            double overlap = shared / (size + column_sums[table->columns[entry]] - shared);
            if (overlap > overlaps[row]) {
                overlaps[row] = overlap;
                matches[row] = table->columns[entry];
            }
        }
    }
    return matches;
}

typedef struct {
    guint32 row, column, shared;
} Cell;

static int compare_most_shared(gconstpointer a, gconstpointer b)
{
    return hom_indices_compare(&((const Cell *) b)->shared, &((const Cell *) a)->shared);
}

guint32 *hom_overlap_pair_off(const HomSparse *table)
{
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(Cell));
    g_autofree guint8 *taken = g_new0(guint8, table->n_columns + 1);
    guint32 *partners = hom_indices_new_none(table->n_rows);

    for (guint32 row = 0; row < table->n_rows; row++) {
        for (gsize entry = table->starts[row]; entry < table->starts[row + 1]; entry++) {
            Cell cell = {row, table->columns[entry], (guint32) table->values[entry]};
            g_array_append_val(cells, cell);
        }
    }
    /* The sort is stable, so the lower row and column win a tie. */
    g_array_sort(cells, compare_most_shared);

    for (guint i = 0; i < cells->len; i++) {
        const Cell *cell = &g_array_index(cells, Cell, i);
        if (partners[cell->row] == HOM_NONE && !taken[cell->column]) {
            partners[cell->row] = cell->column;
            taken[cell->column] = TRUE;
        }
    }
    return partners;
}
