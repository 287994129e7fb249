#include "network/placement.h"

#include <math.h>

#include "canvas/text.h"

/* Lengths are multiples of the font's size. */
#define DISC_RADIUS 0.62
#define LONGEST_NAME 14
#define SPACE_AFTER_NAME 0.7
#define AROUND_NAME (2 * DISC_RADIUS + HOM_NAME_GAP + SPACE_AFTER_NAME)
#define LEAST_PITCH 1.4
#define NATURAL_PITCH 1.9
#define GREATEST_PITCH 2.3
#define LEAST_BAND_PADDING 0.7
#define NATURAL_BAND_PADDING 2.4

#define RING_SMALLEST_RADIUS 0.62
#define RING_LARGEST_RADIUS 1.9
#define RING_NATURAL_PITCH 3.0
#define RING_PITCH_FOR_DETAILS 2.5
#define RING_LARGEST_MARGIN 0.27 /* of the width, for the names on each side */
#define RING_REACH 0.97          /* its two arcs stop short of the poles, which leaves their names apart */

/* Bands. A band is set like a paragraph in as many lines as its names need, but filled column by column, so
 * that the order from left to right is kept. */

typedef struct {
    const HomDiagram *diagram;
    double *widths;   /* by vertex: of its disc, its name and the space after them */
    guint32 *lines;   /* by vertex: its line within the band */
    guint32 *n_lines; /* by group */
    double *lengths;  /* scratch, by line */
    double width;     /* that a line may take */
    double longest;   /* that a name may be */
} Setting;

static void clear_setting(Setting *setting)
{
    g_free(setting->widths);
    g_free(setting->lines);
    g_free(setting->n_lines);
    g_free(setting->lengths);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Setting, clear_setting)

static Setting new_setting(const HomDiagram *diagram)
{
    return (Setting){
        .diagram = diagram,
        .widths = g_new0(double, diagram->count),
        .lines = g_new0(guint32, diagram->count),
        .n_lines = g_new0(guint32, diagram->group_titles->len),
        .lengths = g_new0(double, diagram->count),
    };
}

/* On screen, letters are fitted to pixels, so widths at one size do not tell those at another. */
static void measure_names(Setting *setting, HomCanvas *canvas, double font_size, double longest)
{
    HomTextStyle style = {.size = font_size};

    setting->longest = longest;
    for (guint32 i = 0; i < setting->diagram->count; i++)
        setting->widths[i] =
            AROUND_NAME +
            fmin(hom_canvas_text_width(canvas, setting->diagram->vertices[i].name, &style) / font_size,
                 longest);
}

/* Gives each vertex to the line that is shortest so far. FALSE if one of several in a line overflows. */
static gboolean fill_lines(Setting *setting, guint32 first, guint32 end, guint32 n_lines)
{
    double *lengths = memset(setting->lengths, 0, n_lines * sizeof(double));
    gboolean fits = TRUE;

    for (guint32 i = first; i < end; i++) {
        guint32 shortest = 0;
        for (guint32 line = 1; line < n_lines; line++)
            shortest = lengths[line] < lengths[shortest] ? line : shortest;
        fits &= lengths[shortest] == 0 || lengths[shortest] + setting->widths[i] <= setting->width;
        lengths[shortest] += setting->widths[i];
        setting->lines[i] = shortest;
    }
    return fits;
}

/* Returns the number of lines in all. */
static guint32 set_bands(Setting *setting, double width)
{
    const HomDiagram *diagram = setting->diagram;
    guint32 total = 0;

    setting->width = width;
    for (guint32 first = 0, end; first < diagram->count; first = end) {
        double length = 0;
        end = hom_diagram_group_end(diagram, first);
        for (guint32 i = first; i < end; i++)
            length += setting->widths[i];

        guint32 n_lines = CLAMP(ceil(length / width), 1, end - first);
        while (!fill_lines(setting, first, end, n_lines))
            n_lines++;
        total += setting->n_lines[diagram->vertices[first].group] = n_lines;
    }
    return total;
}

