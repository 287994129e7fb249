#include "stats/branch-search.h"

#include <math.h>

#include "stats/hypergeometric.h"

/* A term on a single leaf of a branch is no hypothesis. */
#define LEAST_LEAVES 2

/* Cancellation is looked for after this many branches. */
#define BRANCHES_PER_CHECK 64

/* The same counts turn up again and again, in branches and in shuffles. */
#define CACHE_BITS 15

typedef struct {
    guint32 node, size, n_enriched;
} Candidate;

typedef struct {
    guint32 in_tree, size, in_branch;
    double p;
} CachedTail;

struct HomBranchSearch {
    const HomTree *tree;
    const HomAnnotations *annotations;
    double alpha;
    HomHypergeometric *distribution;
    CachedTail *cache;

    /* The branch in hand. */
    guint32 *counts; /* by term */
    guint32 *hypotheses;
    guint32 n_hypotheses;
    double *p;

    Candidate *candidates;
    guint32 *kept;
    guint8 *blocked; /* by node: it holds a kept branch, or is a leaf of one */
};

HomBranchSearch *hom_branch_search_new(const HomTree *tree, const HomAnnotations *annotations, double alpha)
{
    guint32 n_terms = annotations->ids->count;
    HomBranchSearch *search = g_new(HomBranchSearch, 1);

    *search = (HomBranchSearch){
        .tree = tree,
        .annotations = annotations,
        .alpha = alpha,
        .distribution = hom_hypergeometric_new(tree->n_leaves),
        .cache = g_new0(CachedTail, 1 << CACHE_BITS),
        .counts = g_new0(guint32, n_terms + 1),
        .hypotheses = g_new(guint32, n_terms + 1),
        .p = g_new(double, n_terms + 1),
        .candidates = g_new(Candidate, tree->n_leaves),
        .kept = g_new(guint32, tree->n_leaves),
        .blocked = g_new(guint8, 2 * (gsize) tree->n_leaves),
    };
    return search;
}

void hom_branch_search_free(HomBranchSearch *search)
{
    hom_hypergeometric_free(search->distribution);
    g_free(search->cache);
    g_free(search->counts);
    g_free(search->hypotheses);
    g_free(search->p);
    g_free(search->candidates);
    g_free(search->kept);
    g_free(search->blocked);
    g_free(search);
}

static void count_subtree(HomBranchSearch *search, const guint32 *rows, guint32 node)
{
    const HomSparse *matrix = search->annotations->matrix;
    const guint32 *row = rows + search->tree->positions[node], *end = row + search->tree->sizes[node];
    guint32 n_hypotheses = search->n_hypotheses;

    for (; row < end; row++) {
        for (gsize entry = matrix->starts[*row]; entry < matrix->starts[*row + 1]; entry++) {
            guint32 term = matrix->columns[entry];
            search->hypotheses[n_hypotheses] = term;
            n_hypotheses += ++search->counts[term] == LEAST_LEAVES;
        }
    }
    search->n_hypotheses = n_hypotheses;
}

static void forget_subtree(HomBranchSearch *search, const guint32 *rows, guint32 node)
{
    const HomSparse *matrix = search->annotations->matrix;
    const guint32 *row = rows + search->tree->positions[node], *end = row + search->tree->sizes[node];

    for (; row < end; row++)
        for (gsize entry = matrix->starts[*row]; entry < matrix->starts[*row + 1]; entry++)
            search->counts[matrix->columns[entry]] = 0;
    search->n_hypotheses = 0;
}

static double look_up_tail(HomBranchSearch *search, guint32 in_tree, guint32 size, guint32 in_branch)
{
    guint32 hash =
        (in_tree * 0x9e3779b1u + size * 0x85ebca77u + in_branch * 0xc2b2ae3du) >> (32 - CACHE_BITS);
    CachedTail *slot = &search->cache[hash];

    if (slot->in_tree != in_tree || slot->size != size || slot->in_branch != in_branch)
        *slot = (CachedTail){in_tree, size, in_branch,
                             hom_hypergeometric_tail(search->distribution, in_tree, size, in_branch, NULL)};
    return slot->p;
}

/* The number of enriched terms in the branch in hand. */
static guint32 test_branch(HomBranchSearch *search, guint32 size, double *smallest_p)
{
    /* A count that is not above its mean is not above its median, so its p is at least a half. */
    gboolean only_above_mean = search->alpha < 0.49;
    guint32 count = 0;

    for (guint32 i = 0; i < search->n_hypotheses; i++) {
        guint32 term = search->hypotheses[i];
        guint32 in_tree = search->annotations->counts[term], in_branch = search->counts[term];
        if (only_above_mean && (guint64) in_branch * search->tree->n_leaves <= (guint64) in_tree * size)
            continue;
        double p = search->p[count++] = look_up_tail(search, in_tree, size, in_branch);
        *smallest_p = MIN(*smallest_p, p);
    }
    return hom_benjamini_hochberg_count(search->p, count, search->n_hypotheses, search->alpha);
}

