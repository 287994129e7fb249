#include "pages/tests-page.h"

#include <glib/gi18n.h>

#include "model/results.h"
#include "pages/statistics/test-form.h"
#include "pages/statistics/test-view.h"
#include "widgets/building.h"

struct _HomTestsPage {
    GtkBox parent_instance;
    HomDocument *document;
    gboolean needs_groupings; /* the form has those of another analysis */
    gboolean is_starting;     /* a test waits for them */

    HomTestForm *form;
    GtkLabel *notes;
    HomTestView *view;
};

static void init_page_interface(HomPageInterface *page);
G_DEFINE_FINAL_TYPE_WITH_CODE(HomTestsPage, hom_tests_page, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(HOM_TYPE_PAGE, init_page_interface))

static void show_notes(HomTestsPage *self, const HomNotes *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; notes != NULL && i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " " : "", ((const HomNote *) notes->pdata[i])->text);
    gtk_label_set_text(self->notes, text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), text->len > 0);
}

static void on_finished(HomTestsPage *self, HomResultId id, const HomNotes *notes)
{
    const HomTests *made = id == HOM_RESULT_TESTS ? hom_results_get_partial(self->document, id) : NULL;
    if (made == NULL)
        return;

    show_notes(self, notes);
    hom_test_view_set_picture(self->view, hom_test_result_is_description(made->list->pdata[0])
                                              ? HOM_TEST_PICTURE_GROUPS
                                              : HOM_TEST_PICTURE_NULLS);
}

static gboolean is_testing(gpointer owner)
{
    return hom_results_is_running(HOM_TESTS_PAGE(owner)->document, HOM_RESULT_TESTS);
}

static gboolean is_free(gpointer owner)
{
    return !is_testing(owner);
}

static void catch_up(HomTestsPage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) && !self->is_starting)
        return;

    hom_results_request(self->document, HOM_RESULT_GROUPINGS);
    const GArray *groupings = hom_results_get(self->document, HOM_RESULT_GROUPINGS);
    if (groupings == NULL)
        return;
    if (self->needs_groupings)
        hom_test_form_offer(self->form, hom_document_get_analysis(self->document), groupings);
    self->needs_groupings = FALSE;
    if (!self->is_starting)
        return;

    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(self->document));
    self->is_starting = FALSE;
    hom_test_form_write(self->form, settings);
    show_notes(self, NULL);
    hom_results_run(self->document, HOM_RESULT_TESTS, settings);
}

static void start_test(gpointer owner)
{
    HomTestsPage *self = owner;

    hom_document_reveal(self->document, "tests", FALSE);
    hom_document_set_error(self->document, NULL);
    self->is_starting = TRUE;
    catch_up(self);
}

static void stop_test(gpointer owner)
{
    hom_results_stop(HOM_TESTS_PAGE(owner)->document, HOM_RESULT_TESTS);
}

static void on_jobs_changed(HomTestsPage *self)
{
    hom_test_form_set_running(self->form, is_testing(self));
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomTestsPage *self = observer;

    if (changes & HOM_CHANGE_OPENED) {
        hom_test_form_read(self->form, hom_document_get_settings(self->document));
        self->is_starting = FALSE;
    }
    if (changes & HOM_CHANGE_ANALYSIS) {
        show_notes(self, NULL);
        self->needs_groupings = TRUE;
    }
    on_jobs_changed(self);
    catch_up(self);
}

static gboolean describe(HomPage *page, HomOrder *order, gboolean for_table)
{
    return hom_test_view_describe(HOM_TESTS_PAGE(page)->view, order);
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
    page->describe = describe;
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
    hom_document_observe(document, HOM_CHANGE_RESULTS, on_document_changed, self);
    g_signal_connect(self, "map", G_CALLBACK(catch_up), NULL);
    g_signal_connect_object(document, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(hom_document_get_jobs(document), "changed", G_CALLBACK(on_jobs_changed), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
