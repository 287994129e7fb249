#include "pages/statistics/test-view.h"

#include <glib/gi18n.h>

#include "charts/null-scene.h"
#include "figures/statistics-figures.h"
#include "pages/statistics/test-check.h"
#include "results/test/sentences.h"
#include "widgets/accessibility.h"
#include "widgets/scene-view.h"
#include "widgets/wrapping-pair.h"

struct _HomTestView {
    AdwBin parent_instance;
    HomDocument *document;

    json_t *stored;     /* the document's list, as it was last read */
    GPtrArray *sources; /* by result: its JSON, within `stored` */
    GPtrArray *results;
    HomTestResult *running;
    guint chosen; /* among the results; their number stands for the running test */

    HomTestCheck *check; /* of the document's analysis, or NULL until it has run */

    HomSilhouetteScene *silhouettes; /* if they are what is shown */
    const HomGroupScores *scores;    /* theirs */

    GtkStack *stack;
    GtkWidget *empty, *shown, *previous_button, *next_button, *remove_button;
    GtkToggleButton *buttons[HOM_N_TEST_PICTURES];
    HomSceneView *picture;
    GtkLabel *place, *verdict, *caveat;
};

G_DEFINE_FINAL_TYPE(HomTestView, hom_test_view, ADW_TYPE_BIN)

static guint count_tests(const HomTestView *self)
{
    return self->results->len + (self->running != NULL);
}

static HomTestResult *chosen_test(const HomTestView *self)
{
    return self->chosen < self->results->len ? self->results->pdata[self->chosen] : self->running;
}

static guint32 find_row(const HomAnalysis *analysis, const HomGroupScores *scores, guint32 place)
{
    return hom_rows_find(analysis->vectors->rows, scores->ids->pdata[place]);
}

guint8 *hom_test_view_mark_selection(const HomGroupScores *scores, const HomSelection *selection)
{
    guint8 *selected = g_new0(guint8, scores->ids->len);

    for (guint32 place = 0; selection->n_rows > 0 && place < scores->ids->len; place++) {
        guint32 row = find_row(selection->analysis, scores, place);
        selected[place] = row != HOM_NONE && selection->has_row[row];
    }
    return selected;
}

