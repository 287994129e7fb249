#include "stats/null-test.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdatomic.h>

#include "base/parallel.h"
#include "stats/silhouette.h"

/* Scores that differ by less are equal but for rounding. */
#define ROUNDING 1e-11

/* From this many rows on, a run is long enough to share among the threads. That saves memory, and lets the
 * runs finish one by one. */
#define MANY_ROWS 20000

typedef struct {
    const HomNullTest *test;
    guint32 first, count;
    HomWork inner; /* of one run */
    double *scores;
    atomic_bool *ready; /* by run */

    /* The starting thread's. */
    guint32 n_ready;
    HomRunsFunc watch;
    gpointer watch_data;
} Runs;

static int compare_label_sets(gconstpointer a, gconstpointer b, gpointer data)
{
    const GPtrArray *labellings = data;
    guint32 first = *(const guint32 *) a, second = *(const guint32 *) b;
    int order = 0;

    for (guint i = 0; order == 0 && i < labellings->len; i++) {
        const HomSparse *labels = ((const HomLabelling *) labellings->pdata[i])->matrix;
        guint32 length = hom_sparse_row_length(labels, first), other = hom_sparse_row_length(labels, second);
        order = length != other ? hom_indices_compare(&length, &other)
                                : memcmp(&labels->columns[labels->starts[first]],
                                         &labels->columns[labels->starts[second]], length * sizeof(guint32));
    }
    return order;
}

const char *hom_null_test_forbids_consistency(const HomNullTest *test)
{
    const HomRows *rows = test->vectors->rows;
    GPtrArray *labellings = test->vectors->labellings;
    g_autoptr(GArray) labelled = g_array_new(FALSE, FALSE, sizeof(guint32));

    if (test->model != HOM_NULL_LABELS)
        return _("Groups can travel with the labels only when whole label sets are shuffled.");
    for (guint32 node = 0; node < rows->members->n_columns; node++) {
        guint32 row = rows->row_of_node[node];
        if (!hom_labellings_have_label(labellings, node))
            continue;
        if (row == HOM_NONE || hom_sparse_row_length(rows->members, row) > 1)
            return _(
                "Groups can travel with the labels only when every labelled node is a leaf of the tree.");
        g_array_append_val(labelled, node);
    }

    g_array_sort_with_data(labelled, compare_label_sets, labellings);
    const guint32 *nodes = (const guint32 *) labelled->data;
    for (guint i = 1; i < labelled->len; i++)
        if (test->groups[rows->row_of_node[nodes[i - 1]]] != test->groups[rows->row_of_node[nodes[i]]] &&
            compare_label_sets(&nodes[i - 1], &nodes[i], labellings) == 0)
            return _("Groups can travel with the labels only when nodes with the same labels are in the same "
                     "group.");
    return NULL;
}

static guint32 *move_groups(const HomNullTest *test, const guint32 *donors)
{
    const HomRows *rows = test->vectors->rows;
    guint32 *groups = g_new(guint32, rows->count);

    for (guint32 row = 0; row < rows->count; row++)
        groups[row] = test->groups[rows->row_of_node[donors[hom_rows_node(rows, row)]]];
    return groups;
}

/* The vectors' adjacencies or labellings, whichever the model swaps within. NULL if cancelled. */
static GPtrArray *swap_each(const HomNullTest *test, HomRandom *random, const HomWork *work)
{
    gboolean of_edges = test->model == HOM_NULL_EDGES;
    const GPtrArray *own = of_edges ? test->vectors->adjacencies : test->vectors->labellings;
    g_autoptr(GPtrArray) swapped = g_ptr_array_new_with_free_func(
        of_edges ? (GDestroyNotify) hom_adjacency_unref : (GDestroyNotify) hom_labelling_unref);

    for (guint i = 0; i < own->len; i++) {
        gpointer item = of_edges ? (gpointer) hom_null_swap_edges(own->pdata[i], test->sides, random, work)
                                 : (gpointer) hom_null_swap_memberships(own->pdata[i], random, work);
        if (item == NULL)
            return NULL;
        g_ptr_array_add(swapped, item);
    }
    return g_steal_pointer(&swapped);
}

