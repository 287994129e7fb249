#include "command.h"

#include <glib/gi18n.h>

#include "results/enrichment/enriching.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomSnapshot) snapshot =
        hom_invocation_take_snapshot(invocation, invocation->analysis, FALSE, error);
    const HomEnrichment *enrichment =
        hom_snapshot_obtain(snapshot, HOM_RESULT_ENRICHMENT, invocation->notes, invocation->work, error);
    if (enrichment == NULL)
        return FALSE;

    g_autofree char *verdict = hom_findings_verdict(enrichment);
    hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", verdict);
    if (enrichment->n_branches > 0)
        hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", hom_findings_caveat(enrichment));
    return hom_snapshot_write_table(snapshot, HOM_RESULT_ENRICHMENT, HOM_NONE, invocation->output,
                                    invocation->work, error);
}

const HomCommand hom_command_enrich = {
    .name = "enrich",
    .summary = N_("Find the branches whose own leaves share terms"),
    .description =
        N_("Writes a table (CSV, .tsv or .xlsx) with a line per kept branch and enriched term: rank, size, "
           "term, name, k (the branch's leaves with the term), K (all leaves with it), p, q, members (the "
           "branch's leaves), p_tree if calibrated, branch (for “figure --branch”) and log10_p. q is "
           "optimistic; trust p_tree.\n"
           "\n"
           "  homologue-cli enrich edges.csv --annotations genes.gaf --terms go.obo --only-sources \\\n"
           "      --calibrate 1000"),
    .stage = HOM_STAGE_TREE,
    .groups = {&hom_enrichment_options},
    .formats = ".csv .tsv .xlsx",
    .run = run,
};
