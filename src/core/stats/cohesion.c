#include "stats/cohesion.h"

#include <math.h>

#define LEAST_ODDS_RATIO 2
#define LEAST_EXCESS 0.1

typedef struct {
    gsize starting, ending, inside;
} Tally;

HomCohesion *hom_cohesion_measure(const HomAdjacency *adjacency, const HomRows *rows,
                                  const guint32 *group_of_row, guint32 n_groups)
{
    const HomSparse *links = adjacency->out;
    g_autofree guint32 *group_of_node = g_new(guint32, links->n_rows + 1);
    g_autofree Tally *tallies = g_new0(Tally, n_groups + 1); /* the last is for nodes in no group */
    gsize total = 0;

    for (guint32 node = 0; node < links->n_rows; node++) {
        guint32 row = rows->row_of_node[node];
        group_of_node[node] = row != HOM_NONE ? MIN(group_of_row[row], n_groups) : n_groups;
    }
    for (guint32 node = 0; node < links->n_rows; node++) {
        Tally *source = &tallies[group_of_node[node]];
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++) {
            if (links->columns[link] == node)
                continue;
            Tally *target = &tallies[group_of_node[links->columns[link]]];
            source->starting++;
            target->ending++;
            source->inside += source == target;
            total++;
        }
    }

    /* An undirected link stands in the matrix twice, which cancels in the shares. */
    HomCohesion *cohesions = g_new0(HomCohesion, n_groups + 1);
    for (guint32 group = 0; group < n_groups; group++) {
        const Tally *tally = &tallies[group];
        gsize ends = tally->starting + tally->ending;
        double expected = (double) tally->starting * (double) tally->ending / (double) MAX(total, 1);
        cohesions[group] = (HomCohesion){
            .links = adjacency->directed ? ends : ends / 2,
            .share = ends > 0 ? 2 * (double) tally->inside / (double) ends : NAN,
            .chance = ends > 0 ? 2 * expected / (double) ends : NAN,
        };
    }
    return cohesions;
}

gboolean hom_cohesion_is_community(const HomCohesion *cohesion)
{
    double share = cohesion->share, chance = cohesion->chance;
    return share - chance >= LEAST_EXCESS && share * (1 - chance) >= LEAST_ODDS_RATIO * chance * (1 - share);
}

static gboolean leads_to(const HomSparse *links, const HomRows *rows, guint32 from, guint32 to)
{
    const HomSparse *members = rows->members;

    if (!rows->merged)
        return hom_sparse_get(links, hom_rows_node(rows, from), hom_rows_node(rows, to)) > 0;
    for (gsize member = members->starts[from]; member < members->starts[from + 1]; member++) {
        guint32 node = members->columns[member];
        for (gsize link = links->starts[node]; link < links->starts[node + 1]; link++)
            if (rows->row_of_node[links->columns[link]] == to)
                return TRUE;
    }
    return FALSE;
}

gboolean hom_cohesion_are_linked(const HomAdjacency *adjacency, const HomRows *rows, guint32 a, guint32 b)
{
    return leads_to(adjacency->out, rows, a, b) || leads_to(adjacency->out, rows, b, a);
}
