#include "dialogs/node-editor.h"

#include <glib/gi18n.h>

#include "dialogs/node-grid.h"
#include "pipeline/sources.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/choice.h"
#include "widgets/file-chooser.h"

/* What the attribute of a network without labels is called, which options and tables then refer to. */
#define FIRST_ATTRIBUTE "group"

struct _HomNodeEditor {
    AdwWindow parent_instance;
    HomNodeGrid *grid;
    AdwBin *attribute_slot;
    AdwWindowTitle *heading;
    GtkPopover *new_popover;
    GtkEditable *new_name, *search, *fill_value;
    GtkCheckButton *only_empty;
    GtkButton *fill_button;
    GtkLabel *message;
    GtkDropDown *attribute_choice;

    HomDocument *document;
    HomNetwork *network;
    HomTyping *typing;
    GPtrArray *attributes; /* of HomChoice */
    const char *attribute; /* the value of one of them */
    gboolean is_showing, is_closed, has_draft;
};

G_DEFINE_FINAL_TYPE(HomNodeEditor, hom_node_editor, ADW_TYPE_WINDOW)

static void tell(HomNodeEditor *self, const char *message)
{
    gtk_label_set_text(self->message, message);
    hom_widget_announce(GTK_WIDGET(self), message);
}

static void show_count(HomNodeEditor *self)
{
    g_autofree char *text =
        g_strdup_printf(_("%'u of %'u nodes have a value"),
                        hom_typing_count_filled(self->typing, self->attribute), self->network->ids->count);
    adw_window_title_set_subtitle(self->heading, text);
}

static void add_draft(gpointer data, HomSettings *settings, HomEdits *edits)
{
    HomNodeEditor *self = data;

    hom_typing_add_to_edits(self->typing, edits);
    if (hom_document_get_analysis(self->document) == NULL &&
        hom_typing_count_filled(self->typing, self->attribute) > 0)
        hom_settings_set(settings, HOM_OPTION_LABELS, self->attribute, NULL);
}

static void on_values_changed(HomNodeEditor *self)
{
    if (self->is_closed)
        return;
    show_count(self);
    self->has_draft = !hom_typing_is_empty(self->typing);
    hom_document_set_draft(self->document, self->has_draft ? add_draft : NULL, self);
}

/* Attributes */

static void on_filter_changed(HomNodeEditor *self)
{
    if (!self->is_closed)
        hom_node_grid_filter(self->grid, gtk_editable_get_text(self->search),
                             gtk_check_button_get_active(self->only_empty));
}

/* The search entry keeps Escape to itself. */
static void on_search_stopped(HomNodeEditor *self)
{
    if (*gtk_editable_get_text(self->search) != '\0')
        gtk_editable_set_text(self->search, "");
    else
        gtk_window_close(GTK_WINDOW(self));
}

/* Goes over to an attribute, which is added if it is new. */
static void edit_attribute(HomNodeEditor *self, const char *name)
{
    const HomAttribute *loaded = hom_network_node_attribute(self->network, name, NULL);

    if (loaded != NULL)
        name = loaded->name;
    if (hom_choices_find(self->attributes, name) == GTK_INVALID_LIST_POSITION)
        hom_choices_add(self->attributes, name, name, NULL);
    guint position = hom_choices_find(self->attributes, name);
    self->attribute = HOM_CHOICE(self->attributes->pdata[position])->value;

    self->is_showing = TRUE;
    hom_choice_drop_down_show(self->attribute_choice, self->attributes, position);
    self->is_showing = FALSE;
    hom_node_grid_set_attribute(self->grid, self->attribute);
    on_filter_changed(self);
    on_values_changed(self);
}

static void on_attribute_selected(HomNodeEditor *self)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(self->attribute_choice);

    if (!self->is_showing && !self->is_closed && choice != NULL)
        edit_attribute(self, choice->value);
}

static void on_new_attribute(HomNodeEditor *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->new_name)));

    if (*name == '\0')
        return;
    gtk_popover_popdown(self->new_popover);
    gtk_editable_set_text(self->new_name, "");
    edit_attribute(self, name);
    hom_node_grid_focus_first(self->grid);
}

/* Many rows at once */

static void on_selection_changed(HomNodeEditor *self)
{
    g_autoptr(GtkBitset) rows = gtk_selection_model_get_selection(hom_node_grid_get_selection(self->grid));
    guint n_selected = gtk_bitset_get_size(rows);
    guint count = n_selected > 0
                      ? n_selected
                      : g_list_model_get_n_items(G_LIST_MODEL(hom_node_grid_get_selection(self->grid)));
    g_autofree char *label = g_strdup_printf(
        n_selected > 0 ? ngettext("Set for %'u Selected Row", "Set for %'u Selected Rows", count)
                       : ngettext("Set for the %'u Row", "Set for All %'u Rows", count),
        count);

    if (!self->is_closed)
        gtk_button_set_label(self->fill_button, label);
}

