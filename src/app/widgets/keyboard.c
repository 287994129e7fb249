#include "widgets/keyboard.h"

/* A key may be let go in another program. After this long, it is taken to have been. */
#define LONGEST_REPEAT_DELAY_MS 1000

static struct {
    guint code; /* 0 once it is let go */
    guint32 time;
    gboolean is_repeating;
} last_key;

/* Watches every surface, since a key that opens or closes a window goes on repeating in another. */
static gboolean on_any_event(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
    GdkEvent *event = g_value_peek_pointer(&values[1]);
    GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_KEY_PRESS) {
        guint code = gdk_key_event_get_keycode(event);
        guint32 time = gdk_event_get_time(event);
        last_key.is_repeating = code == last_key.code && time - last_key.time < LONGEST_REPEAT_DELAY_MS;
        last_key.code = code;
        last_key.time = time;
    } else if (type == GDK_KEY_RELEASE && gdk_key_event_get_keycode(event) == last_key.code) {
        last_key.code = 0;
    }
    return TRUE;
}

gboolean hom_keyboard_is_repeating(void)
{
    return last_key.is_repeating;
}

/* GTK 4.8 can leave the focus in a menu that was closed from a submenu, where no shortcut works. */
static gboolean on_any_popover_closed(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                                      gpointer data)
{
    GtkWidget *widget = g_value_get_object(&values[0]);
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;

    if (focus == NULL || !gtk_widget_is_ancestor(focus, widget))
        return TRUE;
    while ((widget = gtk_widget_get_parent(widget)) != NULL) {
        if (gtk_widget_get_mapped(widget) && gtk_widget_grab_focus(widget))
            break;
    }
    return TRUE;
}

/* Ctrl+Shift+I is ours, and must not open GTK's inspector in a dialog. Ctrl+Shift+D still does. */
static gboolean on_enable_debugging(GtkWindow *window, gboolean toggle)
{
    if (!toggle)
        g_signal_stop_emission_by_name(window, "enable-debugging");
    return TRUE;
}

static gboolean on_any_realize(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                               gpointer data)
{
    GtkWidget *widget = g_value_get_object(&values[0]);
    if (GTK_IS_WINDOW(widget))
        g_signal_connect(widget, "enable-debugging", G_CALLBACK(on_enable_debugging), NULL);

    /* GTK 4.8 lets the arrow keys into a closed expander, whose child is then in no window. */
    GtkWidget *folded = GTK_IS_EXPANDER(widget) ? gtk_expander_get_child(GTK_EXPANDER(widget)) : NULL;
    if (folded != NULL)
        g_object_bind_property(widget, "expanded", folded, "can-focus", G_BINDING_SYNC_CREATE);
    return TRUE;
}

static void hook(GType type, const char *signal, GSignalEmissionHook func)
{
    gpointer class = g_type_class_ref(type);
    g_signal_add_emission_hook(g_signal_lookup(signal, type), 0, func, class, g_type_class_unref);
}

void hom_keyboard_start(void)
{
    hook(GDK_TYPE_SURFACE, "event", on_any_event);
    hook(GTK_TYPE_POPOVER, "closed", on_any_popover_closed);
    hook(GTK_TYPE_WIDGET, "realize", on_any_realize);
}
