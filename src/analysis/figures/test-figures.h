/* The pictures of tests: their histograms side by side, and one test's silhouettes. */
#pragma once

#include "charts/silhouette-scene.h"
#include "figures/figure-spec.h"

/* For a command, they show hom_tests_collect(). Otherwise they need no analysis. */
HomScene *hom_null_figure_new(const HomFigureInput *input, GError **error);
HomScene *hom_silhouette_figure_new(const HomFigureInput *input, GError **error);

/* `scene` shows `scores`. */
void hom_silhouette_figure_select(HomSilhouetteScene *scene, const HomGroupScores *scores,
                                  const HomSelection *selection);
