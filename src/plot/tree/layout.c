#include "tree/parts.h"

#include <glib/gi18n.h>
#include <math.h>

/* Lengths are in ems. */
#define GAP 0.35
#define STRIP_PITCH 1.3
#define SHORTEST_NAMES 10.0 /* enough to list a cluster's members where their own names do not fit */
#define LONGEST_NAMES 22.0
#define NARROWEST_BLOCK 13.0 /* enough for its title */
#define COLUMN_PITCH 1.2

/* The branches' least share of the depth. */
#define LEAST_PAPER_BRANCHES 0.17
#define LEAST_SCREEN_BRANCHES 0.2

/* Text in another size or weight may be this much wider than in proportion. */
#define HINTING 1.1

#define PAPER_WIDTH (183 * 72 / 25.4)

/* A figure grows to name this many leaves; beyond that it shows clusters. */
#define MOST_NAMED_LEAVES 320

static void measure_names(HomTreeScene *scene, HomCanvas *canvas)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    if (scene->measured_in.font_size == theme->font_size && g_str_equal(scene->measured_in.font, theme->font))
        return;
    scene->measured_in = *theme;

    guint32 count = scene->run.end - scene->run.begin;
    g_autofree const char **names = g_new(const char *, count);
    for (guint32 i = 0; i < count; i++)
        names[i] = scene->names->names[scene->tree->leaves[scene->run.begin + i]];
    scene->names_width = hom_canvas_widest_text(canvas, names, count, NULL);
    if (scene->heatmap)
        scene->column_names_width = hom_canvas_widest_text(
            canvas, (const char *const *) scene->heatmap->names, scene->heatmap->n_columns, NULL);
}

double hom_tree_layout_line(const HomTreeLayout *layout, double size)
{
    return size * (layout->paper ? HOM_LINE_SPACING : 1.05);
}

/* The largest font of the theme whose lines fit into `pitch`, or 0. */
static double font_for_pitch(const HomTreeLayout *layout, double pitch)
{
    if (pitch + 1e-6 < hom_tree_layout_line(layout, layout->theme->small_font_size))
        return 0;
    /* Few distinct sizes keep the canvas's cache of shaped text useful while zooming. */
    double size = floor(2 * pitch / HOM_LINE_SPACING + 1e-6) / 2;
    return CLAMP(layout->paper ? size : floor(size), layout->theme->small_font_size, layout->em);
}

static guint n_strips(const HomTreeScene *scene)
{
    return hom_tree_scene_shows(scene, HOM_TREE_PART_STRIPS) ? scene->strips->len : 0;
}

static double header_length(const HomTreeLayout *layout, double whole)
{
    const HomTreeScene *scene = layout->scene;
    HomTextStyle small = {.size = layout->theme->small_font_size};
    double em = layout->em, length = 0;

    /* It may take a share of the picture, and also whatever a few leaves can spare. */
    double spare = whole - (scene->run.end - scene->run.begin) * HOM_LINE_SPACING * em;
    double longest = fmin(fmax(0.2 * whole, spare - 2.7 * em), (layout->paper ? 13 : 7) * em);

    for (guint i = 0; i < n_strips(scene); i++) {
        const HomStrip *strip = scene->strips->pdata[i];
        length = fmax(length, hom_canvas_text_width(layout->canvas, strip->title, &small) + em);
    }
    if (hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS))
        length = fmax(length, hom_canvas_text_width(layout->canvas, _("stability"), &small) + em);
    length = fmin(length, longest + em);

    if (hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP)) {
        double scale = scene->heatmap->n_columns > HOM_TREE_FEW_COLUMNS ? small.size / em : 1;
        length = fmax(length, fmin(scene->column_names_width * scale * HINTING, longest) + 2.7 * em);
    }
    if (hom_tree_scene_shows(scene, HOM_TREE_PART_BRANCHES) &&
        hom_tree_scene_shows(scene, HOM_TREE_PART_AXIS)) {
        HomAxis axis = {layout->heights, layout->across ? HOM_SIDE_LEFT : HOM_SIDE_TOP, _("Height")};
        length = fmax(length, hom_axis_thickness(&axis, layout->canvas) + 0.5 * em);
    }
    if (layout->key_in_header)
        length = fmax(length, layout->across ? 10 * em : hom_tree_header_key_height(layout) + 0.5 * em);
    return fmin(length, fmax(0.45 * whole, spare));
}