static guint32 smaller_child(const HomTree *tree, guint32 node)
{
    const HomMerge *merge = hom_tree_merge(tree, node);
    return tree->sizes[merge->left] < tree->sizes[merge->right] ? merge->left : merge->right;
}

static gboolean is_larger_child(const HomTree *tree, guint32 node)
{
    return tree->parents[node] != HOM_NONE && smaller_child(tree, tree->parents[node]) != node;
}

static int compare_candidates(const void *a, const void *b)
{
    const Candidate *first = a, *second = b;
    if (first->n_enriched != second->n_enriched)
        return hom_indices_compare(&second->n_enriched, &first->n_enriched);
    if (first->size != second->size)
        return hom_indices_compare(&second->size, &first->size);
    return hom_indices_compare(&first->node, &second->node);
}

static void keep_disjoint_branches(HomBranchSearch *search, guint32 n_candidates, HomSearchOutcome *outcome)
{
    const HomTree *tree = search->tree;

    qsort(search->candidates, n_candidates, sizeof(Candidate), compare_candidates);
    memset(search->blocked, 0, 2 * (gsize) tree->n_leaves);
    for (const Candidate *next = search->candidates; next < search->candidates + n_candidates; next++) {
        const guint32 *leaves = &tree->leaves[tree->positions[next->node]];
        if (search->blocked[next->node] || search->blocked[leaves[0]])
            continue;
        for (guint32 i = 0; i < next->size; i++)
            search->blocked[leaves[i]] = TRUE;
        for (guint32 node = next->node; node != HOM_NONE && !search->blocked[node];
             node = tree->parents[node])
            search->blocked[node] = TRUE;
        search->kept[outcome->count++] = next->node;
        outcome->covered += next->size;
    }
}

gboolean hom_branch_search_run(HomBranchSearch *search, const guint32 *rows, const HomWork *work,
                               HomSearchOutcome *outcome)
{
    const HomTree *tree = search->tree;
    guint32 n_candidates = 0, n_tested = 0;
    gboolean going = TRUE;

    /* Every branch lies on one path that climbs from a leaf for as long as it comes from the larger child. */
    *outcome = (HomSearchOutcome){.nodes = search->kept, .smallest_p = 1};
    for (guint32 leaf = 0; leaf < tree->n_leaves && going; leaf++) {
        guint32 node = leaf;
        if (!is_larger_child(tree, node))
            continue;
        count_subtree(search, rows, node);
        while (going && is_larger_child(tree, node)) {
            node = tree->parents[node];
            count_subtree(search, rows, smaller_child(tree, node));
            if (hom_tree_is_accident(tree, node))
                continue;
            guint32 n_enriched = test_branch(search, tree->sizes[node], &outcome->smallest_p);
            if (n_enriched > 0)
                search->candidates[n_candidates++] = (Candidate){node, tree->sizes[node], n_enriched};
            going = ++n_tested % BRANCHES_PER_CHECK != 0 || hom_work_check(work, NULL);
        }
        forget_subtree(search, rows, node);
    }
    keep_disjoint_branches(search, n_candidates, outcome);
    return going;
}

static int compare_findings(gconstpointer a, gconstpointer b)
{
    const HomFinding *first = a, *second = b;
    if (first->p != second->p)
        return first->p < second->p ? -1 : 1;
    if (first->p == 0 && first->log10_p != second->log10_p)
        return first->log10_p < second->log10_p ? -1 : 1;
    return hom_indices_compare(&first->term, &second->term);
}

GArray *hom_branch_search_list_findings(HomBranchSearch *search, guint32 node)
{
    const HomTree *tree = search->tree;
    double smallest_p = 1;
    if (hom_tree_is_accident(tree, node))
        return g_array_new(FALSE, FALSE, sizeof(HomFinding));

    count_subtree(search, tree->leaves, node);
    guint32 count = search->n_hypotheses, n_enriched = test_branch(search, tree->sizes[node], &smallest_p);
    GArray *findings = g_array_sized_new(FALSE, FALSE, sizeof(HomFinding), count);
    for (guint32 i = 0; i < count; i++) {
        guint32 term = search->hypotheses[i];
        HomFinding finding = {term, search->counts[term], search->annotations->counts[term], .p_tree = NAN};
        finding.p = hom_hypergeometric_tail(search->distribution, finding.in_tree, tree->sizes[node],
                                            finding.in_branch, &finding.log10_p);
        g_array_append_val(findings, finding);
    }
    forget_subtree(search, tree->leaves, node);

    g_array_sort(findings, compare_findings);
    for (guint32 i = 0; i < count; i++)
        search->p[i] = g_array_index(findings, HomFinding, i).p;
    hom_benjamini_hochberg_adjust(search->p, count, search->p);
    for (guint32 i = 0; i < n_enriched; i++)
        g_array_index(findings, HomFinding, i).q = search->p[i];
    return g_array_set_size(findings, n_enriched);
}
