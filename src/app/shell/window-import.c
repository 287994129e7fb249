/* Brings tables into a window: files that were chosen or dropped, "Add Table…", and labels typed by hand. */

#include <glib/gi18n.h>

#include "dialogs/import-dialog.h"
#include "dialogs/node-editor.h"
#include "import/import.h"
#include "shell/window-private.h"
#include "widgets/file-chooser.h"

typedef struct {
    GStrv paths;
    HomSettings *choices;
    gboolean needs_dialog, are_supplements; /* the findings */
} Arrival;

static void free_arrival(gpointer data)
{
    Arrival *arrival = data;

    g_strfreev(arrival->paths);
    hom_settings_unref(arrival->choices);
    g_free(arrival);
}

static gpointer examine(gpointer input, const HomWork *work, GError **error)
{
    Arrival *arrival = input;

    arrival->needs_dialog = arrival->paths[1] != NULL || hom_import_is_needed(arrival->paths[0], work);
    arrival->are_supplements = arrival->needs_dialog;
    for (GStrv path = arrival->paths; *path != NULL && arrival->are_supplements; path++)
        arrival->are_supplements = hom_import_is_supplement(*path, work);
    hom_work_check(work, error);
    return NULL;
}

static void present_dialog(HomWindow *window, const char *const *paths, const HomSettings *choices)
{
    hom_import_dialog_present(GTK_WINDOW(window), window->document, paths, choices,
                              (HomOpenFunc) hom_window_open);
}

static void open_examined(gpointer window, gpointer input, gpointer result, const GError *error)
{
    const Arrival *arrival = input;
    gboolean has_network = hom_document_get_network(hom_window_get_document(window)) != NULL;

    if (error != NULL)
        return;
    if (arrival->needs_dialog) {
        present_dialog(window, (const char *const *) arrival->paths,
                       has_network && arrival->are_supplements ? NULL : arrival->choices);
        return;
    }
    hom_settings_set_path(arrival->choices, arrival->paths[0]);
    hom_window_open(window, arrival->choices);
}

static const HomJobKind examining = {N_("Looking at the files"), examine, open_examined, free_arrival};

static gpointer look_for_doubt(gpointer input, const HomWork *work, GError **error)
{
    Arrival *arrival = input;

    /* An archive comes to the dialog as a new file, so that its members get their roles. */
    arrival->needs_dialog = !hom_settings_is_set(arrival->choices, HOM_OPTION_MEMBER) &&
                            hom_import_has_several_members(arrival->paths[0], work);
    if (arrival->needs_dialog) {
        hom_settings_set_path(arrival->choices, NULL);
    } else if (hom_import_is_in_doubt(arrival->choices, work)) {
        arrival->needs_dialog = TRUE;
        g_clear_pointer(&arrival->paths[0], g_free);
    }
    return NULL;
}

void hom_window_open_unless_in_doubt(HomWindow *self, const HomSettings *settings)
{
    static const HomJobKind looking = {N_("Looking at the files"), look_for_doubt, open_examined,
                                       free_arrival};
    Arrival arrival = {g_strdupv((char *[]){(char *) hom_settings_get_path(settings), NULL}),
                       hom_settings_copy(settings)};

    hom_jobs_start(hom_document_get_jobs(self->document), &looking, self,
                   g_memdup2(&arrival, sizeof arrival));
}

void hom_window_import(HomWindow *window, const char *const *paths, const HomSettings *choices)
{
    Arrival *arrival = g_new0(Arrival, 1);

    arrival->paths = g_strdupv((GStrv) paths);
    arrival->choices = choices != NULL ? hom_settings_copy(choices) : hom_settings_new();
    hom_jobs_start(hom_document_get_jobs(hom_window_get_document(window)), &examining, window, arrival);
}

static void on_tables_chosen(gpointer window, const char *const *paths)
{
    if (hom_document_get_network(hom_window_get_document(window)) != NULL)
        present_dialog(window, paths, NULL);
    else
        hom_window_import(window, paths, NULL);
}

static void choose_tables(gpointer window)
{
    hom_file_chooser_open(window, _("Add Node Attributes or Annotations"), TRUE, on_tables_chosen, window);
}

static void review_files(gpointer window)
{
    present_dialog(window, (const char *[]){NULL}, NULL);
}

static void edit_nodes(gpointer window)
{
    hom_node_editor_present(window, hom_window_get_document(window));
}

void hom_window_add_import_actions(HomWindow *window)
{
    static const HomAction table[] = {
        {"import", N_("Add Table…"), "<Control>i", HOM_MENU_FILE, HOM_NEEDS_NOTHING, choose_tables},
        {"review-files", N_("Files and Columns…"), "<Control><Shift>i", HOM_MENU_FILE, HOM_NEEDS_NETWORK,
         review_files},
        {"edit-nodes", N_("Type Labels…"), "<Control>t", HOM_MENU_EDIT, HOM_NEEDS_NETWORK, edit_nodes},
        {0},
    };
    hom_actions_add(hom_window_get_actions(window), table, window);
}
