/* The test that the settings ask for: --groups, --null, --identity, --runs, --seed and --shard. */
#pragma once

#include "results/snapshot.h"
#include "results/test/test-result.h"

/* The analysis has run as far as the vectors; HOM_CLUSTER_GROUPS needs the cut. Runs that the project has are
 * not made again, and `without_runs` gives only the observed silhouettes. If it is cancelled during the runs,
 * it succeeds with those that are done. */
HomTestResult *hom_testing_run(const HomResultRequest *request, gboolean without_runs, GError **error);

/* TRUE if the test's attribute, or the layers, now divide the nodes in another way. It can take as long as
 * finding the layers. */
gboolean hom_testing_has_other_groups(const HomTestResult *result, const HomResultRequest *request);

/* TRUE for a stored test by layer that has a row in layer 0 only on account of nodes without an edge, as
 * those of release 0.1.0 may. It can take as long as finding the layers. */
gboolean hom_testing_has_untrue_layers(const HomTestResult *result, const HomAnalysis *analysis,
                                       const HomSettings *settings, const HomWork *work);
