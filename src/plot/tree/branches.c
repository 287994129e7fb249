#include "tree/parts.h"

#include <math.h>

/* In line widths: leaves closer than the first would run together, and subtrees up to the second then become
 * wedges. So the number of shapes follows the pixels, not the leaves. */
#define CLOSEST_LEAVES 2.4
#define WIDEST_WEDGE 9.0

typedef struct {
    HomSpan along;
    double middle, depth;
    HomColour colour;
} Wedge;

/* Lines of one colour and width that follow each other are stroked together. */
typedef struct {
    const HomTreeLayout *layout;
    double line_width;
    gboolean all_thick;
    double cut_depth;

    HomColour colour;
    double width;
    gint64 last_ends[2][4]; /* in grains, of the last crossbar and the last stem */
    GArray *wedges;         /* of Wedge */
    GArray *ties;           /* of nodes */
} Pen;

static double branch_width(const HomTreeLayout *layout)
{
    const HomTheme *theme = layout->theme;
    if (layout->paper)
        return layout->pitch > CLOSEST_LEAVES * theme->line_width ? theme->line_width
                                                                  : theme->thin_line_width;
    return fmax(1, floor(theme->line_width));
}

static gboolean is_wedge(const HomTreeLayout *layout, guint32 node)
{
    const HomTree *tree = layout->scene->tree;
    double width = branch_width(layout);
    return node >= tree->n_leaves && layout->pitch < CLOSEST_LEAVES * width &&
           (tree->sizes[node] * layout->pitch <= WIDEST_WEDGE * width || hom_tree_height(tree, node) == 0);
}

static double stem_along(const HomTreeLayout *layout, guint32 node)
{
    const HomTree *tree = layout->scene->tree;
    return hom_tree_layout_along(layout, is_wedge(layout, node)
                                             ? tree->positions[node] + tree->sizes[node] / 2.0
                                             : layout->scene->middles[node]);
}

static HomColour trunk_colour(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    gboolean has_colours = hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS) || scene->brackets->len > 0;
    return has_colours ? layout->theme->muted : layout->theme->foreground;
}

static HomColour colour_of(const HomTreeLayout *layout, guint32 node)
{
    const HomTreeScene *scene = layout->scene;
    guint32 cluster = hom_tree_scene_cluster_of(scene, node);
    if (cluster != HOM_NONE && hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS))
        return hom_tree_scene_cluster_colour(scene, cluster);
    return hom_tree_scene_bracket_stands_out(scene, hom_tree_scene_bracket_of(scene, node))
               ? layout->theme->foreground
               : trunk_colour(layout);
}

static void flush(Pen *pen)
{
    cairo_t *cr = hom_canvas_cairo(pen->layout->canvas);
    hom_canvas_set_colour(pen->layout->canvas, pen->colour);
    cairo_set_line_width(cr, pen->width);
    cairo_stroke(cr);
}

static void add_line(Pen *pen, HomSpan along, HomSpan depth, HomColour colour, double width)
{
    const HomTreeLayout *layout = pen->layout;
    HomSpan reach = {layout->leaves.begin - 2 * width, layout->leaves.end + 2 * width};
    if (along.end < reach.begin || along.begin > reach.end)
        return;

    /* The back of a comb is the same few pixels over and over. */
    double grain = layout->grain;
    gint64 ends[] = {along.begin / grain, along.end / grain, depth.begin / grain, depth.end / grain};
    gint64 *last = pen->last_ends[along.begin == along.end];
    if (memcmp(ends, last, sizeof ends) == 0)
        return;
    memcpy(last, ends, sizeof ends);

    if (colour != pen->colour || width != pen->width)
        flush(pen);
    pen->colour = colour;
    pen->width = width;

    HomCanvas *canvas = layout->canvas;
    hom_tree_layout_move_to(layout, hom_canvas_snap(canvas, fmax(along.begin, reach.begin), width),
                            hom_canvas_snap(canvas, depth.begin, width));
    hom_tree_layout_line_to(layout, hom_canvas_snap(canvas, fmin(along.end, reach.end), width),
                            hom_canvas_snap(canvas, depth.end, width));
}

/* The stem that leads to a node, and its crossbar or wedge. Returns TRUE if its children are to follow. */
static gboolean add_node(Pen *pen, guint32 node)
{
    const HomTreeLayout *layout = pen->layout;
    const HomTreeScene *scene = layout->scene;
    const HomTree *tree = scene->tree;
    HomRun run = hom_tree_run(tree, node);
    HomColour colour = colour_of(layout, node);
    gboolean thick = pen->all_thick || hom_tree_scene_is_selected(scene, run);
    double width = layout->paper && tree->sizes[node] * layout->pitch > layout->em ? layout->theme->line_width
                                                                                   : pen->line_width;
    width *= thick ? 2 : 1;
    double middle = stem_along(layout, node);

    HomSpan stem = {layout->branches.begin, hom_tree_layout_depth(layout, hom_tree_height(tree, node))};
    if (node != scene->root)
        stem.begin = hom_tree_layout_depth(layout, hom_tree_height(tree, tree->parents[node]));
    if (stem.begin < pen->cut_depth && pen->cut_depth <= stem.end && colour != trunk_colour(layout)) {
        add_line(pen, (HomSpan){middle, middle}, (HomSpan){stem.begin, pen->cut_depth}, trunk_colour(layout),
                 width);
        stem.begin = pen->cut_depth;
    }
    if (stem.end > stem.begin)
        add_line(pen, (HomSpan){middle, middle}, stem, colour, width);

    const HomMerge *merge = hom_tree_merge(tree, node);
    if (!merge)
        return FALSE;
    if (is_wedge(layout, node)) {
        Wedge wedge = {{hom_tree_layout_along(layout, run.begin), hom_tree_layout_along(layout, run.end)},
                       middle,
                       stem.end,
                       colour};
        if (merge->height > 0)
            g_array_append_val(pen->wedges, wedge);
        else
            add_line(pen, wedge.along, (HomSpan){stem.end, stem.end}, colour, width);
        return FALSE;
    }
    add_line(pen, (HomSpan){stem_along(layout, merge->left), stem_along(layout, merge->right)},
             (HomSpan){stem.end, stem.end}, colour, width);
    if (scene->tied && scene->tied[node - tree->n_leaves] && merge->height > 0 &&
        hom_tree_scene_shows(scene, HOM_TREE_PART_DOUBTS) && hom_span_contains(layout->leaves, middle))
        g_array_append_val(pen->ties, node);
    return TRUE;
}

