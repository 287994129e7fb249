/* What the user did by hand. Everything is keyed by id, so that it outlives a new tree. Reference-counted:
 * change a copy, through these functions alone, and treat shared edits as immutable. */
#pragma once

#include "cluster/cut.h"
#include "network/rows.h"

typedef enum {
    HOM_BRANCH_SPLIT, /* never one cluster, wherever the cut line is */
    HOM_BRANCH_JOIN,  /* never divided */
} HomBranchRule;

/* A branch is known by its first and last leaf and its size. On a tree without that branch, the edit rests.
 */
typedef struct {
    HomBranchRule rule;
    char *first, *last;
    guint32 size;
} HomBranchEdit;

typedef struct {
    char *name; /* NULL for a mark */
    GStrv ids;
    char *merged_by; /* as in the rows that the ids are from; NULL if the project does not say */
} HomNodeSet;

typedef struct {
    GPtrArray *branches;   /* of HomBranchEdit; later ones prevail */
    GPtrArray *names;      /* of HomNodeSet; they may overlap */
    GPtrArray *marks;      /* of HomNodeSet, in the order of their symbols */
    GPtrArray *attributes; /* of HomTypedAttribute */
} HomEdits;

/* Values typed over a node attribute, or a new attribute. */
typedef struct {
    char *name;
    GHashTable *values; /* node id → text; "" takes a value away */
} HomTypedAttribute;

HomEdits *hom_edits_new(void);
HomEdits *hom_edits_copy(const HomEdits *edits);
HomEdits *hom_edits_ref(const HomEdits *edits);
void hom_edits_unref(HomEdits *edits);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomEdits, hom_edits_unref)

gboolean hom_edits_are_empty(const HomEdits *edits);

/* FALSE if they show only in pictures, as marks do. */
gboolean hom_edits_show_in_tables(const HomEdits *edits);

/* Splits a cluster into its two branches. FALSE if it is a single leaf. */
gboolean hom_edits_split(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster);

/* Merges a cluster with everything in its sibling branch. FALSE if it is the whole tree. */
gboolean hom_edits_merge(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster);

/* Forgets all splits and merges. */
void hom_edits_clear_branches(HomEdits *edits);

/* Gives the cluster's nodes a name, in place of one that was given to just these. The names of its parts, and
 * of what it is part of, stay; only an equal name moves here from the nodes that it overlaps. With NULL or ""
 * the cluster loses its own name. */
void hom_edits_name_cluster(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster,
                            const char *name);

/* Takes every name from the cluster's nodes. Other nodes keep theirs. */
void hom_edits_unname_cluster(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster);

/* Gives the leaves of a branch a new mark in place of any that they have; or, if all have one, takes it away.
 */
void hom_edits_toggle_mark(HomEdits *edits, const HomTree *tree, const HomRows *rows, guint32 branch);
void hom_edits_clear_marks(HomEdits *edits);

/* Types `values[i]` for the node `ids[i]`. The attribute is made if it is new, also when `count` is 0. */
void hom_edits_type_values(HomEdits *edits, const char *attribute, const char *const *ids,
                           const char *const *values, gsize count);

/* The node of `tree` that a branch edit refers to, or HOM_NONE. */
guint32 hom_branch_edit_find(const HomBranchEdit *edit, const HomTree *tree, const HomRows *rows);

/* FALSE if its ids are of another kind than those of `rows`: a pool is not the node that has the same id. */
gboolean hom_node_set_applies(const HomNodeSet *set, const HomRows *rows);

/* Where its nodes stand in a tree. Free it with hom_leaf_set_free(). */
HomLeafSet *hom_node_set_place(const HomNodeSet *set, const HomTree *tree, const HomRows *rows);

/* TRUE if nothing was typed in either since one was copied from the other. */
gboolean hom_edits_equal_attributes(const HomEdits *a, const HomEdits *b);

/* `network` with the typed values over its own. Unref it. */
HomNetwork *hom_edits_apply_attributes(const HomEdits *edits, const HomNetwork *network);

/* For a project's reader. */
void hom_edits_add_branch(HomEdits *edits, HomBranchRule rule, const char *first, const char *last,
                          guint32 size);
void hom_edits_add_name(HomEdits *edits, const char *name, const char *const *ids, const char *merged_by);
void hom_edits_add_mark(HomEdits *edits, const char *const *ids, const char *merged_by);
