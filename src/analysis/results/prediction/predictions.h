/* Predicted labels as both programs show, write and keep them. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"
#include "predict/prediction.h"

/* All that the window shows at once. Reference-counted and immutable. */
typedef struct {
    HomAnalysis *analysis;
    GArray *guesses, *suspects; /* of HomGuess */
    HomEvaluation evaluation;
} HomPredictions;

HomPredictions *hom_predictions_new(const HomAnalysis *analysis, const HomSettings *settings,
                                    const HomWork *work, GError **error);
HomPredictions *hom_predictions_ref(const HomPredictions *predictions);
void hom_predictions_unref(HomPredictions *predictions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPredictions, hom_predictions_unref)

/* What a project keeps under HOM_PREDICTIONS_KEY, and back; NULL if that is not of this analysis. */
#define HOM_PREDICTIONS_KEY "predictions"
json_t *hom_predictions_to_json(const HomPredictions *predictions);
HomPredictions *hom_predictions_from_json(json_t *stored, const HomAnalysis *analysis);

json_t *hom_predictions_evaluation_to_json(const HomEvaluation *evaluation);

/* Whether the homologues did better than the two baselines, in a sentence. */
const char *hom_predictions_judge(const HomEvaluation *evaluation);

/* A sentence on the nodes that an evaluation does not speak for, or NULL. Free it with g_free(). */
char *hom_predictions_limit_evaluation(const HomVectors *vectors);

/* What a list of nodes that differ from their homologues means. */
const char *hom_predictions_explain_suspects(const GArray *suspects);

/* Why there are no guesses, or none for some unlabelled nodes; otherwise NULL. Free it with g_free(). */
char *hom_predictions_explain_gap(const HomVectors *vectors, const GArray *guesses);

/* A node's own labels joined by `separator`, by the names in `terms` if those are given. Free it with
 * g_free(). */
char *hom_predictions_join_labels(const HomLabelling *labelling, guint32 node, const HomTerms *terms,
                                  const char *separator);

/* A line per guess: id, label, confidence and, if `with_current`, current_label. The format follows the
 * extension of `path`; NULL is CSV on standard output. */
gboolean hom_predictions_write_table(const HomVectors *vectors, const GArray *guesses, gboolean with_current,
                                     const char *path, GError **error);

/* Adds to `edits` an attribute with the user's own labels and, for the other nodes, the guesses that are at
 * least so confident. Returns its name, which no attribute of `network` has; free it with g_free(). */
char *hom_predictions_accept(const HomPredictions *predictions, double least_confidence,
                             const HomNetwork *network, HomEdits *edits);
