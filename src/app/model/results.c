#include "model/results.h"

#include "model/document-private.h"
#include "results/stored.h"

typedef struct HomResultJob {
    HomResultId id;
    HomSnapshot *snapshot; /* gets the result */
    HomNotes *notes;
    gboolean is_requested;
    gpointer partial; /* passed from the worker to the main thread by atomic exchange */
} Job;

/* By result, since a job's kind is its identity. */
static HomJobKind running[HOM_N_RESULTS], restoring[HOM_N_RESULTS];

static void set_result(HomResult **place, HomResult *result)
{
    HomResult *old = *place;
    *place = result != NULL ? hom_result_ref(result) : NULL;
    g_clear_pointer(&old, hom_result_unref);
}

static HomFit find_fit(HomDocument *self, const HomResult *result)
{
    HomSnapshot now = hom_document_peek(self);
    return hom_result_fit(result, &now);
}

gconstpointer hom_results_get(HomDocument *document, HomResultId id)
{
    HomSnapshot now = hom_document_peek(document);
    return hom_snapshot_get(&now, id);
}

gconstpointer hom_results_get_latest(HomDocument *document, HomResultId id)
{
    HomSnapshot now = hom_document_peek(document);
    return hom_snapshot_get_latest(&now, id);
}

const GError *hom_results_get_error(HomDocument *document, HomResultId id)
{
    const HomResultSlot *slot = &document->slots[id];
    return find_fit(document, slot->run_on) == HOM_FITS_FULLY ? slot->error : NULL;
}

gconstpointer hom_results_get_partial(HomDocument *document, HomResultId id)
{
    const HomResult *partial = document->slots[id].partial;
    return partial != NULL ? partial->value : NULL;
}

json_t *hom_results_get_stored(HomDocument *document, HomResultId id)
{
    const char *key = hom_result_kinds[id]->key;
    return key != NULL ? json_object_get(document->stored, key) : NULL;
}

gboolean hom_results_is_running(HomDocument *document, HomResultId id)
{
    return hom_jobs_is_running(document->jobs, &running[id]) || document->slots[id].partial != NULL;
}

const char *hom_results_get_progress(HomDocument *document, HomResultId id, double *fraction)
{
    return hom_jobs_get_progress(document->jobs, &running[id], fraction);
}

/* Starting */

static Job *new_job(HomDocument *self, HomResultId id, const HomSettings *settings, HomResult **started_on)
{
    HomSnapshot now = hom_document_peek(self);
    Job job = {id, hom_snapshot_copy(&now, settings), hom_notes_new()};

    set_result(started_on, NULL);
    *started_on = hom_result_new(id, NULL, &now);
    return g_memdup2(&job, sizeof job);
}

static void free_job(gpointer data)
{
    Job *job = data;
    g_clear_pointer(&job->partial, hom_result_kinds[job->id]->free);
    hom_snapshot_free(job->snapshot);
    g_ptr_array_unref(job->notes);
    g_free(job);
}

static void start_run(HomDocument *self, HomResultId id, const HomSettings *settings, gboolean is_requested)
{
    HomResultSlot *slot = &self->slots[id];

    g_clear_error(&slot->error);
    slot->is_restored = FALSE;
    slot->job = new_job(self, id, settings, &slot->run_on);
    slot->job->is_requested = is_requested;
    hom_jobs_start(self->jobs, &running[id], self, slot->job);
}

void hom_results_run(HomDocument *document, HomResultId id, const HomSettings *settings)
{
    start_run(document, id, settings, FALSE);
}

void hom_results_request(HomDocument *document, HomResultId id)
{
    const HomResultSlot *slot = &document->slots[id];

    /* One that was restored may be less than a run would give. */
    if (document->analysis == NULL ||
        (find_fit(document, slot->run_on) == HOM_FITS_FULLY && !slot->is_restored))
        return;
    hom_jobs_drop(document->jobs, &restoring[id]);
    start_run(document, id, NULL, TRUE);
}

