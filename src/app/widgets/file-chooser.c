#include "widgets/file-chooser.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define REQUEST_KEY "hom-file-request"
#define FORMAT_CHOICE "format"

/* A window has at most one. It belongs to that window, so that neither outlives the other. */
typedef struct {
    GtkWindow *window;
    GtkFileChooserNative *chooser;
    HomFilesFunc func;
    gpointer owner; /* weak */
    GStrv extensions;
    GStrv paths;
} Request;

/* Where the last file was chosen, since the next is usually beside it. */
static char *last_folder;

static void free_request(gpointer data)
{
    Request *request = data;
    g_signal_handlers_disconnect_by_data(request->chooser, request);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(request->chooser));
    g_object_unref(request->chooser);
    g_clear_weak_pointer(&request->owner);
    g_strfreev(request->extensions);
    g_strfreev(request->paths);
    g_free(request);
}

static void finish(Request *request, gboolean accepted)
{
    g_object_steal_data(G_OBJECT(request->window), REQUEST_KEY);
    if (accepted && request->owner != NULL)
        request->func(request->owner, (const char *const *) request->paths);
    free_request(request);
}

static void tell_of_remote_file(GtkWidget *parent, GFile *file, gboolean is_saving)
{
    g_autofree char *name = g_file_get_parse_name(file);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(parent)), _("Not on This Computer"), NULL));

    adw_message_dialog_format_body(
        dialog,
        is_saving ? _("Nothing was saved, because Homologue cannot write to “%s”. Choose a folder on this "
                      "computer.")
                  : _("Homologue cannot read “%s”. Save a copy on this computer, and open that."),
        name);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

/* NULL if there are none, or after telling of a file that has no path: files that come together belong
 * together. */
static GStrv list_paths(GtkWidget *parent, const GSList *files, gboolean is_saving)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (const GSList *link = files; link != NULL; link = link->next) {
        if (g_file_peek_path(link->data) == NULL) {
            tell_of_remote_file(parent, link->data, is_saving);
            return NULL;
        }
        g_strv_builder_add(paths, g_file_peek_path(link->data));
    }
    return files != NULL ? g_strv_builder_end(paths) : NULL;
}

static GStrv list_chosen_paths(const Request *request)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(request->chooser);
    g_autoptr(GListModel) chosen = gtk_file_chooser_get_files(chooser);
    g_autoslist(GFile) files = NULL;

    for (guint i = chosen != NULL ? g_list_model_get_n_items(chosen) : 0; i-- > 0;)
        files = g_slist_prepend(files, g_list_model_get_item(chosen, i));
    return list_paths(GTK_WIDGET(request->window), files,
                      gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE);
}

/* Where the extension starts if it is one that can be written; or NULL. */
static char *find_extension(const Request *request, char *path)
{
    char *dot = strrchr(path, '.');
    for (guint i = 0; dot != NULL && request->extensions[i] != NULL; i++) {
        if (g_ascii_strcasecmp(dot + 1, request->extensions[i]) == 0)
            return dot;
    }
    return NULL;
}

/* A typed extension prevails over the chosen format, but the suggested one does not. TRUE if the name
 * changed. */
static gboolean settle_extension(Request *request)
{
    if (request->extensions == NULL)
        return FALSE;

    const char *suggested = request->extensions[0], *format = NULL;
    if (request->extensions[1] != NULL)
        format = gtk_file_chooser_get_choice(GTK_FILE_CHOOSER(request->chooser), FORMAT_CHOICE);
    if (format == NULL)
        format = suggested;

    char *dot = find_extension(request, request->paths[0]);
    if (dot != NULL && (!g_str_equal(dot + 1, suggested) || g_str_equal(format, suggested)))
        return FALSE;
    if (dot != NULL)
        *dot = '\0';
    g_autofree char *bare = request->paths[0];
    request->paths[0] = g_strconcat(bare, ".", format, NULL);
    return TRUE;
}

static void offer_formats(Request *request)
{
    guint count = g_strv_length(request->extensions);
    g_auto(GStrv) titles = g_new0(char *, count + 1);

    for (guint i = 0; i < count; i++)
        titles[i] = g_str_equal(request->extensions[i], "xlsx") ? g_strdup("Excel")
                                                                : g_ascii_strup(request->extensions[i], -1);

    /* Beside a choice, GTK shows its menu of filters, even an empty one. */
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, _("All Files"));
    gtk_file_filter_add_pattern(filter, "*");
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(request->chooser), filter);

    gtk_file_chooser_add_choice(GTK_FILE_CHOOSER(request->chooser), FORMAT_CHOICE, _("Format"),
                                (const char **) request->extensions, (const char **) titles);
    gtk_file_chooser_set_choice(GTK_FILE_CHOOSER(request->chooser), FORMAT_CHOICE, request->extensions[0]);
}

