#include "dialogs/prediction-dialog.h"

#include <glib/gi18n.h>

#include "dialogs/export-actions.h"
#include "portraits/prediction-portraits.h"
#include "widgets/building.h"
#include "widgets/portrait-view.h"

struct _HomPredictionDialog {
    AdwWindow parent_instance;
    HomDocument *document;
    HomPredictions *predictions; /* NULL while there are none to show */
    HomDepth depth;

    AdwWindowTitle *heading;
    GtkStack *states, *lists;
    GtkProgressBar *progress;
    AdwStatusPage *failure;
    HomPortraitView *evaluation, *guesses, *suspects;
    GtkStackPage *guesses_page, *suspects_page;
    GtkSpinButton *least_confidence;
    GtkWidget *accept_bar, *accept_button, *export_button;
};

G_DEFINE_FINAL_TYPE(HomPredictionDialog, hom_prediction_dialog, ADW_TYPE_WINDOW)

/* A unanimous vote may add up to a hair below 1. */
static double least_confidence(HomPredictionDialog *self)
{
    return gtk_spin_button_get_value(self->least_confidence) / 100 - 1e-9;
}

static guint count_facts(const HomPortrait *portrait)
{
    const HomSection *section = portrait->sections->pdata[0];
    return section->facts->len + section->n_hidden;
}

static void show_lists(HomPredictionDialog *self)
{
    if (self->predictions == NULL)
        return;

    HomPortrait *guesses =
        hom_prediction_portray_guesses(self->predictions, least_confidence(self), &self->depth);
    HomPortrait *suspects = hom_prediction_portray_suspects(self->predictions, &self->depth);
    g_autofree char *guesses_title = g_strdup_printf(_("Predictions (%'u)"), count_facts(guesses));
    g_autofree char *suspects_title =
        g_strdup_printf(_("Differ from Homologues (%'u)"), count_facts(suspects));

    gtk_stack_page_set_title(self->guesses_page, guesses_title);
    gtk_stack_page_set_title(self->suspects_page, suspects_title);
    gtk_widget_set_sensitive(self->accept_button, count_facts(guesses) > 0);
    hom_portrait_view_show(self->guesses, guesses);
    hom_portrait_view_show(self->suspects, suspects);
}

static void show_state(HomPredictionDialog *self, const char *state, HomPredictions *predictions)
{
    g_clear_pointer(&self->predictions, hom_predictions_unref);
    gtk_stack_set_visible_child_name(self->states, state);
    gtk_widget_set_sensitive(self->export_button, predictions != NULL);
    if (predictions == NULL)
        return;

    self->predictions = hom_predictions_ref(predictions);
    self->depth = (HomDepth){0};
    hom_portrait_view_show(self->evaluation, hom_prediction_portray_evaluation(predictions));
    show_lists(self);
    gtk_widget_set_visible(self->accept_bar, predictions->guesses->len > 0);
    gtk_stack_set_visible_child_name(
        self->lists,
        predictions->guesses->len == 0 && predictions->suspects->len > 0 ? "suspects" : "guesses");
}

static void show_failure(HomPredictionDialog *self, const char *message)
{
    hom_status_page_set_message(self->failure, message);
    show_state(self, "failure", NULL);
}

typedef struct {
    HomAnalysis *analysis;
    HomSettings *settings;
    json_t *stored; /* the result as a project keeps it */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    hom_analysis_unref(request->analysis);
    hom_settings_unref(request->settings);
    json_decref(request->stored);
    g_free(request);
}

static gpointer predict(gpointer input, const HomWork *work, GError **error)
{
    Request *request = input;
    HomPredictions *predictions = hom_predictions_new(request->analysis, request->settings, work, error);

    if (predictions != NULL)
        request->stored = hom_predictions_to_json(predictions);
    return predictions;
}

static void on_predicted(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomPredictionDialog *self = owner;

    if (result != NULL) {
        hom_document_set_result(self->document, HOM_PREDICTIONS_KEY,
                                g_steal_pointer(&((Request *) input)->stored));
        show_state(self, "result", result);
    } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        gtk_window_destroy(GTK_WINDOW(self));
    } else {
        show_failure(self, error->message);
    }
}

static const HomJobKind predict_job = {N_("Predicting labels"), predict, on_predicted, free_request,
                                       (GDestroyNotify) hom_predictions_unref};

static void on_analysis_changed(gpointer observer, HomChange changes)
{
    HomPredictionDialog *self = observer;
    HomJobs *jobs = hom_document_get_jobs(self->document);
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);

    hom_jobs_drop(jobs, &predict_job);
    if (analysis == NULL) {
        show_failure(self, _("There is no tree at the moment."));
        return;
    }
    adw_window_title_set_subtitle(self->heading, analysis->vectors->labelling->name);

    g_autoptr(HomPredictions) kept =
        hom_predictions_from_json(hom_document_get_result(self->document, HOM_PREDICTIONS_KEY), analysis);
    show_state(self, kept != NULL ? "result" : "working", kept);
    if (kept != NULL)
        return;

    Request *request = g_new(Request, 1);
    *request =
        (Request){hom_analysis_ref(analysis), hom_settings_ref(hom_document_get_settings(self->document))};
    hom_jobs_start(jobs, &predict_job, self, request);
}

