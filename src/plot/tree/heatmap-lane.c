#include "tree/parts.h"

#include <glib/gi18n.h>
#include <math.h>

#include "tree/spread.h"

/* Shares are looked up in a table this long, in which even a square-root scale has no visible step. */
#define PALETTE_SIZE 4096

/* What the blocks' titles take from the header, in ems. */
#define TITLE_ROOM 2.0

/* A column with this mean share in the rows in view catches the eye. */
#define BRIGHT_SHARE 0.1

/* The columns of one block that are in view, pooled into cells. */
typedef struct {
    HomSpan lane;
    guint32 first_column, n_cells;
    guint32 first_bin;    /* its cells' sums follow each other, and then comes one for its other columns */
    gboolean ends_folded; /* its last cell is the folded column alone */
} Panel;

static Panel plan_panel(const HomTreeLayout *layout, const HomHeatmapBlock *block, guint32 cell_size,
                        guint32 first_bin, guint32 *bins)
{
    Panel panel = {hom_tree_layout_columns(layout, block->first, block->count), block->first, 0, first_bin};
    if (hom_span_length(panel.lane) > 0) {
        double origin = hom_tree_layout_column_depth(layout, block->first),
               size = cell_size * layout->column_pitch;
        guint32 first = (guint32) floor((panel.lane.begin - origin) / size);
        panel.first_column = block->first + first * cell_size;
        panel.n_cells = MAX((guint32) ceil((panel.lane.end - origin) / size - 1e-6), first + 1) - first;
        guint32 last = panel.first_column + panel.n_cells - 1;
        panel.ends_folded = cell_size == 1 && last + 1 == block->first + block->count &&
                            layout->scene->heatmap->sources[last] == HOM_NONE;
    }
    guint32 column = block->first, end = block->first + block->count;
    for (; column < MIN(panel.first_column, end); column++)
        bins[column] = first_bin + panel.n_cells;
    for (guint32 cell = 0; column < end; cell++)
        for (guint32 i = 0; i < cell_size && column < end; i++)
            bins[column++] = first_bin + MIN(cell, panel.n_cells);
    /* Pooled with its neighbours, the folded column would light up their cell. */
    if (!panel.ends_folded && layout->scene->heatmap->sources[end - 1] == HOM_NONE)
        bins[end - 1] = first_bin + panel.n_cells;
    return panel;
}

static HomColour *panel_cells(const HomTreeLayout *layout, HomTreeBands bands, const Panel *panel)
{
    return &layout->scene->cells[(gsize) bands.count * panel->first_bin];
}

static void fill_palette(const HomTreeScene *scene, HomColour palette[PALETTE_SIZE])
{
    HomColour shades[256];
    for (guint i = 0; i < G_N_ELEMENTS(shades); i++)
        shades[i] = hom_colour_ramp(scene->look.ramp, i / 255.0);
    HomScale scale = {scene->look.colour_scale, 0, 1};
    for (guint i = 0; i < PALETTE_SIZE; i++)
        palette[i] = shades[(guint) (255 * hom_scale_fraction(&scale, i / (PALETTE_SIZE - 1.0)) + 0.5)];
}

static void colour_band(const HomTreeLayout *layout, const Panel *panel, HomColour *cells,
                        const float *all_sums, guint32 n_rows, const HomColour *palette)
{
    const float *sums = &all_sums[panel->first_bin];
    float scale = (PALETTE_SIZE - 1) / (n_rows * layout->scene->heatmap->top);
    float total = sums[panel->n_cells];
    for (guint32 cell = 0; cell < panel->n_cells && total == 0; cell++)
        total = sums[cell];
    if (total == 0) {
        for (guint32 cell = 0; cell < panel->n_cells; cell++)
            cells[cell] = layout->theme->missing;
        return;
    }

    for (guint32 cell = 0; cell < panel->n_cells; cell++)
        cells[cell] = palette[MIN((int) (sums[cell] * scale + 0.5F), PALETTE_SIZE - 1)];
    /* Many labels together would outshine every single one. */
    if (panel->ends_folded)
        cells[panel->n_cells - 1] =
            hom_colour_mix(palette[0], HOM_TREE_FOLDED_COLOUR, sums[panel->n_cells - 1] / n_rows);
}

