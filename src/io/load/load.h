/* From the user's files to one network: tells their formats, reads them, and joins the node tables,
 * annotations and term names on. */
#pragma once

#include "base/work.h"
#include "network/network.h"

typedef struct {
    const char *path;
    const char *const *node_tables; /* ended by NULL, or NULL */
    const char *annotations;
    const char *terms;
    gboolean bipartite;
} HomLoadOptions;

/* What was guessed, skipped, repaired or left unmatched is in the network's notes. */
HomNetwork *hom_load_network(const HomLoadOptions *options, const HomWork *work, GError **error);

/* The ids in a file with one on each line, or in a table's id column. Free them with g_strfreev(). */
GStrv hom_load_ids(const char *path, GError **error);
