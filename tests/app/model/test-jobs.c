#include "model/jobs.h"
#include "model/pace.h"

typedef struct {
    gboolean waits; /* until it is cancelled */
    guint n_done, n_freed;
    gboolean was_cancelled, had_result;
} Probe;

static gpointer run_probe(gpointer input, const HomWork *work, GError **error)
{
    const Probe *probe = input;
    hom_work_report(work, "Half way", 0.5);
    while (probe->waits && hom_work_check(work, NULL))
        g_usleep(200);
    return g_strdup("as far as it got");
}

static void finish_probe(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    Probe *probe = input;
    probe->n_done++;
    probe->had_result = result != NULL;
    probe->was_cancelled = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void free_probe(gpointer input)
{
    ((Probe *) input)->n_freed++;
}

static const HomJobKind shown = {"Shown", run_probe, finish_probe, free_probe, g_free};
static const HomJobKind hidden = {NULL, run_probe, finish_probe, free_probe, g_free};

static void test_newer_replaces_older(void)
{
    g_autoptr(HomJobs) jobs = hom_jobs_new();
    Probe older = {.waits = TRUE}, newer = {0};

    hom_jobs_start(jobs, &shown, jobs, &older);
    hom_jobs_start(jobs, &shown, jobs, &newer);
    hom_jobs_wait_for_all();
    g_assert_cmpuint(older.n_done, ==, 0);
    g_assert_cmpuint(newer.n_done, ==, 1);
    g_assert_false(newer.was_cancelled);
    g_assert_cmpuint(older.n_freed + newer.n_freed, ==, 2);
    g_assert_false(hom_jobs_is_running(jobs, NULL));
}

static void test_cancel(void)
{
    g_autoptr(HomJobs) jobs = hom_jobs_new();
    Probe visible = {.waits = TRUE}, background = {.waits = TRUE};
    double fraction = -1;

    hom_jobs_start(jobs, &hidden, jobs, &background);
    g_assert_null(hom_jobs_get_progress(jobs, NULL, &fraction));
    hom_jobs_start(jobs, &shown, jobs, &visible);
    while (hom_jobs_get_progress(jobs, NULL, &fraction) != NULL && fraction < 0)
        g_thread_yield();
    g_assert_cmpstr(hom_jobs_get_progress(jobs, NULL, &fraction), ==, "Half way");
    g_assert_cmpfloat(fraction, ==, 0.5);

    hom_jobs_cancel(jobs, NULL);
    while (visible.n_done == 0)
        g_main_context_iteration(NULL, TRUE);
    g_assert_true(visible.was_cancelled);
    g_assert_true(visible.had_result);
    g_assert_true(hom_jobs_is_running(jobs, &hidden));

    hom_jobs_drop(jobs, NULL);
    hom_jobs_wait_for_all();
    g_assert_cmpuint(background.n_done, ==, 0);
    g_assert_cmpuint(background.n_freed, ==, 1);
}

static GMutex hindrance;

static gpointer run_deaf(gpointer input, const HomWork *work, GError **error)
{
    g_mutex_lock(&hindrance);
    g_mutex_unlock(&hindrance);
    return NULL;
}

static void mark_abandoned(gpointer owner)
{
    g_object_set_data(owner, "abandoned", owner);
}

static void test_cancel_does_not_wait(void)
{
    static const HomJobKind deaf = {"Deaf", run_deaf, finish_probe, free_probe, .abandon = mark_abandoned};
    g_autoptr(HomJobs) jobs = hom_jobs_new();
    Probe probe = {0};

    g_mutex_lock(&hindrance);
    hom_jobs_start(jobs, &deaf, jobs, &probe);
    hom_jobs_cancel(jobs, NULL);
    while (hom_jobs_is_running(jobs, NULL))
        g_main_context_iteration(NULL, TRUE);
    g_assert_nonnull(g_object_get_data(G_OBJECT(jobs), "abandoned"));
    g_assert_cmpuint(probe.n_freed, ==, 0);

    g_mutex_unlock(&hindrance);
    hom_jobs_wait_for_all();
    g_assert_cmpuint(probe.n_done, ==, 0);
    g_assert_cmpuint(probe.n_freed, ==, 1);
}

static void test_owner_or_jobs_gone(void)
{
    HomJobs *jobs = hom_jobs_new();
    GObject *owner = g_object_new(G_TYPE_OBJECT, NULL);
    Probe orphan = {0}, abandoned = {.waits = TRUE};

    hom_jobs_start(jobs, &shown, owner, &orphan);
    g_object_unref(owner);
    hom_jobs_wait_for_all();
    hom_jobs_start(jobs, &shown, jobs, &abandoned);
    g_object_unref(jobs);
    hom_jobs_wait_for_all();
    g_assert_cmpuint(orphan.n_done + abandoned.n_done, ==, 0);
    g_assert_cmpuint(orphan.n_freed + abandoned.n_freed, ==, 2);
}

static void test_time_left(void)
{
    static const char first[] = "first", second[] = "second";
    static const struct {
        const char *stage;
        double fraction, now;
        const char *said;
    } steps[] = {
        {first, -1, 0},
        {first, 0, 100},
        {first, 0, 110},
        {first, 0.01, 120, "About 33 minutes left in this step"},
        {first, 0.01, 139, "About 33 minutes left in this step"},
        {first, 0.99, 2080},
        {second, 0.5, 2100},
        {second, 0.5001, 2101},
        {second, 0.501, 2122, "About 3 hours left in this step"},
        {second, 0.1, 2130},
    };
    HomPace pace = {0};

    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        hom_pace_note(&pace, steps[i].stage, steps[i].fraction, steps[i].now);
        g_autofree char *said = hom_pace_describe(&pace);
        g_assert_cmpstr(said, ==, steps[i].said);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jobs/newer-replaces-older", test_newer_replaces_older);
    g_test_add_func("/jobs/cancel", test_cancel);
    g_test_add_func("/jobs/cancel-does-not-wait", test_cancel_does_not_wait);
    g_test_add_func("/jobs/owner-or-jobs-gone", test_owner_or_jobs_gone);
    g_test_add_func("/jobs/time-left", test_time_left);
    return g_test_run();
}
