#include "widgets/scene-view-private.h"

#include <adwaita.h>

G_DEFINE_FINAL_TYPE(HomSceneView, hom_scene_view, GTK_TYPE_WIDGET)

/* Pictures hold far more text than the controls around them. */
#define FONT_SCALE 0.88

static HomCanvas *make_canvas(HomSceneView *self)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    HomTheme theme = hom_theme_get(adw_style_manager_get_dark(style) ? HOM_THEME_DARK : HOM_THEME_LIGHT);

    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(GTK_WIDGET(self)));
    double size = (double) pango_font_description_get_size(font) / PANGO_SCALE;
    if (!pango_font_description_get_size_is_absolute(font))
        size *= 96.0 / 72;
    hom_theme_set_font(&theme, pango_font_description_get_family(font), round(size * FONT_SCALE));

    if (adw_style_manager_get_high_contrast(style))
        hom_theme_raise_contrast(&theme);
    return hom_canvas_new(&theme);
}

HomCanvas *hom_scene_view_get_canvas(HomSceneView *self)
{
    if (!self->canvas)
        self->canvas = make_canvas(self);
    return self->canvas;
}

static void forget_theme(HomSceneView *self)
{
    g_clear_pointer(&self->canvas, hom_canvas_free);
    hom_scene_view_redraw(self);
}

HomViewport hom_scene_view_get_viewport(HomSceneView *self)
{
    return (HomViewport){gtk_widget_get_width(GTK_WIDGET(self)), gtk_widget_get_height(GTK_WIDGET(self)),
                         self->spans[GTK_ORIENTATION_HORIZONTAL], self->spans[GTK_ORIENTATION_VERTICAL]};
}

HomHit hom_scene_view_hit(HomSceneView *self, double x, double y)
{
    HomViewport viewport = hom_scene_view_get_viewport(self);
    if (!self->scene || !hom_rect_contains((HomRect){0, 0, viewport.width, viewport.height}, x, y))
        return (HomHit){0};
    return hom_scene_hit(self->scene, hom_scene_view_get_canvas(self), &viewport, x, y);
}

static GdkTexture *draw_still(HomSceneView *self, const HomViewport *viewport, int scale)
{
    int width = (int) viewport->width * scale, height = (int) viewport->height * scale;
    int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width);
    gsize size = (gsize) stride * height;
    guchar *pixels = g_malloc0(size);

    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, width, height, stride);
    cairo_surface_set_device_scale(surface, scale, scale);
    cairo_t *cr = cairo_create(surface);
    HomCanvas *canvas = hom_scene_view_get_canvas(self);
    hom_canvas_begin(canvas, cr);
    if (self->scene)
        hom_scene_draw(self->scene, canvas, viewport);
    else
        hom_canvas_fill_rect(canvas, (HomRect){0, 0, viewport->width, viewport->height},
                             hom_canvas_theme(canvas)->background);
    hom_canvas_end(canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);

    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, size);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static void snapshot_hover(HomSceneView *self, GtkSnapshot *snapshot, const HomViewport *viewport,
                           const graphene_rect_t *bounds)
{
    if (!self->scene || !self->has_pointer || self->drag == HOM_DRAG_PAN)
        return;
    HomHit hit = self->drag == HOM_DRAG_HANDLE ? self->grabbed
                                               : hom_scene_view_hit(self, self->pointer[0], self->pointer[1]);
    if (!hit.kind)
        return;

    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, bounds);
    HomCanvas *canvas = hom_scene_view_get_canvas(self);
    hom_canvas_begin(canvas, cr);
    hom_scene_draw_hover(self->scene, canvas, viewport, hit, self->pointer[0], self->pointer[1]);
    hom_canvas_end(canvas);
    cairo_destroy(cr);
}

