#include "widgets/banner.h"

#include <glib/gi18n.h>

#include "widgets/accessibility.h"
#include "widgets/building.h"

struct _HomBanner {
    AdwBin parent_instance;
    GtkImage *icon;
    GtkLabel *message;
    GtkBox *buttons;
};

G_DEFINE_FINAL_TYPE(HomBanner, hom_banner, ADW_TYPE_BIN)

static guint dismissed_signal;

static void on_close_clicked(HomBanner *self)
{
    hom_banner_show(self, NULL, FALSE);
    g_signal_emit(self, dismissed_signal, 0);
}

static void hom_banner_class_init(HomBannerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    dismissed_signal =
        g_signal_new("dismissed", HOM_TYPE_BANNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/banner.ui");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
    gtk_widget_class_bind_template_child(widget_class, HomBanner, icon);
    gtk_widget_class_bind_template_child(widget_class, HomBanner, message);
    gtk_widget_class_bind_template_child(widget_class, HomBanner, buttons);
    gtk_widget_class_bind_template_callback(widget_class, on_close_clicked);
}

static void hom_banner_init(HomBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void hom_banner_show(HomBanner *self, const char *text, gboolean is_error)
{
    gboolean was_shown = gtk_widget_get_visible(GTK_WIDGET(self));
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
    hom_box_remove_all(self->buttons);
    if (text == NULL)
        return;

    g_autofree char *message = g_utf8_make_valid(text, -1);
    if (!was_shown || !g_str_equal(message, gtk_label_get_text(self->message)))
        hom_widget_announce(GTK_WIDGET(self), message);
    gtk_label_set_text(self->message, message);
    hom_widget_set_label(GTK_WIDGET(self), is_error ? _("Problem") : _("Notice"));
    gtk_image_set_from_icon_name(self->icon,
                                 is_error ? "dialog-warning-symbolic" : "dialog-information-symbolic");
    gtk_widget_set_css_classes(GTK_WIDGET(self),
                               (const char *[]){"banner", is_error ? "problem" : NULL, NULL});
}

GtkBox *hom_banner_get_buttons(HomBanner *self)
{
    return self->buttons;
}
