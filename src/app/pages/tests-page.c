#include "pages/tests-page.h"

#include <glib/gi18n.h>

#include "pages/statistics/offers.h"
#include "pages/statistics/test-form.h"
#include "results/test/testing.h"
#include "widgets/building.h"

/* The least time between two copies of a running test's scores. */
#define SNAPSHOT_MICROSECONDS 50000

typedef struct {
    HomAnalysis *analysis;
    HomSettings *settings;
    HomCut *cut;
    json_t *results;
    HomNotes *notes;

    gint64 next_snapshot;
    HomTestResult *snapshot; /* passed from the worker to the main thread by atomic exchange */
    json_t *finished;        /* NULL if it was stopped before its first run */
} Run;

struct _HomTestsPage {
    GtkBox parent_instance;
    HomDocument *document;
    Run *run; /* valid while the job is running */
    gboolean needs_groupings;

    HomTestForm *form;
    GtkLabel *notes;
    HomTestView *view;
};

static void init_page_interface(HomPageInterface *page);
G_DEFINE_FINAL_TYPE_WITH_CODE(HomTestsPage, hom_tests_page, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, init_page_interface))

static void take_snapshot(const HomTestResult *so_far, gpointer data)
{
    Run *run = data;
    gint64 now = g_get_monotonic_time();
    if (now < run->next_snapshot)
        return;

    run->next_snapshot = now + SNAPSHOT_MICROSECONDS;
    HomTestResult *snapshot = hom_test_result_new(so_far, so_far->scores, so_far->n_scores);
    G_GNUC_UNUSED g_autoptr(HomTestResult) unseen = g_atomic_pointer_exchange(&run->snapshot, snapshot);
}

static gpointer make_runs(gpointer input, const HomWork *work, GError **error)
{
    Run *run = input;
    HomTestRequest request = {run->analysis, run->settings, run->cut, run->results,
                              FALSE,         take_snapshot, run,      run->notes};
    g_autoptr(HomTestResult) result = hom_testing_run(&request, work, error);

    if (result != NULL && (result->n_scores > 0 || result->planned == 0))
        run->finished = hom_test_result_to_json(result);
    return NULL;
}

static void show_notes(HomTestsPage *self, const HomNotes *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; notes != NULL && i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " " : "", ((const HomNote *) notes->pdata[i])->text);
    g_autofree char *message = hom_message_for_window(text->str);
    gtk_label_set_text(self->notes, message);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), text->len > 0);
}

static void finish_runs(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomTestsPage *self = owner;
    const Run *run = input;

    hom_test_view_set_running(self->view, NULL);
    if (run->finished == NULL) {
        hom_document_set_error(self->document, error);
        return;
    }
    hom_test_view_store(self->document, run->finished);
    show_notes(self, run->notes);
    if (g_str_equal(hom_settings_get(run->settings, HOM_OPTION_GROUPS), HOM_CLUSTER_GROUPS))
        hom_test_view_set_picture(self->view, HOM_TEST_PICTURE_GROUPS);
    else
        hom_test_view_set_picture(self->view, HOM_TEST_PICTURE_NULLS);
}

static void free_run(gpointer input)
{
    Run *run = input;

    hom_analysis_unref(run->analysis);
    hom_settings_unref(run->settings);
    hom_cut_unref(run->cut);
    json_decref(run->results);
    g_ptr_array_unref(run->notes);
    g_clear_pointer(&run->snapshot, hom_test_result_unref);
    json_decref(run->finished);
    g_free(run);
}

static const HomJobKind testing = {N_("Testing the groups"), make_runs, finish_runs, free_run};

static gboolean is_testing(gpointer owner)
{
    return hom_jobs_is_running(hom_document_get_jobs(HOM_TESTS_PAGE(owner)->document), &testing);
}

static gboolean is_free(gpointer owner)
{
    return !is_testing(owner);
}

static void offer_groupings(HomTestsPage *self)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);

    if (self->needs_groupings && analysis != NULL)
        hom_test_form_offer(self->form, analysis);
    self->needs_groupings = FALSE;
}

static void start_test(gpointer owner)
{
    HomTestsPage *self = owner;
    Run run = {
        .analysis = hom_analysis_ref(hom_document_get_analysis(self->document)),
        .settings = hom_settings_copy(hom_document_get_settings(self->document)),
        .cut = hom_cut_ref(hom_document_get_cut(self->document)),
        .results = json_pack("{s:O*}", HOM_TESTS_KEY, hom_document_get_result(self->document, HOM_TESTS_KEY)),
        .notes = hom_notes_new(),
    };

    hom_document_reveal(self->document, "tests", FALSE);
    hom_document_set_error(self->document, NULL);
    offer_groupings(self);
    hom_test_form_write(self->form, run.settings);
    show_notes(self, NULL);
    self->run = g_memdup2(&run, sizeof run);
    hom_jobs_start(hom_document_get_jobs(self->document), &testing, self, self->run);
}