/* The leaves whose mean a band shows. */
static HomRun pooled_run(const HomTreeLayout *layout, HomTreeBands bands, guint32 band)
{
    const HomTreeScene *scene = layout->scene;
    HomRun run = hom_tree_band_run(layout, bands, band);
    if (!scene->look.cluster_means)
        return run;
    HomRun cluster =
        hom_tree_scene_cluster_run(scene, hom_tree_scene_cluster_at(scene, (run.begin + run.end) / 2));
    return cluster.end - cluster.begin >= bands.size ? cluster : run;
}

static void pool_cells(const HomTreeLayout *layout, HomTreeBands bands, const Panel *panels,
                       const guint32 *bins, guint32 n_bins)
{
    HomTreeScene *scene = layout->scene;
    const HomHeatmap *heatmap = scene->heatmap;
    g_free(scene->cells);
    scene->cells = g_new(HomColour, (gsize) bands.count * n_bins + 1);

    HomColour palette[PALETTE_SIZE];
    fill_palette(scene, palette);
    g_autofree float *sums = g_new0(float, n_bins + 1);
    HomRun summed = {0};
    for (guint32 band = 0; band < bands.count; band++) {
        HomRun run = pooled_run(layout, bands, band);
        if (run.begin != summed.begin || run.end != summed.end) {
            memset(sums, 0, n_bins * sizeof *sums);
            hom_heatmap_add_rows(heatmap, run.begin, run.end, bins, sums);
            summed = run;
        }
        for (guint i = 0; i < heatmap->n_blocks; i++)
            colour_band(layout, &panels[i],
                        panel_cells(layout, bands, &panels[i]) + (gsize) band * panels[i].n_cells, sums,
                        run.end - run.begin, palette);
    }
}

/* While the cut is dragged or the selection changes, the cells stay as they are. */
static gboolean keeps_cells(const HomTreeLayout *layout, HomTreeBands bands, const Panel *panels,
                            guint32 cell_size)
{
    HomTreeScene *scene = layout->scene;
    const guint32 facts[] = {bands.size,
                             bands.first,
                             bands.count,
                             cell_size,
                             scene->root,
                             scene->look.ramp,
                             scene->look.colour_scale,
                             layout->theme->missing};
    g_autoptr(GByteArray) key = g_byte_array_append(g_byte_array_new(), (const guint8 *) facts, sizeof facts);
    for (guint i = 0; i < scene->heatmap->n_blocks; i++) {
        const guint32 in_view[] = {panels[i].first_column, panels[i].n_cells};
        g_byte_array_append(key, (const guint8 *) in_view, sizeof in_view);
    }

    g_autoptr(GBytes) old = scene->cells_key;
    scene->cells_key = scene->look.cluster_means ? NULL : g_bytes_new(key->data, key->len);
    return old && scene->cells_key && g_bytes_equal(old, scene->cells_key);
}

static guint32 columns_in_a_cell(const HomTreeLayout *layout)
{
    return (guint32) ceil(fmin(2 * layout->grain / layout->column_pitch, layout->scene->heatmap->n_columns));
}

void hom_tree_aim_within_cell(const HomTreeLayout *layout, guint32 *position, guint32 *column)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    const HomHeatmapBlock *block = hom_heatmap_block_of(heatmap, *column);
    HomTreeBands bands = hom_tree_bands(layout);
    HomRun run = hom_tree_band_run(layout, bands, *position / bands.size - bands.first);
    guint32 size = columns_in_a_cell(layout), first = *column - (*column - block->first) % size;
    guint32 end = MIN(first + size, block->first + block->count);

    end -= size > 1 && heatmap->sources[end - 1] == HOM_NONE;
    hom_heatmap_find_largest(heatmap, run.begin, run.end, first, end, position, column);
}

static void draw_cells(const HomTreeLayout *layout)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    HomTreeBands bands = hom_tree_bands(layout);
    guint32 cell_size = columns_in_a_cell(layout);
    g_autofree guint32 *bins = g_new(guint32, heatmap->n_columns);
    g_autofree Panel *panels = g_new(Panel, heatmap->n_blocks);
    guint32 n_bins = 0;
    for (guint i = 0; i < heatmap->n_blocks; i++) {
        panels[i] = plan_panel(layout, &heatmap->blocks[i], cell_size, n_bins, bins);
        n_bins += panels[i].n_cells + 1;
    }
    if (!keeps_cells(layout, bands, panels, cell_size))
        pool_cells(layout, bands, panels, bins, n_bins);

    for (guint i = 0; i < heatmap->n_blocks; i++) {
        const Panel *panel = &panels[i];
        double begin = hom_tree_layout_column_depth(layout, panel->first_column);
        HomSpan depth = {begin, begin + (double) panel->n_cells * cell_size * layout->column_pitch};
        if (panel->n_cells > 0)
            hom_tree_draw_bands(layout, bands, panel_cells(layout, bands, panel), panel->n_cells, depth,
                                panel->lane);
    }
}

