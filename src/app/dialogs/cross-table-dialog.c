#include "dialogs/cross-table-dialog.h"

#include <glib/gi18n.h>

#include "charts/make-up-chart.h"
#include "tables/tables.h"
#include "widgets/accessibility.h"
#include "widgets/attribute-picker.h"
#include "widgets/scene-view.h"

#define FIRST_WIDTH 780
#define FIRST_HEIGHT 480

struct _HomCrossTableDialog {
    AdwWindow parent_instance;
    HomDocument *document;
    HomExporter *exporter; /* the window's */
    HomScene *chart;       /* NULL while it would be out of date */

    GtkStack *states;
    AdwBin *picker_slot;
    HomAttributePicker *picker;
    HomSceneView *view;
    GtkLabel *summary;
    GtkWidget *export_button;
};

G_DEFINE_FINAL_TYPE(HomCrossTableDialog, hom_cross_table_dialog, ADW_TYPE_WINDOW)

static HomOrder *order_table(HomCrossTableDialog *self)
{
    HomOrder *order = hom_order_new(self->document, HOM_FIGURE_KIND_TREE, HOM_FOR_EXPORT);
    hom_settings_set(order->spec.settings, HOM_OPTION_MAKE_UP, hom_attribute_picker_get_name(self->picker),
                     NULL);
    return order;
}

static gpointer count(gpointer input, const HomWork *work, GError **error)
{
    const HomOrder *order = input;
    const HomAnalysis *analysis = order->snapshot->analysis;
    g_autoptr(HomAttribute) of_nodes = hom_analysis_node_attribute(
        analysis, hom_settings_get(order->spec.settings, HOM_OPTION_MAKE_UP), error);
    if (of_nodes == NULL)
        return NULL;

    g_autoptr(HomAttribute) of_rows = hom_rows_attribute(analysis->vectors->rows, of_nodes);
    return hom_make_up_chart_new(order->snapshot->cut, of_rows, analysis->network->terms);
}

static void on_counted(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomCrossTableDialog *self = owner;
    if (result == NULL)
        return;

    g_autofree char *summary = hom_make_up_chart_summarise(result);
    self->chart = g_object_ref(result);
    gtk_label_set_text(self->summary, summary);
    hom_widget_set_description(GTK_WIDGET(self->view), summary);
    hom_scene_view_set_scene(self->view, self->chart);

    /* The first table may be ready before the dialog has a size. */
    HomViewport viewport = hom_scene_view_get_viewport(self->view);
    if (viewport.width < 2)
        viewport = HOM_VIEWPORT_WHOLE(FIRST_WIDTH, FIRST_HEIGHT);
    viewport = hom_make_up_chart_fit(result, hom_scene_view_get_canvas(self->view), viewport);
    hom_scene_view_set_spans(self->view, viewport.x, viewport.y);
}

static const HomJobKind count_job = {NULL, count, on_counted, hom_order_free, g_object_unref};

static void refresh(HomCrossTableDialog *self)
{
    HomJobs *jobs = hom_document_get_jobs(self->document);
    gboolean can_count = hom_attribute_picker_get_name(self->picker) != NULL;

    g_clear_object(&self->chart);
    hom_jobs_drop(jobs, &count_job);
    gtk_stack_set_visible_child_name(self->states, can_count ? "table" : "nothing");
    gtk_widget_set_sensitive(self->export_button, can_count);
    if (can_count)
        hom_jobs_start(jobs, &count_job, self, order_table(self));
}

static void on_cut_changed(gpointer self, HomChange changes)
{
    refresh(self);
}

static void on_picked(HomCrossTableDialog *self, const HomHit *hit, HomSelectMode mode)
{
    if (self->chart == NULL || hit->kind == 0)
        return;

    g_autoptr(GArray) rows = hom_make_up_chart_list_rows(HOM_MAKE_UP_CHART(self->chart), *hit);
    g_autoptr(HomSelection) selection = hom_selection_new_rows(hom_document_get_analysis(self->document),
                                                               (const guint32 *) rows->data, rows->len);
    hom_document_select(self->document, selection, mode);
    if (rows->len > 0)
        hom_document_reveal(self->document, NULL, FALSE);
}

static gboolean write_table(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return hom_tables_write_make_up(order->snapshot->analysis, order->snapshot->cut,
                                    hom_settings_get(order->spec.settings, HOM_OPTION_MAKE_UP), path, error);
}

static void on_export_clicked(HomCrossTableDialog *self)
{
    hom_exporter_ask_and_write(self->exporter, order_table(self), write_table, _("Export Table"), "make-up",
                               HOM_TABLE_FORMATS);
}

static void hom_cross_table_dialog_dispose(GObject *object)
{
    HomCrossTableDialog *self = HOM_CROSS_TABLE_DIALOG(object);

    if (self->document != NULL)
        hom_jobs_drop(hom_document_get_jobs(self->document), &count_job);
    g_clear_object(&self->document);
    g_clear_object(&self->chart);
    G_OBJECT_CLASS(hom_cross_table_dialog_parent_class)->dispose(object);
}

static void hom_cross_table_dialog_class_init(HomCrossTableDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = hom_cross_table_dialog_dispose;
    g_type_ensure(HOM_TYPE_SCENE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/cross-table-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, HomCrossTableDialog, states);
    gtk_widget_class_bind_template_child(widget_class, HomCrossTableDialog, picker_slot);
    gtk_widget_class_bind_template_child(widget_class, HomCrossTableDialog, view);
    gtk_widget_class_bind_template_child(widget_class, HomCrossTableDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, HomCrossTableDialog, export_button);
    gtk_widget_class_bind_template_callback(widget_class, on_export_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hom_cross_table_dialog_init(HomCrossTableDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWindow *hom_cross_table_dialog_new(HomDocument *document, HomExporter *exporter)
{
    HomCrossTableDialog *self = g_object_new(HOM_TYPE_CROSS_TABLE_DIALOG, NULL);

    self->document = g_object_ref(document);
    self->exporter = exporter;
    self->picker = HOM_ATTRIBUTE_PICKER(hom_attribute_picker_new(document));
    adw_bin_set_child(self->picker_slot, GTK_WIDGET(self->picker));
    g_signal_connect_object(self->picker, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    hom_document_observe(document, HOM_CHANGE_CUT, on_cut_changed, self);
    refresh(self);
    return GTK_WINDOW(self);
}