void hom_results_stop(HomDocument *document, HomResultId id)
{
    hom_jobs_cancel(document->jobs, &running[id]);
}

void hom_results_drop(HomDocument *document, HomResultId id)
{
    set_result(&document->slots[id].run_on, NULL);
    set_result(&document->slots[id].partial, NULL);
    hom_jobs_drop(document->jobs, &running[id]);
}

/* One restoring is under way at a time, and then one more if the cut has moved on. A run that an option asks
 * for is not repeated for every cut. */
static void catch_up(HomDocument *self, HomResultId id)
{
    const HomResultKind *kind = hom_result_kinds[id];
    HomResultSlot *slot = &self->slots[id];

    if (find_fit(self, slot->run_on) < HOM_FITS_OPTIONS &&
        !(kind->outlives_tree && hom_results_is_running(self, id)))
        hom_results_drop(self, id);
    if (find_fit(self, slot->sought_on) < HOM_FITS_OPTIONS) {
        set_result(&slot->sought_on, NULL);
        hom_jobs_drop(self->jobs, &restoring[id]);
    }
    if (hom_results_get_latest(self, id) == NULL)
        set_result(&slot->result, NULL);
    if (self->analysis == NULL || hom_results_get(self, id) != NULL ||
        hom_jobs_is_running(self->jobs, &restoring[id]))
        return;

    if (kind->restore != NULL && hom_results_get_stored(self, id) != NULL &&
        find_fit(self, slot->sought_on) != HOM_FITS_FULLY)
        hom_jobs_start(self->jobs, &restoring[id], self, new_job(self, id, NULL, &slot->sought_on));
    else if (slot->run_on == NULL && kind->is_asked_for != NULL &&
             kind->is_asked_for(hom_document_get_settings(self)))
        start_run(self, id, NULL, FALSE);
}

/* Only a new result counts as unsaved work. Takes over `stored`. */
static void keep(HomDocument *self, HomResultId id, json_t *stored)
{
    if (stored != NULL && !json_equal(stored, hom_results_get_stored(self, id)))
        self->results_serial++;
    hom_stored_replace(&self->stored, hom_result_kinds[id]->key, stored);
    set_result(&self->slots[id].sought_on, NULL);
    hom_jobs_drop(self->jobs, &restoring[id]);
}

static void announce(HomDocument *self, HomResultId id)
{
    catch_up(self, id);
    hom_observers_notify(self->observers, HOM_CHANGE_RESULTS | HOM_CHANGE_STATUS);
}

void hom_results_set_stored(HomDocument *document, HomResultId id, json_t *stored)
{
    if (stored == NULL)
        set_result(&document->slots[id].result, NULL);
    keep(document, id, stored);
    announce(document, id);
}

/* Running */

static void pass_on_partial(gpointer so_far, gpointer data)
{
    Job *job = data;
    gpointer unseen = g_atomic_pointer_exchange(&job->partial, so_far);
    g_clear_pointer(&unseen, hom_result_kinds[job->id]->free);
}

static void take_partials(HomDocument *self)
{
    for (HomResultId id = 0; id < HOM_N_RESULTS; id++) {
        HomResultSlot *slot = &self->slots[id];
        gpointer so_far = hom_jobs_is_running(self->jobs, &running[id])
                              ? g_atomic_pointer_exchange(&slot->job->partial, NULL)
                              : NULL;
        if (so_far != NULL) {
            HomSnapshot now = hom_document_peek(self);
            set_result(&slot->partial, NULL);
            slot->partial = hom_result_new(id, so_far, &now);
        }
    }
}

