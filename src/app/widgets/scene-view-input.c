#include "widgets/scene-view-private.h"

#include <math.h>

#define WHEEL_ZOOM 1.3
#define WHEEL_PIXELS 60.0
#define PAGE_SHARE 0.7
#define DRAG_THRESHOLD 4

static const char *handle_cursor(HomSceneView *self, HomHit hit)
{
    return self->handles && hit.kind ? self->handles->cursor(self->handles_owner, hit) : NULL;
}

static gboolean is_over_scrollbar(HomSceneView *self, double x, double y)
{
    GtkWidget *under = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);
    return under && under != GTK_WIDGET(self);
}

static void update_cursor(HomSceneView *self)
{
    const char *name = "grabbing";
    if (self->drag == HOM_DRAG_HANDLE)
        name = handle_cursor(self, self->grabbed);
    else if (self->drag != HOM_DRAG_PAN)
        name = handle_cursor(self, hom_scene_view_hit(self, self->pointer[0], self->pointer[1]));

    GdkCursor *cursor = gtk_widget_get_cursor(GTK_WIDGET(self));
    if (g_strcmp0(name, cursor ? gdk_cursor_get_name(cursor) : NULL) != 0)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), name);
}

static void on_motion(HomSceneView *self, double x, double y)
{
    /* GTK repeats the last motion after each frame; drawing again for it would never end. */
    gboolean has_pointer = self->drag != HOM_DRAG_NONE || !is_over_scrollbar(self, x, y);
    if (has_pointer == self->has_pointer && x == self->pointer[0] && y == self->pointer[1])
        return;
    self->has_pointer = has_pointer;
    self->pointer[0] = x;
    self->pointer[1] = y;
    update_cursor(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_leave(HomSceneView *self)
{
    self->has_pointer = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean on_scroll(HomSceneView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    gboolean crosswise = (state & GDK_SHIFT_MASK) != 0, has_rows;
    double unit =
        gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL ? WHEEL_PIXELS : 2;

    if (state & GDK_CONTROL_MASK) {
        hom_scene_view_zoom_at(self, pow(WHEEL_ZOOM, -(dx + dy) * unit / WHEEL_PIXELS), self->pointer,
                               crosswise);
        return GDK_EVENT_STOP;
    }

    /* A plain wheel follows the rows, whichever way they run. */
    GtkOrientation wheel_axis = hom_scene_view_main_axis(self, &has_rows);
    if (crosswise)
        wheel_axis = !wheel_axis;
    hom_scene_view_pan(self, wheel_axis, self->spans[wheel_axis], dy * unit);
    hom_scene_view_pan(self, GTK_ORIENTATION_HORIZONTAL, self->spans[GTK_ORIENTATION_HORIZONTAL], dx * unit);

    /* A picture that cannot move leaves the wheel to whatever scrolls around it. */
    return !hom_span_is_whole(self->spans[0]) || !hom_span_is_whole(self->spans[1]);
}

static void on_pinch_begin(HomSceneView *self)
{
    self->pinch_scale = 1;
}

static void on_pinch(HomSceneView *self, double scale, GtkGesture *gesture)
{
    double centre[2];
    if (scale > 0 && gtk_gesture_get_bounding_box_center(gesture, &centre[0], &centre[1])) {
        hom_scene_view_zoom_at(self, scale / self->pinch_scale, centre, FALSE);
        self->pinch_scale = scale;
    }
}

static void on_drag_begin(HomSceneView *self, double x, double y, GtkGestureSingle *gesture)
{
    guint button = gtk_gesture_single_get_current_button(gesture);
    if (button == GDK_BUTTON_SECONDARY || is_over_scrollbar(self, x, y)) {
        gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_widget_grab_focus(GTK_WIDGET(self));
    memcpy(self->spans_at_grab, self->spans, sizeof self->spans);
    self->grabbed = hom_scene_view_hit(self, x, y);
    self->drag = HOM_DRAG_UNDECIDED;

    if (button == GDK_BUTTON_PRIMARY && handle_cursor(self, self->grabbed)) {
        self->drag = HOM_DRAG_HANDLE;
        self->handles->begin(self->handles_owner, self->grabbed);
        self->handles->move(self->handles_owner, self->grabbed, x, y);
    }
}

static void on_drag_update(HomSceneView *self, double dx, double dy, GtkGestureDrag *gesture)
{
    double x, y;
    if (self->drag == HOM_DRAG_UNDECIDED && hypot(dx, dy) > DRAG_THRESHOLD) {
        self->drag = HOM_DRAG_PAN;
        update_cursor(self);
    }
    if (self->drag == HOM_DRAG_PAN) {
        hom_scene_view_pan(self, GTK_ORIENTATION_HORIZONTAL, self->spans_at_grab[0], -dx);
        hom_scene_view_pan(self, GTK_ORIENTATION_VERTICAL, self->spans_at_grab[1], -dy);
    } else if (self->drag == HOM_DRAG_HANDLE && self->handles &&
               gtk_gesture_drag_get_start_point(gesture, &x, &y)) {
        self->handles->move(self->handles_owner, self->grabbed, x + dx, y + dy);
    }
}

static void on_drag_end(HomSceneView *self)
{
    HomDrag drag = self->drag;
    self->drag = HOM_DRAG_NONE;
    if (drag == HOM_DRAG_HANDLE && self->handles)
        self->handles->end(self->handles_owner, self->grabbed);
    update_cursor(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* It runs in the capture phase, so the drag has not ended yet and still tells a click from a pan. */
static void on_click(HomSceneView *self, int n_presses, double x, double y, GtkEventController *controller)
{
    if (self->drag != HOM_DRAG_UNDECIDED)
        return;
    GdkModifierType state = gtk_event_controller_get_current_event_state(controller);
    HomSelectMode mode = state & GDK_SHIFT_MASK     ? HOM_SELECT_RANGE
                         : state & GDK_CONTROL_MASK ? HOM_SELECT_TOGGLE
                                                    : HOM_SELECT_REPLACE;
    HomHit hit = hom_scene_view_hit(self, x, y);
    if (n_presses == 2 && mode == HOM_SELECT_REPLACE)
        g_signal_emit_by_name(self, "activated", &hit);
    else
        g_signal_emit_by_name(self, "picked", &hit, mode);
}

static void open_menu(HomSceneView *self, HomHit hit, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    g_signal_emit_by_name(self, "menu", &hit);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &(GdkRectangle){(int) x, (int) y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void on_right_click(HomSceneView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
    if (!self->menu || self->drag != HOM_DRAG_NONE)
        return;
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    open_menu(self, hom_scene_view_hit(self, x, y), x, y);
}

static gboolean on_menu_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    HomSceneView *self = HOM_SCENE_VIEW(widget);
    if (self->menu)
        open_menu(self, (HomHit){0}, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 4.0);
    return self->menu != NULL;
}

/* For pictures whose page has no other use for these keys. */
static gboolean on_key(HomSceneView *self, guint key)
{
    gboolean is_page = key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down;
    gboolean is_sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
    GtkOrientation axis = is_sideways ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
    if (!(is_page || is_sideways || key == GDK_KEY_Up || key == GDK_KEY_Down) ||
        hom_span_is_whole(self->spans[axis]))
        return GDK_EVENT_PROPAGATE;

    double step = is_page ? PAGE_SHARE * gtk_widget_get_height(GTK_WIDGET(self)) : WHEEL_PIXELS;
    gboolean is_back = key == GDK_KEY_Left || key == GDK_KEY_Up || key == GDK_KEY_Page_Up;
    hom_scene_view_pan(self, axis, self->spans[axis], is_back ? -step : step);
    return GDK_EVENT_STOP;
}

/* Adds the controller, and returns it for further signals. */
static gpointer listen(HomSceneView *self, gpointer controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
}

void hom_scene_view_init_input(HomSceneView *self)
{
    gpointer motion = listen(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);

    listen(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
           G_CALLBACK(on_scroll));

    gpointer pinch = listen(self, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch));
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);

    gpointer drag = listen(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
    gtk_gesture_single_set_button(drag, 0);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);

    gpointer click = listen(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_click));
    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);

    gpointer right_click = listen(self, gtk_gesture_click_new(), "pressed", G_CALLBACK(on_right_click));
    gtk_gesture_single_set_button(right_click, GDK_BUTTON_SECONDARY);

    listen(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));

    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(shortcuts),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Menu|<Shift>F10"),
                         gtk_callback_action_new(on_menu_key, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), shortcuts);
}

void hom_scene_view_set_menu(HomSceneView *self, GMenuModel *menu)
{
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    self->menu = gtk_popover_menu_new_from_model(menu);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
    gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
}

void hom_scene_view_set_handles(HomSceneView *self, const HomSceneHandles *handles, gpointer owner)
{
    self->handles = handles;
    self->handles_owner = owner;
}
