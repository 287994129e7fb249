#include "results/test/test-result.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "results/fingerprint.h"

/* Raise it also when a change gives run r other numbers, so that old and new shards are never merged. */
#define FORMAT_VERSION 1

/* A silhouette is from −1 to 1, but for rounding. */
#define LARGEST_SCORE 1.000001

static const char *const model_words[HOM_N_NULL_MODELS] = {"labels", "memberships", "edges"};
static const char *const identity_words[] = {"consistent", "preserving"};

HomTestResult *hom_test_result_new(const HomTestResult *model, const double *scores, guint32 count)
{
    HomTestResult *result = g_atomic_rc_box_new(HomTestResult);
    *result = *model;
    result->groups = g_strdup(model->groups);
    result->labels = g_strdup(model->labels);
    result->observed = hom_group_scores_ref(model->observed);
    result->n_scores = count;
    result->scores = g_memdup2(scores, count * sizeof *scores);
    return result;
}

HomTestResult *hom_test_result_ref(const HomTestResult *result)
{
    return g_atomic_rc_box_acquire((HomTestResult *) result);
}

static void clear_result(gpointer data)
{
    HomTestResult *result = data;
    g_free(result->groups);
    g_free(result->labels);
    hom_group_scores_unref(result->observed);
    g_free(result->scores);
}

void hom_test_result_unref(HomTestResult *result)
{
    g_atomic_rc_box_release_full(result, clear_result);
}

gboolean hom_test_result_is_description(const HomTestResult *result)
{
    return g_str_equal(result->groups, HOM_CLUSTER_GROUPS);
}

HomNullSummary hom_test_result_summarise(const HomTestResult *result)
{
    HomNullSummary summary = hom_null_summarise(result->observed->mean, result->scores, result->n_scores);
    if (result->n_scores == 0)
        summary.p = NAN;
    return summary;
}

HomOptionId hom_test_result_find_difference(const HomTestResult *a, const HomTestResult *b)
{
    if (a->vectors_digest != b->vectors_digest)
        return HOM_DIFFERENT_DATA;
    if (a->seed != b->seed)
        return HOM_OPTION_SEED;
    if (a->model != b->model)
        return HOM_OPTION_NULL;
    if (a->groups_digest != b->groups_digest)
        return HOM_OPTION_GROUPS;
    return a->identity != b->identity ? HOM_OPTION_IDENTITY : HOM_OPTION_NONE;
}

void hom_test_result_apply(const HomTestResult *result, HomSettings *settings)
{
    g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, result->seed);
    gboolean has_null = !hom_test_result_is_description(result);

    hom_settings_set(settings, HOM_OPTION_GROUPS, result->groups, NULL);
    hom_settings_set(settings, HOM_OPTION_NULL, has_null ? model_words[result->model] : NULL, NULL);
    hom_settings_set(settings, HOM_OPTION_IDENTITY, has_null ? identity_words[result->identity] : NULL, NULL);
    if (result->seed != hom_settings_get_integer(settings, HOM_OPTION_SEED))
        hom_settings_set(settings, HOM_OPTION_SEED, seed, NULL);
    if (result->n_scores > 0)
        hom_settings_set_number(settings, HOM_OPTION_RUNS, result->n_scores);
}

/* Writing */

static json_t *write_number(double number)
{
    return isfinite(number) ? json_real(number) : json_null();
}

static json_t *write_scores(const double *scores, guint32 count)
{
    json_t *array = json_array();
    for (guint32 i = 0; i < count; i++)
        json_array_append_new(array, write_number(scores[i]));
    return array;
}

static json_t *write_groups(const HomGroupScores *observed)
{
    json_t *groups = json_array();

    for (guint32 index = 0; index < observed->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(observed, index);
        json_t *nodes = json_object();
        for (guint32 place = group->first; place < group->first + group->size; place++)
            json_object_set_new(nodes, observed->ids->pdata[place],
                                write_number(g_array_index(observed->scores, double, place)));
        json_array_append_new(groups, json_pack("{s:s, s:I, s:o, s:o}", "group", group->name, "size",
                                                (json_int_t) group->size, "silhouette",
                                                write_number(group->mean), "nodes", nodes));
    }
    return groups;
}

json_t *hom_test_result_to_json(const HomTestResult *result)
{
    HomNullSummary summary = hom_test_result_summarise(result);
    g_autofree char *groups = g_utf8_make_valid(result->groups, -1),
                    *labels = g_utf8_make_valid(result->labels, -1);
    char vectors_digest[HOM_FINGERPRINT_SIZE], groups_digest[HOM_FINGERPRINT_SIZE];
    json_t *shard = result->n_shards > 0 ? json_pack("{s:I, s:I}", "index", (json_int_t) result->shard,
                                                     "count", (json_int_t) result->n_shards)
                                         : NULL;

    // clang-format off
    return json_pack("{s:s, s:i, s:o, s:o, s:I, s:o, s:o, s:o, s:s, s:s, s:s, s:s, s:I, s:I, s:o*, s:[s, s], s:o, s:o}",
                     "format", HOM_TEST_FORMAT,
                     "version", FORMAT_VERSION,
                     "observed", write_number(result->observed->mean),
                     "p", write_number(summary.p),
                     "runs", (json_int_t) summary.runs,
                     "null_mean", write_number(summary.mean),
                     "null_sd", write_number(summary.sd),
                     "effect", write_number(summary.effect),
                     "groups", groups,
                     "labels", labels,
                     "null", model_words[result->model],
                     "identity", identity_words[result->identity],
                     "seed", (json_int_t) result->seed,
                     "planned_runs", (json_int_t) result->planned,
                     "shard", shard,
                     "fingerprints", hom_fingerprint_format(vectors_digest, result->vectors_digest),
                                     hom_fingerprint_format(groups_digest, result->groups_digest),
                     "scores", write_scores(result->scores, result->n_scores),
                     "silhouettes", write_groups(result->observed));
    // clang-format on
}

