/* The three parts of the prediction dialog. Each takes time only for the facts that it shows, and a sort. */
#pragma once

#include "portraits/portrait.h"
#include "results/prediction/predictions.h"

/* The accuracy beside the two baselines. */
HomPortrait *hom_prediction_portray_evaluation(const HomPredictions *predictions);

/* The guesses that are at least so confident, the most confident first. */
HomPortrait *hom_prediction_portray_guesses(const HomPredictions *predictions, double least_confidence,
                                            const HomDepth *depth);

HomPortrait *hom_prediction_portray_suspects(const HomPredictions *predictions, const HomDepth *depth);
