/* What a test found. It needs no network, so it can be stored, merged and shown by itself. Reference-counted,
 * and immutable once it is shared. docs/clusters-of-computers.md describes its JSON. */
#pragma once

#include <jansson.h>

#include "settings/settings.h"
#include "stats/group-scores.h"
#include "stats/null-test.h"

/* What stands for the cut's clusters after --groups. They are described, and never tested. */
#define HOM_CLUSTER_GROUPS "@cluster"

#define HOM_TEST_FORMAT "homologue-test"
#define HOM_MOST_SHARDS 1000000

typedef struct {
    char *groups; /* as --groups names them */
    char *labels; /* what described the neighbours */
    HomNullModel model;
    HomIdentity identity;
    guint64 seed;
    guint64 vectors_digest, groups_digest;

    guint32 planned;         /* the runs of the whole test */
    guint32 shard, n_shards; /* from 1; both 0 for a whole test */

    HomGroupScores *observed;
    guint32 n_scores; /* fewer than planned in a shard, or if the test was stopped */
    double *scores;   /* in run order */
} HomTestResult;

/* A copy of `model` with other scores, which are copied too. */
HomTestResult *hom_test_result_new(const HomTestResult *model, const double *scores, guint32 count);

HomTestResult *hom_test_result_ref(const HomTestResult *result);
void hom_test_result_unref(HomTestResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTestResult, hom_test_result_unref)

/* The first run of a shard, or with `shard` one past the last, the end of the last. */
static inline guint32 hom_shard_first_run(guint32 runs, guint32 shard, guint32 n_shards)
{
    return (guint64) runs * (shard - 1) / n_shards;
}

/* TRUE for the cut's own clusters, which have no null model. */
gboolean hom_test_result_is_description(const HomTestResult *result);

HomNullSummary hom_test_result_summarise(const HomTestResult *result);

/* The option in which two results differ, or HOM_DIFFERENT_DATA; HOM_OPTION_NONE if run r of one is run r of
 * the other. */
#define HOM_DIFFERENT_DATA HOM_N_OPTIONS
HomOptionId hom_test_result_find_difference(const HomTestResult *a, const HomTestResult *b);

/* Sets the options with which `test` gives this result again. */
void hom_test_result_apply(const HomTestResult *result, HomSettings *settings);

json_t *hom_test_result_to_json(const HomTestResult *result);

/* `stored` may be anything. The error is a clause, to follow the name of the file. */
HomTestResult *hom_test_result_from_json(json_t *stored, GError **error);

/* The results in a project's list, which may be NULL; damaged ones are passed over. With `vectors`,
 * only those that were made from them. An array of HomTestResult. */
GPtrArray *hom_test_results_from_json(json_t *stored, const HomVectors *vectors);
