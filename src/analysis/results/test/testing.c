#include "results/test/testing.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/memory.h"
#include "results/fingerprint.h"
#include "results/layers/layering.h"
#include "results/test/sentences.h"
#include "results/test/shards.h"
#include "results/test/tests.h"

#define FIRST_LAYER "0"

/* The least time between two copies of a running test's scores. */
#define WATCH_MICROSECONDS 50000

typedef struct {
    HomNames *names;
    guint32 *of_row;
} Grouping;

static void clear_grouping(Grouping *grouping)
{
    hom_names_unref(grouping->names);
    g_free(grouping->of_row);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grouping, clear_grouping)

static void group_by_cluster(const HomCut *cut, Grouping *grouping)
{
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        g_autofree char *name = hom_cut_cluster_title(cut, cluster);
        hom_names_add(grouping->names, name, -1);
    }
    memcpy(grouping->of_row, cut->cluster_of_leaf, cut->tree->n_leaves * sizeof(guint32));
}

static gboolean group_by_attribute(const HomResultRequest *request, const char *name, Grouping *grouping,
                                   GError **error)
{
    const HomRows *rows = request->analysis->vectors->rows;
    g_autoptr(HomAttribute) of_nodes =
        hom_layering_node_attribute(request->analysis, request->settings, name, request->work, error);
    if (of_nodes == NULL)
        return FALSE;

    g_autoptr(HomAttribute) of_rows = hom_rows_attribute(rows, of_nodes);
    for (guint32 row = 0; row < rows->count; row++) {
        g_autofree char *value = hom_attribute_join(of_rows, row);
        if (value != NULL)
            grouping->of_row[row] = hom_names_add(grouping->names, value, -1);
    }
    if (hom_attribute_is_many_valued(of_rows))
        hom_notes_add(request->notes, HOM_NOTE_INFO,
                      _("Some nodes have several values of “%s”. Each combination of values is a group."),
                      name);
    return TRUE;
}

static gboolean find_groups(const HomResultRequest *request, const char *name, Grouping *grouping,
                            GError **error)
{
    if (request->cut != NULL && g_str_equal(name, HOM_CLUSTER_GROUPS))
        group_by_cluster(request->cut, grouping);
    else if (!group_by_attribute(request, name, grouping, error))
        return FALSE;

    if (grouping->names->count < 2)
        g_set_error(
            error, HOM_ERROR, HOM_ERROR_INPUT,
            grouping->names->count == 0
                ? _("None of the clustered nodes has any “%s”, and a silhouette needs at least two groups.")
                : _("By “%s” the clustered nodes are all in one group, and a silhouette needs at least two."),
            name);
    return grouping->names->count >= 2;
}

static void note_weak_groups(const HomGroupScores *observed, guint32 n_rows, const char *name,
                             HomNotes *notes)
{
    guint32 n_without = n_rows - observed->ids->len, n_alone = 0;

    for (guint32 group = 0; group < observed->groups->len; group++)
        n_alone += hom_group_scores_group(observed, group)->size == 1;
    if (n_without > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%u node has no “%s”, and is left out of the score.",
                               "%u nodes have no “%s”, and are left out of the score.", n_without),
                      n_without, hom_sentences_name_groups(name));
    if (2 * n_alone > observed->ids->len)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      _("Most nodes (%u of %u) are alone in their group by “%s”, and so score 0. Choose "
                        "coarser groups."),
                      n_alone, observed->ids->len, name);
}

static gboolean choose_identity(const HomSettings *settings, HomNullTest *test, GError **error)
{
    const char *obstacle = hom_null_test_forbids_consistency(test);

    test->identity = obstacle == NULL ? HOM_IDENTITY_CONSISTENT : HOM_IDENTITY_PRESERVING;
    if (hom_settings_is_set(settings, HOM_OPTION_IDENTITY))
        test->identity = hom_settings_get_choice(settings, HOM_OPTION_IDENTITY);
    if (obstacle == NULL || test->identity == HOM_IDENTITY_PRESERVING)
        return TRUE;
    g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                _("This test cannot be identity consistent. %s Use the preserving identity."), obstacle);
    return FALSE;
}

