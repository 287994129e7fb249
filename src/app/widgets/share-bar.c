#include "widgets/share-bar.h"

#include <math.h>

#include "widgets/building.h"

#define BAR_HEIGHT 4
#define TICK_HEIGHT 8
#define TICK_WIDTH 2
#define SWATCH_SIZE 10

#define HOM_TYPE_SHARE_BAR (hom_share_bar_get_type())
G_DECLARE_FINAL_TYPE(HomShareBar, hom_share_bar, HOM, SHARE_BAR, GtkWidget)

struct _HomShareBar {
    GtkWidget parent_instance;
    double share, reference;
    float thickness;
    HomColour colour;
};

G_DEFINE_FINAL_TYPE(HomShareBar, hom_share_bar, GTK_TYPE_WIDGET)

static GdkRGBA fill_colour(HomShareBar *self)
{
    GdkRGBA colour;

    if (self->colour == HOM_COLOUR_NONE)
        gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(self)), &colour);
    else
        colour = hom_colour_to_rgba(self->colour);
    return colour;
}

static void hom_share_bar_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    HomShareBar *self = HOM_SHARE_BAR(widget);
    float width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    graphene_rect_t track =
        GRAPHENE_RECT_INIT(0, floorf((height - self->thickness) / 2), width, self->thickness);
    GdkRGBA fill = fill_colour(self), ink;
    GskRoundedRect outline;

    gtk_style_context_get_color(gtk_widget_get_style_context(gtk_widget_get_parent(widget)), &ink);
    gtk_snapshot_push_rounded_clip(snapshot,
                                   gsk_rounded_rect_init_from_rect(&outline, &track, self->thickness / 2));
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){ink.red, ink.green, ink.blue, 0.12F}, &track);
    track.size.width = ceil(width * self->share);
    gtk_snapshot_append_color(snapshot, &fill, &track);
    gtk_snapshot_pop(snapshot);

    if (!isnan(self->reference))
        gtk_snapshot_append_color(
            snapshot, &ink,
            &GRAPHENE_RECT_INIT(round((width - TICK_WIDTH) * self->reference), 0, TICK_WIDTH, height));
}

static void hom_share_bar_class_init(HomShareBarClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = hom_share_bar_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "sharebar");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void hom_share_bar_init(HomShareBar *self)
{
    self->thickness = BAR_HEIGHT;
}

GtkWidget *hom_share_bar_new(double share, double reference, HomColour colour)
{
    HomShareBar *self = g_object_new(HOM_TYPE_SHARE_BAR, "height-request",
                                     isnan(reference) ? BAR_HEIGHT + 2 : TICK_HEIGHT, NULL);
    self->share = share;
    self->reference = reference;
    self->colour = colour;
    return GTK_WIDGET(self);
}

GtkWidget *hom_swatch_new(HomColour colour)
{
    GtkWidget *swatch = hom_share_bar_new(1, NAN, colour);
    HOM_SHARE_BAR(swatch)->thickness = SWATCH_SIZE;
    gtk_widget_set_size_request(swatch, SWATCH_SIZE, SWATCH_SIZE);
    return swatch;
}
