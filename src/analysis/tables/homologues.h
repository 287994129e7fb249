/* The table of each node's nearest homologues, as --node and --top ask for it. */
#pragma once

#include "pipeline/analysis.h"

/* A line per node and homologue: id, rank, homologue, distance, linked, shared_labels. Rows that are adrift
 * are in neither column. The format follows the extension of `path`; NULL is CSV on standard output. */
gboolean hom_homologues_write_table(const HomAnalysis *analysis, const HomSettings *settings,
                                    const char *path, const HomWork *work, GError **error);
