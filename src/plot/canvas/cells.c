#include "canvas/cells.h"

#include <math.h>

#include "canvas/canvas-private.h"

/* In a vector file, cells are shapes that a drawing program can recolour, until there are this many on the
 * page or they are finer than this many points. Then they are an image. */
#define MOST_SHAPES 16000
#define FINEST_SHAPE 0.9

/* Viewers smooth an image when they enlarge it, so each cell gets enough pixels for the blur not to show. */
#define IMAGE_PIXEL (72.0 / 400)
#define LONGEST_IMAGE_SIDE 16000
#define LARGEST_IMAGE 24e6

/* The cells in view along one axis. */
typedef struct {
    guint first, count;
    double origin, step; /* of the first of them */
    double begin, end;   /* of the part that shows */
} Stretch;

typedef struct {
    const HomColour *colours; /* of the first cell in view */
    gsize stride;
    Stretch x, y;
} Grid;

static gboolean find_stretch(Stretch *stretch, double origin, double length, guint count, double clip_begin,
                             double clip_end)
{
    stretch->begin = fmax(origin, clip_begin);
    stretch->end = fmin(origin + length, clip_end);
    if (count == 0 || !(length > 0) || stretch->begin >= stretch->end)
        return FALSE;

    stretch->step = length / count;
    stretch->first = (guint) fmin((stretch->begin - origin) / stretch->step, count - 1);
    stretch->count = (guint) fmin(ceil((stretch->end - origin) / stretch->step), count) - stretch->first;
    stretch->origin = origin + stretch->first * stretch->step;
    return stretch->count > 0;
}

static double edge(const Stretch *stretch, double cells)
{
    return fmin(fmax(stretch->origin + cells * stretch->step, stretch->begin), stretch->end);
}

static gboolean is_filled(const Grid *grid, guint row, guint begin, guint end)
{
    if (row >= grid->y.count || end > grid->x.count)
        return FALSE;
    for (guint column = begin; column < end; column++)
        if (grid->colours[row * grid->stride + column] == HOM_COLOUR_NONE)
            return FALSE;
    return TRUE;
}

/* A tile for each block of one colour. It reaches under the tiles that follow it to the right and below, so
 * that no viewer's antialiasing lets the paper show between them. */
static GArray *make_tiles(const Grid *grid)
{
    GArray *tiles = g_array_new(FALSE, FALSE, sizeof(HomTile));
    double reach_x = fmin(0.5, 1 / grid->x.step), reach_y = fmin(0.5, 1 / grid->y.step);

    for (guint row = 0, next_row; row < grid->y.count && tiles->len <= MOST_SHAPES; row = next_row) {
        const HomColour *colours = grid->colours + row * grid->stride;
        for (next_row = row + 1; next_row < grid->y.count; next_row++)
            if (memcmp(colours, grid->colours + next_row * grid->stride, grid->x.count * sizeof *colours) !=
                0)
                break;

        for (guint begin = 0, end; begin < grid->x.count; begin = end) {
            for (end = begin + 1; end < grid->x.count && colours[end] == colours[begin];)
                end++;
            if (colours[begin] == HOM_COLOUR_NONE)
                continue;

            gboolean right = is_filled(grid, row, end, end + 1);
            gboolean down = is_filled(grid, next_row, begin, end + right);
            HomTile tile = {{edge(&grid->x, begin), edge(&grid->y, row)}, colours[begin]};
            tile.rect.width = edge(&grid->x, end + right * reach_x) - tile.rect.x;
            tile.rect.height = edge(&grid->y, next_row + down * reach_y) - tile.rect.y;
            g_array_append_val(tiles, tile);
        }
    }
    return tiles;
}

static gboolean draw_as_shapes(HomCanvas *canvas, const Grid *grid)
{
    if (grid->x.count > 1 && grid->y.count > 1 && fmin(grid->x.step, grid->y.step) < FINEST_SHAPE)
        return FALSE;

    g_autoptr(GArray) tiles = make_tiles(grid);
    if (canvas->cell_shapes + tiles->len > MOST_SHAPES)
        return FALSE;

    canvas->cell_shapes += tiles->len;
    if (canvas->svg != NULL) {
        hom_svg_add_tiles(canvas->svg, (const HomTile *) tiles->data, tiles->len);
        return TRUE;
    }
    for (guint i = 0; i < tiles->len; i++)
        hom_canvas_fill_rect(canvas, g_array_index(tiles, HomTile, i).rect,
                             g_array_index(tiles, HomTile, i).colour);
    return TRUE;
}

/* For each of `pixels` equal parts of what shows, the cell at its middle. */
static guint *sample_cells(const Stretch *stretch, int pixels)
{
    guint *cells = g_new(guint, pixels);

    for (int i = 0; i < pixels; i++) {
        double position = stretch->begin + (i + 0.5) / pixels * (stretch->end - stretch->begin);
        cells[i] = (guint) CLAMP((position - stretch->origin) / stretch->step, 0, stretch->count - 1);
    }
    return cells;
}

