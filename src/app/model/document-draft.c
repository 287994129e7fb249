/* Work in an open dialog, which is not yet part of the document but must not be lost. */

#include <glib/gi18n.h>

#include "model/document-private.h"
#include "project/choices.h"

/* In the view of a recovery copy: the state without the draft. */
#define BEFORE_KEY "before-draft"

void hom_document_set_draft(HomDocument *self, HomDraftFunc func, gpointer owner)
{
    if (func == NULL && owner != self->draft_owner)
        return;
    self->add_draft = func;
    self->draft_owner = func != NULL ? owner : NULL;
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS);
}

gboolean hom_document_has_draft(HomDocument *self)
{
    return self->add_draft != NULL;
}

static HomState state_with_draft(HomDocument *self)
{
    HomState state = {hom_settings_copy(hom_document_get_settings(self)),
                      hom_edits_copy(hom_document_get_edits(self))};
    self->add_draft(self->draft_owner, state.settings, state.edits);
    return state;
}

void hom_document_apply_draft(HomDocument *self)
{
    if (!hom_document_has_draft(self))
        return;

    HomState state = state_with_draft(self);
    self->add_draft = NULL;
    self->draft_owner = NULL;
    hom_document_change(self, state.settings, state.edits);
    hom_state_clear(&state);
}

HomSnapshot *hom_document_to_project_with_draft(HomDocument *self)
{
    g_autoptr(HomSnapshot) plain = hom_document_to_project(self);
    if (plain == NULL || !hom_document_has_draft(self))
        return g_steal_pointer(&plain);

    json_object_set_new(plain->view, BEFORE_KEY,
                        json_pack("{s:o, s:o}", "settings", hom_choices_write_settings(plain->settings),
                                  "edits", hom_choices_write_edits(plain->edits)));
    HomState state = state_with_draft(self);
    HomSnapshot *project = hom_snapshot_new(plain->analysis, state.settings, state.edits, plain->cut,
                                            plain->view, plain->stored);
    hom_state_clear(&state);
    return project;
}

void hom_document_begin_history(HomDocument *self, const HomSettings *settings, const HomEdits *edits)
{
    json_t *before = hom_document_get_view(self, BEFORE_KEY);
    if (before == NULL) {
        self->history = hom_history_new(settings, edits);
        return;
    }

    g_autoptr(HomSettings) earlier_settings =
        hom_choices_read_known_options(json_object_get(before, "settings"));
    g_autoptr(HomEdits) earlier_edits = hom_choices_read_edits(NULL, json_object_get(before, "edits"));
    hom_settings_set_path(earlier_settings, hom_settings_get_path(settings));
    self->history = hom_history_new(earlier_settings, earlier_edits);
    hom_history_push(self->history, settings, edits);
    hom_document_set_view(self, BEFORE_KEY, NULL);
    hom_document_tell(self, "%s",
                      _("The values that you were typing have been applied. Ctrl+Z takes them back."));
}
