#include "clouds.h"

#include "base/random.h"

static guint32 width_of(CloudShape shape, guint32 n_rows)
{
    const guint32 widths[CLOUD_N_SHAPES] = {
        [CLOUD_SMOOTH] = 12,   [CLOUD_TIED] = 7, [CLOUD_SPARSE] = 900, [CLOUD_WIDE] = 900,
        [CLOUD_STAR] = n_rows, [CLOUD_LINE] = 1, [CLOUD_GRID] = 2,     [CLOUD_TIGHT] = 5,
    };
    return widths[shape];
}

static void fill_row(CloudShape shape, guint32 row, guint32 width, HomRandom *random, double *values)
{
    guint32 degree = 1 + hom_random_below(random, 6), grid_line = row / 17;

    switch (shape) {
    case CLOUD_TIED:
        for (guint32 i = 0; i < degree; i++)
            values[hom_random_below(random, width)] += 1.0 / degree;
        break;
    case CLOUD_SPARSE:
        for (guint32 i = 0; i < degree; i++)
            values[hom_random_below(random, i == 1 ? 4 : width)] += 1.0 / degree;
        break;
    case CLOUD_STAR:
        values[row] = 1;
        break;
    case CLOUD_LINE:
        values[0] = 1e-4 * row * row;
        break;
    case CLOUD_GRID:
        values[0] = 0.1 * (row % 17) - 0.5;
        values[1] = 0.1 * grid_line;
        break;
    case CLOUD_WIDE:
        for (guint32 i = 0; i < width / 8; i++)
            values[hom_random_below(random, width)] = hom_random_uniform(random);
        break;
    default:
        for (guint32 i = 0; i < width; i++)
            values[i] =
                shape == CLOUD_TIGHT ? 0.2 + 1e-4 * hom_random_uniform(random) : hom_random_uniform(random);
    }
}

static void append_row(HomSparse *points, const double *values)
{
    for (guint32 column = 0; column < points->n_columns; column++)
        if (values[column] != 0)
            hom_sparse_append(points, column, values[column]);
    hom_sparse_end_row(points);
}

HomSparse *cloud_new(CloudShape shape, guint32 n_rows, guint64 seed)
{
    HomRandom random = hom_random_stream(seed, "cloud", shape);
    g_autoptr(HomSparse) points = hom_sparse_new(n_rows, width_of(shape, n_rows), n_rows);
    g_autofree guint32 *order = g_new(guint32, n_rows);

    for (guint32 row = 0; row < n_rows; row++) {
        g_autofree double *values = g_new0(double, points->n_columns);
        fill_row(shape, row, points->n_columns, &random, values);
        append_row(points, values);
        order[row] = row;
    }
    hom_random_shuffle(&random, order, n_rows);
    return hom_sparse_select_rows(points, order, n_rows);
}

HomSparse *cloud_new_from_values(guint32 n_rows, guint32 n_columns, const double *values)
{
    HomSparse *points = hom_sparse_new(n_rows, n_columns, n_rows);
    for (gsize row = 0; row < n_rows; row++)
        append_row(points, &values[row * n_columns]);
    return points;
}

double *cloud_squared_distances(const HomSparse *points, guint32 row)
{
    double *distances = g_new0(double, points->n_rows);

    for (guint32 other = 0; other < points->n_rows; other++) {
        gsize i = points->starts[row], j = points->starts[other];
        while (i < points->starts[row + 1] || j < points->starts[other + 1]) {
            guint32 mine = i < points->starts[row + 1] ? points->columns[i] : HOM_NONE;
            guint32 theirs = j < points->starts[other + 1] ? points->columns[j] : HOM_NONE;
            double difference =
                (mine <= theirs ? points->values[i++] : 0) - (theirs <= mine ? points->values[j++] : 0);
            distances[other] += difference * difference;
        }
    }
    return distances;
}

void cloud_add_tests(const char *path, GTestDataFunc func)
{
    static const char *const names[CLOUD_N_SHAPES] = {"smooth", "tied", "sparse", "wide",
                                                      "star",   "line", "grid",   "tight"};

    for (guint shape = 0; shape < CLOUD_N_SHAPES; shape++) {
        g_autofree char *name = g_strjoin("/", path, names[shape], NULL);
        g_test_add_data_func(name, GUINT_TO_POINTER(shape), func);
    }
}
