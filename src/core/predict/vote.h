/* Votes on a node's labels. The votes are a matrix with a row for each node asked about and a column for each
 * label: the share of the voters' weight that has this label. Shares too small to matter are left out. */
#pragma once

#include "cluster/nearest.h"
#include "network/adjacency.h"

/* Those that are exactly as near as the last also vote, so that no id decides a vote. */
#define HOM_VOTERS 5

/* Each query's nearest rows of `points`, other than itself, vote with the inverse of their distance. `labels`
 * has a row for each point, empty for one that cannot vote. A point that is zero has no homologues: it does
 * not vote, and gets no votes. Progress is reported under `stage`, unless that is NULL. */
HomSparse *hom_vote_of_homologues(const HomSparse *points, const HomSparse *labels, HomRowSet queries,
                                  const HomWork *work, const char *stage, GError **error);

/* The direct neighbours of each of `nodes`, in both directions, vote with the weights of their edges. */
HomSparse *hom_vote_of_neighbours(const HomAdjacency *adjacency, const HomSparse *labels, HomRowSet nodes);

/* The label with the largest share. A tie goes to the label with the higher of `counts`, then to the first.
 * HOM_NONE if nobody voted. */
guint32 hom_vote_winner(const HomSparse *votes, guint32 row, const guint32 *counts);
