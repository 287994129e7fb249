#include "portraits/prediction-portraits.h"

#include <glib/gi18n.h>

#include "pipeline/wording.h"

#define GUESSES_SHOWN 30

static void add_accuracy(HomSection *section, const char *title, double accuracy, const char *detail)
{
    HomFact *fact = hom_section_add(section, title);
    fact->value = g_strdup(hom_percent(accuracy).text);
    fact->bar = accuracy;
    fact->detail = g_strdup(detail);
}

HomPortrait *hom_prediction_portray_evaluation(const HomPredictions *predictions)
{
    const HomEvaluation *evaluation = &predictions->evaluation;
    HomPortrait *portrait = hom_portrait_new(&(HomDepth){0});
    HomSection *section =
        hom_portrait_add_section(portrait, HOM_TOPIC_EVIDENCE, _("Hidden labels guessed rightly"), 0);
    g_autofree char *limit = hom_predictions_limit_evaluation(predictions->analysis->vectors);

    portrait->summary = g_strjoin(" ", hom_predictions_judge(evaluation), limit, NULL);
    section->note =
        g_strdup_printf(ngettext("The label of %'u node was hidden, and then guessed.",
                                 "The labels of %'u nodes were hidden, a tenth at a time, and then guessed.",
                                 evaluation->n_tested),
                        evaluation->n_tested);
    add_accuracy(section, _("Homologues"), evaluation->accuracy, _("The five nearest vote."));
    add_accuracy(section, _("Direct neighbours"), evaluation->neighbour_vote, _("The linked nodes vote."));
    add_accuracy(section, _("Commonest label"), evaluation->majority, _("The same guess for every node."));

    if (hom_prediction_has_many_labels(predictions->analysis->vectors->labelling)) {
        section = hom_portrait_add_section(portrait, HOM_TOPIC_EVIDENCE, _("Beyond the first guess"), 0);
        section->note = g_strdup(_("Nodes have many labels here, so each label gets its own vote."));
        add_accuracy(section, _("Given labels that are right"), evaluation->precision, NULL);
        add_accuracy(section, _("True labels that are given"), evaluation->recall, NULL);
    }
    return portrait;
}

static void add_guess(HomSection *section, const HomAnalysis *analysis, const HomGuess *guess)
{
    const HomLabelling *labelling = analysis->vectors->labelling;
    const HomTerms *terms = analysis->network->terms;
    guint32 node = hom_rows_node(analysis->vectors->rows, guess->row);
    const char *label = hom_terms_name(terms, labelling->labels->strings[guess->label]);
    HomFact *fact = hom_section_add(section, hom_wording_node_name(analysis->network, node));

    if (hom_labelling_has_label(labelling, node)) {
        g_autofree char *current = hom_predictions_join_labels(labelling, node, terms, ", ");
        fact->detail = g_strdup_printf(_("Labelled “%s”; its homologues are mostly “%s”"), current, label);
    } else {
        g_autofree char *name = fact->text;
        fact->text = g_strdup_printf("%s → %s", name, label);
    }
    fact->value = g_strdup(hom_percent(guess->confidence).text);
    fact->bar = guess->confidence;
    fact->tooltip = g_strdup_printf(_("“%s” has %s of its homologues' vote. Click to inspect the node."),
                                    label, fact->value);
    hom_fact_select_rows(fact, &guess->row, 1);
}

HomPortrait *hom_prediction_portray_guesses(const HomPredictions *predictions, double least_confidence,
                                            const HomDepth *depth)
{
    HomPortrait *portrait = hom_portrait_new(depth);
    HomSection *section = hom_portrait_add_section(portrait, HOM_TOPIC_GUESSES, NULL, GUESSES_SHOWN);
    g_autoptr(GArray) sorted = g_array_copy(predictions->guesses);

    g_array_sort(sorted, hom_guess_compare_confidence);
    for (guint i = 0; i < sorted->len; i++) {
        const HomGuess *guess = &g_array_index(sorted, HomGuess, i);
        if (guess->confidence >= least_confidence && hom_section_take_place(section))
            add_guess(section, predictions->analysis, guess);
    }
    section->note = hom_predictions_explain_gap(predictions->analysis->vectors, sorted, NULL);
    if (sorted->len > 0 && section->facts->len == 0) {
        g_free(section->note);
        section->note = g_strdup(_("No prediction is that confident."));
    }
    return portrait;
}

HomPortrait *hom_prediction_portray_suspects(const HomPredictions *predictions, const HomDepth *depth)
{
    HomPortrait *portrait = hom_portrait_new(depth);
    HomSection *section = hom_portrait_add_section(portrait, HOM_TOPIC_SUSPECTS, NULL, GUESSES_SHOWN);

    for (guint i = 0; i < predictions->suspects->len; i++)
        if (hom_section_take_place(section))
            add_guess(section, predictions->analysis, &g_array_index(predictions->suspects, HomGuess, i));
    section->note = g_strdup(hom_predictions_explain_suspects(predictions->suspects));
    return portrait;
}
