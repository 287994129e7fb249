/* The labels that describe neighbours: the matrix B of the method. Reference-counted and immutable. */
#pragma once

#include "network/adjacency.h"

#define HOM_LABEL_NONE "(none)"

typedef struct {
    guint min_count;          /* labels on fewer nodes are dropped */
    gboolean keep_unlabelled; /* nodes without a label get HOM_LABEL_NONE */
} HomLabellingOptions;

typedef struct {
    char *name;         /* of the attribute, for captions */
    HomNames *labels;   /* in byte order, but HOM_LABEL_NONE comes last */
    HomSparse *matrix;  /* nodes × labels: 1, or the annotation's weight */
    guint32 *counts;    /* by label: the nodes that have it */
    guint32 none_label; /* the number of HOM_LABEL_NONE if it was given to unlabelled nodes, else HOM_NONE */
} HomLabelling;

HomLabelling *hom_labelling_new(const HomAttribute *attribute, const HomLabellingOptions *options);

/* A node's labels are the ids of its neighbours, in either direction, that meet the ATTR=VALUE `condition`.
 */
HomLabelling *hom_labelling_new_via(const HomNetwork *network, const HomAdjacency *adjacency,
                                    const char *condition, const HomLabellingOptions *options,
                                    GError **error);

/* The same labels on other nodes, for null models and cross-validation. */
HomLabelling *hom_labelling_new_like(const HomLabelling *model, const HomSparse *matrix);

HomLabelling *hom_labelling_ref(const HomLabelling *labelling);
void hom_labelling_unref(HomLabelling *labelling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomLabelling, hom_labelling_unref)

/* TRUE if the node has a label of its own; HOM_LABEL_NONE does not count. */
static inline gboolean hom_labelling_has_label(const HomLabelling *labelling, guint32 node)
{
    const HomSparse *matrix = labelling->matrix;
    return hom_sparse_row_length(matrix, node) > 0 &&
           matrix->columns[matrix->starts[node]] != labelling->none_label;
}

/* TRUE if it has one in any of a list of labellings. */
static inline gboolean hom_labellings_have_label(const GPtrArray *labellings, guint32 node)
{
    for (guint i = 0; i < labellings->len; i++)
        if (hom_labelling_has_label(labellings->pdata[i], node))
            return TRUE;
    return FALSE;
}
