/* The manual, the shortcuts window and About. */

#include <glib/gi18n.h>

#include "config.h"
#include "program.h"
#include "shell/window-private.h"

#define PAPER_CITATION                                                                                       \
    "Sung Soo Moon and Sebastian E. Ahnert, “Homologous nodes in annotated complex networks”, "          \
    "arXiv:2505.23668."
#define PAPER_ADDRESS "https://arxiv.org/abs/2505.23668"

static void show_manual(gpointer self)
{
    g_autofree char *folder = hom_program_find_folder(HOM_FOLDER_MANUAL);
    g_autofree char *page = g_build_filename(folder, "index.html", NULL);
    g_autofree char *address = g_filename_to_uri(page, NULL, NULL);
    g_autoptr(GdkAppLaunchContext) context = gdk_display_get_app_launch_context(gtk_widget_get_display(self));
    g_autoptr(GError) error = NULL;

    if (!g_app_info_launch_default_for_uri(address, G_APP_LAUNCH_CONTEXT(context), &error)) {
        g_prefix_error(&error, _("The manual could not be shown. Open %s in a web browser. "), page);
        hom_document_set_error(HOM_WINDOW(self)->document, error);
    }
}

static void show_shortcuts(gpointer self)
{
    gtk_window_present(hom_actions_new_shortcuts_window(HOM_WINDOW(self)->actions));
}

static void show_about(gpointer self)
{
    g_autofree char *comments = g_strdup_printf(_("Finds the nodes of a network whose neighbours carry "
                                                  "similar labels.\n\nIf you publish what you find, "
                                                  "please cite the method: %s"),
                                                PAPER_CITATION);
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", self, "destroy-with-parent", TRUE, "application-name",
        "Homologue", "application-icon", HOM_APPLICATION_ID, "version", HOM_VERSION, "developer-name",
        _("After the method of Moon and Ahnert"), "comments", comments, "license-type", GTK_LICENSE_MIT_X11,
        "translator-credits", _("translator-credits"), NULL);

    adw_about_window_add_link(about, _("The Paper"), PAPER_ADDRESS);
    gtk_window_present(GTK_WINDOW(about));
}

void hom_window_add_help_actions(HomWindow *self)
{
    static const HomAction table[] = {
        {"manual", N_("Manual"), "F1", HOM_MENU_HELP, HOM_NEEDS_NOTHING, show_manual},
        {"shortcuts", N_("Keyboard Shortcuts"), "<Control>question", HOM_MENU_HELP, HOM_NEEDS_NOTHING,
         show_shortcuts},
        {"about", N_("About Homologue"), "<Shift>F1", HOM_MENU_HELP, HOM_NEEDS_NOTHING, show_about},
        {NULL, N_("Main Menu"), "F10", HOM_MENU_HELP},
        {0},
    };
    hom_actions_add(self->actions, table, self);
}
