#include "widgets/scene-view-private.h"

#include <math.h>

#include "widgets/building.h"

#define ZOOM_STEP 1.6
#define SMALLEST_SPAN 1e-9

/* What is left around a part that fills the view, as a share of it. */
#define REVEAL_MARGIN 0.06

static gboolean can_ask_scene(HomSceneView *self)
{
    return self->scene && gtk_widget_get_width(GTK_WIDGET(self)) > 0 &&
           gtk_widget_get_height(GTK_WIDGET(self)) > 0;
}

/* Where the content lies along an axis: its start and its length. */
static double find_content(HomSceneView *self, GtkOrientation axis, double *length)
{
    HomViewport viewport = hom_scene_view_get_viewport(self);
    HomRect content = {0, 0, viewport.width, viewport.height};
    if (can_ask_scene(self))
        content = hom_scene_content(self->scene, hom_scene_view_get_canvas(self), &viewport, NULL, NULL);
    *length = MAX(axis == GTK_ORIENTATION_HORIZONTAL ? content.width : content.height, 1);
    return axis == GTK_ORIENTATION_HORIZONTAL ? content.x : content.y;
}

GtkOrientation hom_scene_view_main_axis(HomSceneView *self, gboolean *has_rows)
{
    gboolean across = FALSE;
    *has_rows = self->scene && hom_scene_count_rows(self->scene, &across) > 0;
    return across ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
}

static double smallest_span(HomSceneView *self, GtkOrientation axis)
{
    if (!can_ask_scene(self))
        return SMALLEST_SPAN;
    double max_zoom[2];
    HomViewport viewport = hom_scene_view_get_viewport(self);
    hom_scene_content(self->scene, hom_scene_view_get_canvas(self), &viewport, &max_zoom[0], &max_zoom[1]);
    return 1 / MAX(max_zoom[axis], 1);
}

static HomSpan constrain(HomSceneView *self, GtkOrientation axis, HomSpan span)
{
    if (!isfinite(span.begin) || !isfinite(span.end))
        return (HomSpan){0, 1};
    double size = fmax(span.end - span.begin, smallest_span(self, axis));
    if (size > 1 - SMALLEST_SPAN)
        return (HomSpan){0, 1};
    double begin = CLAMP((span.begin + span.end - size) / 2, 0, 1 - size);
    return (HomSpan){begin, begin + size};
}

static gboolean store_span(HomSceneView *self, GtkOrientation axis, HomSpan wanted)
{
    HomSpan span = constrain(self, axis, wanted), old = self->spans[axis];
    if (fabs(span.begin - old.begin) + fabs(span.end - old.end) < SMALLEST_SPAN / 10)
        return FALSE;
    self->spans[axis] = span;
    g_clear_object(&self->still);
    return TRUE;
}

static void set_span(HomSceneView *self, GtkOrientation axis, HomSpan span)
{
    if (store_span(self, axis, span))
        hom_scene_view_redraw(self);
}

void hom_scene_view_set_spans(HomSceneView *self, HomSpan x, HomSpan y)
{
    set_span(self, GTK_ORIENTATION_HORIZONTAL, x);
    set_span(self, GTK_ORIENTATION_VERTICAL, y);
}

/* `anchor` is the place in the view, from 0 to 1, that stays still. */
static void zoom_axis(HomSceneView *self, GtkOrientation axis, double factor, double anchor)
{
    HomSpan span = self->spans[axis];
    double size = span.end - span.begin, new_size = fmax(size / factor, smallest_span(self, axis));
    double begin = span.begin + anchor * (size - new_size);
    set_span(self, axis, (HomSpan){begin, begin + new_size});
}

void hom_scene_view_zoom_at(HomSceneView *self, double factor, const double point[2], gboolean crosswise)
{
    gboolean has_rows;
    GtkOrientation main_axis = hom_scene_view_main_axis(self, &has_rows);
    for (GtkOrientation axis = 0; axis < 2; axis++) {
        if (has_rows && (axis == main_axis) == crosswise)
            continue;
        double length, start = find_content(self, axis, &length);
        zoom_axis(self, axis, factor, point ? CLAMP((point[axis] - start) / length, 0, 1) : 0.5);
    }
}

void hom_scene_view_zoom(HomSceneView *self, HomZoom zoom)
{
    if (zoom == HOM_ZOOM_FIT)
        hom_scene_view_set_spans(self, (HomSpan){0, 1}, (HomSpan){0, 1});
    else
        hom_scene_view_zoom_at(self, zoom == HOM_ZOOM_IN ? ZOOM_STEP : 1 / ZOOM_STEP, NULL, FALSE);
}

void hom_scene_view_pan(HomSceneView *self, GtkOrientation axis, HomSpan from, double pixels)
{
    double length;
    find_content(self, axis, &length);
    double shift = pixels / length * (from.end - from.begin);
    set_span(self, axis, (HomSpan){from.begin + shift, from.end + shift});
}

void hom_scene_view_reveal(HomSceneView *self, GtkOrientation axis, HomSpan part, gboolean zoom)
{
    HomSpan span = self->spans[axis];
    double size = span.end - span.begin, part_size = part.end - part.begin;
    if (zoom || part_size > size) {
        double margin = REVEAL_MARGIN * part_size;
        set_span(self, axis, (HomSpan){part.begin - margin, part.end + margin});
        return;
    }
    double margin = fmin(REVEAL_MARGIN * size, (size - part_size) / 2);
    double begin = fmin(fmax(span.begin, part.end + margin - size), part.begin - margin);
    set_span(self, axis, (HomSpan){begin, begin + size});
}