static char *block_title(const HomHeatmapBlock *block, gboolean in_full)
{
    /* Translators: such as "prey, by type". */
    return in_full ? g_strdup_printf(_("%s, by %s"), block->title, block->labels) : g_strdup(block->title);
}

static gboolean full_titles_fit(const HomTreeLayout *layout)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    for (const HomHeatmapBlock *block = heatmap->blocks; block < heatmap->blocks + heatmap->n_blocks;
         block++) {
        g_autofree char *title = block_title(block, TRUE);
        double room = hom_span_length(hom_tree_layout_columns(layout, block->first, block->count));
        if (room > 0 && hom_canvas_text_width(layout->canvas, title, &(HomTextStyle){.bold = TRUE}) > room)
            return FALSE;
    }
    return TRUE;
}

static void draw_block_title(const HomTreeLayout *layout, const HomHeatmapBlock *block, gboolean in_full)
{
    HomSpan lane = hom_tree_layout_columns(layout, block->first, block->count);
    double em = layout->em, along = layout->margin + 0.6 * em, rule = along + 0.85 * em;
    if (hom_span_length(lane) < em || rule > layout->leaves.begin)
        return;
    HomTextStyle style = {.bold = TRUE, .align = HOM_ALIGN_CENTRE, .max_width = hom_span_length(lane)};
    style.angle = layout->across ? HOM_ANGLE_UP : 0;
    g_autofree char *title = block_title(block, in_full);
    if (hom_canvas_text_width(layout->canvas, title, &(HomTextStyle){.bold = TRUE}) > style.max_width)
        style.size = layout->theme->small_font_size;
    double middle = hom_span_middle(lane);
    hom_canvas_draw_text(layout->canvas, title, layout->across ? along : middle,
                         layout->across ? middle : along, &style);
    hom_tree_layout_draw_line(layout, (HomSpan){rule, rule}, lane, layout->theme->muted,
                              layout->theme->thin_line_width);
}

static void draw_column_name(const HomTreeLayout *layout, guint32 column, double depth, double size)
{
    const HomTreeScene *scene = layout->scene;
    HomTextStyle style = {size, .bold = column == scene->selected_column,
                          .italic = scene->heatmap->sources[column] == HOM_NONE};
    hom_tree_layout_header_text(layout, scene->heatmap->names[column], depth, TITLE_ROOM * layout->em, style);
}

static double column_middle(const HomTreeLayout *layout, guint32 column)
{
    return hom_tree_layout_column_depth(layout, column) + layout->column_pitch / 2;
}

static int compare_sums(gconstpointer a, gconstpointer b, gpointer data)
{
    const float *sums = data;
    float first = sums[*(const guint32 *) a], second = sums[*(const guint32 *) b];
    return (first < second) - (first > second);
}

/* The columns in the order in which they are offered a name: the selected one, the brightest in a
 * view of a part of the tree, and then the most telling. */
static GArray *rank_columns(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    const HomHeatmap *heatmap = scene->heatmap;
    guint32 n_rows = layout->visible.end - layout->visible.begin;
    g_autofree guint32 *bins = hom_indices_new_none(heatmap->n_columns);
    g_autofree guint32 *dim = g_new(guint32, heatmap->n_columns);
    guint32 n_dim = 0;
    g_autofree float *sums = g_new0(float, heatmap->n_columns);
    GArray *ranked = g_array_sized_new(FALSE, FALSE, sizeof(guint32), heatmap->n_columns);

    for (guint32 column = 0; column < heatmap->n_columns; column++)
        bins[column] = column;
    if (n_rows < heatmap->n_rows)
        hom_heatmap_add_rows(heatmap, layout->visible.begin, layout->visible.end, bins, sums);

    for (guint32 i = 0; i < heatmap->n_columns; i++) {
        guint32 column = heatmap->by_interest[i];
        if (column == scene->selected_column)
            sums[column] = INFINITY;
        if (sums[column] > BRIGHT_SHARE * n_rows)
            g_array_append_val(ranked, column);
        else
            dim[n_dim++] = column;
    }
    g_array_sort_with_data(ranked, compare_sums, sums); /* which keeps the order of ties */
    g_array_append_vals(ranked, dim, n_dim);
    return ranked;
}