static cairo_surface_t *make_image(const Grid *grid, int width, int height)
{
    gboolean opaque = TRUE;
    for (guint row = 0; row < grid->y.count && opaque; row++)
        opaque = is_filled(grid, row, 0, grid->x.count);

    cairo_surface_t *image =
        cairo_image_surface_create(opaque ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32, width, height);
    if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS)
        return image;

    guint *columns = sample_cells(&grid->x, width);
    guint *rows = sample_cells(&grid->y, height);
    gsize stride = cairo_image_surface_get_stride(image) / sizeof(HomColour);
    HomColour *pixels = (HomColour *) cairo_image_surface_get_data(image);
    for (int y = 0; y < height; y++, pixels += stride) {
        const HomColour *colours = grid->colours + rows[y] * grid->stride;
        if (y > 0 && rows[y] == rows[y - 1]) {
            memcpy(pixels, pixels - stride, width * sizeof *pixels);
            continue;
        }
        for (int x = 0; x < width; x++)
            pixels[x] = colours[columns[x]];
    }
    g_free(columns);
    g_free(rows);
    cairo_surface_mark_dirty(image);
    return image;
}

static void draw_as_image(HomCanvas *canvas, const Grid *grid, int width, int height)
{
    HomRect rect = {grid->x.begin, grid->y.begin, grid->x.end - grid->x.begin, grid->y.end - grid->y.begin};
    cairo_surface_t *image = make_image(grid, width, height);
    cairo_t *cr = canvas->cr;

    if (canvas->svg != NULL) {
        hom_svg_add_image(canvas->svg, image, rect);
    } else {
        cairo_save(cr);
        cairo_translate(cr, rect.x, rect.y);
        cairo_scale(cr, rect.width / width, rect.height / height);
        cairo_set_source_surface(cr, image, 0, 0);
        cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
        cairo_paint(cr);
        cairo_restore(cr);
    }
    cairo_surface_destroy(image);
}

/* A whole number of pixels for each cell, if the file can afford it. */
static int count_file_pixels(const Stretch *stretch, double pixel)
{
    double per_cell = stretch->step < 2 * pixel ? 1 : ceil(stretch->step / pixel);
    return (int) CLAMP(round((stretch->end - stretch->begin) / stretch->step * per_cell), 1,
                       LONGEST_IMAGE_SIDE);
}

/* Moves the ends of what shows to the edges of device pixels, and counts those between. */
static int fit_to_pixels(Stretch *stretch, double scale, double offset)
{
    double begin = round(stretch->begin * scale + offset);
    double end = fmax(round(stretch->end * scale + offset), begin + 1);

    stretch->begin = (begin - offset) / scale;
    stretch->end = (end - offset) / scale;
    return (int) fmin(end - begin, G_MAXINT16);
}

static void draw_on_pixels(HomCanvas *canvas, Grid *grid)
{
    cairo_matrix_t matrix;
    double scale = canvas->device_scale;

    cairo_get_matrix(canvas->cr, &matrix);
    int width = fit_to_pixels(&grid->x, hypot(matrix.xx, matrix.yx) * scale, matrix.x0 * scale);
    int height = fit_to_pixels(&grid->y, hypot(matrix.xy, matrix.yy) * scale, matrix.y0 * scale);
    draw_as_image(canvas, grid, width, height);
}

void hom_canvas_draw_cells(HomCanvas *canvas, HomRect rect, const HomColour *colours, guint n_columns,
                           guint n_rows)
{
    Grid grid = {.stride = n_columns};
    double left, top, right, bottom;

    cairo_new_path(canvas->cr);
    cairo_clip_extents(canvas->cr, &left, &top, &right, &bottom);
    if (!find_stretch(&grid.x, rect.x, rect.width, n_columns, left, right) ||
        !find_stretch(&grid.y, rect.y, rect.height, n_rows, top, bottom))
        return;
    grid.colours = colours + grid.y.first * grid.stride + grid.x.first;

    if (!hom_canvas_is_paper(canvas) ||
        cairo_surface_get_type(cairo_get_target(canvas->cr)) == CAIRO_SURFACE_TYPE_IMAGE) {
        draw_on_pixels(canvas, &grid);
    } else if (!draw_as_shapes(canvas, &grid)) {
        double area = (grid.x.end - grid.x.begin) * (grid.y.end - grid.y.begin);
        double pixel = fmax(IMAGE_PIXEL, sqrt(area / LARGEST_IMAGE));
        draw_as_image(canvas, &grid, count_file_pixels(&grid.x, pixel), count_file_pixels(&grid.y, pixel));
    }
}
