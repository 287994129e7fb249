/* What is clustered. A row is one node or, with --merge-by, all chosen nodes with one value. Rows are
 * numbered in byte order of their ids. Reference-counted and immutable. */
#pragma once

#include "network/adjacency.h"

typedef struct {
    const char *const *only;     /* ATTR=VALUE conditions on nodes, or NULL */
    const char *const *only_ids; /* the ids to keep, or NULL for all */
    gboolean only_sources;
    guint min_degree;
    const char *merge_by; /* a node attribute, or NULL */
} HomRowOptions;

typedef struct {
    guint32 count;
    const char **ids;     /* by row */
    HomSparse *members;   /* rows × nodes */
    guint32 *row_of_node; /* HOM_NONE for a node in no row */
    gboolean merged;
    char *merged_by; /* the attribute whose values are the ids, or "" */

    /* Private: the names among which the ids are, and the row of each. */
    HomNames *id_storage;
    guint32 *row_of_id;
} HomRows;

HomRows *hom_rows_new(const HomNetwork *network, const HomAdjacency *adjacency, const HomRowOptions *options,
                      HomNotes *notes, GError **error);

/* Some of `rows`; `chosen` is ascending. */
HomRows *hom_rows_new_subset(const HomRows *rows, const guint32 *chosen, guint32 count);

HomRows *hom_rows_ref(const HomRows *rows);
void hom_rows_unref(HomRows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomRows, hom_rows_unref)

/* The row's node, or the first of a merged row's. */
static inline guint32 hom_rows_node(const HomRows *rows, guint32 row)
{
    return rows->members->columns[rows->members->starts[row]];
}

/* The row with this id, or HOM_NONE. */
guint32 hom_rows_find(const HomRows *rows, const char *id);

/* A node attribute as an attribute of the rows. A merged row takes the commonest value of its nodes (the
 * first in byte order on a tie), or all their values if the attribute is many-valued. */
HomAttribute *hom_rows_attribute(const HomRows *rows, const HomAttribute *attribute);
