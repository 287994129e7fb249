#include "widgets/accessibility.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "widgets/building.h"

#define DESCRIPTION_KEY "hom-description"

static void tell_description(GtkWidget *widget, const char *text)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text != NULL ? text : "", -1);
}

void hom_widget_set_description(GtkWidget *widget, const char *description)
{
    g_object_set_data_full(G_OBJECT(widget), DESCRIPTION_KEY, g_strdup(description), g_free);
    tell_description(widget, description);
}

static void restore_description(GtkWidget *widget, GParamSpec *property, GtkRoot *root)
{
    const char *own = g_object_get_data(G_OBJECT(widget), DESCRIPTION_KEY);
    tell_description(widget, own != NULL ? own : gtk_widget_get_tooltip_text(widget));
    g_signal_handlers_disconnect_by_func(root, restore_description, widget);
}

/* GTK 4.8 has no announcements, so the message stands in for the focused widget's description. */
void hom_widget_announce(GtkWidget *widget, const char *message)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;

    /* A widget that was removed keeps the focus until the next frame. */
    if (focus == NULL || gtk_widget_get_root(focus) != root)
        return;
    if (GTK_IS_TEXT(focus))
        focus = gtk_widget_get_parent(focus);

    tell_description(focus, message);
    g_signal_connect_object(root, "notify::focus-widget", G_CALLBACK(restore_description), focus,
                            G_CONNECT_SWAPPED);
}

/* Rows */

/* The row of a list that is or holds the widget, or NULL. */
static GtkWidget *find_row(GtkWidget *widget)
{
    while (widget != NULL && !GTK_IS_LIST_BOX_ROW(widget) && !GTK_IS_LIST_VIEW(gtk_widget_get_parent(widget)))
        widget = gtk_widget_get_parent(widget);
    return widget;
}

static void collect_texts(GtkWidget *widget, GString *texts)
{
    if (GTK_IS_LABEL(widget) && *gtk_label_get_text(GTK_LABEL(widget)) != '\0')
        g_string_append_printf(texts, "%s%s", texts->len > 0 ? ", " : "",
                               gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_visible(child))
            collect_texts(child, texts);
}

/* A list view's row, and a scrolled pane of nothing but text, are called by the text that they hold as they
 * get the focus. One without any must be named by its maker. */
static void name_focus(GtkRoot *root)
{
    GtkWidget *focus = gtk_root_get_focus(root);
    if (focus == NULL || !(GTK_IS_SCROLLED_WINDOW(focus) || GTK_IS_LIST_VIEW(gtk_widget_get_parent(focus))))
        return;

    g_autoptr(GString) texts = g_string_new(NULL);
    collect_texts(focus, texts);
    if (texts->len > 0)
        hom_widget_set_label(focus, texts->str);
}

static gboolean leave_list(GtkWidget *list, guint key, guint code, GdkModifierType state)
{
    if (key != GDK_KEY_Tab && key != GDK_KEY_ISO_Left_Tab)
        return GDK_EVENT_PROPAGATE;

    GtkDirectionType direction = state & GDK_SHIFT_MASK ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD;
    GtkRoot *root = gtk_widget_get_root(list);
    GtkWidget *row = find_row(gtk_root_get_focus(root));
    if (row == NULL)
        return GDK_EVENT_PROPAGATE;

    if (!gtk_widget_child_focus(row, direction)) {
        gtk_widget_set_can_focus(list, FALSE);
        g_signal_emit_by_name(root, "move-focus", direction);
        gtk_widget_set_can_focus(list, TRUE);
    }
    return GDK_EVENT_STOP;
}

void hom_list_make_one_tab_stop(GtkWidget *list)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(leave_list), list);
    gtk_widget_add_controller(list, keys);
}

/* The parts of GTK's widgets */

static void rename_widget(GtkWidget *widget, const char *name)
{
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    hom_widget_set_label(widget, name);
}

