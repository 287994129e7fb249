/* How the document gets from a file, or from changed settings, to a tree and its cut. */

#include <glib/gi18n.h>

#include "base/path.h"
#include "model/document-private.h"
#include "model/stamp.h"
#include "pipeline/adding.h"
#include "pipeline/cutting.h"
#include "pipeline/rereading.h"
#include "settings/examples.h"

/* Each holds a tree and its vectors; they share the network. */
#define MOST_EARLIER_ANALYSES 3

typedef struct {
    HomState state;
    HomAnalysis *previous;
    HomChosenFiles unread;
    HomAnalysis *shown; /* or NULL */
    HomAnalysis *read;  /* the network, for when a later stage fails */
} Computation;

typedef struct {
    HomSettings *settings;
    char *project_path; /* where saving will write, or NULL */
    char *stamp;        /* of that file; unless the work is restored, a finding */
    gboolean is_restored;
} Opening;

static const HomJobKind computing, opening;
static const HomAnalysis *find_finished(HomDocument *self, const HomState *state);

static HomChange set_latest(HomDocument *self, const HomAnalysis *analysis)
{
    g_autoptr(HomAnalysis) old = self->latest;
    self->latest = hom_analysis_ref(analysis);
    return old != NULL && old->network == analysis->network ? 0 : HOM_CHANGE_NETWORK;
}

static HomChange show_analysis(HomDocument *self, const HomAnalysis *analysis)
{
    if (self->analysis != NULL)
        g_queue_push_head(&self->earlier, hom_analysis_ref(self->analysis));
    HomChange changes = hom_document_set_analysis(self, analysis);

    if (g_queue_remove(&self->earlier, self->analysis))
        hom_analysis_unref(self->analysis);
    if (self->earlier.length > MOST_EARLIER_ANALYSES)
        hom_analysis_unref(g_queue_pop_tail(&self->earlier));
    return changes;
}

static HomChange update_cut(HomDocument *self)
{
    const HomState *present = hom_history_present(self->history);
    if (self->analysis == NULL ||
        (self->cut_state.edits == present->edits &&
         hom_settings_equal(self->cut_state.settings, present->settings, &hom_cut_options)))
        return 0;

    g_autoptr(HomCut) previous = self->cut;
    g_clear_pointer(&self->cut_notes, g_ptr_array_unref);
    self->cut_notes = hom_notes_new();
    self->cut =
        hom_cutting_apply(self->analysis, present->settings, present->edits, previous, self->cut_notes);
    if (self->is_current)
        hom_history_restore_colours(self->history, self->cut,
                                    previous == NULL || previous->tree != self->cut->tree);
    hom_state_set(&self->cut_state, present->settings, present->edits);
    return HOM_CHANGE_CUT;
}

/* Leaves in `previous` nothing that was read from the files which the user has named again. */
static gboolean renew_files(Computation *job, const HomWork *work, GError **error)
{
    const HomAnalysis *old = job->previous;
    gboolean rereads = (job->unread & HOM_CHOSEN_TABLES) && hom_analysis_has_read(old, job->state.settings) &&
                       !hom_adding_lacks_files(old->settings);
    g_autoptr(HomNetwork) network =
        rereads ? hom_rereading_load(old->settings, old->loaded, old->settings, work, error)
                : hom_network_ref(old->loaded);
    if (network == NULL)
        return FALSE;

    G_GNUC_UNUSED g_autoptr(HomAnalysis) replaced = job->previous;
    job->previous = hom_analysis_new_loaded(old->settings, network,
                                            job->unread & HOM_CHOSEN_IDS ? NULL : old->listed_ids);
    return TRUE;
}

static gpointer run_computation(gpointer input, const HomWork *work, GError **error)
{
    Computation *job = input;
    if (job->unread != 0 && !renew_files(job, work, error))
        return NULL;
    job->read = hom_analysis_run(job->state.settings, job->state.edits, job->previous, HOM_STAGE_NETWORK,
                                 work, error);
    if (job->read == NULL)
        return NULL;
    return hom_analysis_complete(job->read, job->shown, work, error);
}

/* The same settings may now stand for other data than they did, and there is something to save. */
static void forget_earlier_data(HomDocument *self)
{
    const HomAnalysis *now = self->analysis;

    g_queue_clear_full(&self->earlier, (GDestroyNotify) hom_analysis_unref);
    if (hom_analysis_has_read(self->opened, now->settings)) {
        hom_analysis_unref(self->opened);
        self->opened = hom_analysis_new_loaded(now->settings, now->loaded, now->listed_ids);
    }
    self->results_serial++;
}

/* If the settings were the same and only the files were to be read again, what was read before holds. */
static HomChange give_up_computing(HomDocument *self)
{
    self->unread = 0;
    return find_finished(self, hom_history_present(self->history)) != NULL ? hom_document_catch_up(self) : 0;
}

