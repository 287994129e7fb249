#include "shell/trust.h"

#include <glib/gi18n.h>

#include "dialogs/cross-table-dialog.h"
#include "dialogs/prediction-dialog.h"
#include "results/comparison/comparison.h"
#include "results/stability/cut-stability.h"

#define HOM_TYPE_TRUST (hom_trust_get_type())
G_DECLARE_FINAL_TYPE(HomTrust, hom_trust, HOM, TRUST, GObject)

struct _HomTrust {
    GObject parent_instance;
    HomWindow *window; /* owns us */
    HomDocument *document;
    HomPinned *pinned;
    GtkWindow *prediction_dialog, *cross_table_dialog; /* weak */
};

G_DEFINE_FINAL_TYPE(HomTrust, hom_trust, G_TYPE_OBJECT)

typedef struct {
    HomAnalysis *analysis;
    HomSettings *settings;
    HomCut *cut;
    HomPinned *pinned; /* may be NULL */
    json_t *stored;    /* the result as a project keeps it, if the job makes that */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    hom_analysis_unref(request->analysis);
    hom_settings_unref(request->settings);
    hom_cut_unref(request->cut);
    g_clear_pointer(&request->pinned, hom_pinned_unref);
    json_decref(request->stored);
    g_free(request);
}

static void start(HomTrust *self, const HomJobKind *kind)
{
    Request *request = g_new(Request, 1);
    *request = (Request){
        .analysis = hom_analysis_ref(hom_document_get_analysis(self->document)),
        .settings = hom_settings_ref(hom_document_get_settings(self->document)),
        .cut = hom_cut_ref(hom_document_get_cut(self->document)),
        .pinned = self->pinned != NULL ? hom_pinned_ref(self->pinned) : NULL,
    };
    hom_jobs_start(hom_document_get_jobs(self->document), kind, self, request);
}

/* Stability */

static gpointer measure(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;
    HomCutStability *stability = hom_cut_stability_measure(
        request->analysis, request->settings, request->cut,
        hom_cut_stability_choose_runs(request->analysis, request->settings), work, error);

    if (stability != NULL)
        request->stored = hom_cut_stability_to_json(stability, request->analysis);
    return stability;
}

/* The project keeps the last measurement, which shows again whenever the cut comes back to it. */
static void show_stability(HomTrust *self)
{
    const HomCutStability *shown = hom_document_get_overlay(self->document, HOM_OVERLAY_STABILITY);
    const HomCut *cut = hom_document_get_cut(self->document);
    if (shown != NULL && hom_cut_stability_fits(shown, cut))
        return;

    HomCutStability *kept =
        hom_cut_stability_from_json(hom_document_get_result(self->document, HOM_STABILITY_KEY),
                                    hom_document_get_analysis(self->document), cut);
    hom_document_publish(self->document, HOM_OVERLAY_STABILITY, kept,
                         (GDestroyNotify) hom_cut_stability_unref);
}

static void on_measured(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomTrust *self = owner;
    Request *request = input;

    if (result == NULL) {
        hom_document_set_error(self->document, error);
        return;
    }
    hom_document_set_result(self->document, HOM_STABILITY_KEY, g_steal_pointer(&request->stored));
    if (hom_cut_stability_fits(result, hom_document_get_cut(self->document)))
        hom_document_publish(self->document, HOM_OVERLAY_STABILITY, hom_cut_stability_ref(result),
                             (GDestroyNotify) hom_cut_stability_unref);

    g_autofree char *summary = hom_cut_stability_summarise(result);
    hom_document_tell(self->document, "%s", summary);
}

static const HomJobKind measure_job = {N_("Measuring stability"), measure, on_measured, free_request,
                                       (GDestroyNotify) hom_cut_stability_unref};

static void measure_stability(gpointer self)
{
    start(self, &measure_job);
}

static gboolean shows_stability(gpointer owner)
{
    return hom_document_get_overlay(HOM_TRUST(owner)->document, HOM_OVERLAY_STABILITY) != NULL;
}

static void clear_stability(gpointer owner)
{
    HomDocument *document = HOM_TRUST(owner)->document;
    hom_document_set_result(document, HOM_STABILITY_KEY, NULL);
    hom_document_publish(document, HOM_OVERLAY_STABILITY, NULL, NULL);
}

/* Pinning */

static gpointer compare(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;

    if (request->pinned == NULL) {
        request->pinned = hom_pinned_new(request->analysis, request->cut);
        request->stored = hom_pinned_to_json(request->pinned);
    }
    return hom_comparison_new(request->pinned, request->analysis->vectors->rows, request->cut);
}

static void on_compared(gpointer owner, gpointer input, gpointer result, const GError *error);

static const HomJobKind compare_job = {NULL, compare, on_compared, free_request,
                                       (GDestroyNotify) hom_comparison_unref};

/* One comparison is made at a time, and then one more if the cut has moved on. */
static void show_comparison(HomTrust *self)
{
    if (self->pinned != NULL && !hom_jobs_is_running(hom_document_get_jobs(self->document), &compare_job))
        start(self, &compare_job);
}

