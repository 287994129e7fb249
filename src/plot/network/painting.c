#include "network/painting.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/marks.h"
#include "canvas/text.h"

#define N_SLICES 60
#define MOST_SMOOTH_LINKS 500
#define MOST_LANDMARKS 120
#define FADING 0.62 /* of what has nothing to do with the selection, towards the background */

typedef struct {
    double x, y;
} Point;

static double zoom(const HomPainting *painting)
{
    return 1 / MAX(painting->x.end - painting->x.begin, painting->y.end - painting->y.begin);
}

static gboolean has_room_for_names(const HomPainting *painting)
{
    return zoom(painting) >= painting->placement->zoom_for_names * 0.999;
}

static Point project(const HomPainting *painting, double x, double y)
{
    HomRect area = painting->area;
    return (Point){area.x + area.width * (x - painting->x.begin) / (painting->x.end - painting->x.begin),
                   area.y + area.height * (y - painting->y.begin) / (painting->y.end - painting->y.begin)};
}

static Point centre(const HomPainting *painting, guint32 vertex)
{
    return project(painting, painting->placement->places[vertex].x, painting->placement->places[vertex].y);
}

/* Discs shrink while they are crowded. */
static double radius(const HomPainting *painting, guint32 vertex)
{
    return painting->placement->places[vertex].radius *
           CLAMP(zoom(painting) / painting->placement->zoom_for_names, 0.3, 1);
}

static gboolean is_faded(const HomPainting *painting, guint32 vertex)
{
    return painting->has_selection && painting->roles[vertex] == 0;
}

/* Paper gets no translucency, which EPS would turn into pixels. */
static void set_faint_colour(HomCanvas *canvas, HomColour colour, double opacity)
{
    hom_canvas_set_colour(canvas, hom_canvas_is_paper(canvas)
                                      ? hom_colour_mix(hom_canvas_theme(canvas)->background, colour, opacity)
                                      : hom_colour_with_alpha(colour, opacity));
}

void hom_painting_draw_bands(const HomPainting *painting, double left)
{
    HomCanvas *canvas = painting->canvas;
    const HomTheme *theme = hom_canvas_theme(canvas);
    const GPtrArray *titles = painting->diagram->group_titles;
    HomRect area = painting->area;
    HomTextStyle style = {.bold = TRUE, .colour = theme->muted, .align = HOM_ALIGN_END};
    double line = hom_canvas_line_height(canvas, &style), lowest_free = area.y + area.height;

    hom_canvas_begin_group(canvas, "layers");
    for (guint group = 0; group < titles->len; group++) {
        double top = fmax(project(painting, 0, painting->placement->bands[group].begin).y, area.y);
        double bottom =
            fmin(project(painting, 0, painting->placement->bands[group].end).y, area.y + area.height);
        double middle = (top + bottom) / 2;
        if (bottom <= top)
            continue;
        if (group % 2 == 0)
            hom_canvas_fill_rect(canvas, (HomRect){area.x, top, area.width, bottom - top},
                                 hom_colour_mix(theme->background, theme->faint, 0.26));
        hom_canvas_draw_line(canvas, area.x, top + theme->line_width, area.x, bottom - 2 * theme->line_width,
                             theme->muted, theme->line_width);
        if (middle + line / 2 > lowest_free || middle - line / 2 < area.y)
            continue;
        hom_canvas_draw_text(canvas, titles->pdata[group], area.x - theme->font_size / 2, middle, &style);
        lowest_free = middle - line / 2;
    }
    hom_canvas_draw_text(canvas, painting->diagram->axis_title, left, area.y + area.height / 2,
                         &(HomTextStyle){.colour = theme->muted,
                                         .align = HOM_ALIGN_CENTRE,
                                         .anchor = HOM_ANCHOR_TOP,
                                         .angle = HOM_ANGLE_UP,
                                         .max_width = area.height});
    hom_canvas_end_group(canvas);
}

/* Links */