static void finish_computation(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomDocument *self = owner;
    const Computation *job = input;
    HomChange changes = HOM_CHANGE_STATUS;

    hom_state_clear(&self->requested);
    if (result != NULL) {
        self->unread = 0;
        self->is_current = TRUE;
        changes |= set_latest(self, result);
        changes |= show_analysis(self, result);
        changes |= update_cut(self);
        if (job->unread != 0)
            forget_earlier_data(self);
    } else {
        if (job->read != NULL)
            changes |= set_latest(self, job->read);
        changes |= give_up_computing(self);
        if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
            hom_document_store_error(self, error);
    }
    hom_observers_notify(self->observers, changes);
}

static void abandon_computation(gpointer owner)
{
    HomDocument *self = owner;
    hom_state_clear(&self->requested);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS | give_up_computing(self));
}

static void free_computation(gpointer data)
{
    Computation *job = data;
    hom_state_clear(&job->state);
    g_clear_pointer(&job->previous, hom_analysis_unref);
    g_clear_pointer(&job->shown, hom_analysis_unref);
    g_clear_pointer(&job->read, hom_analysis_unref);
    g_free(job);
}

static const HomJobKind computing = {
    N_("Building the tree"),
    run_computation,
    finish_computation,
    free_computation,
    (GDestroyNotify) hom_analysis_unref,
    abandon_computation,
};

static gboolean gives_same_tree(const HomState *a, const HomState *b)
{
    return a->edits == b->edits && hom_settings_agree_up_to(a->settings, b->settings, HOM_STAGE_TREE);
}

/* Going back to how the files were first read gives the data of then, whatever is in the files now. */
static const HomAnalysis *choose_previous(HomDocument *self, const HomSettings *settings)
{
    if (hom_analysis_has_read(self->latest, settings))
        return self->latest;
    return hom_adding_keeps_files(self->latest->settings, settings) &&
                   !hom_analysis_has_read(self->opened, settings)
               ? self->latest
               : self->opened;
}

static void start_computation(HomDocument *self, const HomState *state)
{
    /* Moving the cut or changing a colour must not start a long computation over. */
    if (hom_jobs_is_running(self->jobs, &computing) && gives_same_tree(&self->requested, state))
        return;

    Computation *job = g_new0(Computation, 1);
    hom_state_set(&job->state, state->settings, state->edits);
    hom_state_set(&self->requested, state->settings, state->edits);
    job->previous = hom_analysis_ref(choose_previous(self, state->settings));
    job->unread = self->unread;
    job->shown = self->analysis != NULL ? hom_analysis_ref(self->analysis) : NULL;
    hom_jobs_start(self->jobs, &computing, self, job);
}

static const HomAnalysis *find_finished(HomDocument *self, const HomState *state)
{
    if (self->analysis != NULL && hom_analysis_is_current(self->analysis, state->settings, state->edits))
        return self->analysis;
    for (const GList *link = self->earlier.head; link != NULL; link = link->next) {
        if (hom_analysis_is_current(link->data, state->settings, state->edits))
            return link->data;
    }
    return NULL;
}

HomChange hom_document_catch_up(HomDocument *self)
{
    if (self->latest == NULL)
        return 0;

    const HomState *present = hom_history_present(self->history);
    const HomAnalysis *finished = self->unread == 0 ? find_finished(self, present) : NULL;
    HomChange changes = 0;

    self->is_current = finished != NULL;
    if (finished != NULL) {
        changes |= set_latest(self, finished);
        if (finished != self->analysis)
            changes |= show_analysis(self, finished);
    }
    changes |= update_cut(self);

    hom_jobs_set_threads(self->jobs, hom_settings_get_integer(present->settings, HOM_OPTION_THREADS));
    if (finished != NULL)
        hom_jobs_drop(self->jobs, &computing);
    else
        start_computation(self, present);
    return changes;
}

void hom_document_choose_files(HomDocument *self, const HomSettings *settings, HomChosenFiles files)
{
    hom_jobs_drop(self->jobs, &computing);
    self->unread |= files;
    hom_document_change(self, settings, NULL);
    hom_document_compute(self);
}

void hom_document_compute(HomDocument *self)
{
    hom_document_store_error(self, NULL);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS | hom_document_catch_up(self));
}

gboolean hom_document_is_computing(HomDocument *self)
{
    return hom_jobs_is_running(self->jobs, &computing) || hom_jobs_is_running(self->jobs, &opening);
}

static gpointer run_opening(gpointer input, const HomWork *work, GError **error)
{
    Opening *job = input;

    /* Before reading: a change in between then makes for a needless question, not for a missed one. */
    if (job->project_path != NULL && !job->is_restored)
        job->stamp = hom_stamp_take(job->project_path);
    if (hom_project_is_project(hom_settings_get_path(job->settings))) {
        g_autoptr(HomSnapshot) saved = hom_project_load(hom_settings_get_path(job->settings), work, error);
        return saved != NULL ? hom_project_apply(saved, job->settings, NULL, work, error) : NULL;
    }

    g_autoptr(HomEdits) edits = hom_edits_new();
    g_autoptr(HomAnalysis) read =
        hom_analysis_run(job->settings, edits, NULL, HOM_STAGE_NETWORK, work, error);
    return read != NULL ? hom_snapshot_new(read, job->settings, edits, NULL, NULL, NULL) : NULL;
}

