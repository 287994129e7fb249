/* A picture that can measure itself, draw through a viewport and answer hit tests. The window and every
 * export draw the same scenes; only the canvas differs. A scene is made from immutable data, off the main
 * thread if that is slow, and is then used by one thread at a time. */
#pragma once

#include <glib-object.h>

#include "canvas/canvas.h"

#define HOM_TYPE_SCENE (hom_scene_get_type())
G_DECLARE_DERIVABLE_TYPE(HomScene, hom_scene, HOM, SCENE, GObject)

/* The visible part of a scene's content along one axis, as fractions of the whole. */
typedef struct {
    double begin, end;
} HomSpan;

/* Axes, names and legends keep their size and place; only the content zooms. */
typedef struct {
    double width, height; /* pixels on screen, points on paper */
    HomSpan x, y;
} HomViewport;

#define HOM_VIEWPORT_WHOLE(width, height) ((HomViewport){(width), (height), {0, 1}, {0, 1}})

/* What lies under a point. Each kind of scene has its own kinds, and its own meaning for the two numbers. */
typedef struct {
    int kind; /* 0 for nothing */
    guint32 item, detail;
} HomHit;

struct _HomSceneClass {
    GObjectClass parent_class;

    /* The size at which the whole scene reads best on paper. A positive `*width` is kept. The export may
     * still draw it at any other size. */
    void (*measure)(HomScene *self, HomCanvas *canvas, double *width, double *height);

    void (*draw)(HomScene *self, HomCanvas *canvas, const HomViewport *viewport);

    /* The rest is optional. */

    /* Where the content that zooms is drawn, and how far it is worth magnifying along each axis. */
    HomRect (*content)(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                       double *max_zoom_y);

    HomHit (*hit)(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double x, double y);

    /* Draws what follows the pointer, on top of the cached still picture. */
    void (*draw_hover)(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, HomHit hit, double x,
                       double y);

    /* A tooltip in plain text, or NULL. */
    char *(*describe)(HomScene *self, HomHit hit);

    /* For a scene whose content is a list of equal rows, each with a name: their number, and whether they
     * follow each other down the page or across it. Such a scene can be printed on several pages, and must
     * name every row in view when each has a line of ordinary text's height. */
    guint32 (*count_rows)(HomScene *self, gboolean *across);
};

void hom_scene_measure(HomScene *self, HomCanvas *canvas, double *width, double *height);

/* Paints the theme's background, and the scene on it. */
void hom_scene_draw(HomScene *self, HomCanvas *canvas, const HomViewport *viewport);

/* A scene that does not zoom gives the whole viewport, and 1. The two results may be NULL. */
HomRect hom_scene_content(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                          double *max_zoom_y);
HomHit hom_scene_hit(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, double x, double y);
void hom_scene_draw_hover(HomScene *self, HomCanvas *canvas, const HomViewport *viewport, HomHit hit,
                          double x, double y);
char *hom_scene_describe(HomScene *self, HomHit hit);

/* 0 for a scene that has no rows. */
guint32 hom_scene_count_rows(HomScene *self, gboolean *across);
