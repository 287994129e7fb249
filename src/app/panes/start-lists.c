#include "panes/start-lists.h"

#include <glib/gi18n.h>

#include "model/preferences.h"
#include "settings/examples.h"
#include "widgets/building.h"

struct _HomStartLists {
    GtkBox parent_instance;
    GtkWidget *recent_group, *examples_group;
    GtkListBox *recent, *examples;
};

G_DEFINE_FINAL_TYPE(HomStartLists, hom_start_lists, GTK_TYPE_BOX)

static guint chosen_signal;

static void add_row(GtkListBox *list, const char *title, GtkWidget *subtitle, const HomSettings *settings)
{
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", lines, NULL);

    gtk_widget_set_css_classes(subtitle, (const char *[]){"caption", "dim-label", NULL});
    gtk_box_append(GTK_BOX(lines), hom_line_label_new(title, PANGO_ELLIPSIZE_MIDDLE));
    gtk_box_append(GTK_BOX(lines), subtitle);
    hom_widget_set_label(row, title);
    g_object_set_data_full(G_OBJECT(row), "settings", hom_settings_ref(settings),
                           (GDestroyNotify) hom_settings_unref);
    gtk_list_box_append(list, row);
}

static void add_recent(HomStartLists *self, const HomSettings *settings)
{
    const char *path = hom_settings_get_path(settings), *home = g_get_home_dir();
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = g_path_get_dirname(path);
    gsize home_length = strlen(home);
    gboolean is_at_home = g_str_has_prefix(path, home) && path[home_length] == G_DIR_SEPARATOR;
    g_autofree char *short_folder =
        is_at_home ? g_strconcat("~", folder + home_length, NULL) : g_strdup(folder);
    g_autofree char *place = g_filename_display_name(short_folder);

    add_row(self->recent, name, hom_line_label_new(place, PANGO_ELLIPSIZE_START), settings);
}

/* Returns whether there are any. */
static gboolean list_examples(HomStartLists *self, GPtrArray *recent)
{
    gboolean any = FALSE;
    for (const HomExample *example = hom_examples; example->name != NULL; example++) {
        g_autoptr(HomSettings) settings = hom_example_settings(example->name, NULL);
        if (settings == NULL)
            continue;
        add_row(self->examples, _(example->title), hom_wrapping_label_new(_(example->description), NULL),
                settings);
        any = TRUE;

        /* An example is not listed a second time among the recent files. */
        g_autofree char *path = g_canonicalize_filename(hom_settings_get_path(settings), NULL);
        for (guint i = recent->len; i-- > 0;) {
            if (g_str_equal(hom_settings_get_path(recent->pdata[i]), path))
                g_ptr_array_remove_index(recent, i);
        }
    }
    return any;
}

static void refresh(HomStartLists *self)
{
    g_autoptr(GPtrArray) recent = hom_preferences_list_recent();

    hom_list_box_remove_all(self->examples);
    hom_list_box_remove_all(self->recent);
    gtk_widget_set_visible(self->examples_group, list_examples(self, recent));
    gtk_widget_set_visible(self->recent_group, recent->len > 0);
    for (guint i = 0; i < recent->len; i++)
        add_recent(self, recent->pdata[i]);
}

static void on_row_activated(HomStartLists *self, GObject *row)
{
    g_autoptr(HomSettings) settings = hom_settings_ref(g_object_get_data(row, "settings"));
    GtkWidget *popover = gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_POPOVER);
    if (popover != NULL)
        gtk_popover_popdown(GTK_POPOVER(popover));
    g_signal_emit(self, chosen_signal, 0, settings);
}

static void on_clear_clicked(HomStartLists *self)
{
    hom_preferences_clear_recent();
    refresh(self);
}

static void hom_start_lists_class_init(HomStartListsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    chosen_signal = g_signal_new("chosen", HOM_TYPE_START_LISTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_POINTER);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/start-lists.ui");
    gtk_widget_class_bind_template_child(widget_class, HomStartLists, recent_group);
    gtk_widget_class_bind_template_child(widget_class, HomStartLists, examples_group);
    gtk_widget_class_bind_template_child(widget_class, HomStartLists, recent);
    gtk_widget_class_bind_template_child(widget_class, HomStartLists, examples);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_clear_clicked);
}

static void hom_start_lists_init(HomStartLists *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
