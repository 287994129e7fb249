/* The nodes that the user has named or marked, as they stand in one tree. They need be neither a cluster nor
 * a branch of it. Immutable. */
#pragma once

#include "cluster/tree.h"

typedef struct {
    char *name;         /* NULL for a mark */
    guint32 size;       /* of the whole set, with the nodes that the tree does not have */
    guint32 count;      /* of those that it has */
    guint32 *positions; /* theirs, ascending */
    guint32 branch;     /* the one that overlaps them best, if by more than half (Jaccard); or HOM_NONE */
} HomLeafSet;

/* `rows` are in any order, and HOM_NONE for a node that the tree does not have. */
HomLeafSet *hom_leaf_set_new(const HomTree *tree, const char *name, const guint32 *rows, guint32 size);

void hom_leaf_set_free(HomLeafSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomLeafSet, hom_leaf_set_free)

/* An empty array that owns the sets added to it. */
GPtrArray *hom_leaf_sets_new(void);

/* Its `count` rows, in the order of the tree. Free them with g_free(). */
guint32 *hom_leaf_set_rows(const HomLeafSet *set, const HomTree *tree);

/* How many of its leaves lie in a branch. */
guint32 hom_leaf_set_count_in(const HomLeafSet *set, const HomTree *tree, guint32 node);

/* TRUE if the set is this branch, no more and no less. */
gboolean hom_leaf_set_is(const HomLeafSet *set, const HomTree *tree, guint32 node);

/* What a named set lets a branch be called: "Fish", "part of Fish" or "Fish (12 of 15)". Free it with
 * g_free(). */
char *hom_leaf_set_title(const HomLeafSet *set, const HomTree *tree, guint32 node);
