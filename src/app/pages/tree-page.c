#include "pages/tree-page-private.h"

#include <glib/gi18n.h>

#include "widgets/accessibility.h"

#define VIEW_KEY "tree"

static void hom_tree_page_page_init(HomPageInterface *page);

G_DEFINE_FINAL_TYPE_WITH_CODE(HomTreePage, hom_tree_page, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, hom_tree_page_page_init))

static const HomTreeSpans whole = {{0, 1}, {0, 1}};

gboolean hom_tree_page_is_current(HomTreePage *self)
{
    return self->parts && self->parts->analysis == hom_document_get_analysis(self->document);
}

gboolean hom_tree_page_is_across(HomTreePage *self)
{
    return self->scene && hom_tree_scene_get_look(self->scene).across;
}

GtkOrientation hom_tree_page_leaves_axis(HomTreePage *self)
{
    return hom_tree_page_is_across(self) ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
}

HomTreeSpans hom_tree_page_get_spans(HomTreePage *self)
{
    HomViewport viewport = hom_scene_view_get_viewport(self->view);
    return hom_tree_page_is_across(self) ? (HomTreeSpans){viewport.x, viewport.y}
                                         : (HomTreeSpans){viewport.y, viewport.x};
}

void hom_tree_page_set_spans(HomTreePage *self, HomTreeSpans spans)
{
    if (hom_tree_page_is_across(self))
        hom_scene_view_set_spans(self->view, spans.leaves, spans.columns);
    else
        hom_scene_view_set_spans(self->view, spans.columns, spans.leaves);
}

static char *describe_cut(const HomCut *cut)
{
    guint32 n_leaves = cut->tree->n_leaves;
    g_autofree char *nodes = g_strdup_printf(ngettext("%'u node", "%'u nodes", n_leaves), n_leaves);
    char height[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strdup_printf(
        ngettext("%s in %u cluster, cut at height %s", "%s in %u clusters, cut at height %s", cut->count),
        nodes, cut->count, g_ascii_formatd(height, sizeof height, "%.3g", cut->height));
}

/* NULL if it is empty. */
static char *describe_selection(HomTreePage *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    guint32 count = selection->n_rows;
    if (selection->branch != HOM_NONE)
        return hom_tree_scene_describe_node(self->scene, selection->branch);
    return count > 0 ? g_strdup_printf(ngettext("%'u node selected", "%'u nodes selected", count), count)
                     : NULL;
}

/* Screen readers speak each new description of the widget that has the focus. */
static void announce(HomTreePage *self, gboolean selection_changed)
{
    g_autofree char *selected = describe_selection(self);
    g_autofree char *cut = describe_cut(hom_document_get_cut(self->document));
    hom_widget_set_description(GTK_WIDGET(self->view), selected && selection_changed ? selected : cut);

    const char *text = selected ? selected : _("Drag the dashed line to cut");
    if (g_str_equal(text, gtk_label_get_text(self->status)))
        return;
    gtk_label_set_text(self->status, text);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), text);
    gtk_widget_remove_css_class(GTK_WIDGET(self->status), "explanation");
    if (!selected)
        gtk_widget_add_css_class(GTK_WIDGET(self->status), "explanation");
}

static void show_ticks(HomTreePage *self)
{
    const HomSelection *hits = hom_document_get_hits(self->document);
    const HomTree *tree = hits->analysis->tree;
    g_autofree double *ticks = g_new(double, hits->n_rows + 1);
    for (guint32 i = 0; i < hits->n_rows; i++)
        ticks[i] = (tree->positions[hits->rows[i]] + 0.5) / tree->n_leaves;
    GtkOrientation axis = hom_tree_page_leaves_axis(self);
    hom_scene_view_set_ticks(self->view, axis, ticks, hits->n_rows);
    hom_scene_view_set_ticks(self->view, !axis, NULL, 0);
}

static void show_selection(HomTreePage *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    hom_tree_scene_set_selection(self->scene, selection->rows, selection->n_rows, selection->column);

    if (selection->n_rows > 0)
        self->focus = selection->branch != HOM_NONE ? selection->branch : selection->rows[0];
}

static void update_scene(HomTreePage *self, HomChange changes)
{
    HomDocument *document = self->document;
    if (changes & (HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT | HOM_CHANGE_HITS | HOM_CHANGE_RESULTS)) {
        HomSnapshot now = hom_document_peek(document);
        HomTreeSpans spans = hom_tree_page_get_spans(self);
        hom_tree_figure_dress(self->scene, &now, hom_document_get_hits(document));
        hom_tree_page_set_spans(self, spans);
        show_ticks(self);
    }
    if (changes & HOM_CHANGE_SELECTION)
        show_selection(self);
    if (changes & (HOM_CHANGE_SELECTION | HOM_CHANGE_CUT))
        announce(self, (changes & HOM_CHANGE_SELECTION) != 0);
    hom_scene_view_redraw(self->view);
}

