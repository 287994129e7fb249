#include "tree/parts.h"

#include <math.h>

G_DEFINE_FINAL_TYPE(HomTreeScene, hom_tree_scene, HOM_TYPE_SCENE)

/* Zooming stops when a leaf or a column has this many ems. */
#define WIDEST_PITCH 2.6

HomLeafNames *hom_leaf_names_new_take(GStrv names, guint32 *prominence)
{
    HomLeafNames *self = g_atomic_rc_box_new(HomLeafNames);
    *self = (HomLeafNames){names, prominence};
    return self;
}

HomLeafNames *hom_leaf_names_ref(const HomLeafNames *names)
{
    return g_atomic_rc_box_acquire((HomLeafNames *) names);
}

static void clear_leaf_names(gpointer data)
{
    HomLeafNames *names = data;
    g_strfreev(names->names);
    g_free(names->prominence);
}

void hom_leaf_names_unref(HomLeafNames *names)
{
    g_atomic_rc_box_release_full(names, clear_leaf_names);
}

static void hom_tree_scene_draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    HomTreeLayout layout = hom_tree_layout(HOM_TREE_SCENE(scene), canvas, viewport);
    hom_tree_draw_bracket_bands(&layout);
    hom_tree_draw_selection_band(&layout);
    hom_tree_draw_axis(&layout);
    hom_tree_draw_branches(&layout);
    hom_tree_draw_cut(&layout, FALSE);
    hom_tree_draw_strips(&layout);
    hom_tree_draw_leaf_labels(&layout);
    hom_tree_draw_heatmap(&layout);
    hom_tree_draw_selection_outline(&layout);
    hom_tree_draw_brackets(&layout);
    hom_tree_draw_keys(&layout);
    hom_tree_draw_minimap(&layout);
}

static guint32 hom_tree_scene_count_rows(HomScene *scene, gboolean *across)
{
    HomTreeScene *self = HOM_TREE_SCENE(scene);
    *across = self->look.across;
    return self->run.end - self->run.begin;
}

static HomRect hom_tree_scene_content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport,
                                      double *max_zoom_x, double *max_zoom_y)
{
    HomTreeScene *self = HOM_TREE_SCENE(scene);
    HomTreeLayout layout = hom_tree_layout(self, canvas, viewport);
    gboolean has_heatmap = hom_span_length(layout.heatmap) > 0;
    double pitch = WIDEST_PITCH * layout.em;
    double leaves = pitch * (self->run.end - self->run.begin) / hom_span_length(layout.leaves);
    double columns = has_heatmap ? pitch * self->heatmap->n_columns / hom_span_length(layout.heatmap) : 1;
    *max_zoom_x = fmax(layout.across ? leaves : columns, 1);
    *max_zoom_y = fmax(layout.across ? columns : leaves, 1);
    return hom_tree_layout_rect(&layout, layout.leaves,
                                has_heatmap ? layout.heatmap
                                            : (HomSpan){layout.branches.begin, layout.brackets.end});
}

static void hom_tree_scene_finalize(GObject *object)
{
    HomTreeScene *self = HOM_TREE_SCENE(object);
    hom_cut_unref(self->cut);
    hom_leaf_names_unref(self->names);
    g_clear_pointer(&self->heatmap, hom_heatmap_unref);
    g_free(self->cells);
    g_clear_pointer(&self->cells_key, g_bytes_unref);
    g_free(self->middles);
    g_free(self->prominence);
    g_ptr_array_unref(self->strips);
    g_array_unref(self->brackets);
    g_free(self->bracket_at);
    g_ptr_array_unref(self->marks);
    g_array_unref(self->captions);
    g_array_unref(self->call_outs);
    g_array_unref(self->selection);
    g_free(self->stability);
    g_free(self->weak);
    g_free(self->tied);
    G_OBJECT_CLASS(hom_tree_scene_parent_class)->finalize(object);
}

static void hom_tree_scene_class_init(HomTreeSceneClass *klass)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = hom_tree_scene_finalize;
    scene_class->measure = hom_tree_layout_measure;
    scene_class->draw = hom_tree_scene_draw;
    scene_class->content = hom_tree_scene_content;
    scene_class->hit = hom_tree_scene_hit;
    scene_class->draw_hover = hom_tree_scene_draw_hover;
    scene_class->describe = hom_tree_scene_describe_hit;
    scene_class->count_rows = hom_tree_scene_count_rows;
}

static void clear_bracket(gpointer data)
{
    HomKeptBracket *bracket = data;
    g_free(bracket->title);
    g_strfreev(bracket->lines);
}

