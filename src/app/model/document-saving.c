/* The document as a project on disk. */

#include <glib/gi18n.h>

#include "model/document-private.h"

typedef struct {
    HomProject *project;
    char *path;
    HomState state;
    guint results_serial;
    HomSavedFunc func;
    gpointer owner; /* weak */
} Saving;

static gpointer run_saving(gpointer input, const HomWork *work, GError **error)
{
    const Saving *job = input;
    return hom_project_save(job->project, job->path, work, error) ? input : NULL;
}

static void finish_saving(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomDocument *self = owner;
    const Saving *job = input;
    if (result == NULL) {
        hom_document_set_error(self, error);
        return;
    }

    g_free(self->project_path);
    self->project_path = g_strdup(job->path);
    self->saved_results = job->results_serial;
    hom_state_set(&self->saved, job->state.settings, job->state.edits);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS);
    if (job->owner != NULL)
        job->func(job->owner);
}

static void free_saving(gpointer data)
{
    Saving *job = data;
    hom_project_free(job->project);
    hom_state_clear(&job->state);
    g_clear_weak_pointer(&job->owner);
    g_free(job->path);
    g_free(job);
}

static const HomJobKind saving = {N_("Saving the project"), run_saving, finish_saving, free_saving};

void hom_document_save(HomDocument *self, const char *path, HomSavedFunc func, gpointer owner)
{
    g_return_if_fail(self->latest != NULL);

    Saving *job = g_new0(Saving, 1);
    job->project = hom_document_to_project(self);
    job->path = g_canonicalize_filename(path, NULL);
    job->results_serial = self->results_serial;
    job->func = func;
    g_set_weak_pointer(&job->owner, owner);
    hom_state_set(&job->state, hom_document_get_settings(self), hom_document_get_edits(self));
    hom_jobs_start(self->jobs, &saving, self, job);
}

const char *hom_document_get_project_path(HomDocument *self)
{
    return self->project_path;
}

gboolean hom_document_is_modified(HomDocument *self)
{
    return self->latest != NULL &&
           (self->saved_results != self->results_serial ||
            !hom_state_is(&self->saved, hom_document_get_settings(self), hom_document_get_edits(self)));
}