static void take_project(HomDocument *self, const HomSnapshot *project, const Opening *job)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(project->settings);
    g_autoptr(HomEdits) edits = project->edits != NULL ? hom_edits_ref(project->edits) : hom_edits_new();

    /* Whatever still runs was about the data before. */
    hom_jobs_drop(self->jobs, NULL);
    hom_document_clear(self);
    self->opening_serial++;
    self->view = json_incref(project->view);
    hom_document_begin_history(self, settings, edits);
    self->stored = json_incref(project->stored);
    self->saved_results = self->results_serial;
    self->project_path = g_strdup(job->project_path);
    self->project_stamp = g_strdup(job->stamp);
    if (!job->is_restored) {
        self->origin = hom_settings_ref(job->settings);
        hom_state_set(&self->saved, settings, edits);
    }

    self->opened = hom_analysis_new_loaded(project->analysis->settings, project->analysis->loaded,
                                           project->analysis->listed_ids);
    set_latest(self, project->analysis);
    if (project->analysis->tree != NULL) {
        hom_document_set_analysis(self, project->analysis);
        hom_document_restore_selection(self);
        self->cut = project->cut != NULL ? hom_cut_ref(project->cut) : NULL;
    }
    hom_document_catch_up(self);
}

static void finish_opening(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomDocument *self = owner;
    const Opening *job = input;

    if (error == NULL) {
        take_project(self, result, job);
    } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        hom_document_store_error(self, error);
        self->refused = hom_settings_ref(job->settings);
    }
    hom_observers_notify(self->observers, error == NULL ? HOM_CHANGE_ALL : HOM_CHANGE_STATUS);
}

static void abandon_opening(gpointer owner)
{
    hom_observers_notify(((HomDocument *) owner)->observers, HOM_CHANGE_STATUS);
}

static void free_opening(gpointer data)
{
    Opening *job = data;
    hom_settings_unref(job->settings);
    g_free(job->project_path);
    g_free(job->stamp);
    g_free(job);
}

static const HomJobKind opening = {
    N_("Opening the file"), run_opening, finish_opening, free_opening, (GDestroyNotify) hom_snapshot_free,
    abandon_opening,
};

static void start_opening(HomDocument *self, const HomSettings *settings, const char *project_path,
                          const char *stamp, gboolean is_restored)
{
    Opening *job = g_new0(Opening, 1);
    job->settings = hom_settings_ref(settings);
    job->project_path = project_path != NULL ? g_canonicalize_filename(project_path, NULL) : NULL;
    job->stamp = g_strdup(stamp);
    job->is_restored = is_restored;

    hom_document_store_error(self, NULL);
    hom_jobs_set_threads(self->jobs, hom_settings_get_integer(job->settings, HOM_OPTION_THREADS));
    hom_jobs_start(self->jobs, &opening, self, job);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS);
}

void hom_document_open(HomDocument *self, const HomSettings *settings)
{
    const char *path = hom_settings_get_path(settings);
    start_opening(self, settings, hom_project_is_project(path) ? path : NULL, NULL, FALSE);
}

void hom_document_restore(HomDocument *self, const char *path, const char *project_path, const char *stamp)
{
    g_autoptr(HomSettings) settings = hom_settings_new();
    hom_settings_set_path(settings, path);
    start_opening(self, settings, project_path, stamp, TRUE);
}

const HomSettings *hom_document_get_origin(HomDocument *self)
{
    return self->origin;
}

const HomSettings *hom_document_get_refused(HomDocument *self)
{
    return self->refused;
}

char *hom_document_dup_name(HomDocument *self)
{
    const char *path = self->project_path;
    if (path == NULL)
        path = hom_settings_get_path(hom_document_get_settings(self));
    if (path == NULL)
        return g_strdup(_("network"));

    /* An example's files say what they hold, and its folder what it is about. */
    for (const HomExample *example = hom_examples; example->name != NULL; example++) {
        g_autofree char *ending = g_build_filename(example->name, example->network, NULL);
        if (g_str_has_suffix(path, ending))
            return g_strdup(example->name);
    }

    g_autofree char *name = g_filename_display_basename(path);
    hom_path_drop_packing(name);
    char *dot = strrchr(name, '.');
    if (dot != NULL && dot != name)
        *dot = '\0';

    /* Many files are called no more than this, and only their folders tell them apart. */
    static const char *const plain_names[] = {"edges", "links", "network", "graph", NULL};
    if (!g_strv_contains(plain_names, name))
        return g_steal_pointer(&name);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *whole_folder = g_canonicalize_filename(folder, NULL);
    g_autofree char *folder_name = g_filename_display_basename(whole_folder);
    return g_str_equal(folder_name, G_DIR_SEPARATOR_S) ? g_steal_pointer(&name)
                                                       : g_strconcat(folder_name, "-", name, NULL);
}