static void hom_tree_scene_init(HomTreeScene *self)
{
    self->strips = g_ptr_array_new_with_free_func((GDestroyNotify) hom_strip_unref);
    self->brackets = g_array_new(FALSE, FALSE, sizeof(HomKeptBracket));
    g_array_set_clear_func(self->brackets, clear_bracket);
    self->marks = hom_leaf_sets_new();
    self->call_outs = g_array_new(FALSE, FALSE, sizeof(guint32));
    self->selection = g_array_new(FALSE, FALSE, sizeof(HomRun));
    self->selected_column = HOM_NONE;
}

HomTreeScene *hom_tree_scene_new(const HomCut *cut, const HomLeafNames *names, const HomHeatmap *heatmap)
{
    HomTreeScene *self = g_object_new(HOM_TYPE_TREE_SCENE, NULL);
    const HomTree *tree = cut->tree;
    self->cut = hom_cut_ref(cut);
    self->tree = tree;
    self->captions = hom_captions_new(cut, self->marks);
    self->names = hom_leaf_names_ref(names);
    self->heatmap = heatmap ? hom_heatmap_ref(heatmap) : NULL;

    self->prominence = g_new(guint32, tree->n_leaves);
    self->middles = g_new0(double, hom_tree_root(tree) + 1);
    for (guint32 node = 0; node <= hom_tree_root(tree); node++) {
        const HomMerge *merge = hom_tree_merge(tree, node);
        /* Identical leaves join in a chain, whose stem would otherwise stand at one end of them. */
        if (!merge || merge->height == 0)
            self->middles[node] = tree->positions[node] + tree->sizes[node] / 2.0;
        else
            self->middles[node] = (self->middles[merge->left] + self->middles[merge->right]) / 2;
        if (!merge)
            self->prominence[tree->positions[node]] = names->prominence[node];
    }
    hom_tree_scene_set_branch(self, HOM_NONE);
    return self;
}

HomTreeLook hom_tree_scene_get_look(HomTreeScene *self)
{
    return self->look;
}

void hom_tree_scene_set_look(HomTreeScene *self, const HomTreeLook *look)
{
    self->look = *look;
}

static void renew_captions(HomTreeScene *self)
{
    g_array_unref(self->captions);
    self->captions = hom_captions_new(self->cut, self->marks);
}

void hom_tree_scene_set_cut(HomTreeScene *self, const HomCut *cut)
{
    g_return_if_fail(cut->tree == self->tree);
    HomCut *old = self->cut;
    self->cut = hom_cut_ref(cut);
    hom_cut_unref(old);
    g_clear_pointer(&self->stability, g_free);
    renew_captions(self);
}

void hom_tree_scene_set_branch(HomTreeScene *self, guint32 node)
{
    self->root = MIN(node, hom_tree_root(self->tree));
    self->run = hom_tree_run(self->tree, self->root);
    self->measured_in = (HomTheme){0};
}

void hom_tree_scene_set_strips(HomTreeScene *self, HomStrip *const *strips, guint count)
{
    g_ptr_array_set_size(self->strips, 0);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(self->strips, hom_strip_ref(strips[i]));
}

void hom_tree_scene_set_brackets(HomTreeScene *self, const HomBracket *brackets, guint count)
{
    g_array_set_size(self->brackets, 0);
    g_free(self->bracket_at);
    self->bracket_at = count > 0 ? hom_indices_new_none(self->tree->n_leaves) : NULL;
    for (guint i = 0; i < count; i++) {
        const HomBracket *bracket = &brackets[i];
        HomKeptBracket kept = {bracket->node, g_strdup(bracket->title),
                               bracket->lines ? g_strdupv((GStrv) bracket->lines) : g_new0(char *, 1),
                               bracket->faint};
        g_array_append_val(self->brackets, kept);
        for (HomRun run = hom_tree_run(self->tree, kept.node); run.begin < run.end; run.begin++)
            self->bracket_at[run.begin] = i;
    }
}

void hom_tree_scene_set_marks(HomTreeScene *self, GPtrArray *marks)
{
    GPtrArray *old = self->marks;
    self->marks = g_ptr_array_ref(marks);
    g_ptr_array_unref(old);
    renew_captions(self);
}

/* A flag for each position, and one more that is never set. */
static guint8 *flag_positions(const HomTree *tree, const guint32 *rows, guint32 count)
{
    guint8 *flags = g_new0(guint8, tree->n_leaves + 1);
    for (guint32 i = 0; i < count; i++)
        flags[tree->positions[rows[i]]] = TRUE;
    return flags;
}

