#include "pages/enrichment-page.h"

#include <glib/gi18n.h>

#include "figures/tree/tree-figure.h"
#include "model/results.h"
#include "pages/page.h"
#include "pages/statistics/enrichment-form.h"
#include "results/enrichment/enriching.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/scene-view.h"

/* From this width on, the table stands beside the tree rather than under it. */
#define WIDE 960
#define TREE_SHARE 0.5

/* The part of a branch's length that is shown on either side of it. */
#define ZOOM_MARGIN 0.06

struct _HomEnrichmentPage {
    GtkWidget parent_instance;
    HomDocument *document;
    HomEnrichment *enrichment; /* that is shown, or being drawn; or NULL */
    HomSettings *look;         /* that it is drawn with */
    HomTreeScene *scene;
    gboolean is_divided;

    GtkWidget *content, *shown, *again_button;
    GtkCheckButton *brackets_check;
    GtkMenuButton *sort_button;
    HomEnrichmentForm *form;
    GtkStack *stack;
    AdwStatusPage *status;
    GtkPaned *panes;
    HomSceneView *picture;
    HomFindingsTable *table;
    GtkLabel *verdict, *caveat;
};

static void init_page_interface(HomPageInterface *page);
G_DEFINE_FINAL_TYPE_WITH_CODE(HomEnrichmentPage, hom_enrichment_page, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, init_page_interface))

static void show_status(HomEnrichmentPage *self, const char *title, const char *text, gboolean can_repeat)
{
    adw_status_page_set_title(self->status, title);
    hom_status_page_set_message(self->status, text);
    gtk_widget_set_visible(self->again_button, can_repeat);
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->status));
}

static void show_selection(HomEnrichmentPage *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (self->scene == NULL || selection == NULL)
        return;

    hom_tree_scene_set_selection(self->scene, selection->rows, selection->n_rows, HOM_NONE);
    hom_scene_view_redraw(self->picture);
    hom_findings_table_select(self->table, selection->branch);
}

static void show_enrichment(HomEnrichmentPage *self, const HomEnrichment *enrichment)
{
    g_autofree char *verdict = hom_findings_verdict(enrichment);

    if (enrichment->n_branches == 0) {
        g_autofree char *text = g_strdup_printf(
            enrichment->annotations->ids->count == 0
                ? _("None of the tree's leaves has any “%s” of its own. Choose other terms above.")
                : _("No branch has more leaves with the same “%s” than chance would give it."),
            enrichment->annotations->name);
        show_status(self, _("Nothing Is Enriched"), text, FALSE);
        return;
    }
    gtk_label_set_text(self->verdict, verdict);
    hom_widget_set_description(GTK_WIDGET(self->picture), verdict);
    gtk_label_set_text(self->caveat, hom_findings_caveat(enrichment));
    hom_findings_table_set(self->table, enrichment);
    hom_scene_view_set_scene(self->picture, HOM_SCENE(self->scene));
    gtk_stack_set_visible_child(self->stack, self->shown);
    show_selection(self);
}

static void narrow_order(HomOrder *order)
{
    order->spec.kind = HOM_FIGURE_KIND_ENRICHMENT;
    hom_settings_set(order->spec.settings, HOM_OPTION_ORIENTATION, NULL, NULL);
}

static void take_scene(gpointer owner, gpointer order, gpointer scene, const GError *error)
{
    HomEnrichmentPage *self = owner;
    g_set_object(&self->scene, scene);
    show_enrichment(self, self->enrichment);
}

static const HomJobKind scene_job = {NULL, hom_order_draw, take_scene, hom_order_free, g_object_unref};

static void forget_drawing(HomEnrichmentPage *self)
{
    hom_jobs_drop(hom_document_get_jobs(self->document), &scene_job);
    g_clear_pointer(&self->enrichment, hom_enrichment_unref);
    g_clear_pointer(&self->look, hom_settings_unref);
}

static void draw(HomEnrichmentPage *self, const HomEnrichment *enrichment)
{
    const HomSettings *settings = hom_document_get_settings(self->document);
    if (enrichment == self->enrichment && hom_settings_equal(self->look, settings, &hom_wording_options) &&
        hom_settings_equal(self->look, settings, &hom_tree_look_options))
        return;

    HomOrder *order = hom_order_new(self->document, HOM_FIGURE_KIND_ENRICHMENT, HOM_FOR_SCREEN);
    narrow_order(order);
    hom_settings_set(order->spec.settings, HOM_OPTION_HIGHLIGHT, NULL, NULL);
    hom_settings_add(order->spec.settings, HOM_OPTION_HIDE, "clusters", NULL);
    order->spec.parts =
        self->scene != NULL ? hom_tree_parts_ref(hom_tree_figure_get_parts(self->scene)) : NULL;
    forget_drawing(self);
    self->enrichment = hom_enrichment_ref(enrichment);
    self->look = hom_settings_ref(settings);
    hom_jobs_start(hom_document_get_jobs(self->document), &scene_job, self, order);
}

