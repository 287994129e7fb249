#include "pages/enrichment-page.h"

#include <glib/gi18n.h>

#include "figures/statistics-figures.h"
#include "pages/statistics/enrichment-form.h"
#include "pages/statistics/offers.h"
#include "results/enrichment/enriching.h"
#include "results/test/sentences.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"
#include "widgets/scene-view.h"

/* From this width on, the table stands beside the tree rather than under it. */
#define WIDE 960
#define TREE_SHARE 0.5

/* The part of a branch's length that is shown on either side of it. */
#define ZOOM_MARGIN 0.06

/* In a project's view: true if the Tree page has the brackets too. */
#define BRACKETS_KEY "brackets"

typedef struct {
    HomAnalysis *analysis;
    HomSettings *settings;
    HomCut *cut;
    json_t *stored;

    HomEnrichment *enrichment;
    HomTreeScene *scene;
    HomNotes *notes;
} Search;

struct _HomEnrichmentPage {
    GtkWidget parent_instance;
    HomDocument *document;
    HomSettings *asked;        /* of the search that is shown, runs or has failed; NULL if one is due */
    HomEnrichment *enrichment; /* of the document's tree, or NULL */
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
    g_autofree char *verdict = hom_sentences_enrichment_verdict(enrichment);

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
    gtk_label_set_text(self->caveat, hom_sentences_enrichment_caveat(enrichment));
    hom_findings_table_set(self->table, enrichment);
    hom_scene_view_set_scene(self->picture, HOM_SCENE(self->scene));
    gtk_stack_set_visible_child(self->stack, self->shown);
    show_selection(self);
}

static gpointer run_search(gpointer input, const HomWork *work, GError **error)
{
    Search *search = input;
    HomFigureInput figure = {search->analysis, search->settings, search->cut, .work = work};

    search->enrichment =
        hom_enriching_run(search->analysis, search->settings, search->stored, search->notes, work, error);
    if (search->enrichment != NULL)
        search->scene = hom_statistics_draw_brackets(&figure, search->enrichment, error);
    return NULL;
}

/* Merely looking at this page must not change the figure that the user has made of the tree. */
static void publish(HomEnrichmentPage *self)
{
    gboolean is_wanted = gtk_check_button_get_active(self->brackets_check);

    hom_document_set_view(self->document, BRACKETS_KEY, is_wanted ? json_true() : NULL);
    hom_document_publish(self->document, HOM_OVERLAY_ENRICHMENT,
                         is_wanted && self->enrichment != NULL ? hom_enrichment_ref(self->enrichment) : NULL,
                         (GDestroyNotify) hom_enrichment_unref);
}

static void set_enrichment(HomEnrichmentPage *self, const HomEnrichment *enrichment)
{
    g_clear_pointer(&self->enrichment, hom_enrichment_unref);
    self->enrichment = enrichment != NULL ? hom_enrichment_ref(enrichment) : NULL;
    publish(self);
}

/* What would be a warning is shown in place of the findings. */
static void tell_notes(HomEnrichmentPage *self, const HomNotes *notes)
{
    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        if (note->level == HOM_NOTE_INFO)
            hom_document_tell(self->document, "%s", note->text);
    }
}

static void finish_search(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomEnrichmentPage *self = owner;
    const Search *search = input;

    g_clear_object(&self->scene);
    self->scene = error == NULL ? g_object_ref(search->scene) : NULL;
    set_enrichment(self, error == NULL ? search->enrichment : NULL);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        show_status(self, _("The Search Was Stopped"),
                    _("Fewer shuffles, under Search Options, make it quicker."), TRUE);
    } else if (error != NULL) {
        show_status(self, _("The Branches Cannot Be Searched"), error->message, FALSE);
    } else {
        json_auto_t *kept = hom_enriching_to_json(search->enrichment, search->settings);
        if (!json_equal(kept, search->stored))
            hom_document_set_result(self->document, HOM_ENRICHMENT_KEY, json_incref(kept));
        show_enrichment(self, search->enrichment);
        tell_notes(self, search->notes);
    }
}

/* A project's brackets are on the Tree page before this page is ever shown. */
static gpointer run_restoring(gpointer input, const HomWork *work, GError **error)
{
    Search *search = input;

    hom_settings_set(search->settings, HOM_OPTION_CALIBRATE, NULL, NULL);
    search->enrichment =
        hom_enriching_run(search->analysis, search->settings, search->stored, search->notes, work, error);
    return NULL;
}

static void finish_restoring(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    const Search *search = input;
    gboolean is_restored = error == NULL && search->enrichment->calibration.n_shuffles > 0;

    set_enrichment(owner, is_restored ? search->enrichment : NULL);
    if (is_restored)
        tell_notes(owner, search->notes);
}

static void free_search(gpointer input)
{
    Search *search = input;

    hom_analysis_unref(search->analysis);
    hom_settings_unref(search->settings);
    hom_cut_unref(search->cut);
    json_decref(search->stored);
    g_clear_pointer(&search->enrichment, hom_enrichment_unref);
    g_clear_object(&search->scene);
    g_ptr_array_unref(search->notes);
    g_free(search);
}

static const HomJobKind searching = {N_("Searching the branches"), run_search, finish_search, free_search};
static const HomJobKind restoring = {NULL, run_restoring, finish_restoring, free_search};