static void show_selection(HomTestView *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (self->silhouettes == NULL || selection == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    hom_silhouette_scene_set_selection(self->silhouettes,
                                       hom_test_view_mark_selection(self->scores, selection));
    hom_scene_view_redraw(self->picture);
}

typedef struct {
    HomTestResult *test;
    HomAnalysis *analysis; /* or NULL */
    HomSettings *settings;
    gboolean by_node;
} Drawing;

static void free_drawing(gpointer data)
{
    Drawing *drawing = data;
    hom_test_result_unref(drawing->test);
    g_clear_pointer(&drawing->analysis, hom_analysis_unref);
    hom_settings_unref(drawing->settings);
    g_free(drawing);
}

static gpointer draw_silhouettes(gpointer input, const HomWork *work, GError **error)
{
    const Drawing *drawing = input;
    return hom_statistics_draw_silhouettes(drawing->test, drawing->analysis, drawing->settings,
                                           drawing->by_node);
}

static void take_silhouettes(gpointer owner, gpointer input, gpointer scene, const GError *error)
{
    HomTestView *self = owner;

    g_set_object(&self->silhouettes, scene);
    self->scores = ((const Drawing *) input)->test->observed;
    hom_scene_view_set_scene(self->picture, scene);
    show_selection(self);
}

static const HomJobKind drawing_job = {NULL, draw_silhouettes, take_silhouettes, free_drawing,
                                       g_object_unref};

static void show_picture(HomTestView *self)
{
    HomTestPicture picture = hom_test_view_get_picture(self);
    HomJobs *jobs = hom_document_get_jobs(self->document);

    if (picture != HOM_TEST_PICTURE_NULLS) {
        const HomAnalysis *analysis = hom_document_get_analysis(self->document);
        Drawing drawing = {
            hom_test_result_ref(chosen_test(self)), analysis != NULL ? hom_analysis_ref(analysis) : NULL,
            hom_settings_ref(hom_document_get_settings(self->document)), picture == HOM_TEST_PICTURE_NODES};
        hom_jobs_start(jobs, &drawing_job, self, g_memdup2(&drawing, sizeof drawing));
        return;
    }

    hom_jobs_drop(jobs, &drawing_job);
    g_clear_object(&self->silhouettes);
    g_autoptr(GPtrArray) tests = g_ptr_array_new();
    g_ptr_array_extend(tests, self->results, NULL, NULL);
    if (self->running != NULL)
        g_ptr_array_add(tests, self->running);
    g_autofree gboolean *are_old = g_new(gboolean, tests->len);
    for (guint i = 0; i < tests->len; i++)
        are_old[i] = hom_test_check_find_objection(self->check, tests->pdata[i]) != NULL;
    g_autoptr(HomScene) scene =
        hom_statistics_draw_nulls((HomTestResult *const *) tests->pdata, tests->len, are_old, self->chosen);
    hom_scene_view_set_scene(self->picture, scene);
}

static void show_words(HomTestView *self)
{
    const HomTestResult *test = chosen_test(self);
    guint count = count_tests(self);
    g_autofree char *place = g_strdup_printf(_("%u of %u"), self->chosen + 1, count);
    g_autofree char *verdict = hom_sentences_test_verdict(test);
    const char *objection = hom_test_check_find_objection(self->check, test);
    g_autofree char *caveat =
        g_strconcat(objection != NULL ? objection : "", hom_sentences_test_caveat(test), NULL);

    gtk_label_set_text(self->verdict, verdict);
    if (test != self->running) /* or a screen reader would start afresh with every run */
        hom_widget_set_description(GTK_WIDGET(self->picture), verdict);
    gtk_label_set_text(self->caveat, caveat);
    gtk_label_set_text(self->place, place);
    gtk_widget_set_visible(GTK_WIDGET(self->place), count > 1);
    gtk_widget_set_visible(self->previous_button, count > 1);
    gtk_widget_set_visible(self->next_button, count > 1);
    gtk_widget_set_visible(self->remove_button, hom_document_get_analysis(self->document) != NULL);
    gtk_widget_set_sensitive(self->remove_button, test != self->running);
}

static void show_tests(HomTestView *self)
{
    guint count = count_tests(self);

    gtk_stack_set_visible_child(self->stack, count > 0 ? self->shown : self->empty);
    if (count == 0)
        return;
    self->chosen = MIN(self->chosen, count - 1);
    show_words(self);
    show_picture(self);
}

static void choose_test(HomTestView *self, guint index)
{
    self->chosen = index;
    show_tests(self);
    hom_scene_view_zoom(self->picture, HOM_ZOOM_FIT);
}

/* Only tests that are new are parsed. The last of those becomes the chosen one. */
static void read_results(HomTestView *self, json_t *stored)
{
    if (stored == self->stored)
        return;

    G_GNUC_UNUSED json_auto_t *old_stored = self->stored;
    g_autoptr(GPtrArray) old_sources = self->sources, old_results = self->results;
    self->stored = json_incref(stored);
    self->sources = g_ptr_array_new();
    self->results = g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref);
    for (gsize i = 0; i < json_array_size(stored); i++) {
        json_t *source = json_array_get(stored, i);
        guint index;
        gboolean is_known = g_ptr_array_find(old_sources, source, &index);
        HomTestResult *result = is_known ? hom_test_result_ref(old_results->pdata[index])
                                         : hom_test_result_from_json(source, NULL);
        if (result == NULL)
            continue;
        if (!is_known)
            self->chosen = self->results->len;
        g_ptr_array_add(self->sources, source);
        g_ptr_array_add(self->results, result);
    }
    show_tests(self);
}

static gpointer run_check(gpointer check, const HomWork *work, GError **error)
{
    hom_test_check_run(check, work);
    return NULL;
}

static void take_check(gpointer owner, gpointer check, gpointer result, const GError *error)
{
    HomTestView *self = owner;

    self->check = hom_test_check_ref(check);
    show_tests(self);
}

static const HomJobKind checking = {NULL, run_check, take_check, (GDestroyNotify) hom_test_check_unref};