static void show_outcome(HomNodeEditor *self, const char *message)
{
    tell(self, message);
    hom_node_grid_show_values(self->grid);
    on_values_changed(self);
}

static void on_fill(HomNodeEditor *self)
{
    g_autoptr(GArray) selected = hom_node_grid_list_selected(self->grid);
    g_autoptr(GArray) nodes =
        selected->len > 0 ? g_array_ref(selected) : hom_node_grid_list_from(self->grid, 0);
    g_autofree char *message =
        g_strdup_printf(ngettext("Set %'u value.", "Set %'u values.", nodes->len), nodes->len);

    for (guint i = 0; i < nodes->len; i++)
        hom_typing_set(self->typing, self->attribute, g_array_index(nodes, guint32, i),
                       gtk_editable_get_text(self->fill_value));
    show_outcome(self, message);
    gtk_selection_model_unselect_all(hom_node_grid_get_selection(self->grid));
    if (gtk_check_button_get_active(self->only_empty))
        on_filter_changed(self);
}

static void paste(HomNodeEditor *self, const char *text, const GArray *nodes, gboolean repeating)
{
    g_autofree char *message = hom_typing_paste(self->typing, self->attribute, text,
                                                (const guint32 *) nodes->data, nodes->len, repeating);
    show_outcome(self, message);
}

static void on_pasted(HomNodeEditor *self, const char *text, guint row)
{
    g_autoptr(GArray) nodes = hom_node_grid_list_from(self->grid, row);
    paste(self, text, nodes, FALSE);
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(HomNodeEditor) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (self->is_closed)
        return;
    g_autoptr(GArray) selected = hom_node_grid_list_selected(self->grid);
    g_autoptr(GtkBitset) rows = gtk_selection_model_get_selection(hom_node_grid_get_selection(self->grid));
    if (text == NULL || *text == '\0')
        tell(self, _("There is no text to paste. Copy the cells in your spreadsheet first."));
    else if (selected->len > 1)
        paste(self, text, selected, TRUE);
    else
        on_pasted(self, text, selected->len > 0 ? gtk_bitset_get_minimum(rows) : 0);
}

static void start_pasting(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(widget), NULL, on_clipboard_read,
                                  g_object_ref(widget));
}

/* Export */

typedef struct {
    HomNetwork *network;
    HomEdits *edits;
    char *path;
    HomNodeEditor *editor; /* weak */
} Export;

static void free_export(gpointer data)
{
    Export *export = data;

    hom_network_unref(export->network);
    hom_edits_unref(export->edits);
    g_free(export->path);
    g_clear_weak_pointer(&export->editor);
    g_free(export);
}

static gpointer run_export(gpointer input, const HomWork *work, GError **error)
{
    const Export *export = input;
    g_autoptr(HomNetwork) typed = hom_edits_apply_attributes(export->edits, export->network);

    hom_typing_write_table(typed, export->path, error);
    return NULL;
}

/* Once the editor is closed, the main window says how it ended. */
static void finish_export(gpointer document, gpointer input, gpointer result, const GError *error)
{
    const Export *export = input;
    g_autofree char *name = g_filename_display_basename(export->path);
    g_autofree char *message =
        error != NULL ? g_utf8_make_valid(error->message, -1) : g_strdup_printf(_("Saved “%s”."), name);

    if (export->editor != NULL && !export->editor->is_closed)
        tell(export->editor, message);
    else if (error != NULL)
        hom_document_set_error(document, error);
    else
        hom_document_tell(document, "%s", message);
}

static const HomJobKind exporting = {NULL, run_export, finish_export, free_export, .is_export = TRUE};

static void on_export_name_chosen(gpointer owner, const char *const *paths)
{
    HomNodeEditor *self = owner;
    g_autoptr(GError) error = NULL;

    if (!hom_sources_allow_export(hom_document_get_settings(self->document),
                                  hom_document_get_project_path(self->document), paths[0], &error)) {
        g_autofree char *message = g_utf8_make_valid(error->message, -1);
        tell(self, message);
        return;
    }

    Export *export = g_new(Export, 1);
    *export = (Export){hom_network_ref(self->network), hom_edits_new(), g_strdup(paths[0])};
    hom_typing_add_to_edits(self->typing, export->edits);
    g_set_weak_pointer(&export->editor, self);
    hom_jobs_start(hom_document_get_jobs(self->document), &exporting, self->document, export);
}