static void hom_scene_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    HomSceneView *self = HOM_SCENE_VIEW(widget);
    HomViewport viewport = hom_scene_view_get_viewport(self);
    if (viewport.width < 1 || viewport.height < 1)
        return;

    int scale = gtk_widget_get_scale_factor(widget);
    if (self->still && (gdk_texture_get_width(self->still) != (int) viewport.width * scale ||
                        gdk_texture_get_height(self->still) != (int) viewport.height * scale))
        g_clear_object(&self->still);
    if (!self->still)
        self->still = draw_still(self, &viewport, scale);

    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, viewport.width, viewport.height);
    gtk_snapshot_append_texture(snapshot, self->still, &bounds);
    snapshot_hover(self, snapshot, &viewport, &bounds);
    hom_scene_view_snapshot_scrollbars(self, snapshot);
}

static void hom_scene_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    HomSceneView *self = HOM_SCENE_VIEW(widget);
    hom_scene_view_allocate_scrollbars(self);
    if (self->menu)
        gtk_popover_present(GTK_POPOVER(self->menu));
}

static gboolean hom_scene_view_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                             GtkTooltip *tooltip)
{
    HomSceneView *self = HOM_SCENE_VIEW(widget);
    if (by_keyboard || self->drag != HOM_DRAG_NONE)
        return FALSE;
    HomHit hit = hom_scene_view_hit(self, x, y);
    g_autofree char *text = hit.kind ? hom_scene_describe(self->scene, hit) : NULL;
    if (!text)
        return FALSE;

    /* Without an area of its own the tooltip would stay put, and soon describe something else. */
    gtk_tooltip_set_tip_area(tooltip, &(GdkRectangle){x - 3, y - 3, 7, 7});
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void hom_scene_view_system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
    GTK_WIDGET_CLASS(hom_scene_view_parent_class)->system_setting_changed(widget, setting);
    forget_theme(HOM_SCENE_VIEW(widget));
}

/* The font is that of the window, and known only within one. */
static void hom_scene_view_realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(hom_scene_view_parent_class)->realize(widget);
    forget_theme(HOM_SCENE_VIEW(widget));
}

static void hom_scene_view_dispose(GObject *object)
{
    HomSceneView *self = HOM_SCENE_VIEW(object);
    self->handles = NULL;
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    for (guint axis = 0; axis < 2; axis++) {
        g_clear_pointer(&self->scrollbars[axis], gtk_widget_unparent);
        g_clear_pointer(&self->ticks[axis], g_array_unref);
    }
    g_clear_object(&self->scene);
    g_clear_object(&self->still);
    g_clear_pointer(&self->canvas, hom_canvas_free);
    G_OBJECT_CLASS(hom_scene_view_parent_class)->dispose(object);
}

static void hom_scene_view_class_init(HomSceneViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = hom_scene_view_dispose;
    widget_class->snapshot = hom_scene_view_snapshot;
    widget_class->size_allocate = hom_scene_view_size_allocate;
    widget_class->query_tooltip = hom_scene_view_query_tooltip;
    widget_class->system_setting_changed = hom_scene_view_system_setting_changed;
    widget_class->realize = hom_scene_view_realize;
    gtk_widget_class_set_css_name(widget_class, "sceneview");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);

    GType type = G_TYPE_FROM_CLASS(klass);
    g_signal_new("picked", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_POINTER,
                 G_TYPE_INT);
    g_signal_new("activated", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    g_signal_new("menu", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void hom_scene_view_init(HomSceneView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_has_tooltip(widget, TRUE);
    gtk_widget_set_hexpand(widget, TRUE);
    gtk_widget_set_vexpand(widget, TRUE);
    gtk_widget_set_overflow(widget, GTK_OVERFLOW_HIDDEN);
    hom_scene_view_init_spans(self);
    hom_scene_view_init_input(self);

    AdwStyleManager *style = adw_style_manager_get_default();
    g_signal_connect_object(style, "notify::dark", G_CALLBACK(forget_theme), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(style, "notify::high-contrast", G_CALLBACK(forget_theme), self,
                            G_CONNECT_SWAPPED);
}

void hom_scene_view_set_scene(HomSceneView *self, HomScene *scene)
{
    g_set_object(&self->scene, scene);
    hom_scene_view_redraw(self);
}

void hom_scene_view_redraw(HomSceneView *self)
{
    g_clear_object(&self->still);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
