#include "network/network-scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/text.h"
#include "network/painting.h"

#define HIT_VERTEX 1
#define NATURAL_WIDTH 72.0 /* times the font's size */

/* More links than these would be a grey wash, and slow. The rest show when a vertex is selected. */
#define MOST_EDGES 4000
#define MOST_CHORDS 160

struct _HomNetworkScene {
    HomScene parent_instance;

    HomDiagram *diagram;
    GArray *links;
    guint first_shown_link;
    guint32 *by_degree;
    guint8 *roles;
    gboolean has_selection;

    HomPlacement *placement; /* the last one, and the theme that it was made for */
    HomTheme theme;
    gboolean lists_all; /* its discs are too small for numbers, so the key lists every cluster */
};

G_DEFINE_FINAL_TYPE(HomNetworkScene, hom_network_scene, HOM_TYPE_SCENE)

/* The key below the picture */

static double key_part(HomCanvas *canvas, const HomLegend *legend, HomRect place, gboolean draw)
{
    double gap = hom_canvas_theme(canvas)->font_size / 2;

    if (legend->n_entries == 0)
        return 0;
    return gap + (draw ? hom_legend_draw(legend, canvas, place.x, place.y + gap, place.width)
                       : hom_legend_height(legend, canvas, place.width));
}

static double key_colours(const HomDiagram *diagram, gboolean lists_all, HomCanvas *canvas, HomRect place,
                          gboolean draw)
{
    const HomStrip *strip = diagram->colours;
    double gap = hom_canvas_theme(canvas)->font_size / 2;

    if (strip != NULL && strip->numbers != NULL) {
        double width = fmin(hom_colour_bar_natural_width(&strip->bar, canvas), place.width);
        return gap + (draw ? hom_colour_bar_draw(&strip->bar, canvas, place.x, place.y + gap, width)
                           : hom_colour_bar_height(&strip->bar, canvas));
    }

    g_autoptr(GArray) entries = g_array_copy(strip != NULL ? strip->entries
                                             : lists_all   ? diagram->clusters
                                                           : diagram->named_clusters);
    HomLegendEntry missing = {strip != NULL ? _("no value") : _("none"), hom_canvas_theme(canvas)->missing};
    gboolean any_missing = strip != NULL && strip->has_missing;
    for (guint32 i = 0; strip == NULL && diagram->clusters->len > 0 && i < diagram->count; i++)
        any_missing |= diagram->vertices[i].number == 0;
    if (any_missing)
        g_array_append_val(entries, missing);
    for (guint i = 0; i < entries->len; i++)
        g_array_index(entries, HomLegendEntry, i).swatch = HOM_SWATCH_DOT;

    gboolean is_wide = place.width > NATURAL_WIDTH / 1.5 * hom_canvas_theme(canvas)->font_size;
    HomLegend legend = {strip != NULL ? strip->title : _("Cluster"), (HomLegendEntry *) entries->data,
                        entries->len,
                        hom_canvas_is_paper(canvas) ? 8
                        : strip != NULL             ? 6
                                                    : 1 + is_wide};
    return key_part(canvas, &legend, place, draw);
}

/* On screen the colours of a selection's edges are always explained, so that a click moves nothing. */
static double key_marks(HomNetworkScene *self, HomCanvas *canvas, HomRect place, gboolean draw)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    const HomDiagram *diagram = self->diagram;
    g_autoptr(GArray) entries = g_array_copy(diagram->marks);
    /* A chord needs no dashes, since it narrows towards its target. */
    HomSwatch leaving = diagram->shape == HOM_DIAGRAM_RING ? HOM_SWATCH_LINE : HOM_SWATCH_DASHES;
    HomLegendEntry ends[] = {{diagram->in_name, theme->accent, HOM_SWATCH_LINE},
                             {diagram->out_name, theme->emphasis, leaving}};

    if (diagram->in_name != NULL && (self->has_selection || !hom_canvas_is_paper(canvas)))
        g_array_append_vals(entries, ends, G_N_ELEMENTS(ends));
    return key_part(canvas, &(HomLegend){NULL, (HomLegendEntry *) entries->data, entries->len, 3}, place,
                    draw);
}

static gboolean is_coloured_by_number(const HomDiagram *diagram)
{
    return diagram->colours == NULL && diagram->clusters->len > 0;
}

