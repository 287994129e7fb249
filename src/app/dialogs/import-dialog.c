#include <glib/gi18n.h>

#include "dialogs/import-dialog-private.h"
#include "network/guess.h"
#include "pipeline/adding.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/file-chooser.h"

G_DEFINE_FINAL_TYPE(HomImportDialog, hom_import_dialog, ADW_TYPE_WINDOW)

/* Reading */

typedef struct {
    GArray *files;
    GStrv added; /* paths to add first, after which the files are only looked into; or NULL */
    HomSettings *settings;
    HomNetwork *base; /* or NULL */
    gsize example;    /* a finding */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;

    g_array_unref(request->files);
    g_strfreev(request->added);
    g_clear_pointer(&request->base, hom_network_unref);
    hom_settings_unref(request->settings);
    g_free(request);
}

static gpointer read_files(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;

    if (request->added != NULL)
        hom_import_add_files(request->files, (const char *const *) request->added, request->base, work);
    HomImportPreview *preview = hom_import_preview_new(request->files, request->base, request->settings,
                                                       request->added == NULL, work, error);
    if (preview != NULL && preview->network != NULL)
        request->example = hom_guess_example_edge(preview->network);
    return preview;
}

static void take_preview(gpointer owner, gpointer input, gpointer result, const GError *error);

static const HomJobKind reading = {NULL, read_files, take_preview, free_request,
                                   (GDestroyNotify) hom_import_preview_unref};

static void start_reading(HomImportDialog *self, const char *const *added)
{
    Request *request = g_new(Request, 1);

    *request =
        (Request){g_array_copy(self->files), g_strdupv((GStrv) added), hom_settings_copy(self->settings),
                  self->base != NULL ? hom_network_ref(self->base) : NULL};
    gtk_spinner_start(self->spinner);
    gtk_label_set_text(self->status, _("Reading…"));
    /* Until new files have their roles, there is nothing to choose about them. */
    gtk_widget_set_sensitive(self->details, added == NULL);
    if (added != NULL)
        gtk_widget_set_sensitive(self->import_button, FALSE);
    hom_jobs_start(hom_document_get_jobs(self->document), &reading, self, request);
}

void hom_import_dialog_refresh(HomImportDialog *self)
{
    start_reading(self, NULL);
}

/* The list of files */

static gboolean has_warning(const HomNotes *notes)
{
    for (guint i = 0; i < notes->len; i++)
        if (((const HomNote *) notes->pdata[i])->level == HOM_NOTE_WARNING)
            return TRUE;
    return FALSE;
}

static const GError *get_error(HomImportDialog *self, guint position)
{
    HomRole role = g_array_index(self->files, HomLoadItem, position).role;
    const GError *error = g_array_index(self->preview->files, HomFilePreview, position).error;

    if (role == HOM_ROLE_UNUSED)
        return NULL;
    return error == NULL && hom_role_is_network(role) ? self->preview->weight_error : error;
}

static GtkWidget *new_file_label(const char *text, const char *style)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                        "width-chars", 3, "max-width-chars", 3, "hexpand", TRUE, "css-classes",
                        (const char *[]){style, NULL}, NULL);
}

static GtkWidget *new_file_row(HomImportDialog *self, guint position)
{
    const HomLoadItem *item = &g_array_index(self->files, HomLoadItem, position);
    const HomFilePreview *file = &g_array_index(self->preview->files, HomFilePreview, position);
    g_autofree char *base =
        g_filename_display_basename(item->options.member != NULL ? item->options.member : item->options.path);
    g_autofree char *name =
        item->options.sheet != NULL ? g_strdup_printf("%s › %s", base, item->options.sheet) : g_strdup(base);
    GtkWidget *row = gtk_list_box_row_new(), *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gboolean failed = get_error(self, position) != NULL;

    gtk_box_append(GTK_BOX(lines),
                   new_file_label(base, item->role != HOM_ROLE_UNUSED ? "heading" : "dim-label"));
    if (item->options.sheet != NULL)
        gtk_box_append(GTK_BOX(lines), new_file_label(item->options.sheet, "caption-heading"));
    gtk_box_append(
        GTK_BOX(lines),
        new_file_label(hom_import_role_title(file->file != NULL ? file->file->role : item->role), "caption"));
    if (file->report != NULL) {
        g_autofree char *found =
            g_strdup_printf(_("%'u of %'u nodes found"), file->report->n_found, file->report->n_nodes);
        gtk_box_append(GTK_BOX(lines), new_file_label(found, "caption"));
    }
    gtk_box_append(GTK_BOX(box), lines);
    gboolean doubted = has_warning(file->notes) || (file->report != NULL && file->report->doubtful) ||
                       (hom_role_is_network(item->role) && has_warning(self->preview->weight_notes));
    if (failed || (item->role != HOM_ROLE_UNUSED && doubted)) {
        GtkWidget *icon =
            gtk_image_new_from_icon_name(failed ? "dialog-error-symbolic" : "dialog-warning-symbolic");
        gtk_widget_add_css_class(icon, failed ? "error" : "warning");
        gtk_box_append(GTK_BOX(box), icon);
    }
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(row), box);
    gtk_widget_set_tooltip_text(row, name);
    hom_widget_set_label(row, name);
    return row;
}