static void catch_up(HomTestView *self)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    HomJobs *jobs = hom_document_get_jobs(self->document);

    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    read_results(self, hom_document_get_result(self->document, HOM_TESTS_KEY));
    if (analysis != NULL && self->check == NULL && !hom_jobs_is_running(jobs, &checking))
        hom_jobs_start(jobs, &checking, self, hom_test_check_new(self->document, self->results));
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomTestView *self = observer;

    if (changes & HOM_CHANGE_ANALYSIS) {
        g_clear_pointer(&self->check, hom_test_check_unref);
        hom_jobs_drop(hom_document_get_jobs(self->document), &checking);
    }
    catch_up(self);
    if (changes & HOM_CHANGE_SELECTION)
        show_selection(self);
}

static void on_picture_toggled(HomTestView *self, GtkToggleButton *button)
{
    if (gtk_toggle_button_get_active(button))
        choose_test(self, self->chosen);
}

static void on_step_clicked(HomTestView *self, GtkWidget *button)
{
    guint count = count_tests(self);
    choose_test(self, (self->chosen + (button == self->next_button ? 1 : count - 1)) % count);
}

static void on_remove_clicked(HomTestView *self)
{
    json_t *kept = self->sources->len > 1 ? json_array() : NULL;

    for (guint i = 0; i < self->sources->len; i++)
        if (i != self->chosen)
            json_array_append(kept, self->sources->pdata[i]);
    hom_document_set_result(self->document, HOM_TESTS_KEY, kept);
}

static void select_nodes(HomTestView *self, const HomHit *hit, HomSelectMode mode)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    HomGroupScore part = {.first = hit->detail, .size = hit->kind == HOM_SILHOUETTE_HIT_NODE};
    if (analysis == NULL)
        return;

    if (hit->kind == HOM_SILHOUETTE_HIT_GROUP)
        part = *hom_group_scores_group(self->scores, hit->item);
    g_autofree guint32 *rows = g_new(guint32, part.size + 1);
    guint32 count = 0;
    for (guint32 place = part.first; place < part.first + part.size; place++) {
        rows[count] = find_row(analysis, self->scores, place);
        count += rows[count] != HOM_NONE;
    }
    g_autoptr(HomSelection) picked = hom_selection_new_rows(analysis, rows, count);
    hom_document_select(self->document, picked, mode == HOM_SELECT_RANGE ? HOM_SELECT_TOGGLE : mode);
}

static void on_picked(HomTestView *self, const HomHit *hit, HomSelectMode mode)
{
    if (self->silhouettes != NULL)
        select_nodes(self, hit, mode);
    else if (hit->kind != HOM_NULL_HIT_NOTHING)
        choose_test(self, hit->item);
}

static void on_activated(HomTestView *self, const HomHit *hit)
{
    if (hit->kind != 0 && self->silhouettes != NULL)
        hom_document_reveal(self->document, "tree", FALSE);
    else if (hit->kind != 0)
        gtk_toggle_button_set_active(self->buttons[HOM_TEST_PICTURE_GROUPS], TRUE);
}

static void dispose(GObject *object)
{
    HomTestView *self = HOM_TEST_VIEW(object);

    hom_jobs_drop(hom_document_get_jobs(self->document), &drawing_job);
    g_clear_object(&self->silhouettes);
    G_OBJECT_CLASS(hom_test_view_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    HomTestView *self = HOM_TEST_VIEW(object);

    g_clear_pointer(&self->running, hom_test_result_unref);
    g_clear_pointer(&self->check, hom_test_check_unref);
    g_ptr_array_unref(self->results);
    g_ptr_array_unref(self->sources);
    json_decref(self->stored);
    g_object_unref(self->document);
    G_OBJECT_CLASS(hom_test_view_parent_class)->finalize(object);
}

static void hom_test_view_class_init(HomTestViewClass *class)
{
    static const char *const buttons[HOM_N_TEST_PICTURES] = {"nulls_button", "groups_button", "nodes_button"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    g_type_ensure(HOM_TYPE_WRAPPING_PAIR);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/test-view.ui");
    for (guint i = 0; i < HOM_N_TEST_PICTURES; i++)
        gtk_widget_class_bind_template_child_full(widget_class, buttons[i], FALSE,
                                                  offsetof(HomTestView, buttons) + i * sizeof(gpointer));
    gtk_widget_class_bind_template_child(widget_class, HomTestView, stack);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, empty);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, shown);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, previous_button);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, next_button);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, remove_button);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, picture);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, place);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, verdict);
    gtk_widget_class_bind_template_child(widget_class, HomTestView, caveat);
    gtk_widget_class_bind_template_callback(widget_class, on_picture_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_step_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_remove_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, on_activated);
}