/* Measures the key at the width of `place`, and draws it there if asked. Returns its height. */
static double lay_out_key(HomNetworkScene *self, gboolean lists_all, HomCanvas *canvas, HomRect place,
                          gboolean draw)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomTextStyle style = {.size = (theme->font_size + theme->small_font_size) / 2,
                          .colour = theme->muted,
                          .max_width = place.width};
    g_autofree char *omitted =
        self->first_shown_link == 0
            ? NULL
            : g_strdup_printf(_("The %u strongest of %u links are drawn."),
                              self->links->len - self->first_shown_link, self->links->len);
    const char *numbers =
        is_coloured_by_number(self->diagram) && !lists_all ? _("The number in a disc is its cluster.") : "";
    g_autofree char *caption =
        g_strjoin(" ", numbers, self->diagram->caption != NULL ? self->diagram->caption : "", omitted, NULL);
    double top = place.y;

    place.y += key_colours(self->diagram, lists_all, canvas, place, draw);
    place.y += key_marks(self, canvas, place, draw);
    if (*g_strstrip(caption) != '\0') {
        place.y += theme->font_size / 2;
        place.y += draw ? hom_canvas_draw_paragraph(canvas, caption, place.x, place.y, &style, 5)
                        : hom_canvas_paragraph_height(canvas, caption, &style, 5);
    }
    return place.y - top;
}

/* The frame */

static double margin(HomCanvas *canvas)
{
    return hom_canvas_is_paper(canvas) ? 0 : 0.8 * hom_canvas_theme(canvas)->font_size;
}

static double axis_width(const HomDiagram *diagram, HomCanvas *canvas)
{
    const GPtrArray *titles = diagram->group_titles;

    if (diagram->shape != HOM_DIAGRAM_BANDS)
        return 0;
    return hom_canvas_widest_text(canvas, (const char *const *) titles->pdata, titles->len,
                                  &(HomTextStyle){.bold = TRUE}) +
           2.1 * hom_canvas_theme(canvas)->font_size;
}

/* Where the content goes. The key follows below it, unless it would take half of the page. */
static HomRect find_area(HomNetworkScene *self, HomCanvas *canvas, const HomViewport *viewport,
                         gboolean *has_key)
{
    HomRect area = hom_rect_inset((HomRect){0, 0, viewport->width, viewport->height}, margin(canvas));
    double axis = axis_width(self->diagram, canvas);

    area.x += axis;
    area.width = MAX(area.width - axis, 1);
    double key = lay_out_key(self, self->lists_all, canvas, area, FALSE);
    if (has_key != NULL)
        *has_key = key < area.height * 0.6;
    area.height = MAX(area.height - (key < area.height * 0.6 ? key : 0), 1);
    return area;
}

static HomRect place_vertices(HomNetworkScene *self, gboolean lists_all, HomCanvas *canvas,
                              const HomViewport *viewport, gboolean *has_key)
{
    self->lists_all = lists_all;
    HomRect area = find_area(self, canvas, viewport, has_key);

    g_clear_pointer(&self->placement, hom_placement_free);
    self->placement = hom_placement_new(self->diagram, canvas, area.width, area.height);
    return area;
}

static HomPainting prepare(HomNetworkScene *self, HomCanvas *canvas, const HomViewport *viewport,
                           gboolean *has_key)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomRect area = find_area(self, canvas, viewport, has_key);

    if (self->placement == NULL || self->placement->width != area.width ||
        self->placement->height != area.height || self->theme.font_size != theme->font_size ||
        self->theme.small_font_size != theme->small_font_size ||
        !g_str_equal(self->theme.font, theme->font)) {
        area = place_vertices(self, FALSE, canvas, viewport, has_key);
        if (is_coloured_by_number(self->diagram) &&
            !hom_painting_numbers_fit(self->diagram, self->placement, canvas))
            area = place_vertices(self, TRUE, canvas, viewport, has_key);
        self->theme = *theme;
    }
    return (HomPainting){canvas,      self->diagram, self->placement, area,        viewport->x,
                         viewport->y, self->links,   self->by_degree, self->roles, self->has_selection};
}

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    HomNetworkScene *self = HOM_NETWORK_SCENE(scene);
    double size = hom_canvas_theme(canvas)->font_size;

    if (*width <= 0)
        *width = size * (self->diagram->shape == HOM_DIAGRAM_BANDS
                             ? CLAMP(7 * sqrt(self->diagram->count), NATURAL_WIDTH / 2, NATURAL_WIDTH)
                             : NATURAL_WIDTH);

    HomRect area = {.width = MAX(*width - axis_width(self->diagram, canvas), size)};
    area.height = hom_placement_natural_height(self->diagram, canvas, area.width);
    g_autoptr(HomPlacement) placement =
        is_coloured_by_number(self->diagram)
            ? hom_placement_new(self->diagram, canvas, area.width, area.height)
            : NULL;
    gboolean lists_all = placement != NULL && !hom_painting_numbers_fit(self->diagram, placement, canvas);
    *height = area.height + lay_out_key(self, lists_all, canvas, area, FALSE);
}