static void show_selected(HomImportDialog *self)
{
    self->is_showing = TRUE;
    hom_import_readings_show(self);
    hom_import_form_show(self);
    hom_import_rows_show(self);
    hom_import_findings_show(self);
    self->is_showing = FALSE;
}

static void on_file_selected(HomImportDialog *self, GtkListBoxRow *row)
{
    if (row == NULL || self->is_showing || self->parent == NULL)
        return;
    self->selected = gtk_list_box_row_get_index(row);
    show_selected(self);
}

/* Why the files cannot be imported as they are, or NULL. */
static const char *find_obstacle(HomImportDialog *self)
{
    if (self->base == NULL && hom_import_find_network(self->files) == HOM_NONE)
        return _("One file must hold the edges. Add it, or say which it is.");
    for (guint i = 0; i < self->files->len; i++)
        if (get_error(self, i) != NULL)
            return _("A marked file needs attention.");
    return NULL;
}

static void show_files(HomImportDialog *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    gboolean had_focus = focus == NULL || gtk_list_box_get_row_at_index(self->file_list, 0) == NULL ||
                         gtk_widget_is_ancestor(focus, GTK_WIDGET(self->file_list));
    const char *obstacle = find_obstacle(self);

    self->is_showing = TRUE;
    if (had_focus)
        gtk_window_set_focus(GTK_WINDOW(self), NULL);
    hom_list_box_remove_all(self->file_list);
    for (guint i = 0; i < self->files->len; i++)
        gtk_list_box_append(self->file_list, new_file_row(self, i));
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->file_list, self->selected);
    gtk_list_box_select_row(self->file_list, row);
    if (had_focus)
        gtk_widget_grab_focus(GTK_WIDGET(row));

    gtk_label_set_text(self->status, obstacle != NULL ? obstacle : "");
    if (obstacle != NULL)
        hom_widget_announce(GTK_WIDGET(self), obstacle);
    gtk_widget_set_sensitive(self->import_button, obstacle == NULL);
    show_selected(self);
}

static void take_added_files(HomImportDialog *self, GArray *files)
{
    guint network = hom_import_find_network(files);
    gboolean is_first_look = self->preview == NULL;

    if (files->len > self->files->len)
        self->selected = self->is_new && is_first_look && network != HOM_NONE ? network : self->files->len;
    g_array_unref(self->files);
    self->files = g_array_ref(files);
}

/* What one network suggested does not hold for the next. TRUE if the network is another. */
static gboolean take_suggestions(HomImportDialog *self)
{
    static const HomOptionId suggested[] = {HOM_OPTION_REVERSE, HOM_OPTION_BIPARTITE, HOM_OPTION_IN_NAME,
                                            HOM_OPTION_OUT_NAME};
    guint network = hom_import_find_network(self->files);
    if (!self->is_new || network == HOM_NONE)
        return FALSE;

    const HomTableOptions *options = &g_array_index(self->files, HomLoadItem, network).options;
    const HomFilePreview *shown = &g_array_index(self->preview->files, HomFilePreview, network);
    if (shown->error != NULL || hom_import_is_same_table(options, &self->suggester))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(suggested) && self->suggester.path != NULL; i++)
        hom_settings_take(self->settings, self->given, suggested[i]);
    hom_import_suggest_settings(shown->file, self->settings);
    self->suggester = *options;
    return TRUE;
}

static void take_preview(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomImportDialog *self = owner;
    const Request *request = input;

    gtk_spinner_stop(self->spinner);
    if (result == NULL)
        return;
    if (request->added != NULL)
        take_added_files(self, request->files);
    g_clear_pointer(&self->preview, hom_import_preview_unref);
    self->preview = hom_import_preview_ref(result);
    self->example = request->example;
    gboolean is_outdated = take_suggestions(self) || request->added != NULL;
    show_files(self);
    if (is_outdated)
        hom_import_dialog_refresh(self);
}

/* The buttons */

static void on_files_chosen(gpointer owner, const char *const *paths)
{
    HomImportDialog *self = owner;

    if (self->parent != NULL && gtk_widget_get_sensitive(self->details))
        start_reading(self, paths);
}

static void on_add_clicked(HomImportDialog *self)
{
    hom_file_chooser_open(GTK_WIDGET(self), _("Add Files"), TRUE, on_files_chosen, self);
}

static gboolean on_drop(HomImportDialog *self, const GValue *value)
{
    return hom_file_chooser_take_drop(value, on_files_chosen, self);
}