static void on_jobs_changed(HomPredictionDialog *self, HomJobs *jobs)
{
    double fraction = 0;
    const char *stage = hom_jobs_get_progress(jobs, &predict_job, &fraction);

    if (stage != NULL) {
        gtk_progress_bar_set_text(self->progress, stage);
        gtk_progress_bar_set_fraction(self->progress, MAX(fraction, 0));
    }
}

static void on_deepened(HomPredictionDialog *self, const HomDepth *depth)
{
    self->depth = *depth;
    show_lists(self);
}

static void on_fact_chosen(HomPredictionDialog *self, const HomFact *fact)
{
    if (self->predictions == NULL)
        return;

    g_autoptr(HomSelection) selection = hom_selection_new_rows(
        self->predictions->analysis, (const guint32 *) fact->rows->data, fact->rows->len);
    hom_document_select(self->document, selection, HOM_SELECT_REPLACE);
    hom_document_reveal(self->document, NULL, FALSE);
}

static void on_accept_clicked(HomPredictionDialog *self)
{
    if (self->predictions == NULL)
        return;

    g_autoptr(HomDocument) document = g_object_ref(self->document);
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    g_autofree char *name = hom_predictions_accept(self->predictions, least_confidence(self),
                                                   hom_document_get_network(document), edits);

    /* Labels that were only guessed would now be guessed anew, and the fuller attribute would win. */
    if (!hom_settings_is_set(settings, HOM_OPTION_LABELS) &&
        !hom_settings_is_set(settings, HOM_OPTION_LABELS_VIA))
        hom_settings_set(settings, HOM_OPTION_LABELS, self->predictions->analysis->labels, NULL);
    gtk_window_destroy(GTK_WINDOW(self));
    hom_document_change(document, settings, edits);
    hom_document_tell(document, _("Added the attribute “%s”. Your own labels are unchanged."), name);
}

static gboolean write_guesses(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const HomPredictions *predictions = data;
    return hom_predictions_write_table(predictions->analysis->vectors, predictions->guesses, FALSE, path,
                                       error);
}

static gboolean write_suspects(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const HomPredictions *predictions = data;
    return hom_predictions_write_table(predictions->analysis->vectors, predictions->suspects, TRUE, path,
                                       error);
}

static void on_export_clicked(HomPredictionDialog *self)
{
    gboolean suspects = g_strcmp0(gtk_stack_get_visible_child_name(self->lists), "suspects") == 0;
    HomTableOffer *offer = hom_table_offer_new(
        suspects ? "differing-nodes" : "predictions", suspects ? write_suspects : write_guesses,
        hom_predictions_ref(self->predictions), (GDestroyNotify) hom_predictions_unref);
    hom_export_table_of_dialog(GTK_WINDOW(self), offer);
}

static void hom_prediction_dialog_dispose(GObject *object)
{
    HomPredictionDialog *self = HOM_PREDICTION_DIALOG(object);

    if (self->document != NULL) {
        g_signal_handlers_disconnect_by_data(hom_document_get_jobs(self->document), self);
        hom_jobs_drop(hom_document_get_jobs(self->document), &predict_job);
    }
    g_clear_object(&self->document);
    g_clear_pointer(&self->predictions, hom_predictions_unref);
    G_OBJECT_CLASS(hom_prediction_dialog_parent_class)->dispose(object);
}

static void hom_prediction_dialog_class_init(HomPredictionDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_prediction_dialog_dispose;
    g_type_ensure(HOM_TYPE_PORTRAIT_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/prediction-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, states);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, lists);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, failure);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, evaluation);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, guesses);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, suspects);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, guesses_page);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, suspects_page);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, least_confidence);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, accept_bar);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, accept_button);
    gtk_widget_class_bind_template_child(widget_class, HomPredictionDialog, export_button);
    gtk_widget_class_bind_template_callback(widget_class, on_accept_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_deepened);
    gtk_widget_class_bind_template_callback(widget_class, on_export_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_fact_chosen);
    gtk_widget_class_bind_template_callback(widget_class, show_lists);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hom_prediction_dialog_init(HomPredictionDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWindow *hom_prediction_dialog_new(HomDocument *document)
{
    HomPredictionDialog *self = g_object_new(HOM_TYPE_PREDICTION_DIALOG, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_swapped(hom_document_get_jobs(document), "changed", G_CALLBACK(on_jobs_changed), self);
    hom_document_observe(document, HOM_CHANGE_ANALYSIS, on_analysis_changed, self);
    on_analysis_changed(self, HOM_CHANGE_ANALYSIS);
    return GTK_WINDOW(self);
}
