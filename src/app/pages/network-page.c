#include "pages/network-page.h"

#include <glib/gi18n.h>

#include "figures/network/network-figure.h"
#include "model/exploring.h"
#include "model/results.h"
#include "pages/network-options.h"
#include "results/layers/layering.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/scene-view.h"

/* In a project's view, so that a report has the same picture: true for the layers, false for the clusters. */
#define LAYERS_KEY "layers"

struct _HomNetworkPage {
    GtkBox parent_instance;
    HomDocument *document;
    HomActions *actions;

    HomSceneView *view;
    GtkToggleButton *nodes_button, *clusters_button, *options_button;
    GtkLabel *status, *notice_label;
    GtkWidget *notice, *start_button;
    GtkBox *options_slot;
    HomNetworkOptions *options;

    /* What is on screen, and what it was made from; or NULL. */
    HomNetworkScene *scene;
    HomSnapshot *shown;
    HomSurvey *survey;
    gboolean reveal_next, zoom_next;
};

static void hom_network_page_page_init(HomPageInterface *page);

G_DEFINE_FINAL_TYPE_WITH_CODE(HomNetworkPage, hom_network_page, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, hom_network_page_page_init))

/* NULL unless the nodes in the picture are those of the document. */
static HomNetworkScene *get_scene(HomNetworkPage *self)
{
    return self->scene != NULL && self->shown->analysis == hom_document_get_analysis(self->document)
               ? self->scene
               : NULL;
}

static gboolean shows_nodes(HomNetworkScene *scene)
{
    return hom_network_scene_get_diagram(scene)->shape == HOM_DIAGRAM_BANDS;
}

static const HomLayers *get_layers(HomNetworkPage *self)
{
    return hom_snapshot_get(self->shown, HOM_RESULT_LAYERS);
}

static gboolean is_too_large(HomNetworkPage *self)
{
    g_autofree char *obstacle = hom_network_figure_check_size(hom_document_get_analysis(self->document));
    return obstacle != NULL;
}

static void show_selection(HomNetworkPage *self)
{
    HomNetworkScene *scene = get_scene(self);
    if (scene == NULL)
        return;

    const HomSelection *selection = hom_document_get_selection(self->document),
                       *hits = hom_document_get_hits(self->document);
    hom_network_scene_set_selection(scene, selection->nodes, selection->n_nodes);
    hom_network_scene_set_found(scene, hits->nodes, hits->n_nodes);
    hom_scene_view_redraw(self->view);

    g_autofree char *summary = hom_network_scene_summarise(scene);
    gtk_label_set_text(self->status, summary);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), summary);
    hom_widget_set_description(GTK_WIDGET(self->view), summary);
}

static void reveal(HomPage *page, gboolean zoom)
{
    HomNetworkPage *self = HOM_NETWORK_PAGE(page);
    HomNetworkScene *scene = get_scene(self);
    HomViewport viewport = hom_scene_view_get_viewport(self->view);

    self->reveal_next = scene == NULL;
    self->zoom_next = zoom;
    if (scene != NULL &&
        hom_network_scene_frame_selection(scene, hom_scene_view_get_canvas(self->view), zoom, &viewport))
        hom_scene_view_set_spans(self->view, viewport.x, viewport.y);
}

/* Making the picture */

static void show_controls(HomNetworkPage *self)
{
    const HomLayers *layers = get_layers(self);
    const GError *error = hom_results_get_error(self->document, HOM_RESULT_LAYERS);
    g_autofree char *too_large = hom_network_figure_check_size(self->shown->analysis);
    const char *notice = layers != NULL  ? hom_layering_doubt(layers, self->shown->settings)
                         : error != NULL ? error->message
                                         : too_large;

    gtk_toggle_button_set_active(shows_nodes(self->scene) ? self->nodes_button : self->clusters_button, TRUE);
    gtk_widget_set_sensitive(GTK_WIDGET(self->nodes_button), layers != NULL);
    gtk_widget_set_visible(self->notice, notice != NULL);
    gtk_widget_set_visible(self->start_button, too_large == NULL);
    gtk_label_set_text(self->notice_label, notice != NULL ? notice : "");
    hom_network_options_update(self->options, self->survey);
}

typedef struct {
    HomOrder *order;
    HomSurvey *survey; /* of the order's network, or NULL if that is still to be made */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    hom_order_free(request->order);
    g_clear_pointer(&request->survey, hom_survey_unref);
    g_free(request);
}

static gpointer make_picture(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;
    if (request->survey == NULL)
        request->survey = hom_survey_new(request->order->snapshot->analysis->network, work, error);
    return request->survey != NULL ? hom_order_draw(request->order, work, error) : NULL;
}

