#include "results/test/sentences.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "charts/numbers.h"
#include "results/layers/layering.h"

#define SIGNIFICANT 0.05

const char *hom_sentences_name_groups(const char *groups)
{
    if (g_str_equal(groups, HOM_LAYER_ATTRIBUTE))
        return _("layer");
    return g_str_equal(groups, HOM_CLUSTER_GROUPS) ? C_("as an attribute", "cluster") : groups;
}

char *hom_sentences_explain_groups(const char *groups)
{
    if (g_str_equal(groups, HOM_CLUSTER_GROUPS))
        return g_strdup(_("Shows which of the present cut's clusters hold together, without a p."));
    if (g_str_equal(groups, HOM_LAYER_ATTRIBUTE))
        return g_strdup(_("Do nodes in the same layer, such as a trophic level, have similar neighbours?"));
    return g_strdup_printf(_("Do nodes of the same “%s” have similar neighbours?"), groups);
}

const char *hom_sentences_explain_null(HomNullModel model)
{
    static const char *const sentences[HOM_N_NULL_MODELS] = {
        N_("Each run keeps the network, and deals the nodes' labels out again."),
        N_("Each run trades single labels between nodes; every node and label keeps its count."),
        N_("Each run keeps the labels, and rewires the edges; every node keeps its number of them."),
    };
    return _(sentences[model]);
}

char *hom_sentences_test_title(const HomTestResult *result)
{
    return g_strdup_printf(_("Groups by %s"), hom_sentences_name_groups(result->groups));
}

char *hom_sentences_test_subtitle(const HomTestResult *result)
{
    static const char *const models[HOM_N_NULL_MODELS] = {N_("Shuffled labels"), N_("Swapped memberships"),
                                                          N_("Rewired edges")};
    if (hom_test_result_is_description(result))
        return g_strdup_printf(_("Profiles of %s; no null model"), result->labels);

    g_autofree char *runs =
        result->n_scores < result->planned
            ? g_strdup_printf(_("%u of %u runs"), result->n_scores, result->planned)
            : g_strdup_printf(ngettext("%u run", "%u runs", result->n_scores), result->n_scores);
    return g_strdup_printf(result->identity == HOM_IDENTITY_CONSISTENT
                               ? _("%s, %s; identity consistent; profiles of %s")
                               : _("%s, %s; identity preserving; profiles of %s"),
                           _(models[result->model]), runs, result->labels);
}

static const char *judge(const HomNullSummary *summary)
{
    if (summary->runs > 1 && isnan(summary->effect) && summary->at_least == summary->runs)
        return _("Every run scores the same: this null model can change nothing that matters here.");
    if (summary->p <= SIGNIFICANT)
        return _("The groups hold together better than by chance.");
    if (1.0 / (summary->runs + 1) > SIGNIFICANT)
        return _("These are too few runs to tell.");
    return _("Chance can explain this score.");
}

char *hom_sentences_test_verdict(const HomTestResult *result)
{
    HomNullSummary summary = hom_test_result_summarise(result);
    char score[HOM_STATISTIC_SIZE], mean[HOM_STATISTIC_SIZE], p[HOM_STATISTIC_SIZE];
    GString *text = g_string_new(NULL);

    hom_format_decimals(score, result->observed->mean, 3);
    if (summary.runs == 0) {
        hom_text_add_sentence(text,
                              _("Groups by %s score %s, on a scale from −1 (mixed up) to 1 (well apart)."),
                              hom_sentences_name_groups(result->groups), score);
    } else {
        hom_text_add_sentence(
            text,
            ngettext("Groups by %s score %s, against %s in %u run (%s).",
                     "Groups by %s score %s, against %s on average in %u runs (%s).", summary.runs),
            hom_sentences_name_groups(result->groups), score, hom_format_decimals(mean, summary.mean, 3),
            summary.runs, hom_format_null_p(p, &summary));
        hom_text_add_sentence(text, "%s", judge(&summary));
    }
    return g_string_free(text, FALSE);
}

const char *hom_sentences_test_caveat(const HomTestResult *result)
{
    if (hom_test_result_is_description(result))
        return _("The clusters were made from these same profiles, so testing them would be circular: they "
                 "get no p.");
    if (result->model == HOM_NULL_EDGES)
        return _(
            "A small p means that the groups are related to the wiring. It does not mean that they are well "
            "separated, and ordinary communities pass too.");
    return _(
        "A small p means that the groups are related to the labelling. It does not mean that they are well "
        "separated, and ordinary communities pass too.");
}

static const char *describe_null(const HomTestResult *result)
{
    if (result->model == HOM_NULL_MEMBERSHIPS)
        return _(
            "node–label pairs were swapped (10 attempts per pair), keeping each node's number of labels and "
            "each label's number of nodes");
    if (result->model == HOM_NULL_EDGES)
        return _("edge ends were swapped (10 attempts per edge), keeping every degree");
    return result->identity == HOM_IDENTITY_CONSISTENT
               ? _("label sets were permuted among the labelled nodes, each with its group (identity "
                   "consistent)")
               : _("label sets were permuted among the labelled nodes while the groups stayed (identity "
                   "preserving)");
}

char *hom_sentences_test_methods(HomTestResult *const *results, guint count)
{
    GString *text =
        g_string_new(_("Agreement between the vectors and a grouping of the nodes was measured by the mean "
                       "silhouette (Rousseeuw 1987, J. Comput. Appl. Math. 20, 53–65)."));
    gboolean has_p = FALSE;

    for (guint i = 0; i < count; i++) {
        g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, results[i]->seed);
        if (results[i]->n_scores == 0)
            continue;
        hom_text_add_sentence(text,
                              _("The score by %s was compared with %u randomisations (seed %s) in which %s."),
                              hom_sentences_name_groups(results[i]->groups), results[i]->n_scores, seed,
                              describe_null(results[i]));
        has_p = TRUE;
    }
    if (has_p)
        hom_text_add_sentence(
            text, "%s",
            _("The vectors were rebuilt for each randomisation, and p is (1 + the number scoring at least "
              "the observed) / (1 + their number)."));
    return g_string_free(text, FALSE);
}

char *hom_sentences_null_caption(HomTestResult *const *results, guint count)
{
    GString *text =
        g_string_new(_("Silhouette scores (s) of randomised networks (bars) and of the observed one "
                       "(dashed line); SD, standard deviations of the former."));

    for (guint i = 0; i < count; i++) {
        g_autofree char *verdict = hom_sentences_test_verdict(results[i]);
        if (count > 1)
            hom_text_add_sentence(text, "(%c)", 'a' + i % 26);
        hom_text_add_sentence(text, "%s", verdict);
    }
    hom_text_add_sentence(text, "%s", hom_sentences_test_caveat(results[0]));
    return g_string_free(text, FALSE);
}

char *hom_sentences_silhouette_caption(const HomTestResult *result)
{
    return g_strdup_printf(
        _("Silhouettes of %u nodes in %u groups by %s. Bars are the groups' means, dots are nodes, "
          "and the dashed line is the mean of all. A node above 0 is nearer to its own group than "
          "to any other."),
        result->observed->ids->len, result->observed->groups->len, hom_sentences_name_groups(result->groups));
}