static void on_replace_response(GtkWindow *window, const char *response)
{
    Request *request = g_object_get_data(G_OBJECT(window), REQUEST_KEY);
    if (request != NULL && request->paths != NULL)
        finish(request, g_str_equal(response, "replace"));
}

/* The chooser asked only about the name as it was typed. */
static void ask_to_replace(Request *request)
{
    g_autofree char *name = g_filename_display_basename(request->paths[0]);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(request->window, _("Replace the File?"), NULL));

    adw_message_dialog_format_body(dialog, _("A file named “%s” is already there."), name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_replace_response), request->window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_response(GtkNativeDialog *dialog, int response, gpointer data)
{
    Request *request = data;
    if (response == GTK_RESPONSE_ACCEPT)
        request->paths = list_chosen_paths(request);
    if (request->paths == NULL) {
        finish(request, FALSE);
        return;
    }

    g_free(last_folder);
    last_folder = g_path_get_dirname(request->paths[0]);
    if (settle_extension(request) && g_file_test(request->paths[0], G_FILE_TEST_EXISTS))
        ask_to_replace(request);
    else
        finish(request, TRUE);
}

/* On a slow disk, GTK 4.8 draws the chooser's path bar before it has a path, and warns of its own arrow
 * buttons. That is harmless, and the only message held back. */
static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize n_fields,
                                  gpointer unused)
{
    for (gsize i = 0; i < n_fields; i++) {
        gpointer button = NULL;
        if (g_str_equal(fields[i].key, "MESSAGE") && fields[i].length < 0 &&
            sscanf(fields[i].value, "Trying to snapshot GtkButton %p", &button) == 1 &&
            g_str_equal(G_OBJECT_TYPE_NAME(gtk_widget_get_parent(button)), "GtkPathBar"))
            return G_LOG_WRITER_HANDLED;
    }
    return g_log_writer_default(level, fields, n_fields, NULL);
}

static Request *new_request(GtkWidget *parent, const char *title, GtkFileChooserAction action,
                            HomFilesFunc func, gpointer owner)
{
    static gboolean has_log_writer;
    if (!has_log_writer)
        g_log_set_writer_func(write_log, NULL, NULL);
    has_log_writer = TRUE;

    Request *request = g_new0(Request, 1);
    request->window = GTK_WINDOW(gtk_widget_get_root(parent));
    request->func = func;
    g_set_weak_pointer(&request->owner, owner);
    g_object_set_data_full(G_OBJECT(request->window), REQUEST_KEY, request, free_request);

    request->chooser = gtk_file_chooser_native_new(title, request->window, action, NULL, NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(request->chooser), TRUE);
    g_signal_connect(request->chooser, "response", G_CALLBACK(on_response), request);
    if (last_folder != NULL && g_file_test(last_folder, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) folder = g_file_new_for_path(last_folder);
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(request->chooser), folder, NULL);
    }
    return request;
}

void hom_file_chooser_open(GtkWidget *parent, const char *title, gboolean several, HomFilesFunc func,
                           gpointer owner)
{
    Request *request = new_request(parent, title, GTK_FILE_CHOOSER_ACTION_OPEN, func, owner);
    gtk_file_chooser_set_select_multiple(GTK_FILE_CHOOSER(request->chooser), several);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->chooser));
}

void hom_file_chooser_save(GtkWidget *parent, const char *title, const char *name, const char *extensions,
                           HomFilesFunc func, gpointer owner)
{
    Request *request = new_request(parent, title, GTK_FILE_CHOOSER_ACTION_SAVE, func, owner);
    g_autofree char *suggestion = NULL;

    if (extensions != NULL) {
        request->extensions = g_strsplit(extensions, " ", -1);
        suggestion = g_strconcat(name, ".", request->extensions[0], NULL);
        if (request->extensions[1] != NULL)
            offer_formats(request);
    }
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(request->chooser),
                                      suggestion != NULL ? suggestion : name);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->chooser));
}

gboolean hom_file_chooser_take_drop(const GValue *value, HomFilesFunc func, gpointer widget)
{
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    g_auto(GStrv) paths = list_paths(widget, files, FALSE);

    if (paths != NULL)
        func(widget, (const char *const *) paths);
    return paths != NULL;
}

GStrv hom_file_chooser_take_arguments(GtkWidget *parent, const char *const *arguments)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (const char *const *argument = arguments; *argument != NULL; argument++) {
        gboolean is_uri = strstr(*argument, ":/") != NULL && !g_file_test(*argument, G_FILE_TEST_EXISTS);
        g_autoptr(GFile) file = g_file_new_for_commandline_arg(*argument);
        const char *path = is_uri ? g_file_peek_path(file) : *argument;
        if (path == NULL) {
            tell_of_remote_file(parent, file, FALSE);
            return NULL;
        }
        g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}
