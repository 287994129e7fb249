/* A network from a table with a row for each edge. Every column but the two ends becomes an edge attribute.
 */
#pragma once

#include "network/network.h"
#include "table/headings.h"
#include "table/scores.h"

typedef struct {
    guint ends[2]; /* the columns of source and target; the same one if it holds Cytoscape's "A (pp) B" */
    HomEndsStyle style;
    gboolean guessed;                     /* neither the header nor the user named them */
    gboolean unproven;                    /* only their place among several columns speaks for them */
    HomEndPair pairs[HOM_MOST_END_PAIRS]; /* if they are guessed: the ends, and their rivals */
    guint n_pairs;
    gboolean has_rivals; /* of any layout, and the user has been warned of them */
} HomEdgeColumns;

/* `choices` are the user's source and target column; either may be NULL. */
gboolean hom_edge_table_find_columns(const HomTable *table, const char *const choices[2],
                                     HomEdgeColumns *columns, GError **error);

/* The first column after `source` that names many of the same things, as the other end of an edge does; or
 * HOM_NONE. */
guint hom_edge_table_find_partner(const HomTable *table, guint source);

/* The notes that the network gets are only those on its edges; the table has its own. */
HomNetwork *hom_edge_table_read(HomTable *table, const HomEdgeColumns *columns, gboolean bipartite,
                                GError **error);

/* TRUE if the row that was taken for the header could as well be an edge. */
gboolean hom_edge_table_doubts_header(const HomTable *table, const HomEdgeColumns *columns);

/* Part of reading: notes what in the network suggests that the table was misunderstood. */
void hom_edge_table_add_doubts(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network);