/* From the first of its leaves to the last; it must have one. */
static HomSpan selected_part(HomTreePage *self, const HomSelection *selection)
{
    const guint32 *positions = selection->analysis->tree->positions;
    guint32 first = positions[selection->rows[0]], last = positions[selection->rows[selection->n_rows - 1]];
    return hom_tree_scene_span(self->scene, first, last - first + 1);
}

static void hom_tree_page_reveal(HomPage *page, gboolean zoom)
{
    HomTreePage *self = HOM_TREE_PAGE(page);
    self->reveal_next = !hom_tree_page_is_current(self);
    self->zoom_next = zoom;
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (!hom_tree_page_is_current(self) || selection->n_rows == 0)
        return;

    HomSpan part = selected_part(self, selection);
    HomViewport viewport = hom_scene_view_get_viewport(self->view);
    HomTreeSpans spans = hom_tree_page_get_spans(self);
    double legible =
        hom_tree_scene_legible_part(self->scene, hom_scene_view_get_canvas(self->view), &viewport);

    if (!zoom && spans.leaves.end - spans.leaves.begin > legible && part.end - part.begin < legible) {
        double middle = (part.begin + part.end) / 2;
        spans.leaves = (HomSpan){middle - legible / 2, middle + legible / 2};
        hom_tree_page_set_spans(self, spans);
    } else {
        hom_scene_view_reveal(self->view, hom_tree_page_leaves_axis(self), part, zoom);
    }
}

/* Making the scene */

/* Typed labels move leaves about, so the view keeps its zoom and follows the leaf in its middle. A tree of
 * other settings is shown whole. */
static HomSpan follow_leaves(const HomAnalysis *old, const HomAnalysis *new, HomSpan view)
{
    double half = (view.end - view.begin) / 2;
    guint32 position = MIN((guint32) ((view.begin + half) * old->tree->n_leaves), old->tree->n_leaves - 1);
    guint32 row = hom_rows_find(new->vectors->rows, old->vectors->rows->ids[old->tree->leaves[position]]);

    if (row == HOM_NONE || !hom_analysis_is_current(old, new->settings, old->edits))
        return whole.leaves;
    double middle = (new->tree->positions[row] + 0.5) / new->tree->n_leaves;
    return (HomSpan){middle - half, middle + half};
}

static void take_scene(gpointer owner, gpointer data, gpointer scene, const GError *error)
{
    HomTreePage *self = owner;
    const HomOrder *order = data;
    if (!scene || order->snapshot->analysis != hom_document_get_analysis(self->document))
        return;

    HomTreeParts *parts = hom_tree_figure_get_parts(scene);
    HomTreeSpans spans = hom_tree_page_get_spans(self);
    if (!self->parts || self->parts->analysis->tree != parts->analysis->tree) {
        spans.leaves =
            self->parts ? follow_leaves(self->parts->analysis, parts->analysis, spans.leaves) : whole.leaves;
        spans.columns = whole.columns;
        self->focus = self->descent = HOM_NONE;
    } else if (self->parts->heatmap->n_columns != parts->heatmap->n_columns) {
        spans.columns = whole.columns;
    }
    self->parts = parts;
    g_set_object(&self->scene, scene);
    hom_scene_view_set_scene(self->view, scene);
    update_scene(self, HOM_CHANGE_ALL);
    hom_tree_page_set_spans(self, self->has_next_spans ? self->next_spans : spans);
    self->has_next_spans = FALSE;
    if (self->reveal_next)
        hom_tree_page_reveal(HOM_PAGE(self), self->zoom_next);
    self->reveal_next = FALSE;

    for (guint i = 0; i < order->notes->len; i++)
        hom_document_tell(self->document, "%s", ((const HomNote *) order->notes->pdata[i])->text);
}

/* It has no title: were it cancelled, the window would be left with the picture of an older tree. */
static const HomJobKind scene_job = {NULL, hom_order_draw, take_scene, hom_order_free, g_object_unref};

static void request_scene(HomTreePage *self)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    const HomSettings *settings = hom_document_get_settings(self->document);
    if (!analysis || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        (self->requested && hom_tree_parts_agree(self->requested, settings)))
        return;
    g_clear_pointer(&self->requested, hom_settings_unref);
    self->requested = hom_settings_ref(settings);

    HomOrder *order = hom_order_new(self->document, HOM_FIGURE_KIND_TREE, HOM_FOR_SCREEN);
    order->spec.parts = self->parts ? hom_tree_parts_ref(self->parts) : NULL;
    hom_jobs_start(hom_document_get_jobs(self->document), &scene_job, self, order);
}

static void drop_scene(HomTreePage *self)
{
    hom_jobs_drop(hom_document_get_jobs(self->document), &scene_job);
    hom_scene_view_set_scene(self->view, NULL);
    g_clear_object(&self->scene);
    self->parts = NULL;
    gtk_label_set_text(self->status, "");
}

/* The view in a project */

