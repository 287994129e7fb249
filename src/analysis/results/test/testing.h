/* The test that the settings ask for: --groups, --null, --identity, --runs, --seed and --shard. */
#pragma once

#include "pipeline/analysis.h"
#include "results/test/test-result.h"

/* Sees the test as it stands, before the first run and after others, on the thread that started it. `so_far`
 * is not reference-counted: keep a copy. */
typedef void (*HomTestWatchFunc)(const HomTestResult *so_far, gpointer data);

/* It owns nothing. */
typedef struct {
    const HomAnalysis *analysis; /* run as far as the vectors */
    const HomSettings *settings; /* may be newer than the analysis's */

    /* The rest is optional. */
    const HomCut *cut;     /* for HOM_CLUSTER_GROUPS */
    json_t *results;       /* a project's; runs that are there are not made again */
    gboolean without_runs; /* only the observed silhouettes are wanted */
    HomTestWatchFunc watch;
    gpointer watch_data;
    HomNotes *notes;
} HomTestRequest;

/* If it is cancelled during the runs, it succeeds with those that are done. */
HomTestResult *hom_testing_run(const HomTestRequest *request, const HomWork *work, GError **error);

/* TRUE for a stored test by layer that has a row in layer 0 only on account of nodes without an edge, as
 * those of release 0.1.0 may. It can take as long as finding the layers. */
gboolean hom_testing_has_untrue_layers(const HomTestResult *result, const HomAnalysis *analysis,
                                       const HomSettings *settings, const HomWork *work);