static void stop_test(gpointer owner)
{
    hom_jobs_cancel(hom_document_get_jobs(HOM_TESTS_PAGE(owner)->document), &testing);
}

static void on_jobs_changed(HomTestsPage *self)
{
    gboolean is_running = is_testing(self);
    g_autoptr(HomTestResult) snapshot =
        is_running ? g_atomic_pointer_exchange(&self->run->snapshot, NULL) : NULL;

    if (snapshot != NULL || !is_running)
        hom_test_view_set_running(self->view, snapshot);
    hom_test_form_set_running(self->form, is_running);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomTestsPage *self = observer;

    if (changes & HOM_CHANGE_OPENED)
        hom_test_form_read(self->form, hom_document_get_settings(self->document));
    show_notes(self, NULL);
    self->needs_groupings = TRUE;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        offer_groupings(self);
}

static HomFigureOffer *offer_figure(HomPage *page)
{
    return hom_offer_test_figure(HOM_TESTS_PAGE(page)->view, HOM_TESTS_PAGE(page)->document);
}

static HomTableOffer *offer_table(HomPage *page)
{
    return hom_offer_test_table(HOM_TESTS_PAGE(page)->view, HOM_TESTS_PAGE(page)->document);
}

static void zoom_picture(HomPage *page, HomZoom zoom)
{
    hom_test_view_zoom(HOM_TESTS_PAGE(page)->view, zoom);
}

static void reveal(HomPage *page, gboolean zoom)
{
    hom_test_view_reveal(HOM_TESTS_PAGE(page)->view, zoom);
}

static const char *command(HomPage *page, HomSettings *settings, const HomOptionGroup *const **groups)
{
    static const HomOptionGroup *const own[] = {&hom_test_options, &hom_repeat_options, &hom_layer_options,
                                                NULL};
    HomTestsPage *self = HOM_TESTS_PAGE(page);
    const HomTestResult *chosen = hom_test_view_get_chosen(self->view);

    hom_test_form_write(self->form, settings);
    if (chosen != NULL)
        hom_test_result_apply(chosen, settings);
    if (hom_test_view_get_picture(self->view) != HOM_TEST_PICTURE_NULLS)
        hom_settings_set_flag(settings, HOM_OPTION_BY_NODE, TRUE);
    *groups = own;
    return "test";
}

static void init_page_interface(HomPageInterface *page)
{
    page->offer_figure = offer_figure;
    page->offer_table = offer_table;
    page->zoom = zoom_picture;
    page->reveal = reveal;
    page->command = command;
}

static gboolean grab_focus(GtkWidget *widget)
{
    HomTestsPage *self = HOM_TESTS_PAGE(widget);
    return hom_test_view_focus(self->view) ||
           gtk_widget_child_focus(GTK_WIDGET(self->form), GTK_DIR_TAB_BACKWARD);
}

static void hom_tests_page_class_init(HomTestsPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    widget_class->grab_focus = grab_focus;
    g_type_ensure(HOM_TYPE_TEST_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/tests-page.ui");
    gtk_widget_class_bind_template_child(widget_class, HomTestsPage, form);
    gtk_widget_class_bind_template_child(widget_class, HomTestsPage, notes);
}

static void hom_tests_page_init(HomTestsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *hom_tests_page_new(HomDocument *document, HomActions *actions)
{
    static const HomAction table[] = {
        {"run-test", N_("Run Test"), "<Control>r", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, start_test, is_free},
        {"stop-test", N_("Stop Test"), "<Control><Shift>t", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, stop_test,
         is_testing},
        {0},
    };
    HomTestsPage *self = g_object_new(HOM_TYPE_TESTS_PAGE, NULL);

    self->document = document;
    self->view = hom_test_view_new(document, hom_actions_get_context_menu(actions));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->view));
    hom_actions_add(actions, table, self);
    hom_document_observe(document, HOM_CHANGE_ANALYSIS, on_document_changed, self);
    g_signal_connect(self, "map", G_CALLBACK(offer_groupings), NULL);
    g_signal_connect_object(hom_document_get_jobs(document), "changed", G_CALLBACK(on_jobs_changed), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
