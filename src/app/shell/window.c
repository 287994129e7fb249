#include <glib/gi18n.h>

#include "panes/cluster-list.h"
#include "panes/cut-bar.h"
#include "panes/notes-button.h"
#include "panes/search-bar.h"
#include "panes/side-pane.h"
#include "panes/start-lists.h"
#include "shell/window-private.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/file-chooser.h"
#include "widgets/keyboard.h"
#include "widgets/progress-pill.h"
#include "widgets/upright-bin.h"

#define PAGE_KEY "page"

G_DEFINE_FINAL_TYPE(HomWindow, hom_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_title(HomWindow *self)
{
    if (hom_document_get_network(self->document) == NULL)
        return;

    g_autofree char *name = hom_document_dup_name(self->document);
    g_autofree char *title =
        g_strdup_printf("%s%s – Homologue", hom_document_is_modified(self->document) ? "• " : "", name);
    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title);
}

static void show_page(HomWindow *self, const char *name)
{
    if (name != NULL && adw_view_stack_get_child_by_name(self->pages, name) != NULL)
        adw_view_stack_set_visible_child_name(self->pages, name);
}

/* GTK 4.8 would go on offering a screen reader the pages that are merely out of sight. */
static void show_content(HomWindow *self, const char *name)
{
    GtkWidget *shown = gtk_stack_get_visible_child(self->content);
    GtkWidget *wanted = gtk_stack_get_child_by_name(self->content, name);

    gtk_widget_set_visible(wanted, TRUE);
    gtk_stack_set_visible_child(self->content, wanted);
    hom_widget_set_shown(shown, shown == wanted);
}

static void on_document_changed(gpointer data, HomChange changes)
{
    HomWindow *self = data;
    gboolean has_network = hom_document_get_network(self->document) != NULL;
    gboolean has_tree = hom_document_get_analysis(self->document) != NULL;
    gboolean had_tree = g_str_equal(gtk_stack_get_visible_child_name(self->content), "pages");

    if (changes & HOM_CHANGE_OPENED) {
        const char *page = json_string_value(hom_document_get_view(self->document, PAGE_KEY));
        show_page(self, page != NULL ? page : "tree");
    }
    show_title(self);
    show_content(self, has_tree ? "pages" : has_network ? "placeholder" : "welcome");
    gtk_stack_set_visible_child_name(self->titles, has_tree ? "switcher" : "title");
    gtk_widget_set_visible(self->history_buttons, has_network);
    gtk_widget_set_visible(self->search_toggle, has_tree);
    gtk_widget_set_visible(GTK_WIDGET(self->export_button), has_tree);
    hom_window_show_panes(self);
    if (has_tree && !had_tree)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-picture", NULL);
}

static void on_collect(HomWindow *self)
{
    hom_document_set_view(self->document, PAGE_KEY,
                          json_string(adw_view_stack_get_visible_child_name(self->pages)));
}

static void on_reveal(HomWindow *self, const char *page, gboolean zoom)
{
    show_page(self, page);
    hom_page_reveal(hom_window_get_page(self), zoom);
}

static void open_dropped(gpointer self, const char *const *paths)
{
    hom_window_open_files(self, paths, NULL);
}

static gboolean on_drop(HomWindow *self, const GValue *value)
{
    return hom_file_chooser_take_drop(value, open_dropped, self);
}

static void add_panes(HomWindow *self)
{
    HomCutBar *cut_bar = hom_cut_bar_new(self->document, self->actions);
    self->curve_slot = hom_cut_bar_get_slot(cut_bar);
    adw_bin_set_child(self->cut_slot, GTK_WIDGET(cut_bar));
    adw_bin_set_child(self->left_pane, hom_side_pane_new(self->document));
    adw_bin_set_child(self->clusters_slot, hom_cluster_list_new(self->document, self->actions));
    adw_bin_set_child(self->notes_slot, hom_notes_button_new(self->document, self->actions));
    adw_bin_set_child(self->search_slot, hom_search_bar_new(self->document, self->actions,
                                                            GTK_TOGGLE_BUTTON(self->search_toggle)));
    gtk_overlay_add_overlay(self->overlay, hom_progress_pill_new(hom_document_get_jobs(self->document)));
}

static void build_menus(HomWindow *self)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) submenus = g_menu_new();

    for (HomMenu part = HOM_MENU_FILE + 1; part < HOM_MENU_HELP; part++)
        g_menu_append_submenu(submenus, hom_actions_menu_title(part),
                              hom_actions_get_menu(self->actions, part));
    g_menu_append_section(menu, NULL, hom_actions_get_menu(self->actions, HOM_MENU_FILE));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(submenus));
    g_menu_append_section(menu, NULL, hom_actions_get_menu(self->actions, HOM_MENU_HELP));
    gtk_menu_button_set_menu_model(self->menu_button, G_MENU_MODEL(menu));
    gtk_menu_button_set_menu_model(self->export_button, hom_actions_get_menu(self->actions, HOM_MENU_EXPORT));
}

