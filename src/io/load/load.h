/* From the user's files to one network: tells their formats, reads them, and joins the node tables,
 * annotations and term names on. */
#pragma once

#include "annotation/join-report.h"
#include "table/table.h"

typedef enum {
    HOM_LAYOUT_GUESS,
    HOM_LAYOUT_EDGES,
    HOM_LAYOUT_MATRIX,
} HomLayout;

typedef struct {
    HomTableOptions network; /* its columns are the source and the target */
    HomLayout layout;
    gboolean bipartite;

    const HomTableOptions *node_tables; /* the column of each is the id */
    guint n_node_tables;

    HomTableOptions annotations; /* id, label and weight; the path may be NULL */
    const char *match_on;
    const char *const *aspects;   /* of a GAF; NULL or empty for all */
    const char *skipped_evidence; /* codes joined by commas, or NULL */

    HomTableOptions terms; /* id and name; the path may be NULL */
} HomLoadOptions;

/* What was guessed, skipped, repaired or left unmatched is in the network's notes. */
HomNetwork *hom_load_network(const HomLoadOptions *options, const HomWork *work, GError **error);

/* The ids in a file with one on each line, or in a table's id column. Free them with g_strfreev(). */
GStrv hom_load_ids(const char *path, GError **error);
