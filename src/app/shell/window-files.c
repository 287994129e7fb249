/* Opening and closing, neither of which loses work without asking; and work that a crash left behind. */

#include <glib/gi18n.h>

#include "model/preferences.h"
#include "pages/statistics/test-files.h"
#include "shell/window-private.h"
#include "widgets/file-chooser.h"

static void open_now(HomWindow *self)
{
    hom_document_open(self->document, self->to_open);
}

void hom_window_open(HomWindow *self, const HomSettings *settings)
{
    if (hom_test_files_open(GTK_WIDGET(self), self->document,
                            (const char *[]){hom_settings_get_path(settings), NULL}))
        return;

    G_GNUC_UNUSED g_autoptr(HomSettings) before = self->to_open;
    self->to_open = hom_settings_ref(settings);
    hom_window_settle_unsaved_work(self, open_now);
}

static void on_opened(gpointer data, HomChange changes)
{
    const HomSettings *origin = hom_document_get_origin(HOM_WINDOW(data)->document);
    if (origin != NULL)
        hom_preferences_add_recent(origin);
}

static void on_files_chosen(gpointer self, const char *const *paths)
{
    hom_window_open_files(self, paths, NULL);
}

static void choose_files(gpointer self)
{
    hom_file_chooser_open(self, _("Open a Network or a Project"), TRUE, on_files_chosen, self);
}

static HomWindow *present_new_window(HomWindow *self)
{
    HomWindow *window = hom_window_new(gtk_window_get_application(GTK_WINDOW(self)));
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static void new_window(gpointer self)
{
    present_new_window(self);
}

static void save(gpointer self)
{
    hom_window_save_then(self, NULL);
}

static void save_as(gpointer self)
{
    hom_window_save_as(self);
}

static void destroy(HomWindow *self)
{
    gtk_window_destroy(GTK_WINDOW(self));
}

/* After a failed export the window stays, to say so. */
static void close_once_exported(HomWindow *self, HomJobs *jobs)
{
    if (hom_jobs_is_exporting(jobs))
        return;
    g_signal_handlers_disconnect_by_func(jobs, close_once_exported, self);
    if (hom_document_get_error(self->document) == NULL)
        gtk_window_close(GTK_WINDOW(self));
}

static void wait_for_exports(HomWindow *self, HomJobs *jobs)
{
    hom_document_set_error(self->document, NULL);
    hom_document_tell(self->document, "%s", _("The window will close when the export has finished"));
    g_signal_handlers_disconnect_by_func(jobs, close_once_exported, self);
    g_signal_connect_object(jobs, "changed", G_CALLBACK(close_once_exported), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

static gboolean on_close_request(HomWindow *self)
{
    HomJobs *jobs = hom_document_get_jobs(self->document);
    if (hom_jobs_is_exporting(jobs)) {
        wait_for_exports(self, jobs);
        return TRUE;
    }
    if (!hom_document_is_modified(self->document))
        return FALSE;
    hom_window_settle_unsaved_work(self, destroy);
    return TRUE;
}

static void close_window(gpointer self)
{
    gtk_window_close(self);
}

static void quit(gpointer self)
{
    /* Closing a window takes it off the application's list. */
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(gtk_window_get_application(self)));
    for (const GList *link = windows; link != NULL; link = link->next)
        gtk_window_close(link->data);
}

static void on_restore_clicked(HomWindow *self)
{
    g_autoptr(HomLeftWork) work = g_steal_pointer(&self->left_work);
    gboolean is_in_use =
        hom_document_get_network(self->document) != NULL || hom_document_is_computing(self->document);

    hom_recovery_restore((is_in_use ? present_new_window(self) : self)->recovery, work);
    hom_window_offer_recovery(self);
}

static void on_discard_clicked(HomWindow *self)
{
    hom_left_work_discard(self->left_work);
    hom_window_offer_recovery(self);
}

static void add_recovery_button(HomWindow *self, const char *label, GCallback on_clicked)
{
    GtkWidget *button = gtk_button_new_with_label(label);
    g_signal_connect_swapped(button, "clicked", on_clicked, self);
    gtk_box_append(hom_banner_get_buttons(self->recovery_banner), button);
}

void hom_window_offer_recovery(HomWindow *self)
{
    g_clear_pointer(&self->left_work, hom_left_work_unref);
    self->left_work = hom_left_work_claim();
    if (self->left_work == NULL) {
        hom_banner_show(self->recovery_banner, NULL, FALSE);
        return;
    }

    g_autoptr(GDateTime) time = hom_left_work_dup_time(self->left_work);
    /* Translators: a day and a time, as for strftime(). */
    g_autofree char *when = g_date_time_format(time, _("%-d %B, %H:%M"));
    g_autofree char *text = g_strdup_printf(_("Homologue ended before your work on “%s” was saved (%s)."),
                                            hom_left_work_get_name(self->left_work), when);
    hom_banner_show(self->recovery_banner, text, FALSE);
    add_recovery_button(self, _("Restore"), G_CALLBACK(on_restore_clicked));
    add_recovery_button(self, _("Discard"), G_CALLBACK(on_discard_clicked));
}

void hom_window_add_file_actions(HomWindow *self)
{
    static const HomAction table[] = {
        {"new-window", N_("New Window"), "<Control>n", HOM_MENU_FILE, HOM_NEEDS_NOTHING, new_window},
        {"open", N_("Open…"), "<Control>o", HOM_MENU_FILE, HOM_NEEDS_NOTHING, choose_files},
        {"save", N_("Save Project"), "<Control>s", HOM_MENU_FILE, HOM_NEEDS_NETWORK, save},
        {"save-as", N_("Save Project As…"), "<Control><Shift>s", HOM_MENU_FILE, HOM_NEEDS_NETWORK, save_as},
        {0},
    };
    hom_actions_add(self->actions, table, self);
    hom_document_observe(self->document, HOM_CHANGE_OPENED, on_opened, self);
}

void hom_window_add_closing_actions(HomWindow *self)
{
    static const HomAction table[] = {
        {"close", N_("Close Window"), "<Control>w", HOM_MENU_HELP, HOM_NEEDS_NOTHING, close_window},
        {"quit", N_("Quit"), "<Control>q", HOM_MENU_HELP, HOM_NEEDS_NOTHING, quit},
        {0},
    };
    hom_actions_add(self->actions, table, self);
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
}
