/* The document as a project on disk. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "model/document-private.h"
#include "model/stamp.h"

#define SELECTION_KEY "selection"

typedef struct {
    HomSnapshot *project;
    char *path;
    gboolean is_own;           /* `path` is the document's project, not a new name */
    char *stamp;               /* what a file at `path` must have, or NULL; after the save, what it has */
    gboolean file_has_changed; /* a finding */
    HomState state;
    guint results_serial;
    HomSavedFunc func;
    gpointer owner; /* weak */
    guint opening_serial;
} Saving;

static void replace_text(char **text, const char *value)
{
    g_free(*text);
    *text = g_strdup(value);
}

static gpointer run_saving(gpointer input, const HomWork *work, GError **error)
{
    Saving *job = input;
    g_autofree char *found = job->stamp != NULL ? hom_stamp_take(job->path) : NULL;

    job->file_has_changed = found != NULL && !g_str_equal(found, job->stamp);
    if (job->file_has_changed) {
        hom_error_at(error, HOM_ERROR_INPUT, job->path, 0, "%s",
                     _("Your work was not saved, because another window or program has changed this file."));
        return NULL;
    }
    if (!hom_project_save(job->project, job->path, work, error))
        return NULL;
    g_free(job->stamp);
    job->stamp = hom_stamp_take(job->path);
    return input;
}

static void take_note_of_save(HomDocument *self, const Saving *job)
{
    for (const GList *link = self->waiting_saves.head; link != NULL; link = link->next) {
        Saving *later = link->data;
        if (later->is_own && later->opening_serial == job->opening_serial) {
            replace_text(&later->path, job->path);
            replace_text(&later->stamp, job->stamp);
        }
    }
    if (job->opening_serial != self->opening_serial)
        return;

    replace_text(&self->project_path, job->path);
    replace_text(&self->project_stamp, job->stamp);
    self->saved_results = job->results_serial;
    hom_state_set(&self->saved, job->state.settings, job->state.edits);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS);
}

static void start_next_save(HomDocument *self);

static void finish_saving(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomDocument *self = owner;
    const Saving *job = input;
    gboolean is_last = g_queue_is_empty(&self->waiting_saves);
    gboolean is_awaited = job->owner != NULL && job->opening_serial == self->opening_serial;

    if (result != NULL)
        take_note_of_save(self, job);
    else if (!job->file_has_changed || !is_awaited)
        hom_document_set_error(self, error);

    if (!is_last)
        start_next_save(self);
    else if (is_awaited && (result != NULL || job->file_has_changed))
        job->func(job->owner, result != NULL ? HOM_SAVE_DONE : HOM_SAVE_FILE_CHANGED);
}

static void free_saving(gpointer data)
{
    Saving *job = data;
    hom_snapshot_free(job->project);
    hom_state_clear(&job->state);
    g_clear_weak_pointer(&job->owner);
    g_free(job->path);
    g_free(job->stamp);
    g_free(job);
}

static const HomJobKind saving = {N_("Saving the project"), run_saving, finish_saving, free_saving,
                                  .is_export = TRUE};

/* One at a time: a save that was merely cancelled might still land, and after a newer one. */
static void start_next_save(HomDocument *self)
{
    if (!hom_jobs_is_running(self->jobs, &saving))
        hom_jobs_start(self->jobs, &saving, self, g_queue_pop_head(&self->waiting_saves));
}

void hom_document_drop_waiting_saves(HomDocument *self)
{
    g_queue_clear_full(&self->waiting_saves, free_saving);
}

void hom_document_save(HomDocument *self, const char *path, HomSavedFunc func, gpointer owner)
{
    g_return_if_fail(self->latest != NULL);
    hom_document_apply_draft(self);

    Saving *job = g_new0(Saving, 1);
    job->project = hom_document_to_project(self);
    job->opening_serial = self->opening_serial;
    job->path = g_canonicalize_filename(path, NULL);
    job->is_own = g_strcmp0(job->path, self->project_path) == 0;
    job->stamp = job->is_own ? g_strdup(self->project_stamp) : NULL;
    job->results_serial = self->results_serial;
    job->func = func;
    g_set_weak_pointer(&job->owner, owner);
    hom_state_set(&job->state, hom_document_get_settings(self), hom_document_get_edits(self));

    const Saving *last = g_queue_peek_tail(&self->waiting_saves);
    if (last != NULL && last->opening_serial == job->opening_serial && g_str_equal(last->path, job->path))
        free_saving(g_queue_pop_tail(&self->waiting_saves));
    g_queue_push_tail(&self->waiting_saves, job);
    start_next_save(self);
}

void hom_document_allow_overwriting(HomDocument *self)
{
    g_clear_pointer(&self->project_stamp, g_free);
}

const char *hom_document_get_project_path(HomDocument *self)
{
    return self->project_path;
}

const char *hom_document_get_project_stamp(HomDocument *self)
{
    return self->project_stamp;
}

gboolean hom_document_is_modified(HomDocument *self)
{
    return self->latest != NULL &&
           (hom_document_has_draft(self) || self->saved_results != self->results_serial ||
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