static void catch_up(HomEnrichmentPage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || hom_document_get_analysis(self->document) == NULL)
        return;

    hom_results_request(self->document, HOM_RESULT_ENRICHMENT);
    const GError *error = hom_results_get_error(self->document, HOM_RESULT_ENRICHMENT);
    if (error != NULL) {
        forget_drawing(self);
        g_clear_object(&self->scene);
    }
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        show_status(self, _("The Search Was Stopped"),
                    _("Fewer shuffles, under Search Options, make it quicker."), TRUE);
    else if (error != NULL)
        show_status(self, _("The Branches Cannot Be Searched"), error->message, FALSE);
    else if (!hom_results_is_running(self->document, HOM_RESULT_ENRICHMENT))
        draw(self, hom_results_get(self->document, HOM_RESULT_ENRICHMENT));
    else if (self->scene == NULL)
        show_status(self, _("Searching the Branches…"),
                    _("The same search is repeated on shuffled annotations, to see what chance alone finds."),
                    FALSE);
}

/* What would be a warning is shown in place of the findings. */
static void on_finished(HomEnrichmentPage *self, HomResultId id, const HomNotes *notes)
{
    for (guint i = 0; id == HOM_RESULT_ENRICHMENT && i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        if (note->level == HOM_NOTE_INFO)
            hom_document_tell(self->document, "%s", note->text);
    }
}

static void on_again_clicked(HomEnrichmentPage *self)
{
    hom_results_drop(self->document, HOM_RESULT_ENRICHMENT);
    catch_up(self);
}

/* Merely looking at this page must not change the figure that the user has made of the tree. */
static void on_brackets_toggled(HomEnrichmentPage *self)
{
    hom_document_set_option(self->document, HOM_OPTION_ENRICHED,
                            gtk_check_button_get_active(self->brackets_check) ? "true" : NULL);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomEnrichmentPage *self = observer;

    if (changes & HOM_CHANGE_ANALYSIS) {
        forget_drawing(self);
        g_clear_object(&self->scene);
        hom_findings_table_set(self->table, NULL);
        hom_scene_view_set_scene(self->picture, NULL);
        hom_scene_view_zoom(self->picture, HOM_ZOOM_FIT);
    }
    gtk_check_button_set_active(
        self->brackets_check,
        hom_settings_get_flag(hom_document_get_settings(self->document), HOM_OPTION_ENRICHED));
    catch_up(self);
    if (changes & HOM_CHANGE_SELECTION)
        show_selection(self);
}

static void select_branch(HomEnrichmentPage *self, guint32 node, HomSelectMode mode)
{
    g_autoptr(HomSelection) picked =
        hom_selection_new_branch(hom_document_get_analysis(self->document), node);
    hom_document_select(self->document, picked, mode);
}

static void reveal(HomPage *page, gboolean zoom)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(page);
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (self->scene == NULL || selection->n_rows == 0)
        return;

    const guint32 *positions = selection->analysis->tree->positions;
    guint32 first = positions[selection->rows[0]], last = positions[selection->rows[selection->n_rows - 1]];
    HomSpan span = hom_tree_scene_span(self->scene, first, last - first + 1);
    double margin = ZOOM_MARGIN * (span.end - span.begin);
    hom_scene_view_reveal(self->picture, GTK_ORIENTATION_VERTICAL,
                          (HomSpan){MAX(span.begin - margin, 0), MIN(span.end + margin, 1)}, zoom);
}

static void on_picked(HomEnrichmentPage *self, const HomHit *hit, HomSelectMode mode)
{
    if (hit->kind == HOM_TREE_HIT_BRANCH || hit->kind == HOM_TREE_HIT_LEAF ||
        hit->kind == HOM_TREE_HIT_STRIP || hit->kind == HOM_TREE_HIT_BRACKET)
        select_branch(self, hit->item, mode);
    else if (hit->kind == HOM_TREE_HIT_NOTHING && mode == HOM_SELECT_REPLACE)
        hom_document_select(self->document, NULL, mode);
}

static void on_activated(HomEnrichmentPage *self, const HomHit *hit)
{
    if (hit->kind == HOM_TREE_HIT_NOTHING)
        hom_scene_view_zoom(self->picture, HOM_ZOOM_FIT);
    else
        reveal(HOM_PAGE(self), TRUE);
}

static void on_row_chosen(HomEnrichmentPage *self, guint node)
{
    select_branch(self, node, HOM_SELECT_REPLACE);
    reveal(HOM_PAGE(self), TRUE);
}

static void on_row_activated(HomEnrichmentPage *self, guint node)
{
    select_branch(self, node, HOM_SELECT_REPLACE);
    hom_document_reveal(self->document, "tree", TRUE);
}