/* Spreads the vertices of each line over `width`. Odd and even lines are shifted apart, like bricks. */
static void justify_band(const Setting *setting, guint32 first, guint32 end, double width,
                         HomPlacement *placement)
{
    guint32 n_lines = setting->n_lines[setting->diagram->vertices[first].group];

    for (guint32 line = 0; line < n_lines; line++) {
        double length = 0, count = 0;
        for (guint32 i = first; i < end; i++) {
            length += setting->lines[i] == line ? setting->widths[i] : 0;
            count += setting->lines[i] == line;
        }

        double gap = MAX(width - length, 0) / MAX(count, 1);
        double x = SPACE_AFTER_NAME / 2 + gap * (n_lines == 1 ? 0.5 : line % 2 == 0 ? 0.3 : 0.7);
        for (guint32 i = first; i < end; i++) {
            if (setting->lines[i] != line)
                continue;
            double name = fmin(setting->longest + gap / 4, width - AROUND_NAME) + SPACE_AFTER_NAME / 4;
            placement->places[i].x = (x + DISC_RADIUS) / width;
            placement->places[i].radius = DISC_RADIUS * placement->font_size;
            placement->places[i].name_room = name * placement->font_size;
            x += setting->widths[i] + gap;
        }
    }
}

static gboolean has_room(const Setting *setting, double n_lines, double pitch, const HomPlacement *placement)
{
    return n_lines * pitch + setting->diagram->group_titles->len * LEAST_BAND_PADDING <=
           placement->height * placement->zoom_for_names / placement->font_size;
}

/* Finds the roomiest setting that fits: first with airy lines, then with smaller text, then with shortened
 * names, and last by asking for a zoom. Returns the number of lines. */
static guint32 choose_setting(Setting *setting, HomCanvas *canvas, HomPlacement *placement)
{
    static const struct {
        double shrinking, filling, pitch, longest;
    } attempts[] = {
        {0, 0.55, GREATEST_PITCH, LONGEST_NAME},
        {0, 0.7, NATURAL_PITCH, LONGEST_NAME},
        {0, 0.85, 1.7, LONGEST_NAME},
        {1.0 / 3, 0.85, 1.7, LONGEST_NAME},
        {1.0 / 3, 1, 1.6, LONGEST_NAME},
        {2.0 / 3, 1, 1.55, LONGEST_NAME},
        {1, 1, LEAST_PITCH, LONGEST_NAME},
        {1, 1, LEAST_PITCH, 8},
        {1, 1, LEAST_PITCH, 6},

    };
    const HomTheme *theme = hom_canvas_theme(canvas);
    guint32 n_lines = 0;

    placement->zoom_for_names = 1;
    for (gsize i = 0; i < G_N_ELEMENTS(attempts); i++) {
        placement->font_size =
            theme->font_size + attempts[i].shrinking * (theme->small_font_size - theme->font_size);

        double width = attempts[i].filling * placement->width / placement->font_size;
        /* Measuring is the slow part, and is spared where even one letter each would be too much. */
        if (!has_room(setting, setting->diagram->count * (AROUND_NAME + 0.5) / width, attempts[i].pitch,
                      placement))
            continue;
        measure_names(setting, canvas, placement->font_size, attempts[i].longest);
        n_lines = set_bands(setting, width);
        if (has_room(setting, n_lines, attempts[i].pitch, placement))
            return n_lines;
    }

    measure_names(setting, canvas, placement->font_size, LONGEST_NAME);
    do {
        placement->zoom_for_names *= 1.1;
        n_lines = set_bands(setting, placement->width * placement->zoom_for_names / placement->font_size);
    } while (!has_room(setting, n_lines, LEAST_PITCH, placement));
    return n_lines;
}

static void place_in_bands(const HomDiagram *diagram, HomCanvas *canvas, HomPlacement *placement)
{
    g_auto(Setting) setting = new_setting(diagram);
    guint32 n_bands = diagram->group_titles->len, n_lines = choose_setting(&setting, canvas, placement);
    double scale = placement->zoom_for_names / placement->font_size, height = placement->height * scale;
    double pitch = CLAMP(height / (n_lines + n_bands * NATURAL_BAND_PADDING / NATURAL_PITCH), LEAST_PITCH,
                         GREATEST_PITCH);
    double padding = (height - n_lines * pitch) / n_bands, bottom = height;

    placement->bands = g_new0(HomSpan, n_bands);
    for (guint32 first = 0, end; first < diagram->count; first = end) {
        guint32 group = diagram->vertices[first].group;
        double top = bottom - padding - setting.n_lines[group] * pitch;

        end = hom_diagram_group_end(diagram, first);
        justify_band(&setting, first, end, placement->width * scale, placement);
        for (guint32 i = first; i < end; i++)
            placement->places[i].y = (top + padding / 2 + (setting.lines[i] + 0.5) * pitch) / height;
        placement->bands[group] = (HomSpan){top / height, bottom / height};
        bottom = top;
    }
}

/* The ring, and the two columns. Vertices are evenly spaced down the page rather than along the arc, so that
 * each has a line of its own for a name that reads across. */