static Point towards(Point from, Point to, double share)
{
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/* A chord that bends towards the middle of the ring. A directed one narrows to a point at its target, and
 * keeps to the right, clear of the one that comes back. */
static void fill_chord(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    Point from = centre(painting, link->source), to = centre(painting, link->target);
    Point bend = towards(from, to, 0.5), hub = project(painting, 0.5, 0.5);
    double length = fmax(hypot(to.x - from.x, to.y - from.y), 1e-9),
           taper = painting->diagram->directed ? 0.08 : 1;
    Point outline[2][17];
    int last = G_N_ELEMENTS(outline[0]) - 1;

    /* Between neighbours a full bend would be a hairpin. */
    bend = towards(bend, hub, fmin(0.6, 0.55 * length / fmax(hypot(hub.x - bend.x, hub.y - bend.y), 1e-9)));
    if (painting->diagram->directed)
        bend = (Point){bend.x - (to.y - from.y) * 0.06, bend.y + (to.x - from.x) * 0.06};
    for (int i = 0; i <= last; i++) {
        double along = (double) i / last;
        Point near = towards(from, bend, along), far = towards(bend, to, along),
              point = towards(near, far, along);
        double scale = width / 2 * (1 + (taper - 1) * along) /
                       fmax(hypot(far.x - near.x, far.y - near.y), length * 1e-6);
        Point side = {(near.y - far.y) * scale, (far.x - near.x) * scale};
        outline[0][i] = (Point){point.x + side.x, point.y + side.y};
        outline[1][last - i] = (Point){point.x - side.x, point.y - side.y};
    }
    for (int half = 0; half < 2; half++)
        for (int i = 0; i <= last; i++)
            cairo_line_to(cr, outline[half][i].x, outline[half][i].y);
    cairo_fill(cr);
}

static void stroke_ribbon(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    Point from = centre(painting, link->source), to = centre(painting, link->target),
          middle = towards(from, to, 0.5);

    cairo_set_line_width(cr, width);
    cairo_move_to(cr, from.x, from.y);
    cairo_curve_to(cr, middle.x, from.y, middle.x, to.y, to.x, to.y);
    cairo_stroke(cr);
}

static void stroke_edge(const HomPainting *painting, const HomLink *link, double width)
{
    cairo_t *cr = hom_canvas_cairo(painting->canvas);
    Point from = centre(painting, link->source), to = centre(painting, link->target);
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

static void draw_faint_links(const HomPainting *painting, guint first)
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

        set_faint_colour(
            painting->canvas,
            coloured ? hom_colour_mix(colour, theme->muted, summed ? 0 : 0.2) : theme->muted,
            (summed ? 0.15 + 0.7 * sqrt(link->strength) : opacity) *
                (painting->has_selection ? 0.45 : 1));
        draw_link(painting, link, 1);
    }
    cairo_set_antialias(hom_canvas_cairo(painting->canvas), CAIRO_ANTIALIAS_DEFAULT);
}

static gboolean is_in_focus(const HomPainting *painting, guint32 vertex, guint32 hovered)
{
    return hovered != HOM_NONE ? vertex == hovered : painting->roles[vertex] & HOM_ROLE_SELECTED;
}

/* Those of `hovered` or, if that is HOM_NONE, of the selection. */
static void draw_bold_links(const HomPainting *painting, guint32 hovered)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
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
        draw_link(painting, link, hom_canvas_is_paper(painting->canvas) ? 2 : 1.2);
    }
}

/* Vertices */

/* Fills the slices of a disc, and returns how many there are. */
static guint slice_colours(const HomPainting *painting, guint32 vertex, HomColour slices[N_SLICES])
{
    const HomDiagram *diagram = painting->diagram;
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    guint32 n_members = hom_sparse_row_length(diagram->members, vertex);
    guint count = diagram->colours != NULL && n_members > 0 ? N_SLICES : 1;

    if (count > 1)
        hom_strip_pool(diagram->colours, &diagram->members->columns[diagram->members->starts[vertex]],
                       n_members, theme->missing, slices, count);
    else if (diagram->vertices[vertex].colour != HOM_COLOUR_NONE)
        slices[0] = diagram->vertices[vertex].colour;
    else
        slices[0] = n_members > 0 ? theme->missing : theme->muted;
    for (guint i = 0; is_faded(painting, vertex) && i < count; i++)
        slices[i] = hom_colour_mix(slices[i], theme->background, FADING);
    return count;
}

