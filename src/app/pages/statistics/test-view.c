#include "pages/statistics/test-view.h"

#include <glib/gi18n.h>

#include "charts/null-scene.h"
#include "figures/test-figures.h"
#include "model/results.h"
#include "results/test/sentences.h"
#include "widgets/accessibility.h"
#include "widgets/scene-view.h"
#include "widgets/wrapping-pair.h"

struct _HomTestView {
    AdwBin parent_instance;
    HomDocument *document;

    HomResult *finished; /* the tests that are shown, or NULL */
    HomTestResult *running;
    guint chosen; /* among the results; their number stands for the running test */

    HomSilhouetteScene *silhouettes; /* if they are what is shown */
    const HomGroupScores *scores;    /* theirs */

    GtkStack *stack;
    GtkWidget *empty, *shown, *previous_button, *next_button, *remove_button;
    GtkToggleButton *buttons[HOM_N_TEST_PICTURES];
    HomSceneView *picture;
    GtkLabel *place, *verdict, *caveat;
};

G_DEFINE_FINAL_TYPE(HomTestView, hom_test_view, ADW_TYPE_BIN)

static const HomTests *get_tests(const HomTestView *self)
{
    return self->finished != NULL ? self->finished->value : NULL;
}

static guint count_finished(const HomTestView *self)
{
    return self->finished != NULL ? get_tests(self)->list->len : 0;
}

static guint count_tests(const HomTestView *self)
{
    return count_finished(self) + (self->running != NULL);
}

static HomTestResult *chosen_test(const HomTestView *self)
{
    return self->chosen < count_finished(self) ? get_tests(self)->list->pdata[self->chosen] : self->running;
}