static guint32 count_longer_side(const HomDiagram *diagram)
{
    guint32 n_left = hom_diagram_group_end(diagram, 0);
    return MAX(n_left, diagram->count - n_left);
}

static double widest_name(const HomDiagram *diagram, HomCanvas *canvas, double font_size)
{
    HomTextStyle style = {.size = font_size};
    double widest = 0;

    for (guint32 i = 0; i < diagram->count; i++) {
        const HomVertex *vertex = &diagram->vertices[i];
        double detail = vertex->detail != NULL
                            ? HOM_DETAIL_SIZE * hom_canvas_text_width(canvas, vertex->detail, &style)
                            : 0;
        widest = fmax(widest, fmax(hom_canvas_text_width(canvas, vertex->name, &style), detail) +
                                  (vertex->mark > 0) * HOM_MARK_ROOM * font_size);
    }
    return widest;
}

static void place_on_ring(const HomDiagram *diagram, HomCanvas *canvas, HomPlacement *placement)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double pitch = placement->height / count_longer_side(diagram), most_members = 1;
    double cluster_pitch = placement->height / hom_diagram_group_end(diagram, 0);
    double size =
        CLAMP(MIN(pitch / LEAST_PITCH, placement->width / 50), theme->small_font_size, theme->font_size);
    double largest = CLAMP(0.47 * cluster_pitch, RING_SMALLEST_RADIUS * size, RING_LARGEST_RADIUS * size);
    double margin =
        fmin(widest_name(diagram, canvas, size) + size, RING_LARGEST_MARGIN * placement->width) + largest;
    double half_width = CLAMP(placement->width / 2 - margin, placement->width / 8,
                              fmax(0.6 * placement->height, placement->width / 8));

    double reach = diagram->shape == HOM_DIAGRAM_RING ? RING_REACH : 0;

    placement->font_size = size;
    placement->zoom_for_names = MAX(1, HOM_LINE_SPACING * 1.05 * size / pitch);
    placement->zoom_for_details = RING_PITCH_FOR_DETAILS * size / cluster_pitch;
    for (guint32 i = 0; i < diagram->count; i++)
        most_members = MAX(most_members, hom_sparse_row_length(diagram->members, i));

    for (guint32 first = 0, end; first < diagram->count; first = end) {
        end = hom_diagram_group_end(diagram, first);
        for (guint32 i = first; i < end; i++) {
            HomPlace *place = &placement->places[i];
            double share = hom_sparse_row_length(diagram->members, i) / most_members;

            place->y = (i - first + 0.5) / (end - first);
            double across = half_width * sqrt(1 - pow(reach * (2 * place->y - 1), 2));
            place->name_on_left = diagram->vertices[i].group == 0;
            place->x = 0.5 + (place->name_on_left ? -across : across) / placement->width;
            place->radius = share > 0 ? fmax(largest * sqrt(share), RING_SMALLEST_RADIUS * size) : 0.3 * size;
            place->name_room = placement->width / 2 - across - place->radius -
                               (2 * HOM_NAME_GAP + (diagram->vertices[i].mark > 0) * HOM_MARK_ROOM) * size;
        }
    }
}

HomPlacement *hom_placement_new(const HomDiagram *diagram, HomCanvas *canvas, double width, double height)
{
    HomPlacement *placement = g_new(HomPlacement, 1);

    *placement = (HomPlacement){.width = width, .height = height, .places = g_new0(HomPlace, diagram->count)};
    if (diagram->shape == HOM_DIAGRAM_BANDS)
        place_in_bands(diagram, canvas, placement);
    else
        place_on_ring(diagram, canvas, placement);
    return placement;
}

void hom_placement_free(HomPlacement *placement)
{
    g_free(placement->places);
    g_free(placement->bands);
    g_free(placement);
}

double hom_placement_natural_height(const HomDiagram *diagram, HomCanvas *canvas, double width)
{
    double size = hom_canvas_theme(canvas)->font_size;

    if (diagram->shape != HOM_DIAGRAM_BANDS) {
        guint32 n_left = hom_diagram_group_end(diagram, 0);
        return fmax(fmax(n_left * RING_NATURAL_PITCH, count_longer_side(diagram) * NATURAL_PITCH) * size,
                    0.55 * width);
    }

    g_auto(Setting) setting = new_setting(diagram);
    measure_names(&setting, canvas, size, LONGEST_NAME);
    return size * (set_bands(&setting, 0.7 * width / size) * NATURAL_PITCH +
                   diagram->group_titles->len * NATURAL_BAND_PADDING);
}