void hom_tree_scene_set_call_outs(HomTreeScene *self, const guint32 *rows, guint32 count)
{
    g_autofree guint8 *flags = flag_positions(self->tree, rows, count);
    g_array_set_size(self->call_outs, 0);
    for (guint32 position = 0; position < self->tree->n_leaves; position++)
        if (flags[position])
            g_array_append_val(self->call_outs, position);
}

void hom_tree_scene_set_selection(HomTreeScene *self, const guint32 *rows, guint32 count, guint32 column)
{
    g_autofree guint8 *flags = flag_positions(self->tree, rows, count);
    g_array_set_size(self->selection, 0);
    for (guint32 position = 0; position < self->tree->n_leaves; position++) {
        HomRun run = {position, position};
        while (flags[run.end])
            run.end++;
        if (run.end > run.begin)
            g_array_append_val(self->selection, run);
        position = run.end;
    }
    self->n_selected = count;

    self->selected_column = HOM_NONE;
    for (guint32 i = 0; column != HOM_NONE && self->heatmap && i < self->heatmap->n_columns; i++)
        if (self->heatmap->sources[i] == column)
            self->selected_column = i;
}

void hom_tree_scene_set_stability(HomTreeScene *self, const double *stability)
{
    g_free(self->stability);
    self->stability = g_memdup2(stability, self->cut->count * sizeof *stability);
}

static gboolean has_flag(const guint8 *flags, guint32 count)
{
    return memchr(flags, TRUE, count) != NULL;
}

/* Flags that are all clear are dropped, so that the legend has no entry for a sign that is not drawn. */
void hom_tree_scene_set_doubts(HomTreeScene *self, const guint8 *weak, const guint8 *tied)
{
    g_free(self->weak);
    g_free(self->tied);
    self->weak = weak && has_flag(weak, self->tree->n_leaves) ? g_memdup2(weak, self->tree->n_leaves) : NULL;

    /* Identical leaves tie by their nature, and have no crossbar to mark. */
    guint32 n_merges = self->tree->n_leaves - 1, n_flat = 0;
    while (n_flat < n_merges && self->tree->merges[n_flat].height == 0)
        n_flat++;
    self->tied = tied && has_flag(tied + n_flat, n_merges - n_flat) ? g_memdup2(tied, n_merges) : NULL;
}

guint32 hom_tree_scene_cluster_of(const HomTreeScene *self, guint32 node)
{
    guint32 cluster = hom_tree_scene_cluster_at(self, self->tree->positions[node]);
    return hom_tree_contains(self->tree, self->cut->clusters[cluster].root, node) ? cluster : HOM_NONE;
}

guint32 hom_tree_scene_bracket_of(const HomTreeScene *self, guint32 node)
{
    guint32 bracket = self->bracket_at ? self->bracket_at[self->tree->positions[node]] : HOM_NONE;
    return bracket != HOM_NONE &&
                   hom_tree_contains(self->tree, g_array_index(self->brackets, HomKeptBracket, bracket).node,
                                     node)
               ? bracket
               : HOM_NONE;
}

gboolean hom_tree_scene_bracket_stands_out(const HomTreeScene *self, guint32 bracket)
{
    return bracket != HOM_NONE && !hom_tree_scene_shows(self, HOM_TREE_PART_CLUSTERS) &&
           hom_tree_scene_shows(self, HOM_TREE_PART_BRACKETS) &&
           !g_array_index(self->brackets, HomKeptBracket, bracket).faint;
}

static int compare_run_with_position(gconstpointer a, gconstpointer b)
{
    const HomRun *run = a;
    guint32 position = *(const guint32 *) b;
    return (run->begin > position) - (run->end <= position);
}

gboolean hom_tree_scene_is_selected(const HomTreeScene *self, HomRun run)
{
    guint index;
    return g_array_binary_search(self->selection, &run.begin, compare_run_with_position, &index) &&
           g_array_index(self->selection, HomRun, index).end >= run.end;
}

HomSpan hom_tree_scene_span(HomTreeScene *self, guint32 position, guint32 count)
{
    double size = self->run.end - self->run.begin, offset = (double) position - self->run.begin;
    return (HomSpan){offset / size, (offset + count) / size};
}

double hom_tree_scene_legible_part(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport)
{
    HomTreeLayout layout = hom_tree_layout(self, canvas, viewport);
    return hom_span_length(layout.leaves) / (1.3 * layout.em * (self->run.end - self->run.begin));
}