static void draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    HomNetworkScene *self = HOM_NETWORK_SCENE(scene);
    gboolean has_key = FALSE;
    HomPainting painting = prepare(self, canvas, viewport, &has_key);
    HomRect area = painting.area;

    if (self->diagram->shape == HOM_DIAGRAM_BANDS)
        hom_painting_draw_bands(&painting, margin(canvas));
    hom_painting_draw_content(&painting, self->first_shown_link);
    if (!has_key)
        return;
    hom_canvas_begin_group(canvas, "legends");
    lay_out_key(self, self->lists_all, canvas, (HomRect){area.x, area.y + area.height, area.width}, TRUE);
    hom_canvas_end_group(canvas);
}

static HomRect content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                       double *max_zoom_y)
{
    HomPainting painting = prepare(HOM_NETWORK_SCENE(scene), canvas, viewport, NULL);

    *max_zoom_x = *max_zoom_y = 4 * painting.placement->zoom_for_names;
    return painting.area;
}

static HomHit hit_test(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    HomPainting painting = prepare(HOM_NETWORK_SCENE(scene), canvas, viewport, NULL);
    guint32 vertex = hom_painting_find(&painting, x, y);

    return vertex != HOM_NONE ? (HomHit){HIT_VERTEX, vertex} : (HomHit){0};
}

/* A view may still hold a hit from the scene that it showed before. */
static gboolean is_vertex(HomNetworkScene *self, HomHit hit)
{
    return hit.kind == HIT_VERTEX && hit.item < self->diagram->count;
}

static void draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, HomHit hit, double x,
                       double y)
{
    HomPainting painting = prepare(HOM_NETWORK_SCENE(scene), canvas, viewport, NULL);

    if (is_vertex(HOM_NETWORK_SCENE(scene), hit))
        hom_painting_draw_hover(&painting, hit.item);
}

static char *describe(HomScene *scene, HomHit hit)
{
    HomNetworkScene *self = HOM_NETWORK_SCENE(scene);
    return is_vertex(self, hit) ? g_strdup(self->diagram->vertices[hit.item].description) : NULL;
}

static void finalize(GObject *object)
{
    HomNetworkScene *self = HOM_NETWORK_SCENE(object);

    hom_diagram_free(self->diagram);
    g_array_unref(self->links);
    g_free(self->by_degree);
    g_free(self->roles);
    g_clear_pointer(&self->placement, hom_placement_free);
    G_OBJECT_CLASS(hom_network_scene_parent_class)->finalize(object);
}

static void hom_network_scene_class_init(HomNetworkSceneClass *klass)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = finalize;
    scene_class->measure = measure;
    scene_class->draw = draw;
    scene_class->content = content;
    scene_class->hit = hit_test;
    scene_class->draw_hover = draw_hover;
    scene_class->describe = describe;
}

static void hom_network_scene_init(HomNetworkScene *self)
{
    self->links = g_array_new(FALSE, FALSE, sizeof(HomLink));
}

/* Equal links are shuffled, so that those that are left out do not all come from one corner. */
static int compare_links(const void *a, const void *b)
{
    const HomLink *first = a, *second = b;
    guint32 scattered[] = {(first->source * 40503u + first->target) * 2654435761u,
                           (second->source * 40503u + second->target) * 2654435761u};

    if (first->strength != second->strength)
        return first->strength < second->strength ? -1 : 1;
    return hom_indices_compare(&scattered[0], &scattered[1]);
}