static void place_leaves(HomTreeLayout *layout, HomSpan room, HomSpan view)
{
    HomRun run = layout->scene->run;
    double count = run.end - run.begin;
    layout->leaves = (HomSpan){room.begin + header_length(layout, hom_span_length(room)), room.end};
    if (!layout->paper)
        layout->leaves = (HomSpan){round(layout->leaves.begin), round(layout->leaves.end)};
    layout->leaves.end = fmax(layout->leaves.end, layout->leaves.begin + 1);
    layout->first = run.begin + view.begin * count;
    layout->pitch = hom_span_length(layout->leaves) / (hom_span_length(view) * count);
    layout->visible.begin = CLAMP(floor(layout->first + 1e-6), run.begin, run.end - 1);
    layout->visible.end =
        CLAMP(ceil(run.begin + view.end * count - 1e-6), layout->visible.begin + 1, run.end);
    layout->name_size = font_for_pitch(layout, layout->pitch);
}

static double clusters_depth(const HomTreeLayout *layout)
{
    if (!hom_tree_scene_shows(layout->scene, HOM_TREE_PART_CLUSTERS))
        return 0;
    /* On screen it must not change while the cut is dragged. */
    const char *widest = layout->paper && layout->scene->cut->count < 100 ? "00" : "000";
    HomTextStyle style = {.size = layout->theme->small_font_size, .bold = TRUE};
    if (layout->across)
        return 1.5 * layout->em;
    return hom_canvas_text_width(layout->canvas, widest, &style) + (layout->paper ? 0.6 : 0.2) * layout->em;
}

static double names_depth(const HomTreeLayout *layout, double whole)
{
    const HomTreeScene *scene = layout->scene;
    double em = layout->em;
    if (!hom_tree_scene_shows(scene, HOM_TREE_PART_NAMES))
        return 0;

    double limit = (hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP) ? 0.24 : 0.4) * whole;
    double wanted = scene->names_width + em;
    if (layout->paper && layout->name_size > 0) {
        wanted = scene->names_width * layout->name_size / em * HINTING + 0.3 * em;
    } else if (layout->paper && !hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS) &&
               !hom_tree_lists_branches(layout)) {
        wanted = scene->call_outs->len > 0 ? wanted + em : 0;
    } else if (layout->paper && !hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP)) {
        wanted = LONGEST_NAMES * em;
    } else {
        /* A list of members wants room for a few of them. */
        double count = scene->run.end - scene->run.begin;
        if (layout->paper || count * em > hom_span_length(layout->leaves))
            wanted =
                fmax(wanted, fmin(2.2 * scene->names_width, 0.17 * whole + (layout->paper ? 10 * em : 0)));
        wanted = CLAMP(wanted, SHORTEST_NAMES * em, LONGEST_NAMES * em);
    }
    return fmin(wanted, limit);
}

static double heatmap_wish(const HomTreeLayout *layout)
{
    if (!hom_tree_scene_shows(layout->scene, HOM_TREE_PART_HEATMAP))
        return 0;
    const HomHeatmap *heatmap = layout->scene->heatmap;
    return fmax(NARROWEST_BLOCK * heatmap->n_blocks, COLUMN_PITCH * heatmap->n_columns + 1) * layout->em;
}

