#include "stats/enrichment.h"

#include "cluster/linkage.h"
#include "random-network.h"
#include "stats/branch-search.h"
#include "stats/hypergeometric.h"

static const HomWork one_thread = {.threads = 1};

static gboolean is_any_branch_trusted(const HomEnrichment *enrichment)
{
    g_autoptr(HomBranchSearch) search =
        hom_branch_search_new(enrichment->tree, enrichment->annotations, enrichment->alpha);
    HomSearchOutcome outcome;

    /* Of 39 shuffles, at most one may do as well. */
    hom_branch_search_run(search, enrichment->tree->leaves, NULL, &outcome);
    return !hom_p_is_at_most(enrichment->calibration.smallest_p[1], outcome.smallest_p);
}

static void test_chance_rarely_reaches_a_trusted_p_tree(void)
{
    const guint n_networks = 300;
    guint n_enriched = 0, n_trusted = 0, n_trusted_anywhere = 0;

    for (guint seed = 0; seed < n_networks; seed++) {
        HomRandom random = hom_random_stream(seed, "test", 0);
        g_autoptr(HomVectors) vectors = random_vectors_new((NetworkShape){60, 400, 20, 3}, &random);
        g_autoptr(HomTree) tree = hom_linkage_build(vectors->points, HOM_LINKAGE_WARD, &one_thread, NULL);
        g_autoptr(HomAnnotations) terms = hom_annotations_new(vectors->rows, vectors->labelling, NULL, FALSE);
        g_autoptr(HomCalibration) calibration =
            hom_calibration_new(tree, terms, 0.1, 39, seed, &one_thread, NULL);
        g_autoptr(HomEnrichment) enrichment = hom_enrichment_new(tree, terms, 0.1, calibration, NULL, NULL);

        n_enriched += enrichment->n_branches > 0;
        n_trusted += enrichment->n_trusted > 0;
        n_trusted_anywhere += is_any_branch_trusted(enrichment);
    }

    /* q alone finds something nearly always. The best finding of all reaches p_tree ≤ 0.05 in 15 of 300, give
     * or take 2.5 standard deviations; a kept one does less often, since larger branches go first. */
    g_assert_cmpuint(n_enriched, >, 0.9 * n_networks);
    g_assert_cmpuint(n_trusted, <=, 15);
    g_assert_cmpfloat_with_epsilon(n_trusted_anywhere, 15, 9.5);
}

static void test_a_tree_as_deep_as_it_is_wide(void)
{
    const guint32 n_leaves = 30000;
    HomRandom random = hom_random_stream(1, "test", 0);
    g_autoptr(HomVectors) vectors = random_vectors_new((NetworkShape){n_leaves, 3 * n_leaves, 4, 1}, &random);
    guint32 count = vectors->rows->count;
    HomMerge *merges = g_new(HomMerge, count);
    for (guint32 i = 0; i + 1 < count; i++)
        merges[i] = i == 0 ? (HomMerge){0, 1, 1} : (HomMerge){i + 1, count + i - 1, i + 1};
    g_autoptr(HomTree) tree = hom_tree_new_take(count, merges);

    /* The first 400 nodes share the first label, and no other node has it. */
    g_autoptr(HomSparse) labels = hom_sparse_new(n_leaves, 4, n_leaves);
    for (guint32 node = 0; node < n_leaves; node++) {
        hom_sparse_append(labels, vectors->rows->row_of_node[node] >= 400, 1);
        hom_sparse_end_row(labels);
    }
    g_autoptr(HomLabelling) labelling = hom_labelling_new_like(vectors->labelling, labels);
    g_autoptr(HomAnnotations) terms = hom_annotations_new(vectors->rows, labelling, NULL, FALSE);
    g_autoptr(HomEnrichment) enrichment = hom_enrichment_new(tree, terms, 0.1, NULL, NULL, NULL);
    g_autoptr(GArray) findings = hom_enrichment_test_branch(enrichment, count + 398);

    g_assert_cmpuint(enrichment->n_branches, ==, 1);
    g_assert_cmpuint(findings->len, ==, 1);
    g_assert_cmpuint(g_array_index(findings, HomFinding, 0).in_branch, ==, 400);
    g_assert_cmpfloat(g_array_index(findings, HomFinding, 0).p, ==, 0);
    g_assert_cmpfloat_with_epsilon(g_array_index(findings, HomFinding, 0).log10_p, -921, 2);
}

static void test_ancestors_are_added_once_and_short_of_the_roots(void)
{
    HomRandom random = hom_random_stream(2, "test", 0);
    g_autoptr(HomVectors) vectors =
        random_vectors_new((NetworkShape){40, 300, 3, 1, .with_gaps = TRUE}, &random);
    g_autoptr(HomTerms) ontology = hom_terms_new();
    static const char *const links[][2] = {{"t0", "mid"},  {"t1", "mid"},  {"t0", "top"},
                                           {"mid", "top"}, {"top", "mid"}, {"top", "GO:0008150"}};

    g_assert_false(hom_annotations_can_propagate(ontology));
    for (gsize i = 0; i < G_N_ELEMENTS(links); i++)
        hom_terms_add_parent(ontology, links[i][0], links[i][1]);
    g_autoptr(HomAnnotations) terms = hom_annotations_new(vectors->rows, vectors->labelling, ontology, TRUE);
    g_autofree char *ids =
        g_strjoin(" ", terms->ids->strings[0], terms->ids->strings[1], terms->ids->strings[4], NULL);

    g_assert_cmpuint(terms->ids->count, ==, 5);
    g_assert_cmpstr(ids, ==, "mid t0 top");
    g_assert_cmpuint(terms->counts[0], ==, terms->counts[1] + terms->counts[2]);
    g_assert_cmpuint(terms->counts[4], ==, terms->counts[0]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/enrichment/chance-rarely-reaches-a-trusted-p-tree",
                    test_chance_rarely_reaches_a_trusted_p_tree);
    g_test_add_func("/enrichment/a-tree-as-deep-as-it-is-wide", test_a_tree_as_deep_as_it_is_wide);
    g_test_add_func("/enrichment/ancestors-are-added-once",
                    test_ancestors_are_added_once_and_short_of_the_roots);
    return g_test_run();
}
