/* The result files of the main stages. The format follows the extension of `path`; NULL is CSV on standard
 * output. */
#pragma once

#include "results/stability/cut-stability.h"

gboolean hom_tables_write_vectors(const HomAnalysis *analysis, const char *path, const HomWork *work,
                                  GError **error);

/* SciPy's linkage matrix, or Newick for .nwk. */
gboolean hom_tables_write_tree(const HomAnalysis *analysis, const char *path, GError **error);

typedef struct {
    const guint8 *chosen; /* by row, to write only some; or NULL */
    gboolean with_attributes;
    gboolean with_links;
    const HomCutStability *stability; /* of the cut, or NULL */
    const HomSettings *settings;      /* for a GraphML file's layers, if newer than the analysis's; or NULL */
    const HomWork *work;              /* may be NULL */
    HomNotes *notes;                  /* may be NULL */
} HomClusterTableOptions;

/* A line per row, or the whole network for .graphml. `options` may be NULL. */
gboolean hom_tables_write_clusters(const HomAnalysis *analysis, const HomCut *cut,
                                   const HomClusterTableOptions *options, const char *path, GError **error);

/* A line per cluster: its size and its mean vector. */
gboolean hom_tables_write_mean_vectors(const HomAnalysis *analysis, const HomCut *cut, const char *path,
                                       GError **error);

/* A line per cluster and a column per value of a node attribute: how many of its members have that value. */
gboolean hom_tables_write_make_up(const HomAnalysis *analysis, const HomCut *cut, const char *attribute,
                                  const char *path, GError **error);
