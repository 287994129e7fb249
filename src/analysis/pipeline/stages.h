/* Turns settings into the core's options and runs one stage. Only analysis.c calls these: each fills in its
 * results, and its notes, in an analysis that has those of the earlier stages. */
#pragma once

#include "pipeline/analysis.h"

gboolean hom_stage_run_adjacency(HomAnalysis *analysis, const HomWork *work, GError **error);
gboolean hom_stage_run_vectors(HomAnalysis *analysis, const HomWork *work, GError **error);
gboolean hom_stage_run_tree(HomAnalysis *analysis, const HomWork *work, GError **error);

gboolean hom_stage_is_undirected(const HomSettings *settings);