/* FALSE if cancelled. */
static gboolean score_run(const HomNullTest *test, guint32 run, const HomWork *work, double *score)
{
    const HomVectors *vectors = test->vectors;
    HomRandom random = hom_random_stream(test->seed, "null", run);
    g_autoptr(GPtrArray) drawn = NULL;
    g_autofree guint32 *moved_groups = NULL;

    if (test->model == HOM_NULL_LABELS) {
        g_autofree guint32 *donors = g_new(guint32, vectors->rows->members->n_columns);
        drawn = hom_null_shuffle_labels(vectors->labellings, &random, donors);
        if (test->identity == HOM_IDENTITY_CONSISTENT)
            moved_groups = move_groups(test, donors);
    } else if ((drawn = swap_each(test, &random, work)) == NULL) {
        return FALSE;
    }

    g_autoptr(HomSparse) points =
        test->model == HOM_NULL_EDGES
            ? hom_vectors_rebuild_points(vectors, drawn, vectors->labellings, work, NULL)
            : hom_vectors_rebuild_points(vectors, vectors->adjacencies, drawn, work, NULL);
    if (points == NULL)
        return FALSE;
    g_autoptr(HomSilhouette) silhouette = hom_silhouette_new(
        points, moved_groups != NULL ? moved_groups : test->groups, test->n_groups, work, NULL);
    if (silhouette != NULL)
        *score = silhouette->mean;
    return silhouette != NULL;
}

static void count_ready_runs(Runs *runs)
{
    while (runs->n_ready < runs->count && atomic_load(&runs->ready[runs->n_ready]))
        runs->n_ready++;
}

static void score_runs(gsize begin, gsize end, guint thread, gpointer data)
{
    Runs *runs = data;

    for (gsize i = begin; i < end; i++)
        atomic_store(&runs->ready[i], score_run(runs->test, runs->first + i, &runs->inner, &runs->scores[i]));
    if (thread == 0 && runs->watch != NULL) {
        count_ready_runs(runs);
        runs->watch(runs->n_ready, runs->watch_data);
    }
}

guint32 hom_null_test_run(const HomNullTest *test, guint32 first, guint32 count, double *scores,
                          HomRunsFunc watch, gpointer watch_data, const HomWork *work)
{
    g_autofree atomic_bool *ready = g_new0(atomic_bool, count + 1);
    Runs runs = {test, first, count, hom_work_nested(work), scores, ready, 0, watch, watch_data};
    HomWork outer = work != NULL ? *work : (HomWork){0};

    /* Swaps take longer than the scoring of all but the largest networks, and cannot be shared. */
    if (count < hom_work_threads(work) ||
        (test->model == HOM_NULL_LABELS && test->vectors->rows->count >= MANY_ROWS)) {
        runs.inner.threads = hom_work_threads(work);
        outer.threads = 1;
    }
    hom_parallel_for(&outer, _("Scoring randomised networks"), count, 1, score_runs, &runs, NULL);
    count_ready_runs(&runs);
    return runs.n_ready;
}

HomNullSummary hom_null_summarise(double observed, const double *scores, guint32 count)
{
    HomNullSummary summary = {.runs = count, .mean = NAN, .sd = NAN, .effect = NAN};
    double sum = 0, squares = 0;

    for (guint32 run = 0; run < count; run++) {
        summary.at_least += scores[run] >= observed - ROUNDING;
        sum += scores[run];
    }
    summary.p = (1.0 + summary.at_least) / (1.0 + count);
    if (count > 0)
        summary.mean = sum / count;
    for (guint32 run = 0; run < count; run++)
        squares += (scores[run] - summary.mean) * (scores[run] - summary.mean);
    if (count > 1)
        summary.sd = sqrt(squares / (count - 1));
    if (summary.sd > ROUNDING)
        summary.effect = (observed - summary.mean) / summary.sd;
    return summary;
}
