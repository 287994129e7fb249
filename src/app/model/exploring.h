/* The steps of exploring a tree by hand, each one change to the document. All need a document with a tree. */
#pragma once

#include "model/document.h"

/* The number of clusters that the cut line alone gives, without splits and merges. */
guint32 hom_exploring_count_at_line(HomDocument *document);

/* Moves the cut line to the next higher (1) or lower (−1) number of clusters that ties allow. */
gboolean hom_exploring_can_step_cut(HomDocument *document, int step);
void hom_exploring_step_cut(HomDocument *document, int step);

/* The cluster that holds the whole selection, or HOM_NONE. The next five act on it, and keep a cluster
 * selected, so that they can be repeated. */
guint32 hom_exploring_get_cluster(HomDocument *document);
void hom_exploring_split(HomDocument *document);
void hom_exploring_merge(HomDocument *document);
void hom_exploring_name(HomDocument *document, const char *name);
void hom_exploring_remove_names(HomDocument *document);
void hom_exploring_toggle_mark(HomDocument *document);

/* Marks, and the leaves that are pointed out. */
gboolean hom_exploring_has_marks(HomDocument *document);
void hom_exploring_clear_marks(HomDocument *document);

void hom_exploring_clear_splits_and_merges(HomDocument *document);

/* Selects a node of the tree, and with it all its leaves. */
void hom_exploring_select_branch(HomDocument *document, guint32 branch);

/* Selects the cluster after (1) or before (−1) the selection, in the order of the tree. */
void hom_exploring_step_cluster(HomDocument *document, int step);

/* Builds a tree of the selection alone. Going back undoes that, but keeps what was changed meanwhile. */
void hom_exploring_cluster_alone(HomDocument *document);
gboolean hom_exploring_can_go_back(HomDocument *document);
void hom_exploring_go_back(HomDocument *document);
