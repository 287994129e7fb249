#include "pages/network-page.h"

#include <glib/gi18n.h>

#include "model/exploring.h"
#include "model/network-picture.h"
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

    HomNetworkPicture *picture; /* on screen, or NULL */
    gboolean reveal_next, zoom_next;
};

static void hom_network_page_page_init(HomPageInterface *page);

G_DEFINE_FINAL_TYPE_WITH_CODE(HomNetworkPage, hom_network_page, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, hom_network_page_page_init))

/* NULL unless the nodes in the picture are those of the document. */
static HomNetworkScene *get_scene(HomNetworkPage *self)
{
    gboolean usable =
        self->picture != NULL && self->picture->analysis == hom_document_get_analysis(self->document);
    return usable ? HOM_NETWORK_SCENE(self->picture->scene) : NULL;
}

static gboolean shows_nodes(const HomNetworkPicture *picture)
{
    return hom_network_scene_get_diagram(HOM_NETWORK_SCENE(picture->scene))->shape == HOM_DIAGRAM_BANDS;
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
    const HomNetworkPicture *picture = self->picture;
    const char *notice =
        picture->layers != NULL ? hom_layering_doubt(picture->layers, picture->settings) : picture->obstacle;
    g_autofree char *message = hom_message_for_window(notice != NULL ? notice : "");

    gtk_toggle_button_set_active(shows_nodes(picture) ? self->nodes_button : self->clusters_button, TRUE);
    gtk_widget_set_sensitive(GTK_WIDGET(self->nodes_button), picture->layers != NULL);
    gtk_widget_set_visible(self->notice, notice != NULL);
    gtk_widget_set_visible(self->start_button, !picture->too_large);
    gtk_label_set_text(self->notice_label, message);
    hom_network_options_update(self->options, picture->survey);
}

static gpointer make_picture(gpointer picture, const HomWork *work, GError **error)
{
    return hom_network_picture_make(picture, work, error) ? picture : NULL;
}

static void take_picture(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomNetworkPage *self = owner;
    HomNetworkPicture *picture = result, *old = self->picture;

    if (picture == NULL) {
        hom_document_set_error(self->document, error);
        return;
    }
    self->picture = hom_network_picture_ref(picture);
    hom_scene_view_set_scene(self->view, picture->scene);
    if (old == NULL || old->layers != picture->layers || shows_nodes(old) != shows_nodes(picture))
        hom_scene_view_zoom(self->view, HOM_ZOOM_FIT);
    g_clear_pointer(&old, hom_network_picture_unref);

    show_controls(self);
    show_selection(self);
    if (self->reveal_next)
        reveal(HOM_PAGE(self), self->zoom_next);
    hom_document_set_view(self->document, LAYERS_KEY, json_boolean(shows_nodes(picture)));
    hom_actions_update(self->actions);
}

/* It has no title: it is brief, and were it cancelled, the page would be left with an older picture. */
static const HomJobKind picture_job = {NULL, make_picture, take_picture,
                                       (GDestroyNotify) hom_network_picture_unref};

static void request_picture(HomNetworkPage *self)
{
    HomJobs *jobs = hom_document_get_jobs(self->document);

    hom_jobs_drop(jobs, &picture_job);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) && hom_document_get_analysis(self->document) != NULL &&
        (self->picture == NULL || !hom_network_picture_is_current(self->picture, self->document)))
        hom_jobs_start(jobs, &picture_job, self, hom_network_picture_new(self->document, self->picture));
}

static void on_change(gpointer observer, HomChange changes)
{
    HomNetworkPage *self = observer;

    if (changes & HOM_CHANGE_OPENED || hom_document_get_analysis(self->document) == NULL) {
        hom_scene_view_set_scene(self->view, NULL);
        g_clear_pointer(&self->picture, hom_network_picture_unref);
        gtk_label_set_text(self->status, "");
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), NULL);
        gtk_widget_set_visible(self->notice, FALSE);
    }
    if (changes & (HOM_CHANGE_SETTINGS | HOM_CHANGE_CUT))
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
        count > 0 ? hom_selection_new_nodes(self->picture->analysis, nodes, count) : NULL;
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

static HomScene *build_figure(gpointer picture, const HomSettings *settings, const HomSelection *only,
                              const HomWork *work, GError **error)
{
    return hom_network_picture_build(picture, settings, only, work, error);
}

static HomFigureOffer *offer_figure(HomPage *page)
{
    HomNetworkPage *self = HOM_NETWORK_PAGE(page);
    if (get_scene(self) == NULL)
        return NULL;

    return hom_figure_offer_new("layers", hom_scene_view_get_viewport(self->view), build_figure,
                                hom_network_picture_ref(self->picture),
                                (GDestroyNotify) hom_network_picture_unref);
}

static gboolean write_table(gpointer picture, const char *path, const HomWork *work, GError **error)
{
    return hom_network_picture_write_layers(picture, path, work, error);
}

static HomTableOffer *offer_table(HomPage *page)
{
    HomNetworkPage *self = HOM_NETWORK_PAGE(page);
    if (get_scene(self) == NULL || (self->picture->layers == NULL && !self->picture->too_large))
        return NULL;

    return hom_table_offer_new("layers", write_table, hom_network_picture_ref(self->picture),
                               (GDestroyNotify) hom_network_picture_unref);
}

static const char *name_command(HomPage *page, HomSettings *settings, const HomOptionGroup *const **groups)
{
    static const HomOptionGroup *const of_layers[] = {&hom_layer_options, NULL};
    const HomNetworkPicture *picture = HOM_NETWORK_PAGE(page)->picture;
    gboolean has_layers = picture == NULL || picture->layers != NULL;

    *groups = has_layers ? of_layers : of_layers + 1;
    return has_layers ? "layers" : "clusters";
}

static void zoom(HomPage *page, HomZoom how)
{
    hom_scene_view_zoom(HOM_NETWORK_PAGE(page)->view, how);
}

static void hom_network_page_page_init(HomPageInterface *page)
{
    page->offer_figure = offer_figure;
    page->offer_table = offer_table;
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

    g_clear_pointer(&self->picture, hom_network_picture_unref);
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
                             HOM_CHANGE_HITS,
                         on_change, self);
    return GTK_WIDGET(self);
}
