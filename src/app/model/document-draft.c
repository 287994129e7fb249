/* Work in an open dialog, which is not yet part of the document but must not be lost. */

#include "model/document-private.h"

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

HomProject *hom_document_to_project_with_draft(HomDocument *self)
{
    g_autoptr(HomProject) plain = hom_document_to_project(self);
    if (plain == NULL || !hom_document_has_draft(self))
        return g_steal_pointer(&plain);

    HomState state = state_with_draft(self);
    HomProject *project = hom_project_new(plain->analysis, state.settings, state.edits, plain->cut,
                                          plain->view, plain->results);
    hom_state_clear(&state);
    return project;
}