static void store_view(HomTreePage *self)
{
    HomTreeSpans spans = self->has_next_spans             ? self->next_spans
                         : hom_tree_page_is_current(self) ? hom_tree_page_get_spans(self)
                                                          : whole;
    hom_document_set_view(self->document, VIEW_KEY,
                          json_pack("{s[ff] s[ff]}", "leaves", spans.leaves.begin, spans.leaves.end,
                                    "columns", spans.columns.begin, spans.columns.end));
}

static void read_view(HomTreePage *self)
{
    HomTreeSpans *spans = &self->next_spans;
    json_t *view = hom_document_get_view(self->document, VIEW_KEY);
    self->has_next_spans =
        view && json_unpack(view, "{s[FF] s[FF]}", "leaves", &spans->leaves.begin, &spans->leaves.end,
                            "columns", &spans->columns.begin, &spans->columns.end) == 0;
}

static void on_change(gpointer observer, HomChange changes)
{
    HomTreePage *self = observer;
    const HomSettings *settings = hom_document_get_settings(self->document);
    if (changes & HOM_CHANGE_OPENED || !hom_document_get_analysis(self->document))
        drop_scene(self);
    if (changes & HOM_CHANGE_OPENED)
        read_view(self);

    gboolean follows_selection =
        hom_settings_get_choice(settings, HOM_OPTION_COLUMN_ORDER) == HOM_COLUMNS_BY_SELECTION;
    if (changes & HOM_CHANGE_ANALYSIS || (changes & HOM_CHANGE_SELECTION && follows_selection))
        g_clear_pointer(&self->requested, hom_settings_unref);
    request_scene(self);
    if (hom_tree_page_is_current(self))
        update_scene(self, changes);
}

static void hom_tree_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(hom_tree_page_parent_class)->map(widget);
    request_scene(HOM_TREE_PAGE(widget));
}

static gboolean hom_tree_page_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(HOM_TREE_PAGE(widget)->view));
}

static void hom_tree_page_zoom(HomPage *page, HomZoom zoom)
{
    HomTreePage *self = HOM_TREE_PAGE(page);
    HomSpan before = hom_tree_page_get_spans(self).leaves;
    hom_scene_view_zoom(self->view, zoom);

    /* Zooming in closes in on the selection, if that was in view. */
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (zoom != HOM_ZOOM_IN || !hom_tree_page_is_current(self) || selection->n_rows == 0)
        return;
    HomSpan part = selected_part(self, selection);
    HomTreeSpans spans = hom_tree_page_get_spans(self);
    double middle = (part.begin + part.end) / 2, half = (spans.leaves.end - spans.leaves.begin) / 2;
    spans.leaves = (HomSpan){middle - half, middle + half};
    if (middle > before.begin && middle < before.end)
        hom_tree_page_set_spans(self, spans);
}

static gboolean hom_tree_page_describe(HomPage *page, HomOrder *order, gboolean for_table)
{
    HomTreePage *self = HOM_TREE_PAGE(page);

    order->spec.kind = HOM_FIGURE_KIND_TREE;
    if (hom_tree_page_is_current(self)) {
        order->spec.parts = hom_tree_parts_ref(self->parts);
        hom_scene_view_describe(self->view, &order->spec);
    }
    return TRUE;
}

static void hom_tree_page_page_init(HomPageInterface *page)
{
    page->describe = hom_tree_page_describe;
    page->zoom = hom_tree_page_zoom;
    page->reveal = hom_tree_page_reveal;
}

static void hom_tree_page_finalize(GObject *object)
{
    HomTreePage *self = HOM_TREE_PAGE(object);
    g_clear_object(&self->scene);
    g_clear_pointer(&self->requested, hom_settings_unref);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(hom_tree_page_parent_class)->finalize(object);
}

static void hom_tree_page_class_init(HomTreePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = hom_tree_page_finalize;
    widget_class->map = hom_tree_page_map;
    widget_class->grab_focus = hom_tree_page_grab_focus;

    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/tree-page.ui");
    gtk_widget_class_bind_template_child(widget_class, HomTreePage, view);
    gtk_widget_class_bind_template_child(widget_class, HomTreePage, status);
    gtk_widget_class_bind_template_child(widget_class, HomTreePage, strips_button);
    gtk_widget_class_bind_template_child(widget_class, HomTreePage, look_button);
}

static void hom_tree_page_init(HomTreePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->focus = self->descent = HOM_NONE;
    hom_tree_page_init_input(self);
    hom_tree_page_init_menus(self);
}

GtkWidget *hom_tree_page_new(HomDocument *document, HomActions *actions)
{
    HomTreePage *self = g_object_new(HOM_TYPE_TREE_PAGE, NULL);
    self->document = g_object_ref(document);
    hom_tree_page_add_actions(self, actions);
    hom_scene_view_set_menu(self->view, hom_actions_get_context_menu(actions));
    hom_document_observe(document, HOM_CHANGE_ALL & ~(HOM_CHANGE_STATUS | HOM_CHANGE_NETWORK), on_change,
                         self);
    g_signal_connect_object(document, "collect", G_CALLBACK(store_view), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
