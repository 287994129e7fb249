/* One of the user's files, opened and looked into but not yet read: its format and, if it is a table, its
 * columns. Loading goes on from here, and a preview stops here. */
#pragma once

#include "graph/graph-format.h"
#include "table/edges/edge-table.h"

typedef enum {
    HOM_ROLE_NETWORK, /* a graph file, or a table whose layout is to be guessed */
    HOM_ROLE_EDGES,
    HOM_ROLE_MATRIX,
    HOM_ROLE_LISTS, /* of each node's neighbours */
    HOM_ROLE_NODES,
    HOM_ROLE_ANNOTATIONS,
    HOM_ROLE_TERMS,
    HOM_ROLE_UNUSED,
} HomRole;

typedef enum {
    HOM_DATA_TABLE,
    HOM_DATA_GRAPH,
    HOM_DATA_GAF,
    HOM_DATA_GMT,
    HOM_DATA_OBO,
    HOM_DATA_PARTITION, /* Pajek's .clu or .vec */
} HomDataFormat;

typedef struct {
    char *path;     /* for messages; it may go on into an archive */
    char *member;   /* of an archive, or NULL */
    char *unpacked; /* a temporary copy of a workbook that was packed, or NULL */
    HomDataFormat format;
    HomGraphFormat graph_format;
    HomInput *input; /* unless it is a table */
    HomTable *table;

    /* Set by hom_data_file_assign(). A table is never left at HOM_ROLE_NETWORK. */
    HomRole role;
    guint columns[HOM_TABLE_CHOSEN_COLUMNS]; /* as in HomLoadOptions; HOM_NONE where there is none */
    HomEdgeColumns edge_columns;
    GPtrArray
        *readings; /* of HomReading, if no reading clearly wins: the one that is taken, and its rivals */
} HomDataFile;

static inline gboolean hom_role_is_network(HomRole role)
{
    return role <= HOM_ROLE_LISTS;
}

/* `role` only helps to choose a sheet, or to know a partition. `known_ids` are the folded ids that its rows
 * may name, or NULL. `notes` and `work` may be NULL, and must outlive the file. */
HomDataFile *hom_data_file_open(const HomTableOptions *options, HomRole role, const HomNames *known_ids,
                                HomNotes *notes, const HomWork *work, GError **error);
void hom_data_file_free(HomDataFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomDataFile, hom_data_file_free)

/* Gives the file its role and finds its columns. It fails if the file cannot play that role. */
gboolean hom_data_file_assign(HomDataFile *file, const HomTableOptions *options, HomRole role,
                              const HomNames *known_ids, GError **error);

/* "GraphML", "GAF" and so on; NULL for a table. */
const char *hom_data_file_format_name(const HomDataFile *file);

/* The one role that a file of its format can play, or HOM_ROLE_UNUSED for a table, which can play any. */
HomRole hom_data_file_fixed_role(const HomDataFile *file);
