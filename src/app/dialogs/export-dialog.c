#include "dialogs/export-dialog.h"

#include <glib/gi18n.h>
#include <math.h>

#include "dialogs/figure-preview.h"
#include "figures/advice.h"
#include "figures/figures.h"
#include "widgets/file-chooser.h"

/* Pixels. */
#define WINDOW_MARGIN 24
#define LARGEST_WIDTH 1400
#define LARGEST_HEIGHT 1000

struct _HomExportDialog {
    AdwWindow parent_instance;
    HomFigureForm *form;
    HomFigurePreview *preview;
    GtkWidget *warning, *copy_button, *export_button;
    GtkLabel *problem;
    GtkButton *remedy;

    HomExporter *exporter;
    HomOrder *order;
    GPtrArray *advice;
};

G_DEFINE_FINAL_TYPE(HomExportDialog, hom_export_dialog, ADW_TYPE_WINDOW)

static void on_changed(HomExportDialog *self)
{
    hom_figure_preview_show(self->preview, hom_document_get_jobs(hom_exporter_get_document(self->exporter)),
                            hom_exporter_apply_choices(self->exporter, self->order));
}

static char *summarise(const HomFigureChoices *choices, const HomPageSetup *setup, const HomPrintFacts *facts)
{
    double width = facts->width / HOM_POINTS_PER_INCH, height = facts->height / HOM_POINTS_PER_INCH;
    g_autofree char *size = choices->in_inches
                                ? g_strdup_printf(_("%.2f × %.2f in"), width, height)
                                : g_strdup_printf(_("%.0f × %.0f mm"), facts->width / HOM_POINTS_PER_MM,
                                                  facts->height / HOM_POINTS_PER_MM);

    if (!hom_figure_format_has_pixels(choices->format))
        return g_steal_pointer(&size);
    return g_strdup_printf(_("%s · %.0f × %.0f pixels"), size, round(width * setup->dpi),
                           round(height * setup->dpi));
}

/* One at a time, since the remedy for the first often mends the others. */
static void show_advice(HomExportDialog *self)
{
    const HomAdvice *advice = self->advice != NULL && self->advice->len > 0 ? self->advice->pdata[0] : NULL;

    gtk_widget_set_visible(self->warning, advice != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->remedy), advice != NULL && advice->remedy != NULL);
    gtk_label_set_text(self->problem, advice != NULL ? advice->problem : "");
    if (advice != NULL && advice->remedy != NULL)
        gtk_button_set_label(self->remedy, advice->remedy);
}

static void on_printed(HomExportDialog *self)
{
    const HomFigureChoices *choices = hom_exporter_get_choices(self->exporter);
    const HomPrintFacts *facts = hom_figure_preview_get_facts(self->preview);
    g_autofree char *summary = NULL;

    g_clear_pointer(&self->advice, g_ptr_array_unref);
    if (facts != NULL) {
        HomPageSetup setup = hom_figures_page_setup(choices->settings);
        self->advice = hom_advice_collect(&setup, facts, choices->format);
        summary = summarise(choices, &setup, facts);
        hom_figure_form_show_facts(self->form, facts);
    }
    hom_figure_preview_set_summary(self->preview, summary != NULL ? summary : "");
    gtk_widget_set_sensitive(self->copy_button, facts != NULL);
    gtk_widget_set_sensitive(self->export_button, facts != NULL);
    show_advice(self);
}

static void on_remedy_clicked(HomExportDialog *self)
{
    if (self->advice != NULL && self->advice->len > 0) {
        const HomAdvice *advice = self->advice->pdata[0];
        hom_figure_form_apply(self->form, advice->option, advice->value);
    }
}

static void on_copy_clicked(HomExportDialog *self)
{
    hom_exporter_copy_figure(self->exporter, hom_exporter_apply_choices(self->exporter, self->order));
    gtk_window_close(GTK_WINDOW(self));
}

static gboolean write_figure(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return hom_figures_write(order->snapshot, &order->spec, path, NULL, work, error);
}

static void on_file_chosen(gpointer owner, const char *const *paths)
{
    HomExportDialog *self = owner;

    hom_exporter_write(self->exporter, hom_exporter_apply_choices(self->exporter, self->order), write_figure,
                       paths[0]);
    gtk_window_close(GTK_WINDOW(self));
}

static void on_export_clicked(HomExportDialog *self)
{
    const HomFigureChoices *choices = hom_exporter_get_choices(self->exporter);
    g_autofree char *name =
        hom_exporter_suggest_name(self->exporter, hom_figures_kind_word(self->order->spec.kind));
    g_autoptr(GString) extensions = g_string_new(hom_figure_format_extension(choices->format));

    /* A name that is typed with another format's ending gets that format. */
    for (HomFigureFormat format = 0; format < HOM_N_FIGURE_FORMATS; format++)
        if (format != choices->format && !hom_settings_get_flag(choices->settings, HOM_OPTION_PAGINATE))
            g_string_append_printf(extensions, " %s", hom_figure_format_extension(format));
    hom_file_chooser_save(GTK_WIDGET(self), _("Export Figure"), name, extensions->str, on_file_chosen, self);
}

static void hom_export_dialog_finalize(GObject *object)
{
    HomExportDialog *self = HOM_EXPORT_DIALOG(object);

    g_clear_object(&self->exporter);
    g_clear_pointer(&self->order, hom_order_free);
    g_clear_pointer(&self->advice, g_ptr_array_unref);
    G_OBJECT_CLASS(hom_export_dialog_parent_class)->finalize(object);
}

static void hom_export_dialog_class_init(HomExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = hom_export_dialog_finalize;
    g_type_ensure(HOM_TYPE_FIGURE_FORM);
    g_type_ensure(HOM_TYPE_FIGURE_PREVIEW);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, warning);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, copy_button);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, export_button);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, HomExportDialog, remedy);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_printed);
    gtk_widget_class_bind_template_callback(widget_class, on_remedy_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_copy_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_export_clicked);
}

static void hom_export_dialog_init(HomExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void hom_export_dialog_present(GtkWindow *parent, HomExporter *exporter, HomOrder *order)
{
    HomExportDialog *self = g_object_new(HOM_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    self->exporter = g_object_ref(exporter);
    self->order = order;
    hom_figure_form_edit(self->form, hom_exporter_get_choices(exporter), order);

    int width = gtk_widget_get_width(GTK_WIDGET(parent)), height = gtk_widget_get_height(GTK_WIDGET(parent));
    if (width == 0) /* not laid out yet */
        gtk_window_get_default_size(parent, &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width - 2 * WINDOW_MARGIN, -1, LARGEST_WIDTH),
                                CLAMP(height - 2 * WINDOW_MARGIN, -1, LARGEST_HEIGHT));
    gtk_window_present(GTK_WINDOW(self));
    /* Not before: in GTK 4.8 a screen reader would then miss the dialog. */
    gtk_widget_grab_focus(self->export_button);
}