static void fill_sector(HomCanvas *canvas, Point point, double size, double end_share, HomColour colour)
{
    cairo_t *cr = hom_canvas_cairo(canvas);

    hom_canvas_set_colour(canvas, colour);
    cairo_move_to(cr, point.x, point.y);
    cairo_arc(cr, point.x, point.y, size, -G_PI / 2, 2 * G_PI * end_share - G_PI / 2);
    cairo_fill(cr);
}

static gboolean draw_text_if_seen(const HomPainting *painting, const char *text, Point point,
                                  const HomTextStyle *style)
{
    HomRect area = painting->area, box = hom_canvas_text_box(painting->canvas, text, point.x, point.y, style);
    HomRect around = hom_rect_inset(area, -1);
    gboolean seen = hom_canvas_is_paper(painting->canvas)
                        ? hom_rect_contains(around, box.x, box.y) &&
                              hom_rect_contains(around, box.x + box.width, box.y + box.height)
                        : hom_rect_overlaps(box, area);

    if (seen)
        hom_canvas_draw_text(painting->canvas, text, point.x, point.y, style);
    return seen;
}

static void draw_number(const HomPainting *painting, guint32 vertex, HomColour behind)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    double disc = radius(painting, vertex);
    char text[12];
    int digits = g_snprintf(text, sizeof text, "%u", painting->diagram->vertices[vertex].number);
    HomTextStyle style = {
        .size = MIN(disc * (digits > 2 ? 0.95 : 1.3), theme->font_size),
        .colour = is_faded(painting, vertex) ? theme->muted : hom_colour_for_text_on(behind),
        .align = HOM_ALIGN_CENTRE,
    };

    /* A journal's smallest size is a rule; on screen a number may be a little smaller than a name. */
    if (style.size >= theme->small_font_size * (hom_canvas_is_paper(painting->canvas) ? 1 : 0.8))
        draw_text_if_seen(painting, text, centre(painting, vertex), &style);
}

static void draw_disc(const HomPainting *painting, guint32 vertex, gboolean hovered)
{
    HomCanvas *canvas = painting->canvas;
    const HomTheme *theme = hom_canvas_theme(canvas);
    const HomVertex *facts = &painting->diagram->vertices[vertex];
    Point point = centre(painting, vertex);
    double size = radius(painting, vertex), line = theme->line_width;
    HomColour slices[N_SLICES];

    if (!hom_rect_contains(hom_rect_inset(painting->area, -size), point.x, point.y))
        return;
    if (hovered || (painting->roles[vertex] & (HOM_ROLE_SELECTED | HOM_ROLE_FOUND)))
        fill_sector(canvas, point, size + 3 * line, 1,
                    hovered || (painting->roles[vertex] & HOM_ROLE_SELECTED) ? theme->foreground
                                                                             : theme->emphasis);
    fill_sector(canvas, point, size + line, 1, theme->background);

    guint count = slice_colours(painting, vertex, slices);
    if (facts->mark > 0 && painting->diagram->shape == HOM_DIAGRAM_BANDS) {
        hom_canvas_draw_mark(canvas, facts->mark - 1, point.x, point.y, 2.3 * size, slices[0]);
        return;
    }
    /* Each slice lies on the later ones, which leaves no seams. */
    for (guint end = count; end > 0; end--)
        if (end == count || slices[end - 1] != slices[end])
            fill_sector(canvas, point, size, (double) end / count, slices[end - 1]);
    if (facts->number > 0 && painting->diagram->colours == NULL)
        draw_number(painting, vertex, slices[0]);
    if (facts->mark > 0) {
        double side = painting->placement->places[vertex].name_on_left ? -1 : 1,
               font = painting->placement->font_size;
        hom_canvas_draw_mark(canvas, facts->mark - 1, point.x + side * (size + 0.9 * font), point.y,
                             1.2 * font, facts->colour);
    }
}

