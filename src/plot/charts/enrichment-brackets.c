#include "charts/enrichment-brackets.h"

#include <glib/gi18n.h>

#include "charts/numbers.h"

#define MOST_TERMS 6

static GStrv list_lines(const HomEnrichment *enrichment, const HomEnrichedBranch *branch)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    g_autoptr(GString) counts = g_string_new(NULL);
    gboolean is_calibrated = enrichment->calibration.n_shuffles > 0;
    char p[HOM_STATISTIC_SIZE];

    g_string_printf(counts, ngettext("%u term", "%u terms", branch->n_findings), branch->n_findings);
    if (is_calibrated)
        g_string_append_printf(counts, _(", tree-wide p = %s"),
                               hom_format_probability(p, branch->findings[0].p_tree));
    g_strv_builder_add(lines, counts->str);
    for (guint32 i = 1; i < MIN(branch->n_findings, MOST_TERMS); i++)
        if (!is_calibrated || branch->findings[i].p_tree <= HOM_TRUSTED_P_TREE)
            g_strv_builder_add(lines,
                               hom_annotations_term_name(enrichment->annotations, branch->findings[i].term));
    return g_strv_builder_end(lines);
}

void hom_enrichment_brackets_set(HomTreeScene *scene, const HomEnrichment *enrichment)
{
    guint count = enrichment != NULL ? enrichment->n_branches : 0;
    g_autofree HomBracket *brackets = g_new(HomBracket, count + 1);
    char letter[HOM_BRANCH_LETTER_SIZE];

    for (guint i = 0; i < count; i++) {
        const HomEnrichedBranch *branch = &enrichment->branches[i];
        const char *best = hom_annotations_term_name(enrichment->annotations, branch->findings[0].term);
        gboolean faint = enrichment->calibration.n_shuffles > 0 && !branch->trusted;
        brackets[i] =
            (HomBracket){.node = branch->node,
                         .title = g_strdup_printf("%s: %s", hom_enrichment_letter(letter, i), best),
                         .lines = faint ? NULL : (const char *const *) list_lines(enrichment, branch),
                         .faint = faint};
    }
    hom_tree_scene_set_brackets(scene, brackets, count);
    for (guint i = 0; i < count; i++) {
        g_free((char *) brackets[i].title);
        g_strfreev((GStrv) brackets[i].lines);
    }
}