static void show_selection(HomTestView *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    if (self->silhouettes == NULL || selection == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    hom_silhouette_figure_select(self->silhouettes, self->scores, selection);
    hom_scene_view_redraw(self->picture);
}

static void describe_picture(HomTestView *self, HomOrder *order)
{
    HomTestPicture picture = hom_test_view_get_picture(self);

    order->spec.kind = picture == HOM_TEST_PICTURE_NULLS ? HOM_FIGURE_KIND_NULL : HOM_FIGURE_KIND_SILHOUETTE;
    order->spec.test = self->chosen;
    hom_settings_set_flag(order->spec.settings, HOM_OPTION_BY_NODE, picture == HOM_TEST_PICTURE_NODES);
    hom_snapshot_put(
        order->snapshot, HOM_RESULT_TESTS,
        hom_tests_join(get_tests(self), order->spec.use == HOM_FOR_SCREEN ? self->running : NULL));
}

static void take_silhouettes(gpointer owner, gpointer input, gpointer scene, const GError *error)
{
    HomTestView *self = owner;

    g_set_object(&self->silhouettes, scene);
    self->scores = chosen_test(self)->observed;
    hom_scene_view_set_scene(self->picture, scene);
    show_selection(self);
}

static const HomJobKind drawing_job = {NULL, hom_order_draw, take_silhouettes, hom_order_free,
                                       g_object_unref};

static void show_picture(HomTestView *self)
{
    g_autoptr(HomOrder) order = hom_order_new(self->document, HOM_FIGURE_KIND_NULL, HOM_FOR_SCREEN);

    describe_picture(self, order);
    if (order->spec.kind == HOM_FIGURE_KIND_SILHOUETTE) {
        hom_jobs_start(hom_document_get_jobs(self->document), &drawing_job, self, g_steal_pointer(&order));
        return;
    }
    g_autoptr(HomScene) scene = hom_order_draw(order, NULL, NULL);
    g_clear_object(&self->silhouettes);
    hom_scene_view_set_scene(self->picture, scene);
}

static void show_words(HomTestView *self)
{
    const HomTestResult *test = chosen_test(self);
    guint count = count_tests(self);
    g_autofree char *place = g_strdup_printf(_("%u of %u"), self->chosen + 1, count);
    g_autofree char *verdict = hom_sentences_test_verdict(test);
    const char *objection = self->finished != NULL ? hom_tests_find_objection(get_tests(self), test) : NULL;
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

    hom_jobs_drop(hom_document_get_jobs(self->document), &drawing_job);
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

/* The last test that is new becomes the chosen one. */
static void set_finished(HomTestView *self, HomResult *finished)
{
    const HomTests *old = get_tests(self), *tests = finished != NULL ? finished->value : NULL;

    for (guint i = 0; tests != NULL && i < tests->list->len; i++)
        if (old == NULL || !g_ptr_array_find(old->sources, tests->sources->pdata[i], NULL))
            self->chosen = i;
    g_clear_pointer(&self->finished, hom_result_unref);
    self->finished = finished != NULL ? hom_result_ref(finished) : NULL;
}

static void catch_up(HomTestView *self)
{
    HomResult *finished = hom_document_peek(self->document).results[HOM_RESULT_TESTS];
    const HomTests *partial = hom_results_get_partial(self->document, HOM_RESULT_TESTS);
    HomTestResult *running = partial != NULL ? partial->list->pdata[0] : NULL;
    gboolean are_same = finished == self->finished, was_running = self->running != NULL;
    if (are_same && running == self->running)
        return;

    if (!are_same)
        set_finished(self, finished);
    g_clear_pointer(&self->running, hom_test_result_unref);
    self->running = running != NULL ? hom_test_result_ref(running) : NULL;
    if (running != NULL && !was_running) {
        self->chosen = count_finished(self);
        hom_test_view_set_picture(self, HOM_TEST_PICTURE_NULLS);
    }

    /* More runs change no silhouette. */
    if (are_same && running != NULL && was_running &&
        hom_test_view_get_picture(self) != HOM_TEST_PICTURE_NULLS)
        show_words(self);
    else
        show_tests(self);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    catch_up(observer);
    if (changes & HOM_CHANGE_SELECTION)
        show_selection(observer);
}

static void on_picture_toggled(HomTestView *self, GtkToggleButton *button)
{
    if (gtk_toggle_button_get_active(button))
        choose_test(self, self->chosen);
}

static void on_step_clicked(HomTestView *self, GtkWidget *button)
{
    guint count = count_tests(self);
    if (count > 0)
        choose_test(self, (self->chosen + (button == self->next_button ? 1 : count - 1)) % count);
}

static void on_remove_clicked(HomTestView *self)
{
    json_t *stored = hom_results_get_stored(self->document, HOM_RESULT_TESTS), *kept = json_array();

    for (gsize i = 0; i < json_array_size(stored); i++)
        if (json_array_get(stored, i) != get_tests(self)->sources->pdata[self->chosen])
            json_array_append(kept, json_array_get(stored, i));
    if (json_array_size(kept) == 0)
        g_clear_pointer(&kept, json_decref);
    hom_results_set_stored(self->document, HOM_RESULT_TESTS, kept);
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
        rows[count] = hom_rows_find(analysis->vectors->rows, self->scores->ids->pdata[place]);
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
    g_clear_pointer(&self->finished, hom_result_unref);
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
    gtk_widget_init_template(GTK_WIDGET(self));
}

HomTestView *hom_test_view_new(HomDocument *document, GMenuModel *menu)
{
    HomTestView *self = g_object_new(HOM_TYPE_TEST_VIEW, NULL);

    self->document = g_object_ref(document);
    hom_scene_view_set_menu(self->picture, menu);
    hom_document_observe(document, HOM_CHANGE_SELECTION | HOM_CHANGE_RESULTS, on_document_changed, self);
    g_signal_connect_object(hom_document_get_jobs(document), "changed", G_CALLBACK(catch_up), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(show_selection), NULL);
    return self;
}

HomTestView *hom_test_view_new_alone(json_t *stored)
{
    HomTestView *self = g_object_new(HOM_TYPE_TEST_VIEW, NULL);
    self->document = hom_document_new();

    HomSnapshot nothing = hom_document_peek(self->document);
    gpointer tests =
        hom_tests_kind.restore(&(HomResultRequest){.stored = stored, .snapshot = &nothing}, NULL);
    self->finished = hom_result_new(HOM_RESULT_TESTS, tests, &nothing);
    show_tests(self);
    return self;
}

HomTestResult *hom_test_view_get_chosen(HomTestView *self)
{
    return self->chosen < count_finished(self) ? chosen_test(self) : NULL;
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

gboolean hom_test_view_describe(HomTestView *self, HomOrder *order)
{
    const HomTests *tests = get_tests(self);

    describe_picture(self, order);
    hom_scene_view_describe(self->picture, &order->spec);
    if (order->spec.kind == HOM_FIGURE_KIND_NULL)
        return tests != NULL && tests->list->len > tests->untrue->len;
    return self->chosen < count_finished(self) && !hom_tests_is_untrue(tests, chosen_test(self));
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
