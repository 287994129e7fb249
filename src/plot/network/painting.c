#include "network/painting.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/marks.h"
#include "canvas/text.h"
#include "network/links.h"

#define N_SLICES 60
#define MOST_LANDMARKS 120
#define FADING 0.62 /* of what has nothing to do with the selection, towards the background */

static double zoom(const HomPainting *painting)
{
    return 1 / MAX(painting->x.end - painting->x.begin, painting->y.end - painting->y.begin);
}

static gboolean has_room_for_names(const HomPainting *painting)
{
    return zoom(painting) >= painting->placement->zoom_for_names * 0.999;
}

/* Discs shrink while they are crowded. */
static double radius_at(const HomPlacement *placement, guint32 vertex, double magnification)
{
    return placement->places[vertex].radius * CLAMP(magnification / placement->zoom_for_names, 0.3, 1);
}

static double radius(const HomPainting *painting, guint32 vertex)
{
    return radius_at(painting->placement, vertex, zoom(painting));
}

/* The size of a number in a disc of this radius, or 0 if it would be too small to read. */
static double number_size(HomCanvas *canvas, guint32 number, double disc)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double size = MIN(disc * (number > 99 ? 0.95 : 1.3), theme->font_size);

    /* A journal's smallest size is a rule; on screen a number may be a little smaller than a name. */
    return size >= theme->small_font_size * (hom_canvas_is_paper(canvas) ? 1 : 0.8) ? size : 0;
}

gboolean hom_painting_numbers_fit(const HomDiagram *diagram, const HomPlacement *placement, HomCanvas *canvas)
{
    for (guint32 i = 0; i < diagram->count; i++)
        if (number_size(canvas, diagram->vertices[i].number, radius_at(placement, i, 1)) == 0)
            return FALSE;
    return TRUE;
}

