#include "results/enrichment/findings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"

#define MOST_BRANCH_FIGURES 2

char *hom_findings_verdict(const HomEnrichment *enrichment)
{
    const HomCalibration *calibration = &enrichment->calibration;
    guint32 n_branches = enrichment->n_branches, n_trusted = enrichment->n_trusted;
    GString *text = g_string_new(NULL);

    if (n_branches == 0)
        return g_string_free(g_string_append(text, _("No branch is enriched in any term.")), FALSE);
    hom_text_add_sentence(text,
                          ngettext("%u enriched branch covers %u of %u leaves.",
                                   "%u enriched branches cover %u of %u leaves.", n_branches),
                          n_branches, enrichment->covered, enrichment->tree->n_leaves);
    if (calibration->n_shuffles > 0) {
        hom_text_add_sentence(text, _("With shuffled annotations the same search covers about %u of them."),
                              (guint) lround(calibration->covered));
        if (1.0 / (calibration->n_shuffles + 1) > HOM_TRUSTED_P_TREE)
            hom_text_add_sentence(text, "%s", _("These are too few shuffles for p_tree to reach 0.05."));
        else if (n_trusted == 0)
            hom_text_add_sentence(text, "%s", _("No branch reaches p_tree ≤ 0.05."));
        else
            hom_text_add_sentence(
                text,
                ngettext("%u branch reaches p_tree ≤ 0.05.", "%u branches reach p_tree ≤ 0.05.", n_trusted),
                n_trusted);
    }
    return g_string_free(text, FALSE);
}

const char *hom_findings_caveat(const HomEnrichment *enrichment)
{
    if (enrichment->calibration.n_shuffles == 0)
        return _("q is optimistic: the terms are chosen after seeing them, and every branch is searched. Add "
                 "--calibrate 1000, and trust p_tree.");
    return _("Trust p_tree: it allows for searching every branch. q does not, and is optimistic.");
}

static char *describe_search(const HomEnrichment *enrichment)
{
    char alpha[HOM_NUMBER_SIZE];
    GString *text = g_string_new(NULL);

    hom_text_add_sentence(
        text,
        _("Every branch of the tree was tested for over-representation of each term (%s) on at least two of "
          "its leaves, by the hypergeometric upper tail against all %u leaves, with the Benjamini–Hochberg "
          "procedure within the branch at α = %s."),
        enrichment->annotations->name, enrichment->tree->n_leaves,
        hom_text_format_number(alpha, enrichment->alpha));
    if (hom_tree_has_accidents(enrichment->tree))
        hom_text_add_sentence(text, "%s",
                              _("Leaves with identical vectors were kept together: branches that held only "
                                "some of them were not tested."));
    if (enrichment->annotations->propagated)
        hom_text_add_sentence(text, "%s", _("Leaves also carried their terms' is_a and part_of ancestors."));
    hom_text_add_sentence(
        text, "%s",
        _("Branches were ranked by their number of enriched terms and then by size, and each was kept if it "
          "shared no leaf with a better one."));
    if (enrichment->calibration.n_shuffles > 0)
        hom_text_add_sentence(
            text,
            _("To allow for this search, it was repeated on %u permutations of the annotation sets among the "
              "leaves; a finding's tree-wide p (p_tree) is (1 + the permutations whose smallest p anywhere "
              "is at most its own) / (1 + their number)."),
            enrichment->calibration.n_shuffles);
    return g_string_free(text, FALSE);
}

static const char *explain_p(const HomEnrichment *enrichment)
{
    return enrichment->calibration.n_shuffles > 0 ? _("The tree-wide p (p_tree) is how often shuffled "
                                                      "annotations gave so small a p in any branch.")
                                                  : _("No correction was made for searching every branch.");
}

char *hom_findings_caption(const HomEnrichment *enrichment)
{
    if (enrichment->n_branches == 0)
        return hom_findings_verdict(enrichment);

    g_autofree char *verdict = hom_findings_verdict(enrichment);
    GString *text = g_string_new(
        _("Enriched branches are bracketed, lettered in order of rank and named by their best terms."));

    hom_text_add_sentence(text, "%s %s", explain_p(enrichment), verdict);
    if (enrichment->calibration.n_shuffles > 0 && enrichment->n_trusted < enrichment->n_branches)
        hom_text_add_sentence(text, "%s", _("Grey brackets have p_tree > 0.05."));
    return g_string_free(text, FALSE);
}

static void present_branch(const HomEnrichment *enrichment, guint index, HomExhibits *exhibits)
{
    guint32 node = enrichment->branches[index].node;
    char letter[HOM_BRANCH_LETTER_SIZE];
    g_autofree char *name = g_strdup_printf("enriched-branch-%u", index + 1);
    g_autofree char *title = g_strdup_printf(_("Enriched branch %s"), hom_enrichment_letter(letter, index));
    g_autofree char *caption = g_strdup_printf(
        _("The branch's %u leaves, beside the terms that are enriched in it. Bars show the hypergeometric p, "
          "and q is its Benjamini–Hochberg adjustment within the branch. %s"),
        enrichment->tree->sizes[node], explain_p(enrichment));

    hom_settings_set_number(exhibits->options, HOM_OPTION_BRANCH, node);
    hom_exhibits_add_figure(exhibits, "enrichment", name, title, caption);
}

void hom_findings_present(const HomEnrichment *enrichment, HomExhibits *exhibits)
{
    g_autofree char *methods = describe_search(enrichment), *caption = hom_findings_caption(enrichment);
    g_autofree char *description =
        g_strdup_printf(_("The enriched branches and their terms. %s"), hom_findings_caveat(enrichment));

    hom_text_add_sentence(exhibits->methods, "%s", methods);
    hom_exhibits_add_table(exhibits, "enrich", HOM_NONE, "enrichment.csv", description);
    if (enrichment->n_branches == 0)
        hom_text_add_sentence(exhibits->methods, "%s", caption);
    else
        hom_exhibits_add_figure(exhibits, "enrichment", "enrichment", _("Enriched branches"), caption);

    for (guint i = 0, drawn = 0; i < enrichment->n_branches && drawn < MOST_BRANCH_FIGURES; i++) {
        if (enrichment->calibration.n_shuffles == 0 || enrichment->branches[i].trusted) {
            present_branch(enrichment, i, exhibits);
            drawn++;
        }
    }
}
