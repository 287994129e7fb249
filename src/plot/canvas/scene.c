#include "canvas/scene.h"

G_DEFINE_ABSTRACT_TYPE(HomScene, hom_scene, G_TYPE_OBJECT)

static void hom_scene_class_init(HomSceneClass *klass)
{
}

static void hom_scene_init(HomScene *self)
{
}

void hom_scene_measure(HomScene *self, HomCanvas *canvas, double *width, double *height)
{
    HOM_SCENE_GET_CLASS(self)->measure(self, canvas, width, height);
}

void hom_scene_draw(HomScene *self, HomCanvas *canvas, const HomViewport *viewport)
{
    cairo_t *cr = hom_canvas_cairo(canvas);

    cairo_save(cr);
    hom_canvas_fill_rect(canvas, (HomRect){0, 0, viewport->width, viewport->height},
                         hom_canvas_theme(canvas)->background);
    HOM_SCENE_GET_CLASS(self)->draw(self, canvas, viewport);
    cairo_restore(cr);
}

HomRect hom_scene_content(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                          double *max_zoom_y)
{
    HomSceneClass *klass = HOM_SCENE_GET_CLASS(self);
    HomRect content = {0, 0, viewport->width, viewport->height};
    double zoom_x = 1, zoom_y = 1;

    if (klass->content != NULL)
        content = klass->content(self, canvas, viewport, &zoom_x, &zoom_y);
    if (max_zoom_x != NULL)
        *max_zoom_x = zoom_x;
    if (max_zoom_y != NULL)
        *max_zoom_y = zoom_y;
    return content;
}

HomHit hom_scene_hit(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    HomSceneClass *klass = HOM_SCENE_GET_CLASS(self);
    return klass->hit != NULL ? klass->hit(self, canvas, viewport, x, y) : (HomHit){0};
}

void hom_scene_draw_hover(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, HomHit hit,
                          double x, double y)
{
    HomSceneClass *klass = HOM_SCENE_GET_CLASS(self);

    if (klass->draw_hover == NULL)
        return;
    cairo_save(hom_canvas_cairo(canvas));
    klass->draw_hover(self, canvas, viewport, hit, x, y);
    cairo_restore(hom_canvas_cairo(canvas));
}

char *hom_scene_describe(HomScene *self, HomHit hit)
{
    HomSceneClass *klass = HOM_SCENE_GET_CLASS(self);
    return klass->describe != NULL ? klass->describe(self, hit) : NULL;
}

guint32 hom_scene_count_rows(HomScene *self, gboolean *across)
{
    HomSceneClass *klass = HOM_SCENE_GET_CLASS(self);

    *across = FALSE;
    return klass->count_rows != NULL ? klass->count_rows(self, across) : 0;
}