static void place_lanes(HomTreeLayout *layout, HomSpan room)
{
    const HomTreeScene *scene = layout->scene;
    double em = layout->em, whole = fmax(hom_span_length(room), 1), wish = heatmap_wish(layout);
    gboolean has_branches = hom_tree_scene_shows(scene, HOM_TREE_PART_BRANCHES);
    gboolean has_stability =
        scene->stability && hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS | HOM_TREE_PART_STABILITY);
    gboolean has_weak =
        scene->weak && hom_tree_scene_shows(scene, HOM_TREE_PART_BRANCHES | HOM_TREE_PART_DOUBTS);
    layout->strip_pitch = fmin(STRIP_PITCH * em, 0.25 * whole / MAX(n_strips(scene), 1));

    struct {
        HomSpan *lane;
        double depth;
    } lanes[] = {
        {&layout->branches, 0},
        {&layout->weak, has_weak ? 0.4 * em : 0},
        {&layout->clusters, clusters_depth(layout)},
        {&layout->stability, has_stability ? (layout->across ? 1.5 : 2.4) * em : 0},
        {&layout->names, names_depth(layout, whole)},
        {&layout->strips, n_strips(scene) * layout->strip_pitch},
        {&layout->heatmap, 0},
        {&layout->captions, hom_tree_captions_depth(layout, whole)},
        {&layout->brackets, fmin(hom_tree_brackets_depth(layout), (wish > 0 ? 0.22 : 0.52) * whole)},
    };
    double *branches = &lanes[0].depth, *heatmap = &lanes[6].depth, taken = 0;
    for (guint i = 0; i < G_N_ELEMENTS(lanes); i++)
        taken += lanes[i].depth > 0 ? lanes[i].depth + GAP * em : 0;

    /* If it lets every column have its name, the leaves' names make do with less. */
    double least_branches =
               has_branches ? (layout->paper ? LEAST_PAPER_BRANCHES : LEAST_SCREEN_BRANCHES) * whole : 0,
           *names = &lanes[4].depth;
    if (wish > 0 && (!layout->paper || layout->name_size == 0)) {
        double line = hom_tree_layout_line(layout, layout->theme->small_font_size);
        double lack = scene->heatmap->n_columns * line + 1.1 * em + least_branches + taken - whole;
        if (lack > 0 && *names - lack >= (layout->paper ? 0.7 : 1) * SHORTEST_NAMES * em) {
            *names -= lack;
            taken -= lack;
        }
    }

    /* In a very small picture everything shrinks alike. */
    double squeeze = fmin(1, 0.72 * whole / fmax(taken, 1)), gap = GAP * em * squeeze;
    for (guint i = 0; i < G_N_ELEMENTS(lanes); i++)
        lanes[i].depth *= squeeze;
    layout->strip_pitch *= squeeze;

    /* The branches' least share depends on nothing else, so that they stay put under a dragged cut. */
    double rest = whole - taken * squeeze - (has_branches && wish > 0 ? gap : 0);
    if (has_branches)
        *branches = fmax(rest - wish, fmin(least_branches, 0.5 * rest));
    if (wish > 0)
        *heatmap = rest - *branches;

    double depth = room.begin;
    for (guint i = 0; i < G_N_ELEMENTS(lanes); i++) {
        *lanes[i].lane = (HomSpan){depth, depth + fmax(lanes[i].depth, 0)};
        depth += lanes[i].depth > 0 ? lanes[i].depth + gap : 0;
    }
}

static void place_columns(HomTreeLayout *layout, HomSpan view)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    double length = hom_span_length(layout->heatmap);
    if (length <= 0)
        return;
    guint n_gaps = heatmap->n_blocks - 1;
    layout->block_gap = fmin(0.7 * layout->em, length / 4 / MAX(n_gaps, 1));
    layout->first_column = view.begin * heatmap->n_columns;
    layout->column_pitch =
        (length - n_gaps * layout->block_gap) / (hom_span_length(view) * heatmap->n_columns);
}

/* It stands before the root, in room that the branches give up, so that it covers nothing and no other lane
 * moves. */
static void place_minimap(HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    double em = layout->em, depth = floor(fmin(3 * em, 0.25 * hom_span_length(layout->branches)));
    gboolean zoomed =
        layout->pitch * (scene->run.end - scene->run.begin) > hom_span_length(layout->leaves) + 1;

    if (layout->paper || !zoomed || depth < em || !hom_tree_scene_shows(scene, HOM_TREE_PART_MINIMAP))
        return;
    layout->minimap = hom_tree_layout_rect(layout, layout->leaves,
                                           (HomSpan){layout->branches.begin, layout->branches.begin + depth});
    layout->branches.begin += depth + GAP * em;
}

static HomScale height_scale(const HomTreeScene *scene)
{
    double top = hom_tree_height(scene->tree, scene->root);
    if (top <= 0)
        top = 1;
    /* A little stem shows above the root. Larger trees have more of their merges close to the ground. */
    HomScale scale = {scene->look.height_scale, top, 0,
                      top / CLAMP(scene->run.end - scene->run.begin, 20, 2000)};
    scale.from = top * (scale.kind == HOM_SCALE_LINEAR ? 1.03 : scale.kind == HOM_SCALE_SQRT ? 1.06 : 1.2);
    return scale;
}