static void on_export_clicked(HomNodeEditor *self)
{
    g_autofree char *base = hom_document_dup_name(self->document);
    g_autofree char *name = g_strdup_printf(_("%s-nodes"), base);

    hom_file_chooser_save(GTK_WIDGET(self), _("Export the Node Table"), name, "csv tsv xlsx",
                          on_export_name_chosen, self);
}

/* The dialog */

/* Closing the window in any way but Cancel keeps what was typed: that can be undone, and losing it cannot. */
static gboolean hom_node_editor_close_request(GtkWindow *window)
{
    HomNodeEditor *self = HOM_NODE_EDITOR(window);

    self->has_draft = FALSE;
    hom_document_apply_draft(self->document);
    return GTK_WINDOW_CLASS(hom_node_editor_parent_class)->close_request(window);
}

/* Other data was opened, or what was typed has been saved. */
static void on_document_changed(gpointer data, HomChange changes)
{
    HomNodeEditor *self = data;

    if (!self->is_closed &&
        ((changes & HOM_CHANGE_OPENED) || (self->has_draft && !hom_document_has_draft(self->document))))
        gtk_window_destroy(GTK_WINDOW(self));
}

static void on_cancel_clicked(HomNodeEditor *self)
{
    gtk_window_destroy(GTK_WINDOW(self));
}

static void hom_node_editor_unrealize(GtkWidget *widget)
{
    HomNodeEditor *self = HOM_NODE_EDITOR(widget);

    self->is_closed = TRUE;
    hom_document_set_draft(self->document, NULL, self);
    GTK_WIDGET_CLASS(hom_node_editor_parent_class)->unrealize(widget);
}

static void hom_node_editor_finalize(GObject *object)
{
    HomNodeEditor *self = HOM_NODE_EDITOR(object);

    g_object_unref(self->document);
    hom_network_unref(self->network);
    hom_typing_free(self->typing);
    g_ptr_array_unref(self->attributes);
    G_OBJECT_CLASS(hom_node_editor_parent_class)->finalize(object);
}

static void hom_node_editor_class_init(HomNodeEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = hom_node_editor_finalize;
    GTK_WINDOW_CLASS(class)->close_request = hom_node_editor_close_request;
    widget_class->unrealize = hom_node_editor_unrealize;
    gtk_widget_class_install_action(widget_class, "editor.paste", NULL, start_pasting);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "editor.paste", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    g_type_ensure(HOM_TYPE_NODE_GRID);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/node-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, grid);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, attribute_slot);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, heading);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, new_popover);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, new_name);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, search);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, fill_value);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, only_empty);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, fill_button);
    gtk_widget_class_bind_template_child(widget_class, HomNodeEditor, message);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_export_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_fill);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_new_attribute);
    gtk_widget_class_bind_template_callback(widget_class, on_pasted);
    gtk_widget_class_bind_template_callback(widget_class, on_search_stopped);
    gtk_widget_class_bind_template_callback(widget_class, on_values_changed);
}

static void hom_node_editor_init(HomNodeEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->attributes = hom_choices_new();
    self->attribute_choice = hom_choice_drop_down_new();
    hom_widget_set_label(GTK_WIDGET(self->attribute_choice), _("Attribute to edit"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->attribute_choice), _("Attribute to edit"));
    adw_bin_set_child(self->attribute_slot, GTK_WIDGET(self->attribute_choice));
    g_signal_connect_swapped(self->attribute_choice, "notify::selected", G_CALLBACK(on_attribute_selected),
                             self);

    GtkSelectionModel *selection = hom_node_grid_get_selection(self->grid);
    g_signal_connect_object(selection, "selection-changed", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(selection, "items-changed", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
}

void hom_node_editor_present(GtkWindow *parent, HomDocument *document)
{
    HomNodeEditor *self = g_object_new(HOM_TYPE_NODE_EDITOR, "transient-for", parent, NULL);
    const HomAnalysis *analysis = hom_document_get_analysis(document);

    self->document = g_object_ref(document);
    self->network = hom_network_ref(hom_document_get_network(document));
    self->typing = hom_typing_new(self->network);
    for (guint i = 0; i < self->network->node_attributes->len; i++) {
        const char *name = ((const HomAttribute *) self->network->node_attributes->pdata[i])->name;
        hom_choices_add(self->attributes, name, name, NULL);
    }
    hom_node_grid_set_nodes(self->grid, self->network, self->typing);
    edit_attribute(self, analysis != NULL && analysis->labels != NULL ? analysis->labels : FIRST_ATTRIBUTE);
    hom_document_observe(document, HOM_CHANGE_OPENED | HOM_CHANGE_SETTINGS, on_document_changed, self);
    gtk_window_present(GTK_WINDOW(self));
    hom_node_grid_focus_first(self->grid);
}
