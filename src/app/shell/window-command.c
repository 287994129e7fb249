/* "Copy as Command": the line of homologue-cli that gives what the page shows. */

#include <glib/gi18n.h>

#include "commands/effects.h"
#include "pipeline/adding.h"
#include "settings/command-line.h"
#include "shell/window-private.h"

/* A longer list of ids makes a line that nobody can read, and soon one that no shell takes. */
#define MOST_IDS_ON_A_LINE 50

static gboolean have_files_gone(const HomSettings *settings)
{
    const char *ids = hom_settings_get(settings, HOM_OPTION_ONLY_IDS);
    return hom_adding_lacks_files(settings) || (ids != NULL && !g_file_test(ids, G_FILE_TEST_EXISTS));
}

static gboolean needs_project(HomDocument *document)
{
    const HomSettings *settings = hom_document_get_settings(document);
    return hom_edits_show_in_tables(hom_document_get_edits(document)) || have_files_gone(settings) ||
           g_strv_length((GStrv) hom_settings_get_list(settings, HOM_OPTION_ONLY_ID)) > MOST_IDS_ON_A_LINE;
}

/* Leaves only the shared options that the page changed, since the project has the others. */
static void refer_to_project(HomSettings *settings, HomDocument *document)
{
    const HomSettings *saved = hom_document_get_settings(document);

    hom_settings_set_path(settings, hom_document_get_project_path(document));
    for (const HomOptionGroup *const *group = hom_shared_option_groups; *group != NULL; group++) {
        for (const HomOption *option = (*group)->options; option->name != NULL; option++) {
            if (g_strv_equal(hom_settings_get_list(settings, option->id),
                             hom_settings_get_list(saved, option->id)))
                hom_settings_set(settings, option->id, NULL, NULL);
        }
    }
}

/* The line says what the window guessed, so that it will mean the same on changed files. */
static void spell_out_guesses(HomSettings *settings, HomDocument *document)
{
    const HomAnalysis *analysis = hom_document_get_analysis(document);
    if (analysis->labels != NULL)
        hom_settings_set(settings, HOM_OPTION_LABELS, analysis->labels, NULL);
    if (analysis->weight != NULL)
        hom_settings_set(settings, HOM_OPTION_WEIGHT, analysis->weight, NULL);
}

static void copy_now(HomWindow *self)
{
    if (!hom_document_is_current(self->document))
        return;

    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(self->document));
    const HomOptionGroup *const *groups = NULL;
    const char *command = hom_page_command(hom_window_get_page(self), settings, &groups);
    gboolean has_project =
        needs_project(self->document) && hom_document_get_project_path(self->document) != NULL;
    if (!has_project)
        spell_out_guesses(settings, self->document);
    hom_effects_drop_idle(
        &(HomPurpose){command, settings, NULL, hom_document_get_analysis(self->document), has_project},
        settings);
    if (has_project)
        refer_to_project(settings, self->document);

    g_autofree char *line = hom_command_line_format(command, settings, groups, NULL);
    g_autofree char *text = g_utf8_make_valid(line, -1);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
    hom_document_tell(self->document, "%s", _("Command copied"));
}

static void on_response(HomWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        hom_window_save_then(self, copy_now);
}

static void copy_command(gpointer data)
{
    HomWindow *self = data;
    if (!needs_project(self->document) || (hom_document_get_project_path(self->document) != NULL &&
                                           !hom_document_is_modified(self->document))) {
        copy_now(self);
        return;
    }

    AdwMessageDialog *dialog =
        hom_window_new_question(self, _("Save the Project First?"), G_CALLBACK(on_response));
    adw_message_dialog_set_body(
        dialog, _("A command cannot spell out what you did by hand, so it will read that from the project."));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "save", _("_Save and Copy"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean is_current(gpointer data)
{
    return hom_document_is_current(HOM_WINDOW(data)->document);
}

void hom_window_add_command_actions(HomWindow *self)
{
    static const HomAction table[] = {
        {"copy-command", N_("Copy as Command"), "<Control><Shift>c", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
         copy_command, is_current},
        {0},
    };
    hom_actions_add(self->actions, table, self);
}
