/* Tests as a result. A project keeps a list of them, which each run adds to; those of other vectors stay in
 * it. */
#pragma once

#include "results/snapshot.h"
#include "results/test/test-result.h"

typedef struct {
    GPtrArray *list;        /* of HomTestResult */
    GPtrArray *sources;     /* of a restored list: each test's JSON, which lives as long as what is stored */
    guint64 vectors_digest; /* of the present vectors, or 0 if there are none to hold the tests against */
    GPtrArray *untrue;      /* those that gave layer 0 to nodes without an edge, which nothing may export */
    GPtrArray *regrouped;   /* those whose groups have changed since */
} HomTests;

/* The tests of `tests` and then `last`. Either may be NULL. */
HomTests *hom_tests_join(const HomTests *tests, const HomTestResult *last);
void hom_tests_free(HomTests *tests);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTests, hom_tests_free)

/* For a figure: a test for each --groups with each --null or, without --groups, the project's tests of these
 * vectors. There is at least one. */
HomTests *hom_tests_collect(const HomResultRequest *request, gboolean without_runs, GError **error);

gboolean hom_tests_is_untrue(const HomTests *tests, const HomTestResult *test);

/* Why the test does not speak for the tree, as a sentence and a space; or NULL. */
const char *hom_tests_find_objection(const HomTests *tests, const HomTestResult *test);

/* TRUE if --groups, or one of the project's tests of these vectors, names `groups`. */
gboolean hom_tests_go_by(const HomSnapshot *snapshot, const char *groups);
