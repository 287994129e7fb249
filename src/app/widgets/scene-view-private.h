/* What the three files of the scene view share: scene-view.c draws, scene-view-spans.c keeps the part in
 * view, and scene-view-input.c turns gestures into calls on both. Arrays of two are by GtkOrientation. */
#pragma once

#include "widgets/scene-view.h"

typedef enum {
    HOM_DRAG_NONE,
    HOM_DRAG_UNDECIDED, /* a click, unless the pointer moves on */
    HOM_DRAG_PAN,
    HOM_DRAG_HANDLE,
} HomDrag;

struct _HomSceneView {
    GtkWidget parent_instance;

    HomScene *scene;
    HomCanvas *canvas;
    GdkTexture *still; /* NULL when it is out of date */

    HomSpan spans[2];
    GtkWidget *scrollbars[2];
    GArray *ticks[2]; /* of double */

    gboolean has_pointer;
    double pointer[2];

    HomDrag drag;
    HomHit grabbed;
    HomSpan spans_at_grab[2];
    double pinch_scale;
    const HomSceneHandles *handles;
    gpointer handles_owner;

    GtkWidget *menu;
};

void hom_scene_view_init_spans(HomSceneView *self);
void hom_scene_view_init_input(HomSceneView *self);

HomHit hom_scene_view_hit(HomSceneView *self, double x, double y);

/* The axis that the scene's rows follow, or else the vertical one. */
GtkOrientation hom_scene_view_main_axis(HomSceneView *self, gboolean *has_rows);

/* Magnifies about a point of the widget, or with NULL about the middle. `crosswise` picks the other axis of a
 * scene with rows. */
void hom_scene_view_zoom_at(HomSceneView *self, double factor, const double point[2], gboolean crosswise);

/* Shows what lies `pixels` further along an axis than `from` does. */
void hom_scene_view_pan(HomSceneView *self, GtkOrientation axis, HomSpan from, double pixels);

void hom_scene_view_allocate_scrollbars(HomSceneView *self);
void hom_scene_view_snapshot_scrollbars(HomSceneView *self, GtkSnapshot *snapshot);

static inline gboolean hom_span_is_whole(HomSpan span)
{
    return span.end - span.begin >= 1;
}