static gboolean describe(HomPage *page, HomOrder *order, gboolean for_table)
{
    narrow_order(order);
    hom_scene_view_describe(HOM_ENRICHMENT_PAGE(page)->picture, &order->spec);
    return hom_snapshot_get_latest(order->snapshot, HOM_RESULT_ENRICHMENT) != NULL;
}

static void zoom_picture(HomPage *page, HomZoom zoom)
{
    hom_scene_view_zoom(HOM_ENRICHMENT_PAGE(page)->picture, zoom);
}

static const char *command(HomPage *page, HomSettings *settings, const HomOptionGroup *const **groups)
{
    static const HomOptionGroup *const own[] = {&hom_enrichment_options, NULL};

    hom_enrichment_kind.fill_in(hom_document_get_analysis(HOM_ENRICHMENT_PAGE(page)->document), settings);
    *groups = own;
    return "enrich";
}

static void init_page_interface(HomPageInterface *page)
{
    *page = (HomPageInterface){page->parent_interface, .describe = describe, .zoom = zoom_picture,
                               .reveal = reveal, .command = command};
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                    int *minimum_baseline, int *natural_baseline)
{
    gtk_widget_measure(HOM_ENRICHMENT_PAGE(widget)->content, orientation, for_size, minimum, natural, NULL,
                       NULL);
}

static void allocate_content(HomEnrichmentPage *self, int width, int height)
{
    gtk_widget_measure(self->content, GTK_ORIENTATION_VERTICAL, width, NULL, NULL, NULL, NULL);
    gtk_widget_allocate(self->content, width, height, -1, NULL);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(widget);
    GtkOrientation orientation = width >= WIDE ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
    gboolean turns = orientation != gtk_orientable_get_orientation(GTK_ORIENTABLE(self->panes));

    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->panes), orientation);
    allocate_content(self, width, height);

    /* Panes scale their position to a new length, so it is set once they have that. */
    if ((turns || !self->is_divided) && gtk_widget_get_mapped(self->shown)) {
        int length = gtk_widget_get_size(GTK_WIDGET(self->panes), orientation);
        gtk_paned_set_position(self->panes, (int) (TREE_SHARE * length));
        allocate_content(self, width, height);
        self->is_divided = TRUE;
    } else if (turns) {
        self->is_divided = FALSE;
    }
}

static gboolean grab_focus(GtkWidget *widget)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(widget);
    return (gtk_widget_get_mapped(self->shown) && gtk_widget_grab_focus(GTK_WIDGET(self->picture))) ||
           GTK_WIDGET_CLASS(hom_enrichment_page_parent_class)->grab_focus(widget);
}

/* The inherited one calls grab_focus(), so Tab would skip the form, and Shift+Tab never leave the page. */
static gboolean move_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(HOM_ENRICHMENT_PAGE(widget)->content, direction);
}

static void dispose(GObject *object)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(object);

    g_clear_pointer(&self->content, gtk_widget_unparent);
    g_clear_pointer(&self->enrichment, hom_enrichment_unref);
    g_clear_pointer(&self->look, hom_settings_unref);
    g_clear_object(&self->scene);
    G_OBJECT_CLASS(hom_enrichment_page_parent_class)->dispose(object);
}

static void hom_enrichment_page_class_init(HomEnrichmentPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->get_request_mode = get_request_mode;
    widget_class->grab_focus = grab_focus;
    widget_class->focus = move_focus;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;

    g_type_ensure(HOM_TYPE_ENRICHMENT_FORM);
    g_type_ensure(HOM_TYPE_FINDINGS_TABLE);
    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/enrichment-page.ui");
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, content);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, shown);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, again_button);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, brackets_check);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, sort_button);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, form);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, stack);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, status);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, panes);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, picture);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, table);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, verdict);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentPage, caveat);
    gtk_widget_class_bind_template_callback(widget_class, on_brackets_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_again_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_row_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void hom_enrichment_page_init(HomEnrichmentPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    hom_findings_table_offer_sorting(self->table, self->sort_button);
}

GtkWidget *hom_enrichment_page_new(HomDocument *document, HomActions *actions)
{
    HomEnrichmentPage *self = g_object_new(HOM_TYPE_ENRICHMENT_PAGE, NULL);

    self->document = document;
    hom_enrichment_form_connect(self->form, document, self->table);
    hom_scene_view_set_menu(self->picture, hom_actions_get_context_menu(actions));
    hom_document_observe(
        document, HOM_CHANGE_ANALYSIS | HOM_CHANGE_SETTINGS | HOM_CHANGE_SELECTION | HOM_CHANGE_RESULTS,
        on_document_changed, self);
    g_signal_connect(self, "map", G_CALLBACK(catch_up), NULL);
    g_signal_connect_object(document, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