/* A window may be disposed of long after it was closed, if something still holds it. */
static void shut_down(HomWindow *self)
{
    hom_document_close(self->document);
    g_object_run_dispose(G_OBJECT(self->actions));
    g_clear_object(&self->recovery);
    g_clear_pointer(&self->left_work, hom_left_work_unref);
}

static void hom_window_unrealize(GtkWidget *widget)
{
    hom_window_store_shape(HOM_WINDOW(widget));
    shut_down(HOM_WINDOW(widget));
    GTK_WIDGET_CLASS(hom_window_parent_class)->unrealize(widget);
}

static void hom_window_dispose(GObject *object)
{
    shut_down(HOM_WINDOW(object));
    G_OBJECT_CLASS(hom_window_parent_class)->dispose(object);
}

static void hom_window_finalize(GObject *object)
{
    HomWindow *self = HOM_WINDOW(object);
    g_clear_weak_pointer(&self->question);
    g_clear_pointer(&self->to_open, hom_settings_unref);
    g_clear_weak_pointer(&self->prediction_dialog);
    g_clear_weak_pointer(&self->cross_table_dialog);
    g_object_unref(self->exporter);
    g_object_unref(self->actions);
    g_object_unref(self->document);
    G_OBJECT_CLASS(hom_window_parent_class)->finalize(object);
}

static void hom_window_class_init(HomWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = hom_window_dispose;
    G_OBJECT_CLASS(class)->finalize = hom_window_finalize;
    widget_class->unrealize = hom_window_unrealize;

    hom_accessibility_start();
    hom_keyboard_start();
    g_type_ensure(HOM_TYPE_BANNER);
    g_type_ensure(HOM_TYPE_START_LISTS);
    g_type_ensure(HOM_TYPE_TOAST);
    g_type_ensure(HOM_TYPE_UPRIGHT_BIN);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, HomWindow, titles);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, content);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, back_button);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, history_buttons);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, left_toggle);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, right_toggle);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, search_toggle);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, notes_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, search_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, left_pane);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, clusters_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, inspector_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, cut_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, problem_banner);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, recovery_banner);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, right_pane);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, toast);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, overlay);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, placeholder);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, remedies);
    gtk_widget_class_bind_template_callback(widget_class, hom_window_open);
    gtk_widget_class_bind_template_callback(widget_class, hom_window_show_panes);
}

static void hom_window_init(HomWindow *self)
{
    self->document = hom_document_new();
    self->actions = hom_actions_new(GTK_APPLICATION_WINDOW(self), self->document);
    self->exporter = hom_exporter_new(self->document, GTK_WIDGET(self));
    self->recovery = hom_recovery_new(self->document);
    gtk_widget_init_template(GTK_WIDGET(self));

    /* In the order of the menus' entries. */
    hom_window_add_file_actions(self);
    hom_window_add_editing_actions(self);
    hom_window_add_view_actions(self);
    add_panes(self);
    hom_window_add_parts(self);
    hom_window_add_command_actions(self);
    hom_window_watch_problems(self);
    hom_window_watch_long_work(self);
    hom_window_add_help_actions(self);
    hom_window_add_closing_actions(self);
    build_menus(self);

    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));

    hom_document_observe(self->document, HOM_CHANGE_STATUS, on_document_changed, self);
    g_signal_connect_object(self->document, "collect", G_CALLBACK(on_collect), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "message", G_CALLBACK(hom_toast_show), self->toast,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "reveal", G_CALLBACK(on_reveal), self, G_CONNECT_SWAPPED);
    on_document_changed(self, 0);
}

HomWindow *hom_window_new(GtkApplication *application)
{
    HomWindow *self = g_object_new(HOM_TYPE_WINDOW, "application", application, NULL);

    /* Not sooner: whether a window is maximised is reset as its construction ends. */
    hom_window_restore_shape(self);

    /* A dialog then blocks only its own window. */
    g_autoptr(GtkWindowGroup) group = gtk_window_group_new();
    gtk_window_group_add_window(group, GTK_WINDOW(self));
    return self;
}

HomDocument *hom_window_get_document(HomWindow *self)
{
    return self->document;
}

HomActions *hom_window_get_actions(HomWindow *self)
{
    return self->actions;
}

HomPage *hom_window_get_page(HomWindow *self)
{
    if (hom_document_get_analysis(self->document) == NULL)
        return NULL;
    return HOM_PAGE(adw_view_stack_get_visible_child(self->pages));
}
