#include "network/links.h"

#include <math.h>

#define MOST_SMOOTH_LINKS 500

/* The dashes of more would blur into each other, and take most of a frame's time. */
#define MOST_DASHED_LINKS 1000

/* Paper gets no translucency, which EPS would turn into pixels. */
static void set_faint_colour(HomCanvas *canvas, HomColour colour, double opacity)
{
    hom_canvas_set_colour(canvas, hom_canvas_is_paper(canvas)
                                      ? hom_colour_mix(hom_canvas_theme(canvas)->background, colour, opacity)
                                      : hom_colour_with_alpha(colour, opacity));
}

static HomPoint towards(HomPoint from, HomPoint to, double share)
{
    return (HomPoint){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/* A chord that bends towards the middle of the ring. A directed one narrows to a point at its target, and
 * keeps to the right, clear of the one that comes back. */
static void fill_chord(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    HomPoint from = hom_painting_centre(painting, link->source),
             to = hom_painting_centre(painting, link->target);
    HomPoint bend = towards(from, to, 0.5), hub = hom_painting_project(painting, 0.5, 0.5);
    double length = fmax(hypot(to.x - from.x, to.y - from.y), 1e-9),
           taper = painting->diagram->directed ? 0.08 : 1;
    HomPoint outline[2][17];
    int last = G_N_ELEMENTS(outline[0]) - 1;

    /* Between neighbours a full bend would be a hairpin. */
    bend = towards(bend, hub, fmin(0.6, 0.55 * length / fmax(hypot(hub.x - bend.x, hub.y - bend.y), 1e-9)));
    if (painting->diagram->directed)
        bend = (HomPoint){bend.x - (to.y - from.y) * 0.06, bend.y + (to.x - from.x) * 0.06};
    for (int i = 0; i <= last; i++) {
        double along = (double) i / last;
        HomPoint near = towards(from, bend, along), far = towards(bend, to, along),
                 point = towards(near, far, along);
        double scale = width / 2 * (1 + (taper - 1) * along) /
                       fmax(hypot(far.x - near.x, far.y - near.y), length * 1e-6);
        HomPoint side = {(near.y - far.y) * scale, (far.x - near.x) * scale};
        outline[0][i] = (HomPoint){point.x + side.x, point.y + side.y};
        outline[1][last - i] = (HomPoint){point.x - side.x, point.y - side.y};
    }
    for (int half = 0; half < 2; half++)
        for (int i = 0; i <= last; i++)
            cairo_line_to(cr, outline[half][i].x, outline[half][i].y);
    cairo_fill(cr);
}

static void stroke_ribbon(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    HomPoint from = hom_painting_centre(painting, link->source),
             to = hom_painting_centre(painting, link->target), middle = towards(from, to, 0.5);

    cairo_set_line_width(cr, width);
    cairo_move_to(cr, from.x, from.y);
    cairo_curve_to(cr, middle.x, from.y, middle.x, to.y, to.x, to.y);
    cairo_stroke(cr);
}

static void stroke_edge(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    HomPoint from = hom_painting_centre(painting, link->source),
             to = hom_painting_centre(painting, link->target);
    HomRect box = {fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x), fabs(to.y - from.y)};
    double bulge = painting->placement->font_size;

    if (!hom_rect_overlaps(hom_rect_inset(box, -bulge), painting->area))
        return;
    cairo_set_line_width(cr, width);
    cairo_move_to(cr, from.x, from.y);
    /* Along a line of names, an edge would strike them out. */
    if (box.height < bulge / 2)
        cairo_curve_to(cr, from.x, from.y - 1.3 * bulge, to.x, to.y - 1.3 * bulge, to.x, to.y);
    else
        cairo_line_to(cr, to.x, to.y);
    cairo_stroke(cr);
}

static void draw_link(const HomPainting *painting, const HomLink *link, double boldness)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    double thin = theme->thin_line_width, font_size = painting->placement->font_size;

    if (painting->diagram->shape == HOM_DIAGRAM_RING)
        fill_chord(painting, link, thin + sqrt(link->strength) * font_size);
    else if (painting->diagram->shape == HOM_DIAGRAM_COLUMNS)
        stroke_ribbon(painting, link, thin / 2 + link->strength * 0.6 * font_size);
    else
        stroke_edge(painting, link, boldness * thin * (1 + link->strength));
}

void hom_links_draw_faint(const HomPainting *painting, guint first)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    const HomDiagram *diagram = painting->diagram;
    gboolean paper = hom_canvas_is_paper(painting->canvas), summed = diagram->shape != HOM_DIAGRAM_BANDS;
    /* The more edges there are, the fainter each must be for the names to stand out. */
    double opacity =
        CLAMP((paper ? 10 : 4) / sqrt(painting->links->len - first + 1), paper ? 0.22 : 0.07, 0.5);

    /* Thousands of faint lines need no fine smoothing, and it would be most of a frame's time. */
    if (!paper && painting->links->len - first > MOST_SMOOTH_LINKS)
        cairo_set_antialias(hom_canvas_cairo(painting->canvas), CAIRO_ANTIALIAS_FAST);
    for (guint i = first; i < painting->links->len; i++) {
        const HomLink *link = &g_array_index(painting->links, HomLink, i);
        HomColour colour = diagram->vertices[link->source].colour;
        gboolean coloured = diagram->colours == NULL && colour != HOM_COLOUR_NONE && !painting->has_selection;

        set_faint_colour(painting->canvas,
                         coloured ? hom_colour_mix(colour, theme->muted, summed ? 0 : 0.2) : theme->muted,
                         (summed ? 0.15 + 0.7 * sqrt(link->strength) : opacity) *
                             (painting->has_selection ? 0.45 : 1));
        draw_link(painting, link, 1);
    }
    cairo_set_antialias(hom_canvas_cairo(painting->canvas), CAIRO_ANTIALIAS_DEFAULT);
}

static gboolean is_in_focus(const HomPainting *painting, guint32 vertex, guint32 hovered)
{
    return hovered != HOM_NONE ? vertex == hovered : painting->roles[vertex] & HOM_VERTEX_SELECTED;
}

void hom_links_draw_bold(const HomPainting *painting, guint32 hovered)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    const double dashes[] = {0.55 * theme->font_size, 0.3 * theme->font_size};
    double count = 1;

    for (guint i = 0; i < painting->links->len; i++) {
        const HomLink *link = &g_array_index(painting->links, HomLink, i);
        count += is_in_focus(painting, link->source, hovered) || is_in_focus(painting, link->target, hovered);
    }
    for (guint i = 0; i < painting->links->len; i++) {
        const HomLink *link = &g_array_index(painting->links, HomLink, i);
        gboolean outgoing = is_in_focus(painting, link->source, hovered);
        if (!outgoing && !is_in_focus(painting, link->target, hovered))
            continue;
        set_faint_colour(painting->canvas,
                         outgoing && painting->diagram->directed ? theme->emphasis : theme->accent,
                         CLAMP(5.5 / sqrt(count), hom_canvas_is_paper(painting->canvas) ? 0.5 : 0.2, 0.8));
        gboolean is_dashed = outgoing && painting->diagram->directed && count <= MOST_DASHED_LINKS;
        cairo_set_dash(cr, dashes, is_dashed ? G_N_ELEMENTS(dashes) : 0, 0);
        draw_link(painting, link, hom_canvas_is_paper(painting->canvas) ? 2 : 1.2);
    }
    cairo_set_dash(cr, NULL, 0, 0);
}