static void start_job(HomEnrichmentPage *self, const HomJobKind *kind)
{
    Search search = {
        .analysis = hom_analysis_ref(hom_document_get_analysis(self->document)),
        .settings = hom_settings_copy(hom_document_get_settings(self->document)),
        .cut = hom_cut_ref(hom_document_get_cut(self->document)),
        .stored = json_incref(hom_document_get_result(self->document, HOM_ENRICHMENT_KEY)),
        .notes = hom_notes_new(),
    };

    hom_settings_set_number(search.settings, HOM_OPTION_CALIBRATE,
                            hom_enriching_choose_shuffles(search.analysis, search.settings));
    hom_settings_set(search.settings, HOM_OPTION_BRANCH, NULL, NULL);
    hom_settings_set(search.settings, HOM_OPTION_HIGHLIGHT, NULL, NULL);
    hom_settings_add(search.settings, HOM_OPTION_HIDE, "clusters", NULL);
    hom_settings_set(search.settings, HOM_OPTION_ORIENTATION, NULL, NULL);
    hom_jobs_drop(hom_document_get_jobs(self->document), &restoring);
    hom_jobs_start(hom_document_get_jobs(self->document), kind, self, g_memdup2(&search, sizeof search));
}

static void search_if_due(HomEnrichmentPage *self)
{
    if (self->asked != NULL || hom_document_get_analysis(self->document) == NULL)
        return;

    self->asked = hom_settings_ref(hom_document_get_settings(self->document));
    if (self->scene == NULL)
        show_status(self, _("Searching the Branches…"),
                    _("The same search is repeated on shuffled annotations, to see what chance alone finds."),
                    FALSE);
    start_job(self, &searching);
}

static void on_again_clicked(HomEnrichmentPage *self)
{
    g_clear_pointer(&self->asked, hom_settings_unref);
    search_if_due(self);
}

static gboolean asks_for_other(const HomSettings *asked, const HomSettings *settings)
{
    const HomOptionGroup *const groups[] = {&hom_enrichment_options, &hom_run_options, &hom_wording_options,
                                            &hom_tree_look_options};

    for (gsize i = 0; asked != NULL && i < G_N_ELEMENTS(groups); i++)
        if (!hom_settings_equal(asked, settings, groups[i]))
            return TRUE;
    return FALSE;
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomEnrichmentPage *self = observer;
    gboolean is_new_tree = (changes & HOM_CHANGE_ANALYSIS) != 0;
    gboolean is_out_of_date =
        is_new_tree || asks_for_other(self->asked, hom_document_get_settings(self->document));

    if (is_out_of_date) {
        hom_jobs_drop(hom_document_get_jobs(self->document), &searching);
        hom_jobs_drop(hom_document_get_jobs(self->document), &restoring);
        g_clear_pointer(&self->asked, hom_settings_unref);
    }
    if (is_new_tree) {
        g_clear_pointer(&self->enrichment, hom_enrichment_unref);
        g_clear_object(&self->scene);
        hom_findings_table_set(self->table, NULL);
        hom_scene_view_set_scene(self->picture, NULL);
        hom_scene_view_zoom(self->picture, HOM_ZOOM_FIT);
    }

    if (changes & HOM_CHANGE_OPENED)
        gtk_check_button_set_active(self->brackets_check,
                                    json_is_true(hom_document_get_view(self->document, BRACKETS_KEY)));
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        search_if_due(self);
    else if (is_out_of_date && gtk_check_button_get_active(self->brackets_check) &&
             hom_document_get_analysis(self->document) != NULL &&
             hom_document_get_result(self->document, HOM_ENRICHMENT_KEY) != NULL)
        start_job(self, &restoring);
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

static HomFigureOffer *offer_figure(HomPage *page)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(page);
    if (self->enrichment == NULL)
        return NULL;
    return hom_offer_enrichment_figure(self->enrichment, hom_scene_view_get_viewport(self->picture),
                                       self->document);
}

static HomTableOffer *offer_table(HomPage *page)
{
    HomEnrichmentPage *self = HOM_ENRICHMENT_PAGE(page);
    return self->enrichment != NULL ? hom_offer_enrichment_table(self->enrichment, self->document) : NULL;
}

static void zoom_picture(HomPage *page, HomZoom zoom)
{
    hom_scene_view_zoom(HOM_ENRICHMENT_PAGE(page)->picture, zoom);
}

static const char *command(HomPage *page, HomSettings *settings, const HomOptionGroup *const **groups)
{
    static const HomOptionGroup *const own[] = {&hom_enrichment_options, NULL};

    hom_settings_set_number(settings, HOM_OPTION_CALIBRATE,
                            hom_enriching_choose_shuffles(
                                hom_document_get_analysis(HOM_ENRICHMENT_PAGE(page)->document), settings));
    *groups = own;
    return "enrich";
}

static void init_page_interface(HomPageInterface *page)
{
    *page = (HomPageInterface){page->parent_interface,     .offer_figure = offer_figure,
                               .offer_table = offer_table, .zoom = zoom_picture,
                               .reveal = reveal,           .command = command};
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
    g_clear_pointer(&self->asked, hom_settings_unref);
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
    gtk_widget_class_bind_template_callback(widget_class, publish);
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
    hom_document_observe(document, HOM_CHANGE_ANALYSIS | HOM_CHANGE_SETTINGS | HOM_CHANGE_SELECTION,
                         on_document_changed, self);
    g_signal_connect(self, "map", G_CALLBACK(search_if_due), NULL);
    return GTK_WIDGET(self);
}
