/* The widget that shows any scene. It keeps the still picture until something changes and draws hover on top;
 * it gives tooltips, zooms under the pointer (Ctrl and the wheel, or a pinch), pans, scrolls, and follows the
 * desktop's colours and font. In a scene with rows, zooming acts on the rows, and with Shift on the other
 * axis.
 *
 * Signals:
 *   "picked"    void (HomSceneView *, const HomHit *hit, HomSelectMode mode, gpointer)
 *               A click, also on nothing. A right click does not emit it.
 *   "activated" void (HomSceneView *, const HomHit *hit, gpointer)
 *               The second click of a double click.
 *   "menu"      void (HomSceneView *, const HomHit *hit, gpointer)
 *               The context menu is about to open: the time to select what is under it. */
#pragma once

#include <gtk/gtk.h>

#include "figures/figure-spec.h"

typedef enum {
    HOM_ZOOM_IN,
    HOM_ZOOM_OUT,
    HOM_ZOOM_FIT,
} HomZoom;

/* For templates, after g_type_ensure(). It is focusable and has the role of an image: give it a label. */
#define HOM_TYPE_SCENE_VIEW (hom_scene_view_get_type())
G_DECLARE_FINAL_TYPE(HomSceneView, hom_scene_view, HOM, SCENE_VIEW, GtkWidget)

/* Takes a reference; NULL shows the bare background. The part in view stays as it is. */
void hom_scene_view_set_scene(HomSceneView *self, HomScene *scene);

/* Call it after changing the scene. */
void hom_scene_view_redraw(HomSceneView *self);

/* What the scene is drawn with, for questions to it. The canvas lasts until the theme changes. */
HomCanvas *hom_scene_view_get_canvas(HomSceneView *self);
HomViewport hom_scene_view_get_viewport(HomSceneView *self);

/* Notes the part in view in a figure's spec. */
void hom_scene_view_describe(HomSceneView *self, HomFigureSpec *spec);

/* Any numbers will do: they are brought within the scene and its greatest zoom. */
void hom_scene_view_set_spans(HomSceneView *self, HomSpan x, HomSpan y);

void hom_scene_view_zoom(HomSceneView *self, HomZoom zoom);

/* Moves as little as it can to bring a part of the content into view along one axis; with `zoom`, the part
 * fills the view. */
void hom_scene_view_reveal(HomSceneView *self, GtkOrientation axis, HomSpan part, gboolean zoom);

/* Marks on the scrollbar of one axis, as fractions of the content, ascending. They are copied. */
void hom_scene_view_set_ticks(HomSceneView *self, GtkOrientation axis, const double *ticks, gsize count);

/* For a right click, the Menu key and Shift+F10. */
void hom_scene_view_set_menu(HomSceneView *self, GMenuModel *menu);

/* Things in a scene that can be dragged. Dragging anything else pans. */
typedef struct {
    /* The name of the cursor over `hit` if it can be dragged, or else NULL. */
    const char *(*cursor)(gpointer owner, HomHit hit);
    void (*begin)(gpointer owner, HomHit hit);
    void (*move)(gpointer owner, HomHit hit, double x, double y);
    void (*end)(gpointer owner, HomHit hit);
} HomSceneHandles;

/* `handles` is static, and `owner` outlives the view. */
void hom_scene_view_set_handles(HomSceneView *self, const HomSceneHandles *handles, gpointer owner);
