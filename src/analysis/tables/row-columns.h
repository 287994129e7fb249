/* The columns that --support and --links add to the table of clusters. */
#pragma once

#include "results/stability/cut-stability.h"

/* One more column for the table of clusters: a number for each row, NaN where there is none. */
typedef struct {
    const char *name;
    const double *values;
} HomRowColumn;

/* A GArray of HomRowColumn, which owns the values: stability, node_stability and few_neighbours unless
 * `stability` is NULL; internal_share, internal_chance and community if `with_links`. */
GArray *hom_row_columns_new(const HomVectors *vectors, const HomCut *cut, const HomCutStability *stability,
                            gboolean with_links);
