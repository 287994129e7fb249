/* Names belong to the nodes that were given them, and may nest. This says what follows for the clusters of a
 * cut, and for each node. */
#pragma once

#include "base/notes.h"
#include "pipeline/edits.h"

/* Gives a cut that is not shared yet its `names`, and its clusters their `name` and `caption`. */
void hom_naming_apply(HomCut *cut, const HomRows *rows, const HomEdits *edits, HomNotes *notes);

/* By row: of the names that it was given, the one that fits its cluster best; or NULL. The names stay the
 * cut's. Free the array with g_free(). */
const char **hom_naming_closest_names(const HomCut *cut);

/* By row: all of its names, the widest first and joined by "|", which within a name becomes "¦"; or NULL. The
 * whole is NULL if no row has more than one. */
GPtrArray *hom_naming_all_names(const HomCut *cut);

/* The names that any leaf of a branch has, each once and the widest first, but for that of the branch itself.
 * They stay the cut's. */
GPtrArray *hom_naming_list_others(const HomCut *cut, guint32 node);