static gboolean shows_detail(const HomPainting *painting, guint32 vertex)
{
    return painting->diagram->vertices[vertex].detail != NULL &&
           zoom(painting) >= painting->placement->zoom_for_details;
}

static HomTextStyle name_style(const HomPainting *painting, guint32 vertex, Point *point)
{
    const HomPlace *place = &painting->placement->places[vertex];
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    double size = painting->placement->font_size,
           spare = MAX(zoom(painting) / painting->placement->zoom_for_names, 1);
    double gap = painting->diagram->shape == HOM_DIAGRAM_BANDS
                     ? HOM_NAME_GAP
                     : 2 * HOM_NAME_GAP + (painting->diagram->vertices[vertex].mark > 0) * HOM_MARK_ROOM;
    double offset = radius(painting, vertex) + gap * size;

    /* Small text grows back to its usual size as zooming makes room. */
    size = MIN(size + floor(size * (spare - 1) / 2), theme->font_size);
    *point = centre(painting, vertex);
    point->x += place->name_on_left ? -offset : offset;
    point->y -= shows_detail(painting, vertex) ? size * HOM_LINE_SPACING / 2 : 0;
    return (HomTextStyle){
        .size = size,
        .colour = is_faded(painting, vertex) ? hom_colour_mix(theme->muted, theme->background, 0.3)
                                             : theme->foreground,
        .align = place->name_on_left ? HOM_ALIGN_END : HOM_ALIGN_START,
        .max_width = MAX(place->name_room * spare, 1),
    };
}

static HomRect name_box(const HomPainting *painting, guint32 vertex)
{
    Point point;
    HomTextStyle style = name_style(painting, vertex, &point);
    return hom_canvas_text_box(painting->canvas, painting->diagram->vertices[vertex].name, point.x, point.y,
                               &style);
}

static void draw_name(const HomPainting *painting, guint32 vertex, gboolean on_plate)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    const HomVertex *facts = &painting->diagram->vertices[vertex];
    Point point;
    HomTextStyle style = name_style(painting, vertex, &point);

    if (on_plate && painting->diagram->shape == HOM_DIAGRAM_BANDS)
        hom_canvas_fill_rect(
            painting->canvas, name_box(painting, vertex),
            hom_colour_with_alpha(theme->background, hom_canvas_is_paper(painting->canvas) ? 1 : 0.8));
    if (!draw_text_if_seen(painting, facts->name, point, &style) || !shows_detail(painting, vertex))
        return;
    point.y += style.size * HOM_LINE_SPACING;
    style.size = MAX(HOM_DETAIL_SIZE * style.size, theme->small_font_size);
    style.colour = is_faded(painting, vertex) ? style.colour : theme->muted;
    draw_text_if_seen(painting, facts->detail, point, &style);
}

static gboolean claim_room(GArray *taken, HomRect box, double clearance)
{
    for (guint i = 0; i < taken->len; i++)
        if (hom_rect_overlaps(hom_rect_inset(box, -clearance), g_array_index(taken, HomRect, i)))
            return FALSE;
    g_array_append_val(taken, box);
    return TRUE;
}

static void draw_hint(const HomPainting *painting)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    const char *hint = _("Zoom in to read all names");
    HomTextStyle style = {.size = theme->small_font_size,
                          .colour = theme->muted,
                          .italic = TRUE,
                          .align = HOM_ALIGN_END,
                          .anchor = HOM_ANCHOR_BOTTOM};
    Point corner = {painting->area.x + painting->area.width - 4,
                    painting->area.y + painting->area.height - 2};

    hom_canvas_fill_rect(
        painting->canvas,
        hom_rect_inset(hom_canvas_text_box(painting->canvas, hint, corner.x, corner.y, &style), -3),
        hom_colour_with_alpha(theme->background, 0.85));
    hom_canvas_draw_text(painting->canvas, hint, corner.x, corner.y, &style);
}

