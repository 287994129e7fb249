/* One search of a tree's branches for enriched terms: what the real annotations and each shuffle go through
 * alike. A branch inside a group of identical leaves is not tested. It holds one thread's scratch space. */
#pragma once

#include "stats/enrichment.h"

typedef struct HomBranchSearch HomBranchSearch;

typedef struct {
    const guint32 *nodes; /* the branches that are kept, by rank; valid until the next search */
    guint32 count;
    guint32 covered;   /* their leaves */
    double smallest_p; /* in any branch; it may be given as 1 if it is above alpha */
} HomSearchOutcome;

/* `tree` and `annotations` must outlive it. */
HomBranchSearch *hom_branch_search_new(const HomTree *tree, const HomAnnotations *annotations, double alpha);
void hom_branch_search_free(HomBranchSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomBranchSearch, hom_branch_search_free)

/* The leaf at position i carries the terms of row `rows[i]`. Each leaf is counted O(log leaves) times, and
 * each branch costs its hypotheses. FALSE if cancelled. */
gboolean hom_branch_search_run(HomBranchSearch *search, const guint32 *rows, const HomWork *work,
                               HomSearchOutcome *outcome);

/* The enriched terms of one branch under the real annotations, by p: a GArray of HomFinding, without p_tree.
 */
GArray *hom_branch_search_list_findings(HomBranchSearch *search, guint32 node);