static gpointer run(gpointer input, const HomWork *work, GError **error)
{
    Job *job = input;
    const HomResultKind *kind = hom_result_kinds[job->id];
    HomResultRequest request = hom_snapshot_request(job->snapshot, job->id, job->notes, work);
    g_autoptr(HomSettings) settings = hom_settings_copy(request.settings);

    if (kind->fill_in != NULL)
        kind->fill_in(request.analysis, settings);
    request.settings = settings;
    request.watch = pass_on_partial;
    request.watch_data = job;
    hom_snapshot_put(job->snapshot, job->id, kind->run(&request, error));
    hom_snapshot_store(job->snapshot, job->id);
    return job->snapshot->results[job->id];
}

static void finish_run(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    HomDocument *self = owner;
    const Job *job = input;
    const HomResultKind *kind = hom_result_kinds[job->id];
    HomResultSlot *slot = &self->slots[job->id];
    HomResult *result = output;

    /* One that adds to others stays partial until all of them have been restored together. */
    set_result(&slot->partial, kind->merge != NULL ? result : NULL);
    if (result == NULL) {
        slot->error = g_error_copy(error);
        if (!kind->outlives_tree && hom_results_get(self, job->id) == NULL)
            set_result(&slot->result, NULL);
    } else if (kind->merge != NULL) {
        keep(self, job->id, kind->merge(hom_results_get_stored(self, job->id), result->stored));
    } else {
        set_result(&slot->result, result);
        set_result(&slot->run_on, result);
        slot->is_restored = FALSE;
        if (kind->key != NULL)
            keep(self, job->id, json_incref(result->stored));
    }
    announce(self, job->id);

    g_autofree char *summary =
        result != NULL && kind->summarise != NULL ? kind->summarise(result->value) : NULL;
    g_signal_emit_by_name(self, "finished", job->id, job->notes);
    if (summary != NULL)
        hom_document_tell(self, "%s", summary);
    if (result == NULL && !job->is_requested)
        hom_document_set_error(self, error);
}

/* Restoring */

static gpointer restore(gpointer input, const HomWork *work, GError **error)
{
    Job *job = input;
    HomResultRequest request = hom_snapshot_request(job->snapshot, job->id, job->notes, work);

    hom_snapshot_put(job->snapshot, job->id, hom_result_kinds[job->id]->restore(&request, error));
    return job->snapshot->results[job->id];
}

static void finish_restoring(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomDocument *self = owner;
    const Job *job = input;
    HomResultSlot *slot = &self->slots[job->id];
    gboolean is_running = hom_jobs_is_running(self->jobs, &running[job->id]);

    if (!is_running)
        set_result(&slot->partial, NULL);
    if (result != NULL && slot->run_on == NULL) {
        set_result(&slot->run_on, result);
        slot->is_restored = TRUE;
    }
    for (guint i = 0; result != NULL && i < job->notes->len; i++)
        hom_document_tell(self, "%s", ((const HomNote *) job->notes->pdata[i])->text);
    if (result != NULL) {
        set_result(&slot->result, result);
        announce(self, job->id);
    } else {
        catch_up(self, job->id);
    }
}

/* The document's part */

static void on_document_changed(gpointer self, HomChange changes)
{
    for (HomResultId id = 0; id < HOM_N_RESULTS; id++)
        catch_up(self, id);
}

void hom_results_begin(HomDocument *self)
{
    for (HomResultId id = 0; id < HOM_N_RESULTS && running[id].run == NULL; id++) {
        running[id] = (HomJobKind){hom_result_kinds[id]->title, run, finish_run, free_job};
        restoring[id] = (HomJobKind){NULL, restore, finish_restoring, free_job};
    }
    hom_document_observe(self, HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT, on_document_changed, self);
    g_signal_connect_object(self->jobs, "changed", G_CALLBACK(take_partials), self, G_CONNECT_SWAPPED);
}

void hom_results_clear(HomDocument *self)
{
    for (HomResultSlot *slot = self->slots; slot < self->slots + HOM_N_RESULTS; slot++) {
        set_result(&slot->result, NULL);
        set_result(&slot->partial, NULL);
        set_result(&slot->run_on, NULL);
        set_result(&slot->sought_on, NULL);
        g_clear_error(&slot->error);
    }
}
