#include "model/jobs.h"

#include <glib/gi18n.h>

#include "base/memory.h"

#define REPORT_INTERVAL_MS 120
#define PATIENCE_MS 100

typedef struct {
    const HomJobKind *kind;
    HomJobs *jobs;  /* NULL once the job is dropped */
    gpointer owner; /* weak */
    gpointer input, result;
    GError *error;
    HomWork work;
    guint patience; /* the timeout that abandons it, or 0 */

    GMutex lock; /* guards the next two, which the worker writes */
    const char *stage;
    double fraction;
} Job;

struct _HomJobs {
    GObject parent_instance;
    GPtrArray *running; /* of Job, oldest first; each belongs to its task */
    guint threads;
    guint ticker;
};

G_DEFINE_FINAL_TYPE(HomJobs, hom_jobs, G_TYPE_OBJECT)

static guint changed_signal;
static guint n_unfinished; /* of all windows, dropped jobs included */

static gboolean on_tick(gpointer self)
{
    g_signal_emit(self, changed_signal, 0);
    return G_SOURCE_CONTINUE;
}

static void announce(HomJobs *self)
{
    if (self->running->len == 0)
        g_clear_handle_id(&self->ticker, g_source_remove);
    else if (self->ticker == 0)
        self->ticker = g_timeout_add(REPORT_INTERVAL_MS, on_tick, self);
    g_signal_emit(self, changed_signal, 0);
}

static void store_progress(const char *stage, double fraction, gpointer data)
{
    Job *job = data;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&job->lock);
    job->stage = stage;
    job->fraction = fraction;
}

static void run_job(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    job->result = job->kind->run(job->input, &job->work, &job->error);
    g_task_return_boolean(task, TRUE);
}

static void free_job(Job *job)
{
    if (job->result != NULL && job->kind->free_result != NULL)
        job->kind->free_result(job->result);
    if (job->input != NULL && job->kind->free_input != NULL)
        job->kind->free_input(job->input);
    g_clear_handle_id(&job->patience, g_source_remove);
    g_clear_weak_pointer(&job->owner);
    g_clear_error(&job->error);
    g_object_unref(job->work.cancellable);
    g_mutex_clear(&job->lock);
    g_free(job);
}

static void finish_job(GObject *source, GAsyncResult *result, gpointer data)
{
    Job *job = data;

    if (job->jobs != NULL) {
        g_autoptr(HomJobs) self = g_object_ref(job->jobs);
        g_ptr_array_remove(self->running, job);
        if (job->error == NULL)
            hom_work_check(&job->work, &job->error);
        if (job->owner != NULL && job->kind->done != NULL) {
            g_autoptr(GObject) owner = g_object_ref(job->owner);
            job->kind->done(owner, job->input, job->result, job->error);
        }
        announce(self);
    }
    free_job(job);
    n_unfinished--;
}

static gboolean is_shown_as(const Job *job, const HomJobKind *kind)
{
    return kind != NULL ? job->kind == kind : job->kind->title != NULL;
}

static void drop_job(HomJobs *self, guint position)
{
    Job *job = g_ptr_array_steal_index(self->running, position);
    job->jobs = NULL;
    g_cancellable_cancel(job->work.cancellable);
}

static gboolean drop_jobs(HomJobs *self, const HomJobKind *kind)
{
    guint n_before = self->running->len;
    for (guint i = n_before; i-- > 0;) {
        const Job *job = self->running->pdata[i];
        if (kind != NULL ? job->kind == kind : !job->kind->is_export)
            drop_job(self, i);
    }
    return self->running->len < n_before;
}

static void hom_jobs_finalize(GObject *object)
{
    HomJobs *self = HOM_JOBS(object);
    while (self->running->len > 0)
        drop_job(self, 0);
    g_clear_handle_id(&self->ticker, g_source_remove);
    g_ptr_array_unref(self->running);
    G_OBJECT_CLASS(hom_jobs_parent_class)->finalize(object);
}

static void hom_jobs_class_init(HomJobsClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_jobs_finalize;
    changed_signal =
        g_signal_new("changed", HOM_TYPE_JOBS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void hom_jobs_init(HomJobs *self)
{
    self->running = g_ptr_array_new();
}

HomJobs *hom_jobs_new(void)
{
    return g_object_new(HOM_TYPE_JOBS, NULL);
}

void hom_jobs_set_threads(HomJobs *self, guint threads)
{
    self->threads = threads;
}

void hom_jobs_start(HomJobs *self, const HomJobKind *kind, gpointer owner, gpointer input)
{
    drop_jobs(self, kind);

    Job *job = g_new0(Job, 1);
    job->kind = kind;
    job->jobs = self;
    job->input = input;
    job->fraction = -1;
    job->work = (HomWork){g_cancellable_new(), self->threads, store_progress, job};
    g_mutex_init(&job->lock);
    g_set_weak_pointer(&job->owner, owner);
    g_ptr_array_add(self->running, job);
    n_unfinished++;

    /* A task that is refused a thread would wait for ever. */
    hom_memory_rule_out();
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish_job, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, run_job);
    announce(self);
}

static void abandon_job(gpointer data)
{
    Job *job = data;
    job->patience = 0;
    if (job->jobs == NULL)
        return;

    g_autoptr(HomJobs) self = g_object_ref(job->jobs);
    job->jobs = NULL;
    g_ptr_array_remove(self->running, job);
    if (job->owner != NULL) {
        g_autoptr(GObject) owner = g_object_ref(job->owner);
        job->kind->abandon(owner);
    }
    announce(self);
}

void hom_jobs_cancel(HomJobs *self, const HomJobKind *kind)
{
    for (guint i = 0; i < self->running->len; i++) {
        Job *job = self->running->pdata[i];
        if (!is_shown_as(job, kind))
            continue;
        g_cancellable_cancel(job->work.cancellable);
        if (job->kind->abandon != NULL && job->patience == 0)
            job->patience = g_timeout_add_once(PATIENCE_MS, abandon_job, job);
    }
}

void hom_jobs_drop(HomJobs *self, const HomJobKind *kind)
{
    if (drop_jobs(self, kind))
        announce(self);
}

gboolean hom_jobs_is_running(HomJobs *self, const HomJobKind *kind)
{
    for (guint i = 0; i < self->running->len; i++) {
        if (kind == NULL || ((const Job *) self->running->pdata[i])->kind == kind)
            return TRUE;
    }
    return FALSE;
}

gboolean hom_jobs_is_exporting(HomJobs *self)
{
    for (guint i = 0; i < self->running->len; i++) {
        if (((const Job *) self->running->pdata[i])->kind->is_export)
            return TRUE;
    }
    return FALSE;
}

const char *hom_jobs_get_progress(HomJobs *self, const HomJobKind *kind, double *fraction)
{
    for (guint i = 0; i < self->running->len; i++) {
        Job *job = self->running->pdata[i];
        if (!is_shown_as(job, kind))
            continue;

        G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&job->lock);
        if (fraction != NULL)
            *fraction = job->fraction;
        if (job->stage != NULL)
            return job->stage;
        return job->kind->title != NULL ? _(job->kind->title) : "";
    }
    return NULL;
}

void hom_jobs_wait_for_all(void)
{
    while (n_unfinished > 0)
        g_main_context_iteration(NULL, TRUE);
}
