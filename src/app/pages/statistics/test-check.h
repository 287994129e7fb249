/* Which of a document's tests speak for its present tree. It takes a job to find out. Reference-counted, and
 * immutable once it has run. */
#pragma once

#include "model/document.h"
#include "results/test/test-result.h"

typedef struct HomTestCheck HomTestCheck;

/* The document has an analysis. `results`, of HomTestResult, must not change any more. */
HomTestCheck *hom_test_check_new(HomDocument *document, GPtrArray *results);
HomTestCheck *hom_test_check_ref(HomTestCheck *check);
void hom_test_check_unref(HomTestCheck *check);

/* On a worker thread. */
void hom_test_check_run(HomTestCheck *check, const HomWork *work);

/* TRUE if the test gave layer 0 to nodes without an edge. `check` may be NULL, if nothing is known yet. */
gboolean hom_test_check_is_untrue(const HomTestCheck *check, const HomTestResult *test);

/* Why the test does not speak for the tree, as a sentence and a space; or NULL. `check` may be NULL. */
const char *hom_test_check_find_objection(const HomTestCheck *check, const HomTestResult *test);