static void name_after_label(GtkLabel *label)
{
    GtkWidget *button = gtk_widget_get_ancestor(GTK_WIDGET(label), GTK_TYPE_BUTTON);
    GtkWidget *owner = button != NULL ? gtk_widget_get_parent(button) : NULL;
    GtkWidget *parent = gtk_widget_get_parent(GTK_WIDGET(label));

    /* The focus goes to a drop-down's button, which should say both the question and the answer. */
    if (GTK_IS_DROP_DOWN(owner)) {
        g_autoptr(GList) titles = gtk_widget_list_mnemonic_labels(owner);
        gtk_accessible_update_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                       titles != NULL ? titles->data : owner, label, NULL, -1);
        gtk_accessible_update_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, owner,
                                       NULL, -1);
        /* From GTK 4.12 on, that button has only the name and description of the drop-down itself. */
        if (gtk_check_version(4, 12, 0) == NULL)
            hom_widget_set_description(owner, gtk_label_get_text(label));
    } else if (gtk_label_get_use_underline(label) && (parent == button || GTK_IS_CHECK_BUTTON(parent))) {
        /* It would be "_Open Open". */
        gtk_accessible_reset_property(GTK_ACCESSIBLE(parent), GTK_ACCESSIBLE_PROPERTY_LABEL);
        gtk_accessible_update_relation(GTK_ACCESSIBLE(parent), GTK_ACCESSIBLE_RELATION_LABELLED_BY, label,
                                       NULL, -1);
    }
}

static void name_parts(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);

    if (GTK_IS_LABEL(widget)) {
        name_after_label(GTK_LABEL(widget));
    } else if (GTK_IS_SCROLLBAR(widget)) {
        gboolean is_upright =
            gtk_orientable_get_orientation(GTK_ORIENTABLE(widget)) == GTK_ORIENTATION_VERTICAL;
        hom_widget_set_label(widget, is_upright ? _("Scroll up and down") : _("Scroll sideways"));
    } else if (GTK_IS_PANED(widget)) {
        hom_widget_set_label(widget, _("Divider"));
    } else if (GTK_IS_MENU_BUTTON(widget) && ADW_IS_SPLIT_BUTTON(parent)) {
        hom_widget_set_label(widget, gtk_widget_get_tooltip_text(widget));
    } else if (GTK_IS_MENU_BUTTON(widget) && gtk_menu_button_get_label(GTK_MENU_BUTTON(widget)) != NULL) {
        hom_widget_set_label(widget, gtk_menu_button_get_label(GTK_MENU_BUTTON(widget)));
    } else if (GTK_IS_BUTTON(widget) && gtk_button_get_label(GTK_BUTTON(widget)) == NULL &&
               g_strcmp0(gtk_button_get_icon_name(GTK_BUTTON(widget)), "window-close-symbolic") == 0 &&
               gtk_widget_get_tooltip_text(widget) == NULL) {
        rename_widget(widget, _("Close"));
    } else if (GTK_IS_SEARCH_ENTRY(widget) && gtk_widget_get_ancestor(widget, GTK_TYPE_DROP_DOWN) != NULL) {
        rename_widget(widget, _("Search"));
    } else if (GTK_IS_WINDOW(widget)) {
        g_signal_handlers_disconnect_by_func(widget, name_focus, NULL);
        g_signal_connect(widget, "notify::focus-widget", G_CALLBACK(name_focus), NULL);
    }
}

static gboolean on_any_map(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
    name_parts(g_value_get_object(&values[0]));
    return TRUE;
}

/* A widget's role is fixed as it is made, so it cannot wait for the map. */
static void set_role(GType type, GtkAccessibleRole role)
{
    gtk_widget_class_set_accessible_role(g_type_class_ref(type), role);
}

void hom_accessibility_start(void)
{
    /* Every icon here is in a named button, or beside words that say the same. */
    set_role(GTK_TYPE_IMAGE, GTK_ACCESSIBLE_ROLE_PRESENTATION);
    /* Newer GTK gives it a role that cannot have a name. */
    set_role(GTK_TYPE_SCROLLED_WINDOW, GTK_ACCESSIBLE_ROLE_GROUP);
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_any_map, NULL, NULL);
}