/* In a crowd only those are named that have to do with the selection or the search, as far as they fit, or
 * else a scattering of the best connected. */
static void draw_chosen_names(const HomPainting *painting)
{
    static const HomRole by_priority[] = {HOM_ROLE_SELECTED, HOM_ROLE_FOUND, HOM_ROLE_NEIGHBOUR};
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(HomRect));

    for (gsize i = 0; i < G_N_ELEMENTS(by_priority); i++)
        for (guint32 vertex = 0; vertex < painting->diagram->count; vertex++)
            if ((painting->roles[vertex] & by_priority[i]) &&
                claim_room(taken, name_box(painting, vertex), 0))
                draw_name(painting, vertex, TRUE);
    for (guint32 i = 0; !painting->has_selection && i < MIN(painting->diagram->count, MOST_LANDMARKS); i++) {
        guint32 vertex = painting->by_degree[i];
        HomRect box = name_box(painting, vertex);
        if (painting->roles[vertex] == 0 && hom_rect_contains(painting->area, box.x + box.width, box.y) &&
            claim_room(taken, box, 1.2 * painting->placement->font_size))
            draw_name(painting, vertex, TRUE);
    }
    if (!hom_canvas_is_paper(painting->canvas))
        draw_hint(painting);
    hom_canvas_report_omitted_names(painting->canvas, painting->diagram->count - taken->len);
}

void hom_painting_draw_content(const HomPainting *painting, guint first)
{
    HomCanvas *canvas = painting->canvas;

    hom_canvas_push_clip(canvas, painting->area);
    hom_canvas_begin_group(canvas, "edges");
    draw_faint_links(painting, first);
    if (painting->has_selection)
        draw_bold_links(painting, HOM_NONE);
    hom_canvas_end_group(canvas);

    hom_canvas_begin_group(canvas, "nodes");
    for (guint32 vertex = 0; vertex < painting->diagram->count; vertex++)
        draw_disc(painting, vertex, FALSE);
    hom_canvas_end_group(canvas);

    hom_canvas_begin_group(canvas, "labels");
    for (guint32 vertex = 0; has_room_for_names(painting) && vertex < painting->diagram->count; vertex++)
        draw_name(painting, vertex, painting->roles[vertex] != 0);
    if (!has_room_for_names(painting))
        draw_chosen_names(painting);
    hom_canvas_end_group(canvas);
    hom_canvas_pop_clip(canvas);
}

void hom_painting_draw_hover(const HomPainting *painting, guint32 vertex)
{
    HomPainting unfaded = *painting;
    gboolean in_bands = painting->diagram->shape == HOM_DIAGRAM_BANDS;

    unfaded.has_selection = FALSE;
    hom_canvas_push_clip(painting->canvas, painting->area);
    draw_bold_links(painting, vertex);
    for (guint i = 0; i < painting->links->len; i++) {
        const HomLink *link = &g_array_index(painting->links, HomLink, i);
        if (link->source == vertex || link->target == vertex)
            draw_disc(&unfaded, link->source == vertex ? link->target : link->source, FALSE);
    }
    draw_disc(&unfaded, vertex, TRUE);
    if (in_bands)
        draw_name(&unfaded, vertex, TRUE);
    hom_canvas_pop_clip(painting->canvas);
}

guint32 hom_painting_find(const HomPainting *painting, double x, double y)
{
    double reach = painting->placement->font_size / 2, least = reach;
    guint32 nearest = HOM_NONE;

    if (!hom_rect_contains(painting->area, x, y))
        return HOM_NONE;
    for (guint32 vertex = 0; vertex < painting->diagram->count; vertex++) {
        Point point = centre(painting, vertex);
        double distance = hypot(point.x - x, point.y - y) - radius(painting, vertex);
        if (has_room_for_names(painting) && fabs(point.y - y) < 3 * reach &&
            hom_rect_contains(name_box(painting, vertex), x, y))
            return vertex;
        if (distance < least) {
            least = distance;
            nearest = vertex;
        }
    }
    return nearest;
}
