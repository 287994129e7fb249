/* Saving, which loses neither this window's work nor another's without asking. */

#include <glib/gi18n.h>

#include "model/preferences.h"
#include "shell/window-private.h"
#include "widgets/file-chooser.h"

AdwMessageDialog *hom_window_new_question(HomWindow *self, const char *heading, GCallback on_response)
{
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, NULL);
    if (self->question != NULL)
        gtk_window_destroy(self->question);
    g_set_weak_pointer(&self->question, GTK_WINDOW(dialog));
    g_signal_connect_object(dialog, "response", on_response, self, G_CONNECT_SWAPPED);
    return ADW_MESSAGE_DIALOG(dialog);
}

static void ask_about_changed_file(HomWindow *self, const char *name);

static void on_saved(gpointer data, HomSaveOutcome outcome)
{
    HomWindow *self = data;
    g_autoptr(HomSettings) settings = hom_settings_new();
    g_autofree char *name = g_filename_display_basename(hom_document_get_project_path(self->document));

    if (outcome == HOM_SAVE_FILE_CHANGED) {
        ask_about_changed_file(self, name);
        return;
    }
    hom_settings_set_path(settings, hom_document_get_project_path(self->document));
    hom_preferences_add_recent(settings);
    if (self->after_saving != NULL)
        self->after_saving(self);
    else
        hom_document_tell(self->document, _("Saved “%s”"), name);
}

static void on_project_name_chosen(gpointer data, const char *const *paths)
{
    HomWindow *self = data;
    hom_document_save(self->document, paths[0], on_saved, self);
}

static void ask_for_project_name(HomWindow *self, gboolean is_copy)
{
    g_autofree char *name = hom_document_dup_name(self->document);
    /* Translators: a file's name, without its ending. */
    g_autofree char *copy = g_strdup_printf(_("%s-copy"), name);

    hom_file_chooser_save(GTK_WIDGET(self), _("Save the Project"), is_copy ? copy : name,
                          &HOM_PROJECT_SUFFIX[1], on_project_name_chosen, self);
}

void hom_window_save_then(HomWindow *self, void (*func)(HomWindow *self))
{
    const char *path = hom_document_get_project_path(self->document);
    self->after_saving = func;
    if (path != NULL)
        hom_document_save(self->document, path, on_saved, self);
    else
        ask_for_project_name(self, FALSE);
}

void hom_window_save_as(HomWindow *self)
{
    self->after_saving = NULL;
    ask_for_project_name(self, FALSE);
}

static void on_changed_file_response(HomWindow *self, const char *response)
{
    if (g_str_equal(response, "save-as")) {
        ask_for_project_name(self, TRUE);
    } else if (g_str_equal(response, "overwrite")) {
        hom_document_allow_overwriting(self->document);
        hom_window_save_then(self, self->after_saving);
    }
}

static void ask_about_changed_file(HomWindow *self, const char *name)
{
    AdwMessageDialog *dialog =
        hom_window_new_question(self, _("The Project Has Changed"), G_CALLBACK(on_changed_file_response));

    adw_message_dialog_format_body(
        dialog,
        _("Another window or program has saved “%s” since you opened or last saved it. "
          "Overwriting it loses those changes. To keep both, save yours under "
          "another name."),
        name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "overwrite", _("_Overwrite"), "save-as",
                                     _("Save _As…"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save-as", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save-as");
    gtk_window_present(GTK_WINDOW(dialog));
}

/* More may have been done while the project was written. */
static void settle_again(HomWindow *self)
{
    hom_window_settle_unsaved_work(self, self->after_settling);
}

static void on_unsaved_response(HomWindow *self, const char *response, GtkWindow *dialog)
{
    /* The answer may destroy the window, which GTK 4.8 would go on pointing to from the dialog. */
    gtk_window_set_transient_for(dialog, NULL);
    if (g_str_equal(response, "save"))
        hom_window_save_then(self, settle_again);
    else if (g_str_equal(response, "discard"))
        self->after_settling(self);
}

void hom_window_settle_unsaved_work(HomWindow *self, void (*next)(HomWindow *self))
{
    self->after_saving = NULL;
    if (!hom_document_is_modified(self->document)) {
        next(self);
        return;
    }

    g_autofree char *name = hom_document_dup_name(self->document);
    AdwMessageDialog *dialog =
        hom_window_new_question(self, _("Save Your Work?"), G_CALLBACK(on_unsaved_response));
    self->after_settling = next;
    adw_message_dialog_format_body(
        dialog, _("Your choices, names and results for “%s” are lost unless you save them as a project."),
        name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"), "save",
                                     _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    gtk_window_present(GTK_WINDOW(dialog));
}
