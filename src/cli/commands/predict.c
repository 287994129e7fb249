#include "command.h"

#include <glib/gi18n.h>

#include "results/prediction/predictions.h"
#include "table/table-writer.h"

static gboolean evaluate(const HomInvocation *invocation, GError **error)
{
    HomEvaluation evaluation;
    guint64 seed = hom_settings_get_integer(invocation->settings, HOM_OPTION_SEED);

    if (!hom_prediction_evaluate(invocation->analysis->vectors, seed, &evaluation, invocation->work, error))
        return FALSE;

    g_autofree char *limit = hom_predictions_limit_evaluation(invocation->analysis->vectors);
    hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", hom_predictions_judge(&evaluation));
    if (limit != NULL)
        hom_notes_add(invocation->notes, HOM_NOTE_WARNING, "%s", limit);
    return hom_invocation_write_json(invocation, hom_predictions_evaluation_to_json(&evaluation), error);
}

static gboolean check(const HomInvocation *invocation, GError **error)
{
    if (!hom_settings_get_flag(invocation->settings, HOM_OPTION_EVALUATE))
        return hom_table_writer_check_name(invocation->output, error);
    if (hom_invocation_wants_table(invocation))
        hom_notes_add(invocation->notes, HOM_NOTE_WARNING,
                      _("--evaluate writes JSON, although the output is named as a table."));
    return TRUE;
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    if (hom_settings_get_flag(invocation->settings, HOM_OPTION_EVALUATE))
        return evaluate(invocation, error);

    const HomVectors *vectors = invocation->analysis->vectors;
    gboolean suspects = hom_settings_get_flag(invocation->settings, HOM_OPTION_MISLABELLED);
    g_autoptr(GArray) guesses = suspects ? hom_prediction_find_suspects(vectors, invocation->work, error)
                                         : hom_prediction_guess_unlabelled(vectors, invocation->work, error);
    if (guesses == NULL)
        return FALSE;

    const char *option = NULL;
    g_autofree char *note = suspects ? g_strdup(hom_predictions_explain_suspects(guesses))
                                     : hom_predictions_explain_gap(vectors, guesses, &option);
    if (note != NULL)
        hom_notes_suggest(invocation->notes, HOM_NOTE_INFO, option, "%s", note);
    return hom_predictions_write_table(vectors, guesses, suspects, invocation->output, error);
}

const HomCommand hom_command_predict = {
    .name = "predict",
    .summary = N_("Predict labels for the nodes that have none"),
    .description = N_("The five nearest labelled homologues vote, the nearer the more. Writes a table (CSV, "
                      ".tsv or .xlsx): id, label and confidence, the label's share of the vote. Where nodes "
                      "have many labels, a node may get several lines.\n"
                      "\n"
                      "With --evaluate it hides a tenth of the labels at a time, and writes as JSON how "
                      "often they are guessed by homologues (accuracy), by direct neighbours "
                      "(neighbour_vote) and by the commonest label (majority).\n"
                      "\n"
                      "  homologue-cli predict edges.csv --nodes nodes.csv --labels type -o predicted.csv\n"
                      "  homologue-cli predict edges.csv --nodes nodes.csv --labels type --evaluate"),
    .stage = HOM_STAGE_VECTORS,
    .groups = {&hom_predict_options},
    .formats = ".csv .tsv .xlsx .json",
    .check = check,
    .run = run,
};
