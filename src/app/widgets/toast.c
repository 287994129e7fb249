#include "widgets/toast.h"

#include "widgets/accessibility.h"
#include "widgets/building.h"

#define LEAST_SECONDS 3
#define LETTERS_READ_PER_SECOND 12

struct _HomToast {
    AdwBin parent_instance;
    GtkLabel *message;
    GtkEventControllerMotion *pointer;
    guint timer;
};

G_DEFINE_FINAL_TYPE(HomToast, hom_toast, ADW_TYPE_BIN)

static void dismiss(HomToast *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static gboolean on_timer(gpointer data)
{
    HomToast *self = data;
    if (!gtk_event_controller_motion_contains_pointer(self->pointer))
        dismiss(self);
    return G_SOURCE_CONTINUE;
}

static void hom_toast_dispose(GObject *object)
{
    g_clear_handle_id(&HOM_TOAST(object)->timer, g_source_remove);
    G_OBJECT_CLASS(hom_toast_parent_class)->dispose(object);
}

static void hom_toast_class_init(HomToastClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = hom_toast_dispose;

    gtk_widget_class_set_css_name(widget_class, "toast");
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/toast.ui");
    gtk_widget_class_bind_template_child(widget_class, HomToast, message);
    gtk_widget_class_bind_template_child(widget_class, HomToast, pointer);
    gtk_widget_class_bind_template_callback(widget_class, dismiss);
}

static void hom_toast_init(HomToast *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void hom_toast_show(HomToast *self, const char *text)
{
    g_autofree char *message = g_utf8_make_valid(text, -1);
    guint seconds = MAX(LEAST_SECONDS, g_utf8_strlen(message, -1) / LETTERS_READ_PER_SECOND);

    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add(1000 * seconds, on_timer, self);
    gtk_label_set_text(self->message, message);
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    hom_widget_announce(GTK_WIDGET(self), message);
}