static void hom_test_view_init(HomTestView *self)
{
    self->sources = g_ptr_array_new();
    self->results = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

HomTestView *hom_test_view_new(HomDocument *document, GMenuModel *menu)
{
    HomTestView *self = g_object_new(HOM_TYPE_TEST_VIEW, NULL);

    self->document = g_object_ref(document);
    hom_scene_view_set_menu(self->picture, menu);
    hom_document_observe(document, HOM_CHANGE_ANALYSIS | HOM_CHANGE_SELECTION | HOM_CHANGE_STATUS,
                         on_document_changed, self);
    g_signal_connect_after(self, "map", G_CALLBACK(catch_up), NULL);
    g_signal_connect_after(self, "map", G_CALLBACK(show_selection), NULL);
    return self;
}

HomTestView *hom_test_view_new_alone(json_t *test)
{
    HomTestView *self = g_object_new(HOM_TYPE_TEST_VIEW, NULL);
    json_auto_t *stored = hom_test_results_add(NULL, test);

    self->document = hom_document_new();
    read_results(self, stored);
    return self;
}

void hom_test_view_set_running(HomTestView *self, const HomTestResult *so_far)
{
    gboolean was_running = self->running != NULL;
    if (so_far == NULL && !was_running)
        return;

    g_clear_pointer(&self->running, hom_test_result_unref);
    self->running = so_far != NULL ? hom_test_result_ref(so_far) : NULL;
    if (so_far != NULL && !was_running) {
        self->chosen = self->results->len;
        hom_test_view_set_picture(self, HOM_TEST_PICTURE_NULLS);
    }
    /* More runs change no silhouette. */
    if (so_far != NULL && was_running && hom_test_view_get_picture(self) != HOM_TEST_PICTURE_NULLS)
        show_words(self);
    else
        show_tests(self);
}

const GPtrArray *hom_test_view_get_results(HomTestView *self)
{
    return self->results;
}

HomTestResult *hom_test_view_get_chosen(HomTestView *self)
{
    return self->chosen < self->results->len ? self->results->pdata[self->chosen] : NULL;
}

HomTestPicture hom_test_view_get_picture(HomTestView *self)
{
    HomTestPicture picture = HOM_TEST_PICTURE_NODES;
    while (picture > HOM_TEST_PICTURE_NULLS && !gtk_toggle_button_get_active(self->buttons[picture]))
        picture--;
    return picture;
}

void hom_test_view_set_picture(HomTestView *self, HomTestPicture picture)
{
    gtk_toggle_button_set_active(self->buttons[picture], TRUE);
}

HomViewport hom_test_view_get_viewport(HomTestView *self)
{
    return hom_scene_view_get_viewport(self->picture);
}

gboolean hom_test_view_focus(HomTestView *self)
{
    return count_tests(self) > 0 && gtk_widget_grab_focus(GTK_WIDGET(self->picture));
}

void hom_test_view_zoom(HomTestView *self, HomZoom zoom)
{
    hom_scene_view_zoom(self->picture, zoom);
}

void hom_test_view_reveal(HomTestView *self, gboolean zoom)
{
    HomSpan span;
    if (self->silhouettes != NULL && hom_silhouette_scene_selection_span(self->silhouettes, &span))
        hom_scene_view_reveal(self->picture, GTK_ORIENTATION_VERTICAL, span, zoom);
}

void hom_test_view_store(HomDocument *document, json_t *test)
{
    hom_document_set_result(document, HOM_TESTS_KEY,
                            hom_test_results_add(hom_document_get_result(document, HOM_TESTS_KEY), test));
}

gboolean hom_test_view_is_untrue(HomTestView *self, const HomTestResult *test)
{
    return hom_test_check_is_untrue(self->check, test);
}