static void list_links(HomNetworkScene *self)
{
    const HomSparse *matrix = self->diagram->links;
    gboolean summed = self->diagram->shape != HOM_DIAGRAM_BANDS;

    for (guint32 source = 0; source < matrix->n_rows; source++) {
        for (gsize entry = matrix->starts[source]; entry < matrix->starts[source + 1]; entry++) {
            HomLink link = {source, matrix->columns[entry], matrix->values[entry]};
            if (self->diagram->directed ? link.target != source : link.target > source)
                g_array_append_val(self->links, link);
        }
    }
    if (self->links->len == 0)
        return;

    g_array_sort(self->links, compare_links);
    HomLink *links = (HomLink *) self->links->data;
    double strongest = links[self->links->len - 1].strength;
    gboolean all_alike = links[0].strength == strongest;
    for (guint i = 0; i < self->links->len; i++)
        links[i].strength = all_alike ? summed * 0.25 : links[i].strength / strongest;
    self->first_shown_link = self->links->len - MIN(self->links->len, summed ? MOST_CHORDS : MOST_EDGES);
}

static int compare_degrees(gconstpointer a, gconstpointer b, gpointer data)
{
    const guint32 *degrees = data;
    return hom_indices_compare(&degrees[*(const guint32 *) b], &degrees[*(const guint32 *) a]);
}

static void rank_vertices(HomNetworkScene *self)
{
    guint32 count = self->diagram->count;
    g_autofree guint32 *degrees = hom_sparse_count_columns(self->diagram->links);

    self->by_degree = hom_indices_new_none(count);
    for (guint32 vertex = 0; vertex < count; vertex++) {
        degrees[vertex] += hom_sparse_row_length(self->diagram->links, vertex);
        self->by_degree[vertex] = vertex;
    }
    g_qsort_with_data(self->by_degree, count, sizeof(guint32), compare_degrees, degrees);
}

HomScene *hom_network_scene_new(HomDiagram *diagram)
{
    HomNetworkScene *self = g_object_new(HOM_TYPE_NETWORK_SCENE, NULL);

    self->diagram = diagram;
    self->roles = g_new0(guint8, diagram->count);
    list_links(self);
    rank_vertices(self);
    return HOM_SCENE(self);
}

const HomDiagram *hom_network_scene_get_diagram(HomNetworkScene *self)
{
    return self->diagram;
}

/* Gives `role` to the vertices that hold any of the nodes, and to no others. FALSE if there is none. */
static gboolean give_role(HomNetworkScene *self, HomVertexRole role, const guint32 *nodes, guint32 count)
{
    const HomSparse *members = self->diagram->members;
    g_autofree guint8 *is_chosen = g_new0(guint8, members->n_columns);
    gboolean any = FALSE;

    for (guint32 i = 0; i < count; i++)
        if (nodes[i] < members->n_columns)
            is_chosen[nodes[i]] = TRUE;
    for (guint32 vertex = 0; vertex < members->n_rows; vertex++) {
        self->roles[vertex] &= ~role;
        for (gsize entry = members->starts[vertex]; entry < members->starts[vertex + 1]; entry++)
            self->roles[vertex] |= is_chosen[members->columns[entry]] ? role : 0;
        any |= (self->roles[vertex] & role) != 0;
    }
    return any;
}

void hom_network_scene_set_selection(HomNetworkScene *self, const guint32 *nodes, guint32 count)
{
    give_role(self, HOM_VERTEX_NEIGHBOUR, NULL, 0);
    self->has_selection = give_role(self, HOM_VERTEX_SELECTED, nodes, count);
    for (guint i = 0; i < self->links->len; i++) {
        const HomLink *link = &g_array_index(self->links, HomLink, i);
        if (self->roles[link->source] & HOM_VERTEX_SELECTED)
            self->roles[link->target] |= HOM_VERTEX_NEIGHBOUR;
        if (self->roles[link->target] & HOM_VERTEX_SELECTED)
            self->roles[link->source] |= HOM_VERTEX_NEIGHBOUR;
    }
}

void hom_network_scene_set_found(HomNetworkScene *self, const guint32 *nodes, guint32 count)
{
    give_role(self, HOM_VERTEX_FOUND, nodes, count);
}

