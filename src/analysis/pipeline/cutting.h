/* The cut that the settings and the hand edits ask for. The window, the figure and every table get their
 * clusters, numbers and names here. It is quick enough to follow a drag. */
#pragma once

#include "pipeline/analysis.h"

/* `settings` and `edits` may be newer than the analysis's own. Colours follow `previous`, if that is a cut of
 * the same tree. `edits`, `previous` and `notes` may be NULL. --cut auto is not decided here: it gives the
 * default cut. */
HomCut *hom_cutting_apply(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                          const HomCut *previous, HomNotes *notes);
