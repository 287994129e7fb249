/* Whether the members of a group are linked to each other. Homologues need not be: a group whose members
 * mostly meet others is a role, and one that keeps to itself is a community. */
#pragma once

#include "network/rows.h"

/* Links are counted at the members' ends, in both directions, without weights and without self-loops. */
typedef struct {
    gsize links;
    double share;  /* of them, the part that leads to another member; NaN without links */
    double chance; /* what the share would be if all links were drawn anew between their ends */
} HomCohesion;

/* One for each group. `group_of_row` may hold HOM_NONE. Free the result with g_free(). */
HomCohesion *hom_cohesion_measure(const HomAdjacency *adjacency, const HomRows *rows,
                                  const guint32 *group_of_row, guint32 n_groups);

/* TRUE if a link's odds of staying inside are at least twice those by chance, and a tenth of the links or
 * more stay inside beyond chance. */
gboolean hom_cohesion_is_community(const HomCohesion *cohesion);

/* TRUE if some node of one row has an edge to or from some node of the other. */
gboolean hom_cohesion_are_linked(const HomAdjacency *adjacency, const HomRows *rows, guint32 a, guint32 b);