const guint32 *hom_network_scene_hit_nodes(HomNetworkScene *self, HomHit hit, guint32 *count)
{
    const HomSparse *members = self->diagram->members;

    *count = is_vertex(self, hit) ? hom_sparse_row_length(members, hit.item) : 0;
    return *count > 0 ? &members->columns[members->starts[hit.item]] : NULL;
}

char *hom_network_scene_summarise(HomNetworkScene *self)
{
    guint32 n_selected = 0, n_neighbours = 0, last = 0;

    for (guint32 vertex = 0; vertex < self->diagram->count; vertex++) {
        n_selected += (self->roles[vertex] & HOM_VERTEX_SELECTED) != 0;
        n_neighbours +=
            (self->roles[vertex] & (HOM_VERTEX_SELECTED | HOM_VERTEX_NEIGHBOUR)) == HOM_VERTEX_NEIGHBOUR;
        last = self->roles[vertex] & HOM_VERTEX_SELECTED ? vertex : last;
    }
    if (n_selected == 0)
        return g_strdup(self->diagram->summary);

    g_autofree char *selected =
        n_selected == 1 ? g_strdup(self->diagram->vertices[last].name)
                        : g_strdup_printf(ngettext("%u selected", "%u selected", n_selected), n_selected);
    return g_strdup_printf(ngettext("%s: linked to %u other", "%s: linked to %u others", n_neighbours),
                           selected, n_neighbours);
}

HomHit hom_network_scene_step(HomNetworkScene *self, HomCanvas *canvas, const HomViewport *viewport,
                              int across, int down)
{
    const HomPlacement *placement = prepare(self, canvas, viewport, NULL).placement;
    guint32 from = 0;
    HomHit nearest = {0};
    double least = INFINITY;

    if (!self->has_selection)
        return (HomHit){HIT_VERTEX, 0};
    while (!(self->roles[from] & HOM_VERTEX_SELECTED))
        from++;
    for (guint32 vertex = 0; vertex < self->diagram->count; vertex++) {
        double x = (placement->places[vertex].x - placement->places[from].x) * placement->width;
        double y = (placement->places[vertex].y - placement->places[from].y) * placement->height;
        /* Sideways it keeps to a line of names if it can. */
        double ahead = x * across + y * down,
               distance = across != 0 ? ahead + 10 * fabs(y) : ahead + fabs(x) / 3;
        if (ahead > 1e-6 && distance < least && hom_sparse_row_length(self->diagram->members, vertex) > 0) {
            least = distance;
            nearest = (HomHit){HIT_VERTEX, vertex};
        }
    }
    return nearest;
}

/* A span of this length that holds `part`: about its middle, or else as near to `now` as can be. */
static HomSpan frame(HomSpan part, HomSpan now, double length)
{
    double margin = fmin(0.2 * length, (length - (part.end - part.begin)) / 2);
    double begin = fabs(now.end - now.begin - length) > 1e-9
                       ? (part.begin + part.end - length) / 2
                       : fmin(fmax(now.begin, part.end + margin - length), part.begin - margin);
    return (HomSpan){begin, begin + length};
}

gboolean hom_network_scene_frame_selection(HomNetworkScene *self, HomCanvas *canvas, gboolean zoom,
                                           HomViewport *viewport)
{
    const HomPlacement *placement = prepare(self, canvas, viewport, NULL).placement;
    HomSpan x = {1, 0}, y = {1, 0};

    if (!self->has_selection)
        return FALSE;
    for (guint32 vertex = 0; vertex < self->diagram->count; vertex++) {
        const HomPlace *place = &placement->places[vertex];
        if (!(self->roles[vertex] & HOM_VERTEX_SELECTED))
            continue;
        x = (HomSpan){MIN(x.begin, place->x), MAX(x.end, place->x)};
        y = (HomSpan){MIN(y.begin, place->y), MAX(y.end, place->y)};
    }

    double wanted = zoom ? 0.6 / placement->zoom_for_names : viewport->x.end - viewport->x.begin;
    double length = fmin(fmax(1.4 * fmax(x.end - x.begin, y.end - y.begin), wanted), 1);
    viewport->x = frame(x, viewport->x, length);
    viewport->y = frame(y, viewport->y, length);
    return TRUE;
}
