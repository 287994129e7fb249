#include "pages/tree-page-private.h"

#include <math.h>

/* Of a dragged cut: finer than a pixel, and still short enough to read and to type. */
#define DRAG_DIGITS 3

static void select_node(HomTreePage *self, guint32 node, guint32 column, HomSelectMode mode)
{
    const HomAnalysis *analysis = self->parts->analysis;
    guint32 source = column != HOM_NONE ? self->parts->heatmap->sources[column] : HOM_NONE;
    g_autoptr(HomSelection) picked = source != HOM_NONE && mode == HOM_SELECT_REPLACE
                                         ? hom_selection_new_cell(analysis, node, source)
                                         : hom_selection_new_branch(analysis, node);
    hom_document_select(self->document, picked, mode);
    self->focus = node;
}

/* The pointer */

static gboolean is_node(const HomHit *hit)
{
    return hit->kind != HOM_TREE_HIT_NOTHING && hit->kind != HOM_TREE_HIT_COLUMN &&
           hit->kind != HOM_TREE_HIT_CUT && hit->kind != HOM_TREE_HIT_AXIS &&
           hit->kind != HOM_TREE_HIT_MINIMAP;
}

static void on_picked(HomTreePage *self, const HomHit *hit, HomSelectMode mode)
{
    if (!hom_tree_page_is_current(self))
        return;
    if (is_node(hit)) {
        select_node(self, hit->item, hit->kind == HOM_TREE_HIT_CELL ? hit->detail : HOM_NONE, mode);
    } else if (hit->kind == HOM_TREE_HIT_COLUMN) {
        guint32 branch = hom_document_get_selection(self->document)->branch;
        select_node(self, MIN(branch, hom_tree_root(self->parts->analysis->tree)), hit->detail,
                    HOM_SELECT_REPLACE);
    } else if (mode == HOM_SELECT_REPLACE) {
        hom_document_select(self->document, NULL, mode);
    }
}

static void on_activated(HomTreePage *self, const HomHit *hit)
{
    if (!hom_tree_page_is_current(self))
        return;
    on_picked(self, hit, HOM_SELECT_REPLACE);
    if (is_node(hit))
        hom_page_reveal(HOM_PAGE(self), hit->item >= self->parts->analysis->tree->n_leaves);
    else if (hit->kind == HOM_TREE_HIT_NOTHING)
        hom_scene_view_zoom(self->view, HOM_ZOOM_FIT);
}

/* A right click within the selection is about the selection, and elsewhere about what it hits. */
static void on_menu(HomTreePage *self, const HomHit *hit)
{
    if (!hom_tree_page_is_current(self) || !is_node(hit))
        return;
    const HomTree *tree = self->parts->analysis->tree;
    const guint8 *has_row = hom_document_get_selection(self->document)->has_row;
    for (guint32 i = 0; i < tree->sizes[hit->item]; i++)
        if (!has_row[tree->leaves[tree->positions[hit->item] + i]]) {
            select_node(self, hit->item, HOM_NONE, HOM_SELECT_REPLACE);
            return;
        }
}

void hom_tree_page_cut_at(HomTreePage *self, double low, double high)
{
    const HomTree *tree = hom_document_get_analysis(self->document)->tree;
    double top = hom_tree_height(tree, hom_tree_root(tree));
    if (top <= 0)
        return;
    /* The shortest number that is still between the two, starting from what a drag can tell apart. */
    double exact = fmin((low + high) / 2 / top, 1), fraction = exact;
    for (int digits = DRAG_DIGITS; digits < DBL_DECIMAL_DIG; digits++) {
        char format[8], text[G_ASCII_DTOSTR_BUF_SIZE];
        g_snprintf(format, sizeof format, "%%.%dg", digits);
        fraction = g_ascii_strtod(g_ascii_formatd(text, sizeof text, format, exact), NULL);
        if (low == high || (fraction * top > low && fraction * top < high))
            break;
    }
    hom_document_set_number(self->document, HOM_OPTION_CUT, fraction);
}