static void forget_picture(HomNetworkPage *self)
{
    g_clear_object(&self->scene);
    g_clear_pointer(&self->shown, hom_snapshot_free);
    g_clear_pointer(&self->survey, hom_survey_unref);
}

static void take_picture(gpointer owner, gpointer input, gpointer scene, const GError *error)
{
    HomNetworkPage *self = owner;
    const Request *request = input;
    if (scene == NULL) {
        hom_document_set_error(self->document, error);
        return;
    }

    gboolean is_other = self->scene == NULL || shows_nodes(self->scene) != shows_nodes(scene) ||
                        get_layers(self) != hom_snapshot_get(request->order->snapshot, HOM_RESULT_LAYERS);
    forget_picture(self);
    self->scene = g_object_ref(scene);
    self->shown = hom_snapshot_copy(request->order->snapshot, NULL);
    self->survey = hom_survey_ref(request->survey);
    hom_scene_view_set_scene(self->view, scene);
    if (is_other)
        hom_scene_view_zoom(self->view, HOM_ZOOM_FIT);

    show_controls(self);
    show_selection(self);
    if (self->reveal_next)
        reveal(HOM_PAGE(self), self->zoom_next);
    hom_document_set_view(self->document, LAYERS_KEY, json_boolean(shows_nodes(scene)));
    hom_actions_update(self->actions);
}

/* It has no title: it is brief, and were it cancelled, the page would be left with an older picture. */
static const HomJobKind picture_job = {NULL, make_picture, take_picture, free_request, g_object_unref};

static void request_picture(HomNetworkPage *self)
{
    HomSnapshot now = hom_document_peek(self->document);

    hom_jobs_drop(hom_document_get_jobs(self->document), &picture_job);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || now.analysis == NULL)
        return;
    if (!is_too_large(self))
        hom_results_request(self->document, HOM_RESULT_LAYERS);
    if (hom_results_is_running(self->document, HOM_RESULT_LAYERS) ||
        (get_scene(self) != NULL && self->shown->cut == now.cut &&
         hom_settings_equal(self->shown->settings, now.settings, NULL)))
        return;

    Request request = {hom_order_new(self->document, HOM_FIGURE_KIND_LAYERS, HOM_FOR_SCREEN)};
    if (self->survey != NULL && self->survey->network == now.analysis->network)
        request.survey = hom_survey_ref(self->survey);
    hom_jobs_start(hom_document_get_jobs(self->document), &picture_job, self,
                   g_memdup2(&request, sizeof request));
}

static void on_change(gpointer observer, HomChange changes)
{
    HomNetworkPage *self = observer;

    if (changes & HOM_CHANGE_OPENED || hom_document_get_analysis(self->document) == NULL) {
        hom_scene_view_set_scene(self->view, NULL);
        forget_picture(self);
        gtk_label_set_text(self->status, "");
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), NULL);
        gtk_widget_set_visible(self->notice, FALSE);
    }
    if (changes & (HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT | HOM_CHANGE_RESULTS))
        request_picture(self);
    if (changes & (HOM_CHANGE_SELECTION | HOM_CHANGE_HITS))
        show_selection(self);
}

/* Pointer and keys */

static void on_picked(HomNetworkPage *self, const HomHit *hit, HomSelectMode mode)
{
    HomNetworkScene *scene = get_scene(self);
    if (scene == NULL)
        return;

    guint32 count = 0;
    const guint32 *nodes = hom_network_scene_hit_nodes(scene, *hit, &count);
    g_autoptr(HomSelection) picked =
        count > 0 ? hom_selection_new_nodes(self->shown->analysis, nodes, count) : NULL;
    /* The leaves between two nodes mean nothing here, so Shift does what Ctrl does. */
    if (picked != NULL || mode == HOM_SELECT_REPLACE)
        hom_document_select(self->document, picked, mode == HOM_SELECT_REPLACE ? mode : HOM_SELECT_TOGGLE);
}

/* A double click takes a node's whole cluster, and on the background shows everything. */
static void on_activated(HomNetworkPage *self, const HomHit *hit)
{
    if (get_scene(self) == NULL)
        return;

    const HomCut *cut = hom_document_get_cut(self->document);
    guint32 cluster = hom_selection_cluster(hom_document_get_selection(self->document), cut);
    if (hit->kind == 0)
        hom_scene_view_zoom(self->view, HOM_ZOOM_FIT);
    else if (cluster != HOM_NONE)
        hom_exploring_select_branch(self->document, cut->clusters[cluster].root);
}