static void on_compared(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomTrust *self = owner;
    Request *request = input;
    const HomCut *cut = hom_document_get_cut(self->document);

    if (result == NULL)
        return;
    if (request->stored != NULL) {
        self->pinned = hom_pinned_ref(request->pinned);
        hom_document_set_result(self->document, HOM_PINNED_KEY, g_steal_pointer(&request->stored));
        hom_document_tell(self->document, "%s",
                          _("Clusters pinned. Now change a setting, and see what moves."));
    }
    if (cut == request->cut)
        hom_document_publish(self->document, HOM_OVERLAY_PINNED, hom_comparison_ref(result),
                             (GDestroyNotify) hom_comparison_unref);
    else if (cut != NULL)
        show_comparison(self);
}

static void pin(gpointer owner)
{
    HomTrust *self = owner;
    g_clear_pointer(&self->pinned, hom_pinned_unref);
    start(self, &compare_job);
}

static gboolean has_pinned(gpointer owner)
{
    return HOM_TRUST(owner)->pinned != NULL;
}

static void unpin(gpointer owner)
{
    HomTrust *self = owner;

    hom_jobs_drop(hom_document_get_jobs(self->document), &compare_job);
    g_clear_pointer(&self->pinned, hom_pinned_unref);
    hom_document_set_result(self->document, HOM_PINNED_KEY, NULL);
    hom_document_publish(self->document, HOM_OVERLAY_PINNED, NULL, NULL);
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomTrust *self = observer;
    HomJobs *jobs = hom_document_get_jobs(self->document);

    if (changes & HOM_CHANGE_ANALYSIS)
        hom_jobs_drop(jobs, &measure_job);
    if (changes & HOM_CHANGE_OPENED) {
        hom_jobs_drop(jobs, &compare_job);
        g_clear_pointer(&self->pinned, hom_pinned_unref);
        self->pinned = hom_pinned_from_json(hom_document_get_result(self->document, HOM_PINNED_KEY));
    }
    if (hom_document_get_cut(self->document) == NULL)
        return;

    show_stability(self);
    show_comparison(self);
    if ((changes & HOM_CHANGE_ANALYSIS) && !shows_stability(self) &&
        hom_settings_is_set(hom_document_get_settings(self->document), HOM_OPTION_SUPPORT))
        measure_stability(self);
}

/* Dialogs */

static void present(HomTrust *self, GtkWindow **dialog, GtkWindow *(*make)(HomDocument *document))
{
    /* One that was closed may linger while something holds a reference. */
    if (*dialog == NULL || !gtk_widget_get_visible(GTK_WIDGET(*dialog))) {
        g_set_weak_pointer(dialog, make(self->document));
        gtk_window_set_transient_for(*dialog, GTK_WINDOW(self->window));
        gtk_window_set_destroy_with_parent(*dialog, TRUE);
    }
    gtk_window_present(*dialog);
}

static void predict(gpointer owner)
{
    present(owner, &HOM_TRUST(owner)->prediction_dialog, hom_prediction_dialog_new);
}

static void show_make_up(gpointer owner)
{
    present(owner, &HOM_TRUST(owner)->cross_table_dialog, hom_cross_table_dialog_new);
}

static const HomAction actions_table[] = {
    {"measure-stability", N_("Measure Stability"), "r", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, measure_stability},
    {"clear-stability", N_("Clear Stability"), "<Shift>r", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, clear_stability,
     shows_stability},
    {"pin", N_("Pin Clusters to Compare"), "i", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, pin},
    {"unpin", N_("Unpin Clusters"), "<Shift>i", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, unpin, has_pinned},
    {"make-up-table", N_("Count Clusters by Attribute…"), "u", HOM_MENU_ANALYSE, HOM_NEEDS_TREE,
     show_make_up},
    {"predict", N_("Predict Labels…"), "l", HOM_MENU_ANALYSE, HOM_NEEDS_TREE, predict},
    {NULL},
};

static void hom_trust_finalize(GObject *object)
{
    HomTrust *self = HOM_TRUST(object);

    g_object_unref(self->document);
    g_clear_pointer(&self->pinned, hom_pinned_unref);
    g_clear_weak_pointer(&self->prediction_dialog);
    g_clear_weak_pointer(&self->cross_table_dialog);
    G_OBJECT_CLASS(hom_trust_parent_class)->finalize(object);
}

static void hom_trust_class_init(HomTrustClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_trust_finalize;
}

static void hom_trust_init(HomTrust *self)
{
}

void hom_trust_attach(HomWindow *window)
{
    HomTrust *self = g_object_new(HOM_TYPE_TRUST, NULL);

    self->window = window;
    self->document = g_object_ref(hom_window_get_document(window));
    g_object_set_data_full(G_OBJECT(window), "trust", self, g_object_unref);
    hom_document_observe(self->document, HOM_CHANGE_CUT, on_document_changed, self);
    hom_actions_add(hom_window_get_actions(window), actions_table, self);
}
