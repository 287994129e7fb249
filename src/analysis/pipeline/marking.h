/* The marks by which some nodes are known in every picture. Those set in the window are edits, and belong to
 * their nodes. --highlight chooses them by a cut's numbers or by name, and prevails. */
#pragma once

#include "pipeline/edits.h"
#include "settings/settings.h"

/* A HomLeafSet for each mark, in order. What --highlight names in vain is an error or, if `error` is NULL, an
 * empty set. */
GPtrArray *hom_marking_find(const HomSettings *settings, const HomCut *cut, GError **error);

/* By row: TRUE for those with any mark. Free it with g_free(). */
guint8 *hom_marking_flag_rows(const HomSettings *settings, const HomCut *cut);

/* What has the mark: "cluster 2", "clusters 2 and 5", "14 nodes of cluster 3" or "45 nodes". Free it with
 * g_free(). */
char *hom_marking_describe(const HomLeafSet *mark, const HomCut *cut);

/* TRUE if --highlight is set, and the cut that its numbers speak of is decided. */
gboolean hom_marking_is_by_option(const HomSettings *settings);

/* Turns --highlight into edits, so that the marks stay with the nodes that they have in `cut`. */
void hom_marking_tie_to_nodes(HomSettings *settings, HomEdits *edits, const HomCut *cut, const HomRows *rows);
