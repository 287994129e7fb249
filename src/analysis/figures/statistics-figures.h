/* The pictures of tests and enrichment, from finished results or as kinds of `figure`. */
#pragma once

#include "charts/silhouette-scene.h"
#include "figures/figure-input.h"
#include "results/test/test-result.h"
#include "stats/enrichment.h"
#include "tree/tree-scene.h"

/* At least one result, side by side. Those that `are_old` marks, if that is given, are dimmed.
 * `chosen` is framed, or HOM_NONE. */
HomScene *hom_statistics_draw_nulls(HomTestResult *const *results, guint count, const gboolean *are_old,
                                    guint32 chosen);

/* Nodes that are rows of `analysis`, which may be NULL, get the names that they have in its tree. */
HomSilhouetteScene *hom_statistics_draw_silhouettes(const HomTestResult *result, const HomAnalysis *analysis,
                                                    const HomSettings *settings, gboolean by_node);

/* The tree's picture with brackets in place of the cut and the heatmap. `enrichment` may be NULL. */
HomTreeScene *hom_statistics_draw_brackets(const HomFigureInput *input, const HomEnrichment *enrichment,
                                           GError **error);

/* The same or, with --branch, that branch beside its terms. */
HomScene *hom_statistics_draw_enrichment(const HomFigureInput *input, const HomEnrichment *enrichment,
                                         GError **error);

/* The HomFigureFunc of three kinds. Nulls have a panel for each --groups with each --null or, without
 * --groups, for each of a project's tests. */
HomScene *hom_figure_null(const HomFigureInput *input, GError **error);
HomScene *hom_figure_silhouette(const HomFigureInput *input, GError **error);
HomScene *hom_figure_enrichment(const HomFigureInput *input, GError **error);
