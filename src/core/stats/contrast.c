#include "stats/contrast.h"

#include <math.h>

/* Returns how many rows were added. */
static guint32 add_all_but(const HomSparse *shares, const guint32 *rows, guint32 n_rows, double *sums)
{
    g_autofree guint8 *left_out = g_new0(guint8, shares->n_rows + 1);
    guint32 count = 0;

    for (guint32 i = 0; i < n_rows; i++)
        left_out[rows[i]] = TRUE;
    for (guint32 row = 0; row < shares->n_rows; row++) {
        if (left_out[row])
            continue;
        hom_sparse_add_row(shares, row, sums);
        count++;
    }
    return count;
}

static int compare_by_excess(gconstpointer a, gconstpointer b)
{
    const HomContrast *first = a, *second = b;
    double difference = (second->inside - second->outside) - (first->inside - first->outside);

    if (difference != 0)
        return difference > 0 ? 1 : -1;
    return hom_indices_compare(&first->column, &second->column);
}

GArray *hom_contrast_columns(const HomSparse *shares, const guint32 *rows, guint32 n_rows,
                             const guint32 *others, guint32 n_others)
{
    g_autofree double *inside = g_new0(double, shares->n_columns + 1);
    g_autofree double *outside = g_new0(double, shares->n_columns + 1);
    GArray *contrasts = g_array_new(FALSE, FALSE, sizeof(HomContrast));

    for (guint32 i = 0; i < n_rows; i++)
        hom_sparse_add_row(shares, rows[i], inside);
    for (guint32 i = 0; others != NULL && i < n_others; i++)
        hom_sparse_add_row(shares, others[i], outside);
    if (others == NULL)
        n_others = add_all_but(shares, rows, n_rows, outside);

    for (guint32 column = 0; column < shares->n_columns; column++) {
        HomContrast contrast = {column, inside[column] / MAX(n_rows, 1), outside[column] / MAX(n_others, 1)};
        if (contrast.inside > 0 || contrast.outside > 0)
            g_array_append_val(contrasts, contrast);
    }
    g_array_sort(contrasts, compare_by_excess);
    return contrasts;
}

static double common_share(const HomSparse *shares, guint32 a, guint32 b, guint32 column)
{
    return fmin(hom_sparse_get(shares, a, column), hom_sparse_get(shares, b, column));
}

guint hom_contrast_shared_columns(const HomSparse *shares, guint32 a, guint32 b, guint32 *columns, guint most)
{
    guint count = 0;
    double least = 0; /* what a column must exceed to get a place */

    for (gsize entry = shares->starts[a], other = shares->starts[b]; entry < shares->starts[a + 1]; entry++) {
        guint32 column = shares->columns[entry];
        while (other < shares->starts[b + 1] && shares->columns[other] < column)
            other++;
        if (other == shares->starts[b + 1])
            break;
        double share = fmin(shares->values[entry], shares->values[other]);
        if (shares->columns[other] != column || share <= least)
            continue;

        guint place = count < most ? count++ : most - 1;
        for (; place > 0 && common_share(shares, a, b, columns[place - 1]) < share; place--)
            columns[place] = columns[place - 1];
        columns[place] = column;
        if (count == most)
            least = common_share(shares, a, b, columns[most - 1]);
    }
    return count;
}
