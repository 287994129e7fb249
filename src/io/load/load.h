/* From the user's files to one network: tells their formats, reads them, and joins the node tables,
 * annotations and term names on. */
#pragma once

#include "annotation/gene-sets.h"
#include "annotation/join-report.h"
#include "load/data-file.h"

/* A file, and what the user said about it. Its columns are, by role: source and target; id; id, label and
 * weight; id and name. */
/* What the user can say of each file. */
enum {
    HOM_DETAIL_MEMBER,
    HOM_DETAIL_SHEET,
    HOM_DETAIL_SEPARATOR,
    HOM_DETAIL_HEADER,
    HOM_DETAIL_FIRST_COLUMN,
    HOM_N_DETAILS = HOM_DETAIL_FIRST_COLUMN + HOM_TABLE_CHOSEN_COLUMNS,
};

typedef struct {
    HomRole role;
    HomTableOptions options;
    const char
        *detail_names[HOM_N_DETAILS]; /* the options that say it, for a warning where one has no effect */
} HomLoadItem;

typedef struct {
    const HomLoadItem *items; /* the network first; then node tables, annotations and terms, in that order */
    guint n_items;
    const HomNetwork *base; /* if given, the items have no network, and are joined onto a copy of this */
    gboolean bipartite;
    gboolean merge_spellings; /* see twins.h */
    const char *match_on;     /* the node attribute by which the annotations name nodes, or NULL for the id */
    HomGafFilter gaf;
} HomLoadOptions;

/* What was guessed, skipped, repaired or left unmatched is in the network's notes. */
HomNetwork *hom_load_network(const HomLoadOptions *options, const HomWork *work, GError **error);

/* The steps of hom_load_network(), for a caller that shows each file. `network` is NULL for the first. */

/* Everything that the rows of a file in this role may name, folded. NULL, without an error, if that is
 * unknown. */
HomNames *hom_load_known_ids(const HomNetwork *network, HomRole role, const HomLoadOptions *options);

/* Reads a file that has been given its role, to make `*network` or add to it. `*report` is set if the file
 * was joined on, and is not among the notes. */
gboolean hom_load_file(HomNetwork **network, HomDataFile *file, const HomLoadOptions *options,
                       HomNotes *notes, HomJoinReport **report, GError **error);

/* The ids in a file with one on each line, or in a table's id column. Free them with g_strfreev(). */
GStrv hom_load_ids(const char *path, GError **error);
