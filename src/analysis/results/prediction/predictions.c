#include "results/prediction/predictions.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "network/vector-notes.h"
#include "results/stored.h"
#include "table/table-writer.h"

static void free_predictions(gpointer data)
{
    HomPredictions *predictions = data;
    hom_analysis_unref(predictions->analysis);
    g_clear_pointer(&predictions->guesses, g_array_unref);
    g_clear_pointer(&predictions->suspects, g_array_unref);
    g_free(predictions);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPredictions, free_predictions)

json_t *hom_predictions_evaluation_to_json(const HomEvaluation *evaluation)
{
    return json_pack("{sf sf sf sf sf si si si}", "accuracy", evaluation->accuracy, "neighbour_vote",
                     evaluation->neighbour_vote, "majority", evaluation->majority, "precision",
                     evaluation->precision, "recall", evaluation->recall, "nodes", evaluation->n_tested,
                     "folds", HOM_FOLDS, "not_comparable", evaluation->n_adrift);
}

/* Release 0.1.0 stored too low a majority, and tested rows that are adrift. */
static gboolean read_evaluation(json_t *stored, const HomVectors *vectors, HomEvaluation *evaluation)
{
    evaluation->majority = hom_prediction_measure_majority(vectors, &evaluation->n_tested);
    evaluation->n_adrift = vectors->n_adrift;
    return hom_stored_read_share(json_object_get(stored, "accuracy"), &evaluation->accuracy) &&
           hom_stored_read_share(json_object_get(stored, "neighbour_vote"), &evaluation->neighbour_vote) &&
           hom_stored_read_share(json_object_get(stored, "precision"), &evaluation->precision) &&
           hom_stored_read_share(json_object_get(stored, "recall"), &evaluation->recall) &&
           json_integer_value(json_object_get(stored, "nodes")) == evaluation->n_tested;
}

static json_t *guesses_to_json(const GArray *guesses)
{
    json_t *array = json_array();
    for (guint i = 0; i < guesses->len; i++) {
        const HomGuess *guess = &g_array_index(guesses, HomGuess, i);
        json_array_append_new(array, json_pack("[iif]", guess->row, guess->label, guess->confidence));
    }
    return array;
}

static GArray *read_guesses(json_t *stored, const HomVectors *vectors)
{
    g_autoptr(GArray) guesses = g_array_new(FALSE, FALSE, sizeof(HomGuess));
    for (gsize i = 0; i < json_array_size(stored); i++) {
        json_t *parts = json_array_get(stored, i);
        HomGuess guess;
        if (!hom_stored_read_index(json_array_get(parts, 0), vectors->rows->count, &guess.row) ||
            vectors->is_adrift[guess.row] ||
            !hom_stored_read_index(json_array_get(parts, 1), vectors->labelling->labels->count,
                                   &guess.label) ||
            !hom_stored_read_share(json_array_get(parts, 2), &guess.confidence))
            return NULL;
        g_array_append_val(guesses, guess);
    }
    return g_steal_pointer(&guesses);
}

static json_t *store(gconstpointer value, const HomResultRequest *request)
{
    const HomPredictions *predictions = value;
    return json_pack("{so so so so}", "fingerprint", hom_stored_fingerprint(predictions->analysis, NULL),
                     "guesses", guesses_to_json(predictions->guesses), "suspects",
                     guesses_to_json(predictions->suspects), "evaluation",
                     hom_predictions_evaluation_to_json(&predictions->evaluation));
}

static HomPredictions *read_predictions(json_t *stored, const HomAnalysis *analysis)
{
    if (!hom_stored_fits(stored, analysis, NULL))
        return NULL;

    g_autoptr(HomPredictions) predictions = g_new0(HomPredictions, 1);
    predictions->analysis = hom_analysis_ref(analysis);
    predictions->guesses = read_guesses(json_object_get(stored, "guesses"), analysis->vectors);
    predictions->suspects = read_guesses(json_object_get(stored, "suspects"), analysis->vectors);
    if (predictions->guesses == NULL || predictions->suspects == NULL ||
        !read_evaluation(json_object_get(stored, "evaluation"), analysis->vectors, &predictions->evaluation))
        return NULL;
    return g_steal_pointer(&predictions);
}

