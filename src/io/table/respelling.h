/* Names that differ only in case, in spaces, in how a letter is encoded or in a final full stop. Genes of the
 * fly differ in case alone, so they are merged only on request. Each set then takes its commonest spelling.
 */
#pragma once

#include "network/network.h"

/* The first few pairs of twins among `names`, for a message; or NULL. Free it with g_free(). */
char *hom_respelling_list_twins(const HomNames *names);

/* `attribute` with one value for each set of twins. `path` is its file, for the note that says so. */
HomAttribute *hom_respelling_merge_values(const HomAttribute *attribute, const char *path, HomNotes *notes);

/* `network`, as an edge table or a matrix gave it, with one node for each set of twins of the same kind. It
 * has no notes; what was merged is told in `notes`. */
HomNetwork *hom_respelling_merge_nodes(const HomNetwork *network, HomNotes *notes);
