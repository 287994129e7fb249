/* Seeded sets of points in the shapes that are hard for a search, and plain distances to check against. */
#pragma once

#include "base/sparse.h"

typedef enum {
    CLOUD_SMOOTH, /* few columns, no ties */
    CLOUD_TIED,   /* shares of a few neighbours: twins, and ties that rounding blurs */
    CLOUD_SPARSE, /* a few common columns and many rare ones */
    CLOUD_WIDE,   /* more dense columns than fit the cache */
    CLOUD_STAR,   /* a column each, so that all distances are equal */
    CLOUD_LINE,   /* ever wider gaps, so that only one pair at a time is mutual */
    CLOUD_GRID,   /* equal gaps, and negative values */
    CLOUD_TIGHT,  /* too close together for single precision to tell apart */
    CLOUD_N_SHAPES,
} CloudShape;

HomSparse *cloud_new(CloudShape shape, guint32 n_rows, guint64 seed);

/* From a table of values, row by row. */
HomSparse *cloud_new_from_values(guint32 n_rows, guint32 n_columns, const double *values);

/* From one row to all. Free it with g_free(). */
double *cloud_squared_distances(const HomSparse *points, guint32 row);

/* Runs `func` once for each shape, as the tests PATH/SHAPE, with the shape as its data. */
void cloud_add_tests(const char *path, GTestDataFunc func);