static gboolean is_faded(const HomPainting *painting, guint32 vertex)
{
    return painting->has_selection && painting->roles[vertex] == 0;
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
        double top =
            fmax(hom_painting_project(painting, 0, painting->placement->bands[group].begin).y, area.y);
        double bottom = fmin(hom_painting_project(painting, 0, painting->placement->bands[group].end).y,
                             area.y + area.height);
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

static void fill_sector(HomCanvas *canvas, HomPoint point, double size, double end_share, HomColour colour)
{
    cairo_t *cr = hom_canvas_cairo(canvas);

    hom_canvas_set_colour(canvas, colour);
    cairo_move_to(cr, point.x, point.y);
    cairo_arc(cr, point.x, point.y, size, -G_PI / 2, 2 * G_PI * end_share - G_PI / 2);
    cairo_fill(cr);
}

static gboolean draw_text_if_seen(const HomPainting *painting, const char *text, HomPoint point,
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
    guint32 number = painting->diagram->vertices[vertex].number;
    char text[12];
    HomTextStyle style = {
        .size = number_size(painting->canvas, number, radius(painting, vertex)),
        .colour = is_faded(painting, vertex) ? theme->muted : hom_colour_for_text_on(behind),
        .align = HOM_ALIGN_CENTRE,
    };

    g_snprintf(text, sizeof text, "%u", number);
    if (style.size > 0)
        draw_text_if_seen(painting, text, hom_painting_centre(painting, vertex), &style);
}

static void draw_disc(const HomPainting *painting, guint32 vertex, gboolean hovered)
{
    HomCanvas *canvas = painting->canvas;
    const HomTheme *theme = hom_canvas_theme(canvas);
    const HomVertex *facts = &painting->diagram->vertices[vertex];
    HomPoint point = hom_painting_centre(painting, vertex);
    double size = radius(painting, vertex), line = theme->line_width;
    HomColour slices[N_SLICES];

    if (!hom_rect_contains(hom_rect_inset(painting->area, -size), point.x, point.y))
        return;
    if (hovered || (painting->roles[vertex] & (HOM_VERTEX_SELECTED | HOM_VERTEX_FOUND)))
        fill_sector(canvas, point, size + 3 * line, 1,
                    hovered || (painting->roles[vertex] & HOM_VERTEX_SELECTED) ? theme->foreground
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

/* In a crowd, no room was kept for the names at the ends of the lines. */
static gboolean lacks_room_on_right(const HomPainting *painting, guint32 vertex, double offset,
                                    const HomTextStyle *style)
{
    if (has_room_for_names(painting) || painting->diagram->shape != HOM_DIAGRAM_BANDS)
        return FALSE;

    double left = painting->area.x + painting->area.width - hom_painting_centre(painting, vertex).x;
    HomRect box =
        hom_canvas_text_box(painting->canvas, painting->diagram->vertices[vertex].name, 0, 0, style);
    return left > 0 && left < offset + box.width;
}

static HomTextStyle name_style(const HomPainting *painting, guint32 vertex, HomPoint *point)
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
    *point = hom_painting_centre(painting, vertex);
    point->y -= shows_detail(painting, vertex) ? size * HOM_LINE_SPACING / 2 : 0;
    HomTextStyle style = {
        .size = size,
        .colour = is_faded(painting, vertex) ? hom_colour_mix(theme->muted, theme->background, 0.3)
                                             : theme->foreground,
        .max_width = MAX(place->name_room * spare, 1),
    };
    gboolean on_left = place->name_on_left || lacks_room_on_right(painting, vertex, offset, &style);
    point->x += on_left ? -offset : offset;
    style.align = on_left ? HOM_ALIGN_END : HOM_ALIGN_START;
    return style;
}

static HomRect name_box(const HomPainting *painting, guint32 vertex)
{
    HomPoint point;
    HomTextStyle style = name_style(painting, vertex, &point);
    return hom_canvas_text_box(painting->canvas, painting->diagram->vertices[vertex].name, point.x, point.y,
                               &style);
}

static void draw_name(const HomPainting *painting, guint32 vertex, gboolean on_plate)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    const HomVertex *facts = &painting->diagram->vertices[vertex];
    HomPoint point;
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

/* It is left out where it would cover a name. */
static void draw_hint(const HomPainting *painting, GArray *taken)
{
    const HomTheme *theme = hom_canvas_theme(painting->canvas);
    const char *hint = _("Zoom in to read all names");
    HomTextStyle style = {.size = theme->small_font_size,
                          .colour = theme->muted,
                          .italic = TRUE,
                          .align = HOM_ALIGN_END,
                          .anchor = HOM_ANCHOR_BOTTOM};
    HomPoint corner = {painting->area.x + painting->area.width - 4,
                       painting->area.y + painting->area.height - 2};
    HomRect box = hom_rect_inset(hom_canvas_text_box(painting->canvas, hint, corner.x, corner.y, &style), -3);

    if (!claim_room(taken, box, 0))
        return;
    hom_canvas_fill_rect(painting->canvas, box, hom_colour_with_alpha(theme->background, 0.85));
    hom_canvas_draw_text(painting->canvas, hint, corner.x, corner.y, &style);
}

/* In a crowd only those are named that have to do with the selection or the search, as far as they fit, or
 * else a scattering of the best connected. */
static void draw_chosen_names(const HomPainting *painting)
{
    static const HomVertexRole by_priority[] = {HOM_VERTEX_SELECTED, HOM_VERTEX_FOUND, HOM_VERTEX_NEIGHBOUR};
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(HomRect));

    for (gsize i = 0; i < G_N_ELEMENTS(by_priority); i++)
        for (guint32 vertex = 0; vertex < painting->diagram->count; vertex++)
            if ((painting->roles[vertex] & by_priority[i]) &&
                claim_room(taken, name_box(painting, vertex), 0))
                draw_name(painting, vertex, TRUE);
    if (!hom_canvas_is_paper(painting->canvas))
        draw_hint(painting, taken);
    for (guint32 i = 0; !painting->has_selection && i < MIN(painting->diagram->count, MOST_LANDMARKS); i++) {
        guint32 vertex = painting->by_degree[i];
        HomRect box = name_box(painting, vertex);
        if (painting->roles[vertex] == 0 && hom_rect_contains(painting->area, box.x + box.width, box.y) &&
            claim_room(taken, box, 1.2 * painting->placement->font_size))
            draw_name(painting, vertex, TRUE);
    }
    if (hom_canvas_is_paper(painting->canvas))
        hom_canvas_report_omitted_names(painting->canvas, painting->diagram->count - taken->len);
}

void hom_painting_draw_content(const HomPainting *painting, guint first)
{
    HomCanvas *canvas = painting->canvas;

    hom_canvas_push_clip(canvas, painting->area);
    hom_canvas_begin_group(canvas, "edges");
    hom_links_draw_faint(painting, first);
    if (painting->has_selection)
        hom_links_draw_bold(painting, HOM_NONE);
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
    hom_links_draw_bold(painting, vertex);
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
        HomPoint point = hom_painting_centre(painting, vertex);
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
