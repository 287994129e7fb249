/* homologue: reads the command line, and opens a window with those choices made. */

#include <glib/gi18n.h>

#include "base/error.h"
#include "config.h"
#include "program.h"
#include "settings/command-line.h"
#include "settings/examples.h"
#include "shell/window.h"
#include "widgets/file-chooser.h"

#define EXIT_USAGE 2

typedef struct {
    HomSettings *settings;
    GStrv files;
    char *example;
    gboolean wants_version;
} Launch;

static gboolean parse_arguments(Launch *launch, int argc, char **argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"example", 0, 0, G_OPTION_ARG_STRING, &launch->example, N_("Open one of the examples"), "NAME"},
        {"version", 0, 0, G_OPTION_ARG_NONE, &launch->wants_version, N_("Show the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &launch->files, NULL, NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(_("[NETWORK | PROJECT]"));
    g_autoptr(HomNotes) notes = hom_notes_new();

    g_option_context_set_summary(context,
                                 _("Find the nodes of a network whose neighbours carry similar labels."));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    for (const HomOptionGroup *const *group = hom_option_groups; *group != NULL; group++)
        g_option_context_add_group(context, hom_command_line_group_new(*group, launch->settings, notes));
    if (!g_option_context_parse(context, &argc, &argv, error))
        return FALSE;
    for (guint i = 0; i < notes->len; i++)
        g_printerr("homologue: %s\n", ((const HomNote *) notes->pdata[i])->text);
    return TRUE;
}

static gboolean choose_example(Launch *launch, GError **error)
{
    if (launch->example == NULL)
        return TRUE;
    if (launch->files != NULL) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE,
                            _("Give either a file or --example, not both."));
        return FALSE;
    }

    HomSettings *settings = hom_example_settings(launch->example, error);
    if (settings == NULL)
        return FALSE;
    hom_settings_overlay(settings, launch->settings);
    hom_settings_unref(launch->settings);
    launch->settings = settings;
    return TRUE;
}

static void follow_contrast(AdwStyleManager *style, GParamSpec *property, GtkCssProvider *provider)
{
    if (adw_style_manager_get_high_contrast(style))
        gtk_css_provider_load_from_resource(provider, "/org/homologue/Homologue/high-contrast.css");
    else
        gtk_css_provider_load_from_data(provider, "", 0);
}

/* Newer libadwaita warns about a style-hc.css, and older GTK lacks the media queries that replace it. */
static void on_startup(GtkApplication *application)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_signal_connect_object(style, "notify::high-contrast", G_CALLBACK(follow_contrast), provider, 0);
    follow_contrast(style, NULL, provider);
}

/* One file opens at once, unless it is in doubt. With several, the user must see their roles first. */
static void open_arguments(HomWindow *window, const Launch *launch)
{
    g_auto(GStrv) paths =
        hom_file_chooser_take_arguments(GTK_WIDGET(window), (const char *const *) launch->files);

    if (paths != NULL && paths[1] != NULL) {
        hom_window_open_files(window, (const char *const *) paths, launch->settings);
    } else if (paths != NULL) {
        hom_settings_set_path(launch->settings, paths[0]);
        hom_window_open_unless_in_doubt(window, launch->settings);
    }
}

static void on_activate(GtkApplication *application, const Launch *launch)
{
    HomWindow *window = hom_window_new(application);
    gtk_window_present(GTK_WINDOW(window));
    hom_window_offer_recovery(window);

    if (hom_settings_get_path(launch->settings) != NULL)
        hom_window_open(window, launch->settings);
    else if (launch->files != NULL)
        open_arguments(window, launch);
}

static int run(Launch *launch, int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    if (!parse_arguments(launch, argc, argv, &error) || !choose_example(launch, &error)) {
        g_printerr("homologue: %s\n", error->message);
        return EXIT_USAGE;
    }
    if (launch->wants_version) {
        g_print("Homologue %s\n", HOM_VERSION);
        return EXIT_SUCCESS;
    }
    if (!gtk_init_check()) {
        g_printerr("homologue: %s\n",
                   _("There is no display to open a window on. homologue-cli needs none."));
        return EXIT_FAILURE;
    }

    /* Each launch is a process of its own, so that its options and its folder are its own too. */
    g_autoptr(AdwApplication) application = adw_application_new(HOM_APPLICATION_ID, G_APPLICATION_NON_UNIQUE);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), launch);
    gtk_window_set_default_icon_name(HOM_APPLICATION_ID);
    int status = g_application_run(G_APPLICATION(application), 1, argv);
    hom_jobs_wait_for_all();
    return status;
}

int main(int argc, char **argv)
{
    hom_program_start();
    gtk_disable_setlocale(); /* or it would bring back decimal commas */
    g_set_application_name("Homologue");

    Launch launch = {hom_settings_new()};
    int status = run(&launch, argc, argv);
    hom_settings_unref(launch.settings);
    g_strfreev(launch.files);
    g_free(launch.example);
    return status;
}
