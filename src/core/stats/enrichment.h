/* The branches of a tree in which terms are over-represented, and how much of that the same search finds in
 * shuffled annotations. Reference-counted and immutable. */
#pragma once

#include "base/work.h"
#include "cluster/tree.h"
#include "stats/annotations.h"

/* A finding with a larger p_tree is one that shuffled annotations give too. */
#define HOM_TRUSTED_P_TREE 0.05

/* One term that is enriched in one branch. */
typedef struct {
    guint32 term;
    guint32 in_branch, in_tree; /* the leaves that carry it: k and K */
    double p, q;                /* 0 below the range of a double */
    double log10_p;
    double p_tree; /* NaN unless calibrated */
} HomFinding;

typedef struct {
    guint32 node; /* in the tree */
    guint32 n_findings;
    HomFinding *findings; /* at least one; by p, smallest first */
    gboolean trusted;     /* calibrated, and its best p_tree is at most HOM_TRUSTED_P_TREE */
} HomEnrichedBranch;

/* What the search found in each shuffle of the annotations. */
typedef struct {
    guint32 n_shuffles;
    double *smallest_p; /* ascending. One above the search's alpha may be given as 1 */
    double covered;     /* the mean number of leaves in enriched branches */
} HomCalibration;

typedef struct {
    HomTree *tree;
    HomAnnotations *annotations;
    double alpha;
    guint32 n_branches;
    HomEnrichedBranch *branches; /* by rank; no two share a leaf */
    guint32 covered;             /* the leaves in them */
    guint32 n_trusted;
    HomCalibration calibration; /* of 0 shuffles if there was none */
} HomEnrichment;

/* Searches every branch but those inside a group of identical leaves, with Benjamini–Hochberg at `alpha`
 * within each. `calibration` is copied, and may be NULL. It fails only when cancelled. */
HomEnrichment *hom_enrichment_new(const HomTree *tree, const HomAnnotations *annotations, double alpha,
                                  const HomCalibration *calibration, const HomWork *work, GError **error);

/* The enriched terms of any node of the tree, kept or not: a GArray of HomFinding, by p. */
GArray *hom_enrichment_test_branch(const HomEnrichment *enrichment, guint32 node);

HomEnrichment *hom_enrichment_ref(const HomEnrichment *enrichment);
void hom_enrichment_unref(HomEnrichment *enrichment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomEnrichment, hom_enrichment_unref)

/* Deals the rows' whole sets of terms out again, `n_shuffles` times (at least one), and repeats the search.
 * The result does not depend on the number of threads. */
HomCalibration *hom_calibration_new(const HomTree *tree, const HomAnnotations *annotations, double alpha,
                                    guint32 n_shuffles, guint64 seed, const HomWork *work, GError **error);
void hom_calibration_free(HomCalibration *calibration);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCalibration, hom_calibration_free)

#define HOM_BRANCH_LETTER_SIZE 8

/* What users call `branches[index]`, since numbers stand for clusters: A to Z, then AA. Returns a place in
 * `buffer`. */
const char *hom_enrichment_letter(char buffer[HOM_BRANCH_LETTER_SIZE], guint32 index);
