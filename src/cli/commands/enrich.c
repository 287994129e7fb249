#include "command.h"

#include <glib/gi18n.h>

#include "results/enrichment/enriching.h"
#include "results/test/sentences.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    json_t *results = hom_invocation_results(invocation);
    g_autoptr(HomEnrichment) enrichment = hom_enriching_run(invocation->analysis, invocation->settings,
                                                            json_object_get(results, HOM_ENRICHMENT_KEY),
                                                            invocation->notes, invocation->work, error);
    if (enrichment == NULL)
        return FALSE;

    g_autofree char *verdict = hom_sentences_enrichment_verdict(enrichment);
    hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", verdict);
    if (enrichment->n_branches > 0)
        hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", hom_sentences_enrichment_caveat(enrichment));
    return hom_enriching_write_table(enrichment, invocation->analysis->vectors->rows, invocation->output,
                                     error);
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