/* A right click within the selection is about the selection, and elsewhere about what it hits. */
static void on_menu(HomNetworkPage *self, const HomHit *hit)
{
    guint32 count = 0;
    const guint32 *nodes =
        get_scene(self) != NULL ? hom_network_scene_hit_nodes(get_scene(self), *hit, &count) : NULL;

    if (nodes != NULL && !hom_selection_has_node(hom_document_get_selection(self->document), nodes[0]))
        on_picked(self, hit, HOM_SELECT_REPLACE);
}

static gboolean on_key(HomNetworkPage *self, guint key, guint code, GdkModifierType modifiers)
{
    int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
        down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    HomNetworkScene *scene = get_scene(self);

    if (scene == NULL || (across == 0 && down == 0) ||
        (modifiers & gtk_accelerator_get_default_mod_mask()) != 0)
        return GDK_EVENT_PROPAGATE;

    HomViewport viewport = hom_scene_view_get_viewport(self->view);
    HomHit hit =
        hom_network_scene_step(scene, hom_scene_view_get_canvas(self->view), &viewport, across, down);
    if (hit.kind != 0) {
        on_picked(self, &hit, HOM_SELECT_REPLACE);
        reveal(HOM_PAGE(self), FALSE);
    }
    return GDK_EVENT_STOP;
}

static void on_view_chosen(HomNetworkPage *self, GtkToggleButton *button)
{
    hom_document_set_option(self->document, HOM_OPTION_DRAW,
                            button == self->clusters_button ? "clusters" : "nodes");
}

static void on_choose_start(HomNetworkPage *self)
{
    gtk_toggle_button_set_active(self->options_button, TRUE);
}

/* What the window asks of a page */

static gboolean describe(HomPage *page, HomOrder *order, gboolean for_table)
{
    HomNetworkPage *self = HOM_NETWORK_PAGE(page);

    order->spec.kind = HOM_FIGURE_KIND_LAYERS;
    hom_scene_view_describe(self->view, &order->spec);
    return get_scene(self) != NULL && (!for_table || get_layers(self) != NULL || is_too_large(self));
}

static const char *name_command(HomPage *page, HomSettings *settings, const HomOptionGroup *const **groups)
{
    static const HomOptionGroup *const of_layers[] = {&hom_layer_options, NULL};
    gboolean has_layers = HOM_NETWORK_PAGE(page)->shown == NULL || get_layers(HOM_NETWORK_PAGE(page)) != NULL;

    *groups = has_layers ? of_layers : of_layers + 1;
    return has_layers ? "layers" : "clusters";
}

static void zoom(HomPage *page, HomZoom how)
{
    hom_scene_view_zoom(HOM_NETWORK_PAGE(page)->view, how);
}

static void hom_network_page_page_init(HomPageInterface *page)
{
    page->describe = describe;
    page->zoom = zoom;
    page->reveal = reveal;
    page->command = name_command;
}

static void hom_network_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(hom_network_page_parent_class)->map(widget);
    request_picture(HOM_NETWORK_PAGE(widget));
}

static gboolean hom_network_page_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(HOM_NETWORK_PAGE(widget)->view));
}

static void hom_network_page_finalize(GObject *object)
{
    HomNetworkPage *self = HOM_NETWORK_PAGE(object);

    forget_picture(self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(hom_network_page_parent_class)->finalize(object);
}

static void hom_network_page_class_init(HomNetworkPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = hom_network_page_finalize;
    widget_class->map = hom_network_page_map;
    widget_class->grab_focus = hom_network_page_grab_focus;

    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/network-page.ui");
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, view);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, nodes_button);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, clusters_button);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, options_button);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, status);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, notice);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, notice_label);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, start_button);
    gtk_widget_class_bind_template_child(widget_class, HomNetworkPage, options_slot);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_view_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_choose_start);
}

static void hom_network_page_init(HomNetworkPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *hom_network_page_new(HomDocument *document, HomActions *actions)
{
    HomNetworkPage *self = g_object_new(HOM_TYPE_NETWORK_PAGE, NULL);

    self->document = g_object_ref(document);
    self->actions = actions;
    self->options = hom_network_options_new(document);
    gtk_box_append(self->options_slot, GTK_WIDGET(self->options));
    hom_scene_view_set_menu(self->view, hom_actions_get_context_menu(actions));
    hom_document_observe(document,
                         HOM_CHANGE_OPENED | HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT | HOM_CHANGE_SELECTION |
                             HOM_CHANGE_HITS | HOM_CHANGE_RESULTS,
                         on_change, self);
    return GTK_WIDGET(self);
}