/* Reading */

static gboolean is_score(json_t *value)
{
    return json_is_number(value) && fabs(json_number_value(value)) <= LARGEST_SCORE;
}

static gboolean read_group(json_t *stored, HomGroupScores *observed)
{
    json_t *name = json_object_get(stored, "group"), *mean = json_object_get(stored, "silhouette");
    json_t *nodes = json_object_get(stored, "nodes");
    if (!json_is_string(name) || !is_score(mean) || json_object_size(nodes) == 0)
        return FALSE;

    hom_group_scores_add_group(observed, json_string_value(name), json_number_value(mean));
    for (void *node = json_object_iter(nodes); node != NULL; node = json_object_iter_next(nodes, node)) {
        if (!is_score(json_object_iter_value(node)))
            return FALSE;
        hom_group_scores_add_row(observed, json_object_iter_key(node),
                                 json_number_value(json_object_iter_value(node)));
    }
    return TRUE;
}

static HomGroupScores *read_observed(json_t *stored)
{
    json_t *mean = json_object_get(stored, "observed"), *groups = json_object_get(stored, "silhouettes");
    g_autoptr(HomGroupScores) observed = hom_group_scores_new(json_number_value(mean));

    for (gsize i = 0; i < json_array_size(groups); i++)
        if (!read_group(json_array_get(groups, i), observed))
            return NULL;
    return is_score(mean) && observed->groups->len >= 2 ? g_steal_pointer(&observed) : NULL;
}

static gboolean read_settings(json_t *stored, HomTestResult *result)
{
    const char *model, *identity, *vectors_digest, *groups_digest;
    json_int_t seed, planned, shard = 0, n_shards = 0;

    if (json_unpack(stored, "{s:s, s:s, s:s, s:s, s:I, s:I, s?{s:I, s:I}, s:[s, s]}", "groups",
                    &result->groups, "labels", &result->labels, "null", &model, "identity", &identity, "seed",
                    &seed, "planned_runs", &planned, "shard", "index", &shard, "count", &n_shards,
                    "fingerprints", &vectors_digest, &groups_digest) != 0)
        return FALSE;

    int model_index = hom_option_word_index(hom_option_get(HOM_OPTION_NULL), model);
    int identity_index = hom_option_word_index(hom_option_get(HOM_OPTION_IDENTITY), identity);
    result->model = MAX(model_index, 0);
    result->identity = MAX(identity_index, 0);
    result->seed = seed;
    result->planned = planned;
    result->shard = shard;
    result->n_shards = n_shards;
    return model_index >= 0 && identity_index >= 0 && planned >= 0 && planned <= G_MAXINT32 &&
           shard >= (n_shards > 0) && shard <= n_shards && n_shards <= HOM_MOST_SHARDS &&
           g_ascii_string_to_unsigned(vectors_digest, 16, 0, G_MAXUINT64, &result->vectors_digest, NULL) &&
           g_ascii_string_to_unsigned(groups_digest, 16, 0, G_MAXUINT64, &result->groups_digest, NULL);
}

static gboolean has_its_runs(const HomTestResult *result, gsize count)
{
    if (result->n_shards == 0)
        return count <= result->planned;
    return count == hom_shard_first_run(result->planned, result->shard + 1, result->n_shards) -
                        hom_shard_first_run(result->planned, result->shard, result->n_shards);
}

HomTestResult *hom_test_result_from_json(json_t *stored, GError **error)
{
    const char *fault = NULL;
    json_t *stored_scores = json_object_get(stored, "scores");
    gsize count = json_array_size(stored_scores);
    g_autofree double *scores = g_new(double, count + 1);
    g_autoptr(HomGroupScores) observed = read_observed(stored);
    HomTestResult model = {.observed = observed};

    gboolean is_sound = observed != NULL && read_settings(stored, &model) && has_its_runs(&model, count);
    for (gsize i = 0; i < count; i++) {
        is_sound = is_sound && is_score(json_array_get(stored_scores, i));
        scores[i] = json_number_value(json_array_get(stored_scores, i));
    }

    if (g_strcmp0(json_string_value(json_object_get(stored, "format")), HOM_TEST_FORMAT) != 0)
        fault = _("this is not a result of “homologue-cli test”.");
    else if (json_integer_value(json_object_get(stored, "version")) != FORMAT_VERSION)
        fault = _("another version of Homologue wrote this result. Use that version, or run the test again.");
    else if (!is_sound)
        fault = _("this result is damaged. Run it again.");
    if (fault == NULL)
        return hom_test_result_new(&model, scores, count);
    g_set_error_literal(error, HOM_ERROR, HOM_ERROR_INPUT, fault);
    return NULL;
}

GPtrArray *hom_test_results_from_json(json_t *stored, const HomVectors *vectors)
{
    GPtrArray *results = g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref);
    guint64 digest = vectors != NULL && stored != NULL ? hom_fingerprint_of_vectors(vectors) : 0;

    for (gsize i = 0; i < json_array_size(stored); i++) {
        g_autoptr(HomTestResult) result = hom_test_result_from_json(json_array_get(stored, i), NULL);
        if (result != NULL && (vectors == NULL || result->vectors_digest == digest))
            g_ptr_array_add(results, g_steal_pointer(&result));
    }
    return results;
}
