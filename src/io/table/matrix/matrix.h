/* A network from a matrix, as food webs are published: rows are sources, and a cell that is not zero is an
 * edge with that weight. Rows are matched with columns by name, so the matrix need not be square. */
#pragma once

#include "network/network.h"
#include "table/table.h"

/* Each is a column of the table, or HOM_NONE. */
typedef struct {
    guint numbers; /* Ecopath numbers its rows, and heads the columns with those numbers */
    guint names;
    guint first_cell;
} HomMatrixShape;

HomMatrixShape hom_matrix_find_shape(const HomTable *table);

/* A flag for each column, set where it holds remarks among the cells. Free them with g_free(). */
guint8 *hom_matrix_find_remark_columns(const HomTable *table, HomMatrixShape shape);

/* TRUE if the table is more likely a matrix than a list of edges. */
gboolean hom_matrix_is_likely(const HomTable *table);

/* TRUE for the ways of writing "no link": nothing, 0, a dash, NA. */
gboolean hom_matrix_is_blank(const char *cell);

/* TRUE for what is neither that, nor a number, nor a tick. */
gboolean hom_matrix_is_word(const char *cell);

/* TRUE for the name of a row or column that is never a node, such as Total. */
gboolean hom_matrix_is_summary(const char *name);

/* What the words in its corner, above it or beside it say of the way that its edges point. */
HomOrientation hom_matrix_find_orientation(const HomTable *table);

/* The notes that the network gets are only those on the matrix; the table has its own. One whose rows cannot
 * be matched with its columns has two kinds of node even without `bipartite`. */
HomNetwork *hom_matrix_read(HomTable *table, gboolean bipartite, GError **error);