static const char *handle_cursor(gpointer owner, HomHit hit)
{
    if (hit.kind == HOM_TREE_HIT_CUT || hit.kind == HOM_TREE_HIT_AXIS)
        return hom_tree_page_is_across(owner) ? "row-resize" : "col-resize";
    return hit.kind == HOM_TREE_HIT_MINIMAP ? "pointer" : NULL;
}

static void begin_drag(gpointer owner, HomHit hit)
{
    HomTreePage *self = owner;
    self->just_grabbed = TRUE;
    if (hit.kind != HOM_TREE_HIT_MINIMAP)
        hom_document_begin_gesture(self->document);
}

static void continue_drag(gpointer owner, HomHit hit, double x, double y)
{
    HomTreePage *self = owner;
    gboolean just_grabbed = self->just_grabbed;
    self->just_grabbed = FALSE;
    if (!hom_tree_page_is_current(self))
        return;

    HomCanvas *canvas = hom_scene_view_get_canvas(self->view);
    HomViewport viewport = hom_scene_view_get_viewport(self->view);
    if (hit.kind == HOM_TREE_HIT_MINIMAP) {
        HomTreeSpans spans = hom_tree_page_get_spans(self);
        double middle = hom_tree_scene_minimap_at(self->scene, canvas, &viewport, x, y);
        double half = (spans.leaves.end - spans.leaves.begin) / 2;
        spans.leaves = (HomSpan){middle - half, middle + half};
        hom_tree_page_set_spans(self, spans);
    } else if (hit.kind == HOM_TREE_HIT_AXIS ||
               !just_grabbed) { /* a mere click leaves the line where it is */
        double height = hom_tree_scene_height_at(self->scene, canvas, &viewport, x, y);
        hom_tree_page_cut_at(self, height, height);
    }
}

static void end_drag(gpointer owner, HomHit hit)
{
    if (hit.kind != HOM_TREE_HIT_MINIMAP)
        hom_document_end_gesture(HOM_TREE_PAGE(owner)->document);
}

/* The keys. They are named as if the leaves ran down the page. */

static guint upright_key(HomTreePage *self, guint key)
{
    static const guint pairs[][2] = {{GDK_KEY_Up, GDK_KEY_Left}, {GDK_KEY_Down, GDK_KEY_Right}};
    for (guint i = 0; hom_tree_page_is_across(self) && i < G_N_ELEMENTS(pairs); i++)
        if (key == pairs[i][0] || key == pairs[i][1])
            return pairs[i][key == pairs[i][0]];
    return key;
}

/* The node at a position that is of the same kind as the focus: a leaf, a cluster, or a branch no higher. */
static guint32 peer_at(HomTreePage *self, double position, gboolean by_cluster)
{
    const HomCut *cut = hom_document_get_cut(self->document);
    const HomTree *tree = cut->tree;
    guint32 focus = self->focus, node = tree->leaves[(guint32) CLAMP(position, 0, tree->n_leaves - 1)];
    guint32 focus_cluster = cut->cluster_of_leaf[tree->leaves[tree->positions[focus]]];

    if (by_cluster || (focus >= tree->n_leaves && cut->clusters[focus_cluster].root == focus))
        return cut->clusters[cut->cluster_of_leaf[node]].root;
    while (tree->parents[node] <= focus)
        node = tree->parents[node];
    return node;
}

