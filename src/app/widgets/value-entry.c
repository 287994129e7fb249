#include "widgets/value-entry.h"

#include "base/text.h"

#define TYPING_PAUSE_MS 400

struct _HomValueEntry {
    GtkEntry parent_instance;
    HomCommitFunc commit;
    gpointer owner;
    char *value;
    guint pause;
    gboolean is_live;
    gboolean is_typed;   /* the text is the user's, not `value` */
    gboolean is_pending; /* and has not been accepted yet */
    gboolean is_busy;    /* we are the cause of what happens now */
};

G_DEFINE_FINAL_TYPE(HomValueEntry, hom_value_entry, GTK_TYPE_ENTRY)

static void mark_refused(HomValueEntry *self, gboolean is_refused)
{
    if (is_refused)
        gtk_widget_add_css_class(GTK_WIDGET(self), "error");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self), "error");
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_INVALID,
                                is_refused ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

static void show_value(HomValueEntry *self)
{
    const char *value = self->value != NULL ? self->value : "";
    g_clear_handle_id(&self->pause, g_source_remove);
    mark_refused(self, FALSE);
    self->is_typed = self->is_pending = FALSE;
    if (g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self)), value))
        return;

    self->is_busy = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self), value);
    gtk_editable_set_position(GTK_EDITABLE(self), -1);
    self->is_busy = FALSE;
}

static gboolean hand_in(HomValueEntry *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    if (!self->is_pending)
        return TRUE;

    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self)));
    self->is_busy = TRUE;
    self->is_pending = !self->commit(self, text, self->owner);
    self->is_busy = FALSE;
    if (self->is_pending && *text != '\0')
        mark_refused(self, TRUE);
    return !self->is_pending;
}

static void on_pause(gpointer data)
{
    HomValueEntry *self = data;
    self->pause = 0;
    hand_in(self);
}

static void on_changed(HomValueEntry *self)
{
    if (self->is_busy)
        return;
    self->is_typed = self->is_pending = TRUE;
    mark_refused(self, FALSE);
    g_clear_handle_id(&self->pause, g_source_remove);
    if (self->is_live)
        self->pause = g_timeout_add_once(TYPING_PAUSE_MS, on_pause, self);
}

static void on_activate(HomValueEntry *self)
{
    if (hand_in(self))
        show_value(self);
}

static void on_leave(HomValueEntry *self)
{
    if (self->is_busy)
        return;
    hand_in(self);
    show_value(self);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    HomValueEntry *self = HOM_VALUE_ENTRY(widget);
    gboolean was_typed = self->is_typed;
    show_value(self);
    return was_typed;
}

static void hom_value_entry_dispose(GObject *object)
{
    HomValueEntry *self = HOM_VALUE_ENTRY(object);
    self->is_busy = TRUE;
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_pointer(&self->value, g_free);
    G_OBJECT_CLASS(hom_value_entry_parent_class)->dispose(object);
}

static void hom_value_entry_class_init(HomValueEntryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = hom_value_entry_dispose;
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
}

static void hom_value_entry_init(HomValueEntry *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);

    /* Ctrl+Z then reaches the window, and undoes the change that the typing made. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(self), FALSE);
}

void hom_value_entry_connect(HomValueEntry *self, HomCommitFunc func, gpointer owner, gboolean is_live)
{
    self->commit = func;
    self->owner = owner;
    self->is_live = is_live;
}

void hom_value_entry_show(HomValueEntry *self, const char *text)
{
    if (g_strcmp0(self->value, text) == 0)
        return;
    g_free(self->value);
    self->value = g_strdup(text);
    if (!self->is_busy)
        show_value(self);
}

gboolean hom_value_entry_parse_number(const char *text, double *number)
{
    g_autofree char *copy = g_strdup(text);
    return hom_text_parse_number(g_strdelimit(g_strstrip(copy), ",", '.'), number);
}
