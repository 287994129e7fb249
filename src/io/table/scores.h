/* How well a way of reading a table explains its sample. All ways are scored on one scale, where 0 is for
 * edges between two columns of which nothing can be said. */
#pragma once

#include "table/table.h"

#define HOM_MOST_END_PAIRS 3

enum {
    HOM_SCORE_IMPOSSIBLE = -100,
    HOM_SCORE_NAMED = 10, /* edges whose ends the header names */
    HOM_SCORE_PLAIN = 20, /* a shape that a list of edges does not take by chance */
    HOM_SCORE_CLEAR_LEAD = 2,
};

typedef struct {
    guint ends[2];
    int score;
    gboolean proven; /* more speaks for them than their place */
    guint n_sides;   /* 2 under "plant" and "visitor", 1 under "species" and "host", else 0 */
} HomEndPair;

/* Finds the best pair of columns, then those that it has not clearly beaten, and returns their number. If
 * `taken` is not HOM_NONE, each has that column as one of its ends. The table must have two columns. */
guint hom_end_pairs_find(const HomTable *table, guint taken, HomEndPair pairs[HOM_MOST_END_PAIRS]);

int hom_matrix_score(const HomTable *table);

/* It is `rival`, the score of another reading, where nothing tells the two apart. */
int hom_neighbour_lists_score(const HomTable *table, int rival);
