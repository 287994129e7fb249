/* Times frames of the tree's picture as the window makes them with Cairo, drawn afresh and copied onto the
 * screen: bench-frames LEAVES [PICTURE.png] Prints the median processor time of a frame while zooming,
 * panning and dragging the cut, as JSON. */
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "support/made-up-tree.h"

#define WIDTH 1600
#define HEIGHT 1000
#define N_FRAMES 61
#define DEGREE 20
#define FEWEST_IN_VIEW 40.0

typedef enum {
    ZOOM,
    PAN,
    CUT,
} Gesture;

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* `progress` runs from 0 to 1 through the gesture. */
static HomViewport advance(HomTreeScene *scene, const HomTree *tree, Gesture gesture, double progress)
{
    HomViewport viewport = HOM_VIEWPORT_WHOLE(WIDTH, HEIGHT);
    if (gesture == ZOOM) {
        double size = pow(fmin(FEWEST_IN_VIEW / tree->n_leaves, 1), progress);
        viewport.y = (HomSpan){0.4 * (1 - size), 0.4 + 0.6 * size};
    } else if (gesture == PAN) {
        viewport.y = (HomSpan){0.75 * progress, 0.25 + 0.75 * progress};
    } else {
        g_autoptr(HomCut) cut =
            hom_cut_new_at_height(tree, (0.8 - 0.7 * progress) * hom_tree_height(tree, hom_tree_root(tree)));
        hom_tree_scene_set_cut(scene, cut);
    }
    return viewport;
}

static double time_gesture(HomTreeScene *scene, const HomTree *tree, Gesture gesture, HomCanvas *canvas,
                           cairo_surface_t *surface)
{
    double times[N_FRAMES];
    for (guint frame = 0; frame < N_FRAMES; frame++) {
        double start = milliseconds();
        HomViewport viewport = advance(scene, tree, gesture, frame / (N_FRAMES - 1.0));
        cairo_surface_t *still = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
        cairo_t *cr = cairo_create(still);
        hom_canvas_begin(canvas, cr);
        hom_scene_draw(HOM_SCENE(scene), canvas, &viewport);
        hom_canvas_end(canvas);
        cairo_destroy(cr);

        cr = cairo_create(surface);
        cairo_set_source_surface(cr, still, 0, 0);
        cairo_paint(cr);
        cairo_destroy(cr);
        cairo_surface_destroy(still);
        times[frame] = milliseconds() - start;
    }
    qsort(times, N_FRAMES, sizeof *times, compare_times);
    return times[N_FRAMES / 2];
}

int main(int argc, char **argv)
{
    guint64 n_leaves;
    if (argc < 2 || !g_ascii_string_to_unsigned(argv[1], 10, 100, 10000000, &n_leaves, NULL)) {
        g_printerr("Usage: bench-frames LEAVES [PICTURE.png], with at least 100 leaves\n");
        return 2;
    }

    /* As many nodes to a type as in a fly's brain: 140,000 to 8,000. */
    g_autoptr(MadeUp) made_up = made_up_new(n_leaves, n_leaves * 8 / 140, DEGREE);
    g_autoptr(HomTreeScene) scene = made_up_scene(made_up, 0.5);
    HomTheme theme = hom_theme_get(HOM_THEME_LIGHT);
    g_autoptr(HomCanvas) canvas = hom_canvas_new(&theme);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);

    double times[3];
    for (Gesture gesture = ZOOM; gesture <= CUT; gesture++) {
        times[gesture] = time_gesture(scene, made_up->tree, gesture, canvas, surface);
        if (gesture == PAN && argc > 2)
            cairo_surface_write_to_png(surface, argv[2]);
    }
    cairo_surface_destroy(surface);
    printf("{\"zoom_ms\": %.2f, \"pan_ms\": %.2f, \"cut_ms\": %.2f}\n", times[ZOOM], times[PAN], times[CUT]);
    return 0;
}
