/* What linkage.c asks of the algorithms that find merges. */
#pragma once

#include "cluster/linkage.h"

/* Point i starts as cluster i, and a merged cluster keeps the lower number. An algorithm lists a cluster's
 * own merges before the one that uses it, in any order otherwise. */
typedef struct {
    guint32 kept, absorbed; /* kept < absorbed */
    double height;
} HomJoin;

typedef struct {
    const HomSparse *points; /* all different */
    const guint32 *sizes;    /* by point: the leaves that it stands for */
    const HomWork *work;
    const char *stage;
    HomJoin *joins; /* the result: one fewer than the points */
} HomAgglomeration;

/* Ward's linkage, from the clusters' centroids. */
gboolean hom_agglomerate_ward(const HomAgglomeration *task, GError **error);

/* Average or complete linkage, from a table of all distances. */
gboolean hom_agglomerate_pairwise(const HomAgglomeration *task, HomLinkage linkage, GError **error);
