/* The document as a project on disk. */

#include <glib/gi18n.h>

#include "model/document-private.h"

#define SELECTION_KEY "selection"

typedef struct {
    HomProject *project;
    char *path;
    HomState state;
    guint results_serial;
    HomSavedFunc func;
    gpointer owner; /* weak */
    guint opening_serial;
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
    if (job->opening_serial != self->opening_serial)
        return;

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

static const HomJobKind saving = {N_("Saving the project"), run_saving, finish_saving, free_saving,
                                  .is_export = TRUE};

void hom_document_save(HomDocument *self, const char *path, HomSavedFunc func, gpointer owner)
{
    g_return_if_fail(self->latest != NULL);

    Saving *job = g_new0(Saving, 1);
    job->project = hom_document_to_project(self);
    job->opening_serial = self->opening_serial;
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

void hom_document_collect_selection(HomDocument *self)
{
    g_autofree const char **ids = self->selection != NULL ? hom_selection_ids(self->selection) : NULL;
    json_t *list = json_array();
    for (gsize i = 0; ids != NULL && ids[i] != NULL; i++)
        json_array_append_new(list, json_string(ids[i]));
    hom_document_set_view(self, SELECTION_KEY, list);
}

void hom_document_restore_selection(HomDocument *self)
{
    const json_t *list = hom_document_get_view(self, SELECTION_KEY);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (gsize i = 0; i < json_array_size(list); i++) {
        const char *id = json_string_value(json_array_get(list, i));
        guint32 node = id != NULL ? hom_names_find(self->analysis->network->ids, id, -1) : HOM_NONE;
        if (node != HOM_NONE)
            g_array_append_val(nodes, node);
    }
    hom_selection_unref(self->selection);
    self->selection = hom_selection_new_nodes(self->analysis, (guint32 *) nodes->data, nodes->len);
}
