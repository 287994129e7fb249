/* The layers that the settings ask for (--from, --divisor, --correction and --seed), for the table, the
 * picture, a test's groups and a strip. `settings` may be newer than the analysis's, which must have reached
 * HOM_STAGE_ADJACENCY. A large network takes seconds. */
#pragma once

#include "layers/layers.h"
#include "results/snapshot.h"

/* What stands for the layers wherever a node attribute is named. */
#define HOM_LAYER_ATTRIBUTE "@layer"

/* The traversals behind HOM_LAYER_ATTRIBUTE and the picture, whatever --runs says. */
#define HOM_LAYER_RUNS 1000

/* `notes` may be NULL. */
HomLayers *hom_layering_run(const HomAnalysis *analysis, const HomSettings *settings, guint32 runs,
                            HomNotes *notes, const HomWork *work, GError **error);

/* A sentence on why layers that start from the nodes with no incoming edge say little about this network; or
 * NULL if there is no such doubt, or the start was chosen. */
const char *hom_layering_doubt(const HomLayers *layers, const HomSettings *settings);

/* Sentences on how many nodes have no layer, and why; or NULL if all have one. Free it with g_free(). */
char *hom_layering_explain_gaps(const HomLayers *layers);

/* The layers, as an attribute called "layer", if `name` is HOM_LAYER_ATTRIBUTE; otherwise the same as
 * hom_analysis_node_attribute(). Unref it. */
HomAttribute *hom_layering_node_attribute(const HomAnalysis *analysis, const HomSettings *settings,
                                          const char *name, const HomWork *work, GError **error);

/* TRUE if the settings, or a test that the project keeps, bring the layers into play. */
gboolean hom_layering_is_in_use(const HomSnapshot *snapshot);
