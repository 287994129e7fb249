#include "dialogs/prediction-dialog.h"

#include <glib/gi18n.h>

#include "model/results.h"
#include "portraits/prediction-portraits.h"
#include "widgets/building.h"
#include "widgets/portrait-view.h"

struct _HomPredictionDialog {
    AdwWindow parent_instance;
    HomDocument *document;
    HomExporter *exporter;             /* the window's */
    HomResult *shown;                  /* NULL while there are none to show */
    const HomPredictions *predictions; /* its value */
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

static void show_predictions(HomPredictionDialog *self, HomResult *result)
{
    const HomPredictions *predictions = self->predictions = result != NULL ? result->value : NULL;

    g_clear_pointer(&self->shown, hom_result_unref);
    gtk_widget_set_sensitive(self->export_button, result != NULL);
    if (result == NULL)
        return;

    self->shown = hom_result_ref(result);
    self->depth = (HomDepth){0};
    hom_portrait_view_show(self->evaluation, hom_prediction_portray_evaluation(predictions));
    show_lists(self);
    gtk_widget_set_visible(self->accept_bar, predictions->guesses->len > 0);
    gtk_stack_set_visible_child_name(
        self->lists,
        predictions->guesses->len == 0 && predictions->suspects->len > 0 ? "suspects" : "guesses");
}

static void catch_up(gpointer observer, HomChange changes)
{
    HomPredictionDialog *self = observer;
    hom_results_request(self->document, HOM_RESULT_PREDICTIONS);

    HomSnapshot now = hom_document_peek(self->document);
    const GError *error = hom_results_get_error(self->document, HOM_RESULT_PREDICTIONS);
    const HomPredictions *predictions = hom_snapshot_get(&now, HOM_RESULT_PREDICTIONS);
    const char *failure = now.analysis == NULL ? _("There is no tree at the moment.")
                          : error != NULL      ? error->message
                                               : NULL;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }

    if (now.analysis != NULL)
        adw_window_title_set_subtitle(self->heading, now.analysis->vectors->labelling->name);
    hom_status_page_set_message(self->failure, failure);
    gtk_stack_set_visible_child_name(self->states, predictions != NULL ? "result"
                                                   : failure != NULL   ? "failure"
                                                                       : "working");
    if (predictions == NULL || predictions != self->predictions)
        show_predictions(self, predictions != NULL ? now.results[HOM_RESULT_PREDICTIONS] : NULL);
}

static void on_jobs_changed(HomPredictionDialog *self)
{
    double fraction = 0;
    const char *stage = hom_results_get_progress(self->document, HOM_RESULT_PREDICTIONS, &fraction);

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

static gboolean write_table(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomSnapshot) snapshot = hom_snapshot_copy(order->snapshot, order->spec.settings);
    return hom_snapshot_write_table(snapshot, HOM_RESULT_PREDICTIONS, HOM_NONE, path, work, error);
}

static void on_export_clicked(HomPredictionDialog *self)
{
    gboolean suspects = g_strcmp0(gtk_stack_get_visible_child_name(self->lists), "suspects") == 0;
    HomOrder *order = hom_order_new(self->document, HOM_FIGURE_KIND_TREE, HOM_FOR_EXPORT);

    hom_settings_set_flag(order->spec.settings, HOM_OPTION_MISLABELLED, suspects);
    hom_exporter_ask_and_write(self->exporter, order, write_table, _("Export Table"),
                               suspects ? "differing-nodes" : "predictions", HOM_TABLE_FORMATS);
}

static void hom_prediction_dialog_dispose(GObject *object)
{
    HomPredictionDialog *self = HOM_PREDICTION_DIALOG(object);

    if (self->document != NULL) {
        g_signal_handlers_disconnect_by_data(hom_document_get_jobs(self->document), self);
        hom_results_drop(self->document, HOM_RESULT_PREDICTIONS);
    }
    g_clear_object(&self->document);
    g_clear_pointer(&self->shown, hom_result_unref);
    self->predictions = NULL;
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

GtkWindow *hom_prediction_dialog_new(HomDocument *document, HomExporter *exporter)
{
    HomPredictionDialog *self = g_object_new(HOM_TYPE_PREDICTION_DIALOG, NULL);

    self->document = g_object_ref(document);
    self->exporter = exporter;
    g_signal_connect_swapped(hom_document_get_jobs(document), "changed", G_CALLBACK(on_jobs_changed), self);
    hom_document_observe(document, HOM_CHANGE_RESULTS, catch_up, self);
    catch_up(self, HOM_CHANGE_RESULTS);
    return GTK_WINDOW(self);
}