/* By node, or NULL for a network without sides. */
static guint32 *find_sides(const HomResultRequest *request)
{
    const HomNetwork *network = request->analysis->network;
    const char *via = hom_settings_get(request->analysis->settings, HOM_OPTION_LABELS_VIA);
    g_autofree char *likely = via != NULL ? g_strndup(via, strcspn(via, "=")) : NULL;
    const HomAttribute *attribute =
        hom_null_find_sides(network, request->analysis->adjacency,
                            likely != NULL ? hom_network_node_attribute(network, likely, NULL) : NULL);
    if (attribute == NULL)
        return NULL;

    hom_notes_add(request->notes, HOM_NOTE_INFO,
                  _("No edge joins two nodes of the same “%s”, so the swaps keep these sides."),
                  attribute->name);
    guint32 *sides = g_memdup2(attribute->codes, attribute->n_items * sizeof(guint32));
    /* A weight stays with the lower side, which must be the first column's. */
    if (network->bipartite && attribute->values->count == 2 && network->edges->count > 0 &&
        sides[network->edges->sources[0]] == 1)
        for (gsize node = 0; node < attribute->n_items; node++)
            sides[node] = sides[node] == 0;
    return sides;
}

static gboolean check_options(const HomSettings *settings, HomTestResult *result, GError **error)
{
    const char *const *groups = hom_settings_get_list(settings, HOM_OPTION_GROUPS);
    const char *const *models = hom_settings_get_list(settings, HOM_OPTION_NULL);
    const char *fault = NULL;

    if (groups[0] == NULL)
        fault = _("Say which groups to test, with --groups ATTR or --groups @layer.");
    else if (groups[1] != NULL || (models[0] != NULL && models[1] != NULL))
        fault = _("A test takes one --groups and one --null. Only a figure takes several.");
    if (fault != NULL) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, fault);
        return FALSE;
    }
    return !hom_settings_is_set(settings, HOM_OPTION_SHARD) ||
           hom_shards_parse(hom_settings_get(settings, HOM_OPTION_SHARD), &result->shard, &result->n_shards,
                            error);
}

/* Copies the first runs from a finished test that is the same one, and returns their number. */
static guint32 take_finished_runs(json_t *stored, const HomTestResult *result, guint32 count)
{
    g_autoptr(GPtrArray) finished = hom_test_results_from_json(stored, NULL);
    guint32 n_taken = 0;

    for (guint i = 0; i < finished->len; i++) {
        const HomTestResult *other = finished->pdata[i];
        if (other->n_shards == 0 && other->n_scores > n_taken &&
            hom_test_result_find_difference(result, other) == HOM_OPTION_NONE) {
            n_taken = MIN(count, other->n_scores);
            memcpy(result->scores, other->scores, n_taken * sizeof(double));
        }
    }
    return n_taken;
}

typedef struct {
    const HomResultRequest *request;
    HomTestResult *result;
    guint32 n_taken;
    gint64 next_time;
} Watch;

static void pass_on_runs(guint32 count, gpointer data)
{
    Watch *watch = data;
    gint64 now = g_get_monotonic_time();
    if (watch->request->watch == NULL || now < watch->next_time)
        return;

    HomTestResult *so_far = hom_test_result_new(watch->result, watch->result->scores, watch->n_taken + count);
    watch->next_time = now + WATCH_MICROSECONDS;
    watch->request->watch(hom_tests_join(NULL, so_far), watch->request->watch_data);
    hom_test_result_unref(so_far);
}

static HomTestResult *make_runs(const HomResultRequest *request, const HomNullTest *test,
                                HomTestResult result, GError **error)
{
    guint32 shard = MAX(result.shard, 1), n_shards = MAX(result.n_shards, 1);
    guint32 first = hom_shard_first_run(result.planned, shard, n_shards);
    guint32 count = hom_shard_first_run(result.planned, shard + 1, n_shards) - first;
    g_autofree double *scores =
        hom_memory_try(count, sizeof(double), _("Ask for fewer runs."), "--runs", error);
    if (scores == NULL)
        return NULL;

    result.scores = scores;
    Watch watch = {request, &result, first == 0 ? take_finished_runs(request->stored, &result, count) : 0};
    pass_on_runs(0, &watch);
    guint32 n_made = hom_null_test_run(test, first + watch.n_taken, count - watch.n_taken,
                                       scores + watch.n_taken, pass_on_runs, &watch, request->work);
    return hom_test_result_new(&result, scores, watch.n_taken + n_made);
}

static guint64 digest_groups(const HomVectors *vectors, const guint32 *of_row, const guint32 *sides)
{
    guint64 digest = hom_fingerprint_add_indices(0, of_row, vectors->rows->count);
    return sides != NULL ? hom_fingerprint_add_indices(digest, sides, vectors->adjacency->out->n_rows)
                         : digest;
}