/* Where not every column can be named, the most telling are, and a tick ties each name to its column. */
static void draw_chosen_names(const HomTreeLayout *layout, double size, double line)
{
    g_autoptr(GArray) ranked = rank_columns(layout);
    HomSpan room = {layout->heatmap.begin - 0.3 * layout->em,
                    layout->heatmap.end + fmin(layout->margin, 0.3 * layout->em)};
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(HomSpreadLabel));

    /* Names stand a little apart, since a solid wall of them is hard to match with the ticks. */
    double pitch = line * (layout->column_pitch < line / 4 ? 1.8 : layout->paper ? 1 : 1.1);
    g_autofree guint8 *offers =
        g_new0(guint8, (gsize) (hom_span_length(room) / pitch) + 1); /* by stretch of one name */
    for (guint i = 0; i < ranked->len; i++) {
        guint32 column = g_array_index(ranked, guint32, i);
        double middle = column_middle(layout, column);
        if (!hom_span_contains(layout->heatmap, middle))
            continue;
        guint8 *offered = &offers[(gsize) ((middle - room.begin) / pitch)];
        if (*offered == 2)
            continue;
        ++*offered;
        hom_spread_add(places, (HomSpreadLabel){{middle, middle}, pitch, 0.45 * line, column}, room);
    }

    for (guint i = 0; i < places->len; i++) {
        const HomSpreadLabel *place = &g_array_index(places, HomSpreadLabel, i);
        double depth = place->begin + pitch / 2;
        draw_column_name(layout, place->item, depth, size);
        hom_tree_layout_draw_line(
            layout, (HomSpan){layout->leaves.begin - 0.4 * layout->em, layout->leaves.begin},
            (HomSpan){depth, place->home.begin}, layout->theme->muted, layout->theme->thin_line_width);
    }
}

static void draw_column_names(const HomTreeLayout *layout)
{
    guint32 n_columns = layout->scene->heatmap->n_columns;
    double header = layout->leaves.begin - layout->margin - TITLE_ROOM * layout->em;
    gboolean ample = n_columns <= HOM_TREE_FEW_COLUMNS && layout->scene->column_names_width < header &&
                     layout->column_pitch >= HOM_LINE_SPACING * layout->em;
    double size = ample ? layout->em : layout->theme->small_font_size,
           line = hom_tree_layout_line(layout, size);
    if (layout->column_pitch + 1e-6 < line) {
        draw_chosen_names(layout, size, line);
        return;
    }
    HomSpan room = {layout->heatmap.begin + 0.4 * line, layout->heatmap.end - 0.4 * line};
    for (guint32 column = (guint32) layout->first_column;
         column < n_columns && column_middle(layout, column) < room.end; column++)
        if (column_middle(layout, column) >= room.begin)
            draw_column_name(layout, column, column_middle(layout, column), size);
}

void hom_tree_draw_heatmap(const HomTreeLayout *layout)
{
    if (hom_span_length(layout->heatmap) <= 0)
        return;
    const HomHeatmap *heatmap = layout->scene->heatmap;
    hom_canvas_begin_group(layout->canvas, "heatmap");
    draw_cells(layout);
    hom_tree_draw_cluster_gaps(layout, layout->heatmap, 10);
    hom_canvas_end_group(layout->canvas);

    hom_canvas_begin_group(layout->canvas, "labels");
    for (guint i = 0; i < heatmap->n_blocks; i++)
        draw_block_title(layout, &heatmap->blocks[i], full_titles_fit(layout));
    draw_column_names(layout);
    hom_canvas_end_group(layout->canvas);
}

void hom_tree_draw_column_plate(const HomTreeLayout *layout, guint32 column)
{
    HomSpan lane = hom_tree_layout_columns(layout, column, 1);
    const char *name = layout->scene->heatmap->names[column];
    double em = layout->em, middle = hom_span_middle(lane);
    HomTextStyle style = {.colour = hom_colour_for_text_on(layout->theme->accent)};

    double length = hom_canvas_text_width(layout->canvas, name, &style) + 0.9 * em;
    HomSpan along = {fmax(layout->leaves.begin - length, 0), layout->leaves.begin};
    hom_canvas_fill_rect(layout->canvas,
                         hom_tree_layout_rect(layout, along, (HomSpan){middle - 0.7 * em, middle + 0.7 * em}),
                         layout->theme->accent);
    hom_tree_layout_header_text(layout, name, middle, 2 - layout->margin, style);
}