const char *hom_predictions_judge(const HomEvaluation *evaluation)
{
    /* A difference counts from a standard error of the accuracy on, and never below two points. */
    double accuracy = evaluation->accuracy;
    double margin = fmax(0.02, sqrt(accuracy * (1 - accuracy) / MAX(evaluation->n_tested, 1)));

    if (accuracy < evaluation->majority + margin)
        return _("Homologues do no better than always giving the commonest label. Do not rely on these "
                 "predictions.");
    if (accuracy < evaluation->neighbour_vote - margin)
        return _("Direct neighbours predict this label better than homologues do.");
    if (accuracy < evaluation->neighbour_vote + margin)
        return _("Homologues do about as well as direct neighbours: linked nodes tend to share this label.");
    return _("Homologues predict this label better than direct neighbours do.");
}

char *hom_predictions_limit_evaluation(const HomVectors *vectors)
{
    if (vectors->n_adrift == 0)
        return NULL;
    return g_strdup_printf(
        ngettext("These figures do not hold for the %'u node without a “%s”, which cannot be predicted.",
                 "These figures do not hold for the %'u nodes without a “%s”, which cannot be predicted.",
                 vectors->n_adrift),
        vectors->n_adrift, vectors->options.relative->name);
}

char *hom_predictions_explain_gap(const HomVectors *vectors, const GArray *guesses, const char **option)
{
    guint32 n_outside = 0, n_adrift = 0;
    GString *text = g_string_new(NULL);

    for (guint32 node = 0; node < vectors->labelling->matrix->n_rows; node++) {
        guint32 row = vectors->rows->row_of_node[node];
        if (hom_labelling_has_label(vectors->labelling, node))
            continue;
        n_outside += row == HOM_NONE;
        n_adrift += row != HOM_NONE && vectors->is_adrift[row];
    }

    if (n_outside > 0)
        hom_text_add_sentence(
            text,
            ngettext("%'u unlabelled node gets no prediction, because it is not in the tree.",
                     "%'u unlabelled nodes get no prediction, because they are not in the tree.", n_outside),
            n_outside);
    if (n_adrift > 0) {
        g_autofree char *advice = hom_vector_notes_advise_on_adrift(vectors);
        hom_text_add_sentence(
            text,
            ngettext("%'u unlabelled node gets no prediction, because it has no “%s”. %s",
                     "%'u unlabelled nodes get no prediction, because they have no “%s”. %s", n_adrift),
            n_adrift, vectors->options.relative->name, advice);
        if (option != NULL)
            *option = HOM_ADRIFT_OPTION;
    }
    if (text->len == 0 && guesses->len == 0)
        hom_text_add_sentence(text, _("Every node has a “%s” already, so there is nothing to predict."),
                              vectors->labelling->name);
    return g_string_free(text, text->len == 0);
}

const char *hom_predictions_explain_suspects(const GArray *suspects)
{
    return suspects->len > 0
               ? _("These nodes differ from their homologues, which agree on another label. That "
                   "does not make their labels wrong: many are just unusual for their kind.")
               : _("No node differs from its homologues.");
}

char *hom_predictions_join_labels(const HomLabelling *labelling, guint32 node, const HomTerms *terms,
                                  const char *separator)
{
    const HomSparse *matrix = labelling->matrix;
    GString *text = g_string_new(NULL);

    for (gsize entry = matrix->starts[node]; entry < matrix->starts[node + 1]; entry++)
        if (matrix->columns[entry] != labelling->none_label)
            g_string_append_printf(text, "%s%s", text->len > 0 ? separator : "",
                                   hom_terms_name(terms, labelling->labels->strings[matrix->columns[entry]]));
    return g_string_free(text, FALSE);
}