static guint32 walk(HomTreePage *self, guint key, gboolean by_cluster)
{
    const HomCut *cut = hom_document_get_cut(self->document);
    const HomTree *tree = cut->tree;
    guint32 focus = self->focus, from = by_cluster ? peer_at(self, tree->positions[focus], TRUE) : focus;
    HomSpan view = hom_tree_page_get_spans(self).leaves;
    double before = tree->positions[from] - 1.0, after = tree->positions[from] + tree->sizes[from];
    double page = 0.9 * (view.end - view.begin) * tree->n_leaves;
    const HomMerge *merge = hom_tree_merge(tree, focus);

    switch (key) {
    case GDK_KEY_Up:
        return peer_at(self, before, by_cluster);
    case GDK_KEY_Down:
        return peer_at(self, after, by_cluster);
    case GDK_KEY_Page_Up:
        return peer_at(self, before - page, by_cluster);
    case GDK_KEY_Page_Down:
        return peer_at(self, after + page, by_cluster);
    case GDK_KEY_Home:
        return peer_at(self, 0, by_cluster);
    case GDK_KEY_End:
        return peer_at(self, tree->n_leaves, by_cluster);
    case GDK_KEY_Left:
        return MIN(tree->parents[focus], hom_tree_root(tree));
    case GDK_KEY_Right:
        if (!merge)
            return focus;
        return self->descent != HOM_NONE && hom_tree_contains(tree, merge->right, self->descent)
                   ? merge->right
                   : merge->left;
    default:
        return HOM_NONE;
    }
}

/* Shift scrolls the heatmap's columns, and Ctrl zooms them. */
static void move_columns(HomTreePage *self, int direction, gboolean zoom)
{
    HomTreeSpans spans = hom_tree_page_get_spans(self);
    double step = direction * (spans.columns.end - spans.columns.begin) / 5;
    spans.columns = (HomSpan){spans.columns.begin + step, spans.columns.end + (zoom ? -step : step)};
    hom_tree_page_set_spans(self, spans);
}

static gboolean on_key(HomTreePage *self, guint key, guint code, GdkModifierType state)
{
    gboolean shift = (state & GDK_SHIFT_MASK) != 0, control = (state & GDK_CONTROL_MASK) != 0;
    if (!hom_tree_page_is_current(self) || state & GDK_ALT_MASK)
        return GDK_EVENT_PROPAGATE;
    key = upright_key(self, key);
    gboolean sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
    if (sideways && (shift || control)) {
        move_columns(self, key == GDK_KEY_Left ? -1 : 1, control);
        return GDK_EVENT_STOP;
    }
    if (key == GDK_KEY_Return && !control) {
        hom_page_reveal(HOM_PAGE(self), FALSE);
        return GDK_EVENT_STOP;
    }

    /* The first key finds the first leaf in view. */
    const HomTree *tree = self->parts->analysis->tree;
    gboolean first = self->focus == HOM_NONE;
    if (first)
        self->focus = tree->leaves[MIN(
            (guint32) ceil(hom_tree_page_get_spans(self).leaves.begin * tree->n_leaves), tree->n_leaves - 1)];
    guint32 start = self->focus, node = walk(self, key, control);
    if (node == HOM_NONE) {
        self->focus = first ? HOM_NONE : start;
        return GDK_EVENT_PROPAGATE;
    }
    if (first && key != GDK_KEY_End)
        node = peer_at(self, tree->positions[start], control);
    if (key == GDK_KEY_Left && (self->descent == HOM_NONE || !hom_tree_contains(tree, start, self->descent)))
        self->descent = start;

    select_node(self, node, HOM_NONE, shift ? HOM_SELECT_RANGE : HOM_SELECT_REPLACE);
    hom_scene_view_reveal(self->view, hom_tree_page_leaves_axis(self),
                          hom_tree_scene_span(self->scene, tree->positions[node], tree->sizes[node]), FALSE);
    return GDK_EVENT_STOP;
}

void hom_tree_page_init_input(HomTreePage *self)
{
    static const HomSceneHandles handles = {handle_cursor, begin_drag, continue_drag, end_drag};
    hom_scene_view_set_handles(self->view, &handles, self);
    g_signal_connect_swapped(self->view, "picked", G_CALLBACK(on_picked), self);
    g_signal_connect_swapped(self->view, "activated", G_CALLBACK(on_activated), self);
    g_signal_connect_swapped(self->view, "menu", G_CALLBACK(on_menu), self);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self->view), keys);
}