static void on_import_clicked(HomImportDialog *self)
{
    /* The button follows the preview, which may still be catching up with a change of roles. */
    gboolean has_network = hom_import_find_network(self->files) != HOM_NONE;
    if (!has_network && self->base == NULL)
        return;

    hom_import_readings_settle(self);
    g_autoptr(HomSettings) settings = hom_settings_copy(self->settings);
    g_autoptr(HomDocument) document = g_object_ref(self->document);
    const HomSettings *before = hom_document_get_settings(document);
    GtkWindow *parent = self->parent;
    HomOpenFunc open_network = self->open_network;

    g_autoptr(GArray) files = hom_import_list_files(has_network ? NULL : before);
    g_array_append_vals(files, self->files->data, self->files->len);
    hom_reading_set_items(settings, (const HomLoadItem *) files->data, files->len);
    gboolean is_new =
        self->is_new || g_strcmp0(hom_settings_get_path(settings), hom_settings_get_path(before)) != 0;
    /* Annotations are added in order to be used. */
    if (!is_new && g_strcmp0(hom_settings_get(settings, HOM_OPTION_ANNOTATIONS),
                             hom_settings_get(before, HOM_OPTION_ANNOTATIONS)) != 0)
        hom_settings_set(settings, HOM_OPTION_LABELS, NULL, NULL);

    gtk_window_destroy(GTK_WINDOW(self));
    if (is_new)
        open_network(parent, settings);
    else
        hom_document_choose_files(document, settings, HOM_CHOSEN_TABLES);
}

/* The dialog */

static void on_other_data_opened(gpointer data, HomChange changes)
{
    HomImportDialog *self = data;

    if (!self->is_new && self->parent != NULL)
        gtk_window_destroy(GTK_WINDOW(self));
}

static void hom_import_dialog_unrealize(GtkWidget *widget)
{
    HomImportDialog *self = HOM_IMPORT_DIALOG(widget);

    self->parent = NULL;
    self->is_showing = TRUE;
    hom_jobs_drop(hom_document_get_jobs(self->document), &reading);
    GTK_WIDGET_CLASS(hom_import_dialog_parent_class)->unrealize(widget);
}

static void hom_import_dialog_finalize(GObject *object)
{
    HomImportDialog *self = HOM_IMPORT_DIALOG(object);

    g_object_unref(self->document);
    g_clear_pointer(&self->base, hom_network_unref);
    g_array_unref(self->files);
    hom_settings_unref(self->settings);
    hom_settings_unref(self->given);
    g_clear_pointer(&self->readings, g_ptr_array_unref);
    g_clear_pointer(&self->preview, hom_import_preview_unref);
    G_OBJECT_CLASS(hom_import_dialog_parent_class)->finalize(object);
}

static void hom_import_dialog_class_init(HomImportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = hom_import_dialog_finalize;
    widget_class->unrealize = hom_import_dialog_unrealize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, import_button);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, details);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, rows_frame);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, edge_card);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, direction_controls);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, swap_button);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, swapped_mark);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, file_list);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, rows);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, rows_caption);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, status);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, counts);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, sentence);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, in_name);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, out_name);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, bipartite);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, one_organism);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, spellings);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, spellings_advice);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, spellings_button);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, readings_box);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, reading_cards);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, problems);
    gtk_widget_class_bind_template_child(widget_class, HomImportDialog, findings);
    gtk_widget_class_bind_template_callback(widget_class, on_add_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_file_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_import_clicked);
}

static void hom_import_dialog_init(HomImportDialog *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
    hom_list_make_one_tab_stop(GTK_WIDGET(self->file_list));
    hom_import_form_build(self);
    hom_import_findings_connect(self);
}

void hom_import_dialog_present(GtkWindow *parent, HomDocument *document, const char *const *paths,
                               const HomSettings *choices, HomOpenFunc open_network)
{
    HomImportDialog *self = g_object_new(HOM_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

    self->parent = parent;
    self->open_network = open_network;
    self->document = g_object_ref(document);
    self->is_new = choices != NULL;
    self->settings = hom_settings_copy(self->is_new ? choices : hom_document_get_settings(self->document));
    self->given = hom_settings_copy(self->settings);
    if (!self->is_new && *paths != NULL && hom_adding_lacks_files(self->settings))
        self->base = hom_network_ref(hom_document_get_network(self->document));
    self->files = hom_import_list_files(self->base == NULL ? self->settings : NULL);
    if (!self->is_new && *paths == NULL)
        gtk_button_set_label(GTK_BUTTON(self->import_button), _("_Apply"));
    hom_document_observe(self->document, HOM_CHANGE_OPENED, on_other_data_opened, self);
    gtk_window_present(GTK_WINDOW(self));
    gtk_window_set_focus(GTK_WINDOW(self), NULL); /* or Enter would cancel while the files are read */
    start_reading(self, paths);
}