void hom_scene_view_set_ticks(HomSceneView *self, GtkOrientation axis, const double *ticks, gsize count)
{
    g_array_set_size(self->ticks[axis], 0);
    g_array_append_vals(self->ticks[axis], ticks, count);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static GtkAdjustment *adjustment_of(HomSceneView *self, GtkOrientation axis)
{
    return gtk_scrollbar_get_adjustment(GTK_SCROLLBAR(self->scrollbars[axis]));
}

static void on_scrolled(GtkAdjustment *adjustment, HomSceneView *self)
{
    GtkOrientation axis = adjustment == adjustment_of(self, GTK_ORIENTATION_VERTICAL);
    double begin = gtk_adjustment_get_value(adjustment);
    set_span(self, axis, (HomSpan){begin, begin + self->spans[axis].end - self->spans[axis].begin});
}

void hom_scene_view_init_spans(HomSceneView *self)
{
    for (GtkOrientation axis = 0; axis < 2; axis++) {
        GtkWidget *scrollbar = gtk_scrollbar_new(axis, gtk_adjustment_new(0, 0, 1, 0, 0, 1));
        self->spans[axis] = (HomSpan){0, 1};
        self->ticks[axis] = g_array_new(FALSE, FALSE, sizeof(double));
        self->scrollbars[axis] = scrollbar;
        gtk_widget_set_direction(gtk_widget_get_first_child(scrollbar), GTK_TEXT_DIR_LTR);
        gtk_widget_set_cursor_from_name(scrollbar, "default");
        gtk_widget_set_parent(scrollbar, GTK_WIDGET(self));
        g_signal_connect_object(adjustment_of(self, axis), "value-changed", G_CALLBACK(on_scrolled), self, 0);
    }
}

/* A scrollbar lies on the margin of the picture, beside the content, so the picture stays put when it comes.
 */
static void allocate_scrollbar(HomSceneView *self, GtkOrientation axis)
{
    GtkWidget *widget = GTK_WIDGET(self), *scrollbar = self->scrollbars[axis];
    HomSpan span = self->spans[axis];
    double size = span.end - span.begin;

    GtkAdjustment *adjustment = adjustment_of(self, axis);
    g_signal_handlers_block_by_func(adjustment, on_scrolled, self);
    gtk_adjustment_configure(adjustment, span.begin, 0, 1, size / 10, size * 0.9, size);
    g_signal_handlers_unblock_by_func(adjustment, on_scrolled, self);

    gtk_widget_set_child_visible(scrollbar, !hom_span_is_whole(span));
    if (hom_span_is_whole(span))
        return;

    int thickness, shortest;
    double length, start = find_content(self, axis, &length);
    gtk_widget_measure(scrollbar, !axis, -1, &thickness, NULL, NULL, NULL);
    gtk_widget_measure(scrollbar, axis, -1, &shortest, NULL, NULL, NULL);
    int extent = MAX((int) length, shortest);
    GtkAllocation across = {(int) start, gtk_widget_get_height(widget) - thickness, extent, thickness};
    GtkAllocation down = {gtk_widget_get_width(widget) - thickness, (int) start, thickness, extent};
    gtk_widget_size_allocate(scrollbar, axis == GTK_ORIENTATION_HORIZONTAL ? &across : &down, -1);
}

void hom_scene_view_allocate_scrollbars(HomSceneView *self)
{
    for (GtkOrientation axis = 0; axis < 2; axis++) {
        store_span(self, axis, self->spans[axis]);
        allocate_scrollbar(self, axis);
    }
}

static void snapshot_ticks(HomSceneView *self, GtkSnapshot *snapshot, GtkOrientation axis)
{
    const float reach = 11, thickness = 2;
    HomViewport viewport = hom_scene_view_get_viewport(self);
    GdkRGBA rgba = hom_colour_to_rgba(hom_canvas_theme(hom_scene_view_get_canvas(self))->emphasis);

    double length, start = find_content(self, axis, &length), taken = -INFINITY;
    for (guint i = 0; i < self->ticks[axis]->len; i++) {
        double place = floor(start + g_array_index(self->ticks[axis], double, i) * length - thickness / 2);
        if (place < taken)
            continue;
        taken = place + thickness;
        graphene_rect_t across = GRAPHENE_RECT_INIT(place, viewport.height - reach - 1, thickness, reach);
        graphene_rect_t down = GRAPHENE_RECT_INIT(viewport.width - reach - 1, place, reach, thickness);
        gtk_snapshot_append_color(snapshot, &rgba, axis == GTK_ORIENTATION_HORIZONTAL ? &across : &down);
    }
}

void hom_scene_view_snapshot_scrollbars(HomSceneView *self, GtkSnapshot *snapshot)
{
    for (GtkOrientation axis = 0; axis < 2; axis++) {
        gtk_widget_snapshot_child(GTK_WIDGET(self), self->scrollbars[axis], snapshot);
        snapshot_ticks(self, snapshot, axis);
    }
}

void hom_scene_view_describe(HomSceneView *self, HomFigureSpec *spec)
{
    HomViewport viewport = hom_scene_view_get_viewport(self);
    spec->x = viewport.x;
    spec->y = viewport.y;
}