static void draw_wedges(const Pen *pen)
{
    const HomTreeLayout *layout = pen->layout;
    cairo_t *cr = hom_canvas_cairo(layout->canvas);
    for (guint i = 0; i < pen->wedges->len; i++) {
        const Wedge *wedge = &g_array_index(pen->wedges, Wedge, i);
        double middle = hom_canvas_snap(layout->canvas, wedge->middle, pen->line_width);
        hom_tree_layout_move_to(layout, middle - pen->line_width / 2, wedge->depth);
        hom_tree_layout_line_to(layout, fmin(wedge->along.begin, middle - pen->line_width / 2),
                                layout->branches.end);
        hom_tree_layout_line_to(layout, fmax(wedge->along.end, middle + pen->line_width / 2),
                                layout->branches.end);
        hom_tree_layout_line_to(layout, middle + pen->line_width / 2, wedge->depth);
        cairo_close_path(cr);
        if (i + 1 == pen->wedges->len || wedge[1].colour != wedge->colour) {
            hom_canvas_set_colour(layout->canvas, wedge->colour);
            cairo_fill(cr);
        }
    }
}

static void draw_ties(const Pen *pen)
{
    const HomTreeLayout *layout = pen->layout;
    cairo_t *cr = hom_canvas_cairo(layout->canvas);
    for (guint i = 0; i < pen->ties->len; i++) {
        guint32 node = g_array_index(pen->ties, guint32, i);
        double along = stem_along(layout, node);
        double depth = hom_tree_layout_depth(layout, hom_tree_height(layout->scene->tree, node));
        cairo_new_sub_path(cr);
        cairo_arc(cr, layout->across ? along : depth, layout->across ? depth : along, 0.2 * layout->em, 0,
                  2 * G_PI);
    }
    hom_canvas_set_colour(layout->canvas, layout->theme->emphasis);
    cairo_fill(cr);
}

static void walk(Pen *pen, guint32 top)
{
    const HomTreeLayout *layout = pen->layout;
    const HomTree *tree = layout->scene->tree;
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_val(stack, top);

    /* A comb has as many teeth as leaves: of those that fall within one grain, the first is drawn. */
    double grains = layout->pitch / layout->grain;
    gint64 last_grain = -1;
    while (stack->len > 0) {
        guint32 node = g_array_index(stack, guint32, --stack->len);
        HomRun run = hom_tree_run(tree, node);
        if (run.end <= layout->visible.begin || run.begin >= layout->visible.end)
            continue;
        gint64 grain = (gint64) (run.begin * grains);
        if (grain == (gint64) (run.end * grains)) {
            if (grain == last_grain)
                continue;
            last_grain = grain;
        }
        if (add_node(pen, node)) {
            const HomMerge *merge = hom_tree_merge(tree, node);
            guint32 children[] = {merge->right, merge->left};
            g_array_append_vals(stack, children, 2);
        }
    }
}

static void draw_subtree(const HomTreeLayout *layout, guint32 top, gboolean thick)
{
    if (hom_span_length(layout->branches) <= 0)
        return;
    g_autoptr(GArray) wedges = g_array_new(FALSE, FALSE, sizeof(Wedge));
    g_autoptr(GArray) ties = g_array_new(FALSE, FALSE, sizeof(guint32));
    Pen pen = {layout,           branch_width(layout), thick, hom_tree_cut_depth(layout),
               .wedges = wedges, .ties = ties};

    HomSpan lane = {layout->branches.begin - layout->em / 4, layout->branches.end + layout->em / 4};
    hom_canvas_push_clip(layout->canvas, hom_tree_layout_rect(layout, layout->leaves, lane));
    cairo_set_line_cap(hom_canvas_cairo(layout->canvas), CAIRO_LINE_CAP_SQUARE);
    walk(&pen, top);
    flush(&pen);
    draw_wedges(&pen);
    draw_ties(&pen);
    hom_canvas_pop_clip(layout->canvas);
}

void hom_tree_draw_branches(const HomTreeLayout *layout)
{
    hom_canvas_begin_group(layout->canvas, "tree");
    draw_subtree(layout, layout->scene->root, FALSE);
    hom_canvas_end_group(layout->canvas);
}

void hom_tree_draw_thick_branch(const HomTreeLayout *layout, guint32 node)
{
    draw_subtree(layout, node, TRUE);
}

guint32 hom_tree_branch_at(const HomTreeLayout *layout, double along, double depth)
{
    const HomTree *tree = layout->scene->tree;
    guint32 node = layout->scene->root, position = hom_tree_layout_position(layout, along);
    double reach = 0.2 * layout->em; /* a crossbar is thin, and belongs to the node that it joins */

    while (node >= tree->n_leaves && !is_wedge(layout, node) &&
           hom_tree_layout_depth(layout, hom_tree_height(tree, node)) + reach < depth) {
        const HomMerge *merge = hom_tree_merge(tree, node);
        node = position < tree->positions[merge->right] ? merge->left : merge->right;
    }
    return node;
}
