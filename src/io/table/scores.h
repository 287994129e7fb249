/* How well a way of reading a table explains its sample. All ways are scored on one scale, where 0 is for
 * edges between two columns of which nothing can be said. */
#pragma once

#include "table/table.h"

enum {
    HOM_SCORE_IMPOSSIBLE = -100,
    HOM_SCORE_NAMED = 10, /* edges whose ends the header names */
    HOM_SCORE_PLAIN = 20, /* a shape that a list of edges does not take by chance */
    HOM_SCORE_CLEAR_LEAD = 2,
};

typedef struct {
    guint ends[2];
    int score;
    gboolean overlap; /* some nodes stand at both ends */
} HomEndPair;

/* The HomEndPairs that no other has clearly beaten, from left to right; at least one. If `taken` is not
 * HOM_NONE, each has that column as one of its ends. The table must have two columns. */
GArray *hom_end_pairs_find(const HomTable *table, guint taken);

int hom_matrix_score(const HomTable *table);

/* `edges` is the best score of the table as a row for each edge. */
int hom_neighbour_lists_score(const HomTable *table, int edges);
