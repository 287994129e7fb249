#include "command.h"

#include <glib/gi18n.h>

#include "tables/tables.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    return hom_tables_write_vectors(invocation->analysis, invocation->output, invocation->work, error);
}

const HomCommand hom_command_vectors = {
    .name = "vectors",
    .summary = N_("Write each node's profile: the share of every label among its neighbours"),
    .description =
        N_("Writes a table (CSV, .tsv or .xlsx) with a row for each node, in byte order of the ids: id, then "
           "LABEL_out for the neighbours that its edges go to and LABEL_in for those that they come from, "
           "or plain LABEL if the network is undirected. Each half sums to 1, or is all 0. Columns that "
           "are 0 throughout are left out, as are nodes without a labelled neighbour.\n"
           "\n"
           "  homologue-cli vectors web.graphml --labels type -o profiles.csv"),
    .stage = HOM_STAGE_VECTORS,
    .formats = ".csv .tsv .xlsx",
    .run = run,
};
