/* The ways in which a table could be a network. Each is judged by the network that it gives. */
#pragma once

#include "load/data-file.h"

/* To choose it, pass `role` with `header` and, for edges, `columns`. */
typedef struct {
    HomRole role;
    char *columns[2]; /* the names of the source's and the target's, for edges; else NULL */
    gint64 header;    /* as in HomTableOptions */
    char *title;      /* such as "A matrix" or "Edges from “a” to “b”" */
    char *option;     /* that chooses it, as the command line spells it */

    /* What it makes of the table's sample. */
    guint32 n_nodes;
    gsize n_edges;
    char *example[2]; /* the source and the target of one edge; NULL without any */
} HomReading;

/* Part of hom_data_file_assign(), for a table that holds the network. */
gboolean hom_readings_choose(HomDataFile *file, const HomTableOptions *options, GError **error);
