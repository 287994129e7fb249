#include "command.h"

#include <glib/gi18n.h>

#include "tables/homologues.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    return hom_homologues_write_table(invocation->analysis, invocation->settings, invocation->output,
                                      invocation->work, error);
}

const HomCommand hom_command_similar = {
    .name = "similar",
    .summary = N_("List each node's nearest homologues"),
    .description =
        N_("Writes a table (CSV, .tsv or .xlsx): id, rank (from 1), homologue, distance, linked (1 if an "
           "edge joins the two) and shared_labels, the five columns of their vectors that they share most. "
           "The search is exact, and a tie goes to the first id.\n"
           "\n"
           "  homologue-cli similar edges.csv --nodes nodes.csv --labels class --node AVAL --top 5"),
    .stage = HOM_STAGE_VECTORS,
    .groups = {&hom_similar_options},
    .formats = ".csv .tsv .xlsx",
    .run = run,
};
