#include <glib/gi18n.h>

#include "shell/window-private.h"
#include "widgets/file-chooser.h"

G_DEFINE_FINAL_TYPE(HomWindow, hom_window, ADW_TYPE_APPLICATION_WINDOW)

static void on_document_changed(gpointer data, HomChange changes)
{
    HomWindow *self = data;
    const GError *error = hom_document_get_error(self->document);
    gtk_widget_set_visible(GTK_WIDGET(self->pages), hom_document_get_analysis(self->document) != NULL);
    gtk_label_set_text(self->status, error != NULL ? error->message : "");
}

static void on_message(HomWindow *self, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    adw_toast_overlay_add_toast(self->toasts, adw_toast_new(markup));
}

static void on_reveal(HomWindow *self, const char *page, gboolean zoom)
{
    if (page != NULL)
        adw_view_stack_set_visible_child_name(self->pages, page);
    hom_page_reveal(hom_window_get_page(self), zoom);
}

static void on_files_chosen(gpointer self, const char *const *paths)
{
    hom_window_open_files(self, paths, NULL);
}

static void choose_files(gpointer self)
{
    hom_file_chooser_open(self, _("Open a Network or a Project"), TRUE, on_files_chosen, self);
}

static void hom_window_dispose(GObject *object)
{
    HomWindow *self = HOM_WINDOW(object);
    g_object_run_dispose(G_OBJECT(self->actions));
    hom_jobs_drop(hom_document_get_jobs(self->document), NULL);
    G_OBJECT_CLASS(hom_window_parent_class)->dispose(object);
}

static void hom_window_finalize(GObject *object)
{
    HomWindow *self = HOM_WINDOW(object);
    g_object_unref(self->actions);
    g_object_unref(self->document);
    G_OBJECT_CLASS(hom_window_parent_class)->finalize(object);
}

static void hom_window_class_init(HomWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = hom_window_dispose;
    G_OBJECT_CLASS(class)->finalize = hom_window_finalize;

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, HomWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, inspector_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, curve_slot);
    gtk_widget_class_bind_template_child(widget_class, HomWindow, status);
}

static void hom_window_init(HomWindow *self)
{
    static const HomAction table[] = {
        {"open", N_("Open…"), "<Control>o", HOM_MENU_FILE, HOM_NEEDS_NOTHING, choose_files},
        {0},
    };

    gtk_widget_init_template(GTK_WIDGET(self));
    self->document = hom_document_new();
    self->actions = hom_actions_new(GTK_APPLICATION_WINDOW(self), self->document);
    hom_actions_add(self->actions, table, self);
    hom_window_add_parts(self);

    g_autoptr(GMenu) menu = g_menu_new();
    for (int i = 0; i < HOM_N_MENUS; i++)
        g_menu_append_submenu(menu, hom_actions_menu_title(i), hom_actions_get_menu(self->actions, i));
    gtk_menu_button_set_menu_model(self->menu_button, G_MENU_MODEL(menu));
    gtk_menu_button_set_menu_model(self->export_button, hom_actions_get_menu(self->actions, HOM_MENU_EXPORT));

    hom_document_observe(self->document, HOM_CHANGE_ALL, on_document_changed, self);
    g_signal_connect_object(self->document, "message", G_CALLBACK(on_message), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "reveal", G_CALLBACK(on_reveal), self, G_CONNECT_SWAPPED);
    on_document_changed(self, HOM_CHANGE_ALL);
}

HomWindow *hom_window_new(GtkApplication *application)
{
    return g_object_new(HOM_TYPE_WINDOW, "application", application, NULL);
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

void hom_window_open(HomWindow *self, const HomSettings *settings)
{
    hom_document_open(self->document, settings);
}