gboolean hom_predictions_write_table(const HomVectors *vectors, const GArray *guesses, gboolean with_current,
                                     const char *path, GError **error)
{
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    hom_table_writer_header(writer, "id", "label", "confidence", with_current ? "current_label" : NULL, NULL);
    for (guint i = 0; i < guesses->len; i++) {
        const HomGuess *guess = &g_array_index(guesses, HomGuess, i);
        hom_table_writer_text(writer, vectors->rows->ids[guess->row]);
        hom_table_writer_text(writer, vectors->labelling->labels->strings[guess->label]);
        hom_table_writer_number(writer, guess->confidence);
        if (with_current) {
            g_autofree char *current = hom_predictions_join_labels(
                vectors->labelling, hom_rows_node(vectors->rows, guess->row), NULL, "|");
            hom_table_writer_text(writer, current);
        }
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

static char *find_free_name(const HomNetwork *network, const char *labels)
{
    char *name = g_strdup_printf(_("%s (predicted)"), labels);

    for (guint number = 2; hom_network_node_attribute(network, name, NULL) != NULL; number++) {
        g_free(name);
        name = g_strdup_printf(_("%s (predicted %u)"), labels, number);
    }
    return name;
}

char *hom_predictions_accept(const HomPredictions *predictions, double least_confidence,
                             const HomNetwork *network, HomEdits *edits)
{
    const HomAnalysis *analysis = predictions->analysis;
    const HomLabelling *labelling = analysis->vectors->labelling;
    const HomNames *ids = analysis->network->ids;
    const char *separator = hom_settings_get(analysis->settings, HOM_OPTION_SPLIT);
    g_auto(GStrv) values = g_new0(char *, ids->count + 1);

    if (separator == NULL)
        separator = "|";
    for (guint32 node = 0; node < ids->count; node++)
        values[node] = hom_predictions_join_labels(labelling, node, NULL, separator);
    for (guint i = 0; i < predictions->guesses->len; i++) {
        const HomGuess *guess = &g_array_index(predictions->guesses, HomGuess, i);
        guint32 node = hom_rows_node(analysis->vectors->rows, guess->row);
        if (guess->confidence < least_confidence)
            continue;
        g_autofree char *before = values[node];
        values[node] = g_strconcat(before, *before != '\0' ? separator : "",
                                   labelling->labels->strings[guess->label], NULL);
    }

    char *name = find_free_name(network, labelling->name);
    hom_edits_type_values(edits, name, ids->strings, (const char *const *) values, ids->count);
    return name;
}

static gpointer run(const HomResultRequest *request, GError **error)
{
    const HomVectors *vectors = request->analysis->vectors;
    g_autoptr(HomPredictions) predictions = read_predictions(request->stored, request->analysis);
    if (predictions != NULL)
        return g_steal_pointer(&predictions);

    predictions = g_new0(HomPredictions, 1);
    predictions->analysis = hom_analysis_ref(request->analysis);
    predictions->guesses = hom_prediction_guess_unlabelled(vectors, request->work, error);
    if (predictions->guesses == NULL)
        return NULL;
    predictions->suspects = hom_prediction_find_suspects(vectors, request->work, error);
    if (predictions->suspects == NULL ||
        !hom_prediction_evaluate(vectors, hom_settings_get_integer(request->settings, HOM_OPTION_SEED),
                                 &predictions->evaluation, request->work, error))
        return NULL;
    return g_steal_pointer(&predictions);
}

static gboolean write_table(gconstpointer value, const HomResultRequest *request, guint32 part,
                            const char *path, GError **error)
{
    const HomPredictions *predictions = value;
    gboolean of_suspects = hom_settings_get_flag(request->settings, HOM_OPTION_MISLABELLED);
    return hom_predictions_write_table(predictions->analysis->vectors,
                                       of_suspects ? predictions->suspects : predictions->guesses,
                                       of_suspects, path, error);
}

const HomResultKind hom_predictions_kind = {
    .title = N_("Predicting labels"),
    .reads = HOM_READS_ANALYSIS,
    .run = run,
    .free = free_predictions,
    .key = "predictions",
    .store = store,
    .write_table = write_table,
};