HomTestResult *hom_testing_run(const HomResultRequest *request, gboolean without_runs, GError **error)
{
    const HomSettings *settings = request->settings;
    const HomVectors *vectors = request->analysis->vectors;
    g_auto(Grouping) grouping = {hom_names_new(), hom_indices_new_none(vectors->rows->count)};
    HomTestResult result = {
        .groups = (char *) hom_settings_get(settings, HOM_OPTION_GROUPS),
        .labels = vectors->labelling->name,
        .model = hom_settings_get_choice(settings, HOM_OPTION_NULL),
        .seed = hom_settings_get_integer(settings, HOM_OPTION_SEED),
    };
    if (!check_options(settings, &result, error) || !find_groups(request, result.groups, &grouping, error))
        return NULL;

    gboolean has_runs = !without_runs && !hom_test_result_is_description(&result);
    g_autofree guint32 *sides = has_runs && result.model == HOM_NULL_EDGES ? find_sides(request) : NULL;
    HomNullTest test = {vectors,      grouping.of_row,         grouping.names->count,
                        result.model, HOM_IDENTITY_PRESERVING, sides,
                        result.seed};
    if (has_runs && !choose_identity(settings, &test, error))
        return NULL;

    g_autoptr(HomSilhouette) silhouette =
        hom_silhouette_new(vectors->points, test.groups, test.n_groups, request->work, error);
    if (silhouette == NULL)
        return NULL;
    g_autoptr(HomGroupScores) observed =
        hom_group_scores_new_sorted(silhouette, test.groups, grouping.names->strings, vectors->rows->ids);
    note_weak_groups(observed, vectors->rows->count, result.groups, request->notes);

    result.identity = test.identity;
    result.observed = observed;
    result.planned = has_runs ? hom_settings_get_integer(settings, HOM_OPTION_RUNS) : 0;
    result.vectors_digest = hom_fingerprint_of_vectors(vectors);
    result.groups_digest = digest_groups(vectors, test.groups, sides);
    return make_runs(request, &test, result, error);
}

gboolean hom_testing_has_other_groups(const HomTestResult *result, const HomResultRequest *request)
{
    if (hom_test_result_is_description(result))
        return FALSE;

    const HomVectors *vectors = request->analysis->vectors;
    g_autoptr(HomSettings) its_own = hom_settings_copy(request->settings);
    HomResultRequest quiet = {request->analysis, its_own, .work = request->work};
    g_auto(Grouping) grouping = {hom_names_new(), hom_indices_new_none(vectors->rows->count)};
    g_autofree guint32 *sides =
        result->planned > 0 && result->model == HOM_NULL_EDGES ? find_sides(&quiet) : NULL;

    hom_test_result_apply(result, its_own);
    return !group_by_attribute(&quiet, result->groups, &grouping, NULL) ||
           digest_groups(vectors, grouping.of_row, sides) != result->groups_digest;
}

static gboolean has_isolated_member(const HomAnalysis *analysis, guint32 row)
{
    const HomSparse *members = analysis->vectors->rows->members;

    for (gsize member = members->starts[row]; member < members->starts[row + 1]; member++)
        if (hom_layers_is_isolated(analysis->adjacency, members->columns[member]))
            return TRUE;
    return FALSE;
}

/* The rows that the test has in layer 0, and that an isolated node may have put there. */
static GArray *list_doubtful_rows(const HomGroupScores *observed, const HomAnalysis *analysis)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 index = 0; index < observed->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(observed, index);
        for (guint32 i = 0; i < group->size && g_str_equal(group->name, FIRST_LAYER); i++) {
            guint32 row = hom_rows_find(analysis->vectors->rows, observed->ids->pdata[group->first + i]);
            if (row != HOM_NONE && has_isolated_member(analysis, row))
                g_array_append_val(rows, row);
        }
    }
    return rows;
}

gboolean hom_testing_has_untrue_layers(const HomTestResult *result, const HomAnalysis *analysis,
                                       const HomSettings *settings, const HomWork *work)
{
    if (!g_str_equal(result->groups, HOM_LAYER_ATTRIBUTE))
        return FALSE;
    g_autoptr(GArray) doubtful = list_doubtful_rows(result->observed, analysis);
    if (doubtful->len == 0)
        return FALSE;

    g_autoptr(HomSettings) its_own = hom_settings_copy(settings);
    hom_test_result_apply(result, its_own);
    g_autoptr(HomAttribute) of_nodes =
        hom_layering_node_attribute(analysis, its_own, HOM_LAYER_ATTRIBUTE, work, NULL);
    if (of_nodes == NULL)
        return TRUE;

    g_autoptr(HomAttribute) of_rows = hom_rows_attribute(analysis->vectors->rows, of_nodes);
    for (guint i = 0; i < doubtful->len; i++)
        if (g_strcmp0(hom_attribute_text(of_rows, g_array_index(doubtful, guint32, i)), FIRST_LAYER) != 0)
            return TRUE;
    return FALSE;
}
