/* Predicted labels as both programs show, write and keep them. */
#pragma once

#include "predict/prediction.h"
#include "results/snapshot.h"

/* All that the window shows at once. Its table is of the guesses or, with --mislabelled, of the suspects. */
typedef struct {
    HomAnalysis *analysis;
    GArray *guesses, *suspects; /* of HomGuess */
    HomEvaluation evaluation;
} HomPredictions;

json_t *hom_predictions_evaluation_to_json(const HomEvaluation *evaluation);

/* Whether the homologues did better than the two baselines, in a sentence. */
const char *hom_predictions_judge(const HomEvaluation *evaluation);

/* A sentence on the nodes that an evaluation does not speak for, or NULL. Free it with g_free(). */
char *hom_predictions_limit_evaluation(const HomVectors *vectors);

/* What a list of nodes that differ from their homologues means. */
const char *hom_predictions_explain_suspects(const GArray *suspects);

/* Why there are no guesses, or none for some unlabelled nodes; otherwise NULL. Free it with g_free(). If an
 * option would help, it is put in `option`, which may be NULL. */
char *hom_predictions_explain_gap(const HomVectors *vectors, const GArray *guesses, const char **option);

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