HomTreeLayout hom_tree_layout(HomTreeScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    gboolean paper = hom_canvas_is_paper(canvas), across = scene->look.across;
    double em = theme->font_size;
    HomTreeLayout layout = {.scene = scene,
                            .canvas = canvas,
                            .theme = theme,
                            .across = across,
                            .paper = paper,
                            .em = em,
                            .margin = (paper ? 0.15 : 0.7) * em,
                            .grain = paper ? hom_canvas_pixel(canvas) : 1,
                            .heights = height_scale(scene)};
    measure_names(scene, canvas);

    /* On screen the far margins hold the scrollbars. */
    double far_margin = paper ? layout.margin : fmax(15, layout.margin);
    HomSpan xs = {layout.margin, viewport->width - far_margin},
            ys = {layout.margin, viewport->height - far_margin};
    layout.key_in_header = !paper && viewport->width > 38 * em && viewport->height > 24 * em &&
                           hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP) &&
                           hom_tree_scene_shows(scene, HOM_TREE_PART_NAMES | HOM_TREE_PART_LEGENDS);
    layout.footer = (HomRect){xs.begin, ys.end, fmax(hom_span_length(xs), 1), 0};
    double needed = across ? 24 * em : (scene->run.end - scene->run.begin) * HOM_LINE_SPACING * em + 4 * em;
    double limit = paper ? fmax(0.4 * viewport->height, viewport->height - needed) : 0.25 * viewport->height;
    layout.key_lines = paper ? 0 : 2;
    if (hom_tree_footer_height(&layout, INFINITY) > limit)
        layout.key_lines = paper ? 2 : 1;
    layout.footer.height = hom_tree_footer_height(&layout, limit);
    if (layout.footer.height > 0) {
        layout.footer.y = ys.end - layout.footer.height;
        ys.end = layout.footer.y - 0.9 * em;
    }

    place_leaves(&layout, across ? xs : ys, across ? viewport->x : viewport->y);
    place_lanes(&layout, across ? ys : xs);
    place_columns(&layout, across ? viewport->y : viewport->x);
    place_minimap(&layout);
    return layout;
}

void hom_tree_layout_measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    HomTreeScene *self = HOM_TREE_SCENE(scene);
    const double ample = 1e5;
    gboolean across = self->look.across;
    guint32 count = self->run.end - self->run.begin;

    /* A layout with room to spare tells how much the header, the footer and the lanes take. */
    HomViewport trial = HOM_VIEWPORT_WHOLE(*width > 0 ? *width : PAPER_WIDTH, ample);
    HomTreeLayout layout = hom_tree_layout(self, canvas, &trial);
    double em = layout.em, size = count > 50 ? layout.theme->small_font_size : em;
    double pitch = hom_tree_layout_line(&layout, size) * (count > 50 ? 1 : count > 15 ? 1.15 : 1.6);
    gboolean named = count <= MOST_NAMED_LEAVES && hom_tree_scene_shows(self, HOM_TREE_PART_NAMES);
    double leaves = fmax(named ? count * pitch : fmin(count * pitch, 50 * em), 4 * em) + 0.01;
    if (hom_tree_scene_shows(self, HOM_TREE_PART_BRACKETS) && self->brackets->len > 0)
        leaves = fmax(leaves, CLAMP(1.8 * self->brackets->len, 30, 62) * em);

    if (!across) {
        *width = trial.width;
        *height = ample - hom_span_length(layout.leaves) + leaves;
        return;
    }
    /* The header grows a little with the page. */
    if (*width <= 0)
        *width = fmax(PAPER_WIDTH, trial.width - hom_span_length(layout.leaves) + leaves + 2 * em);
    trial.width = *width;
    layout = hom_tree_layout(self, canvas, &trial);
    /* Many columns are named in the small font, and stand closer. */
    double heatmap = heatmap_wish(&layout);
    if (heatmap > 0 && self->heatmap->n_columns > HOM_TREE_FEW_COLUMNS)
        heatmap = fmin(heatmap * layout.theme->small_font_size / em + em, 57 * em);
    *height = ample - hom_span_length(layout.branches) - hom_span_length(layout.heatmap) + heatmap + 14 * em;
}

static double guess_names_depth(const HomLeafNames *names, const HomTheme *theme)
{
    glong longest = 0;
    for (guint32 row = 0; names->names[row] != NULL; row++)
        longest = MAX(longest, g_utf8_strlen(names->names[row], -1));
    return fmax((double) longest * 0.55 * theme->small_font_size, 0.7 * SHORTEST_NAMES * theme->font_size);
}

guint32 hom_tree_scene_nameable_columns(const HomTheme *theme, gboolean across, double length, guint n_strips,
                                        const HomCut *named, const HomLeafNames *leaf_names)
{
    double em = theme->font_size;
    if (length <= 0 && across)
        return G_MAXUINT32;
    double whole = (length > 0 ? length : PAPER_WIDTH) - (across ? (n_strips > 0 ? 8 : 5) * em : 0);
    double names = across ? 0.7 * SHORTEST_NAMES * em : 0.2 * whole;
    double left = (1 - LEAST_PAPER_BRANCHES) * whole - names - (STRIP_PITCH * n_strips + 6) * em;

    /* Brackets first use what short names leave over. */
    if (named != NULL && hom_cut_has_names(named))
        left -= fmax(hom_tree_captions_guess_depth(named, em, whole) -
                         fmax(names - guess_names_depth(leaf_names, theme), 0),
                     0);
    return (guint32) fmax(left / (HOM_LINE_SPACING * theme->small_font_size), 1);
}
