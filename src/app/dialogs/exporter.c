#include "dialogs/exporter.h"

#include <glib/gi18n.h>

#include "pipeline/sources.h"
#include "widgets/file-chooser.h"

struct _HomExporter {
    GObject parent_instance;
    HomDocument *document;
    GtkWidget *parent;
    HomFigureChoices choices;
    GStrv hidden_on_screen; /* the document's --hide when the choices last followed it */
    GQueue waiting;         /* of Delivery */
    HomOrder *unnamed;      /* while the user is asked where to write it */
    HomWriteFunc write_unnamed;
};

G_DEFINE_FINAL_TYPE(HomExporter, hom_exporter, G_TYPE_OBJECT)

typedef struct {
    HomOrder *order;
    HomWriteFunc write;
    char *path;
    HomSettings *settings;
    char *project_path; /* or NULL */
} Delivery;

static void free_delivery(gpointer data)
{
    Delivery *delivery = data;

    hom_order_free(delivery->order);
    g_free(delivery->path);
    hom_settings_unref(delivery->settings);
    g_free(delivery->project_path);
    g_free(delivery);
}

static void hom_exporter_finalize(GObject *object)
{
    HomExporter *self = HOM_EXPORTER(object);

    g_queue_clear_full(&self->waiting, free_delivery);
    g_clear_pointer(&self->unnamed, hom_order_free);
    g_strfreev(self->hidden_on_screen);
    hom_settings_unref(self->choices.settings);
    g_object_unref(self->document);
    G_OBJECT_CLASS(hom_exporter_parent_class)->finalize(object);
}

static void hom_exporter_class_init(HomExporterClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_exporter_finalize;
}

static void hom_exporter_init(HomExporter *self)
{
    self->choices.settings = hom_settings_new();
}

static void on_document_changed(gpointer observer, HomChange changes)
{
    HomExporter *self = observer;
    const HomSettings *settings = hom_document_get_settings(self->document);
    const char *const *hidden = hom_settings_get_list(settings, HOM_OPTION_HIDE);

    if (changes & HOM_CHANGE_OPENED)
        for (const HomOption *option = hom_figure_options.options; option->name != NULL; option++)
            if (hom_settings_is_set(settings, option->id))
                hom_settings_take(self->choices.settings, settings, option->id);

    if (self->hidden_on_screen == NULL ||
        !g_strv_equal((const char *const *) self->hidden_on_screen, hidden)) {
        g_strfreev(self->hidden_on_screen);
        self->hidden_on_screen = g_strdupv((char **) hidden);
        hom_settings_take(self->choices.settings, settings, HOM_OPTION_HIDE);
    }
}

HomExporter *hom_exporter_new(HomDocument *document, GtkWidget *parent)
{
    HomExporter *self = g_object_new(HOM_TYPE_EXPORTER, NULL);

    self->document = g_object_ref(document);
    self->parent = parent;
    hom_document_observe(document, HOM_CHANGE_OPENED | HOM_CHANGE_SETTINGS, on_document_changed, self);
    return self;
}

HomDocument *hom_exporter_get_document(HomExporter *self)
{
    return self->document;
}

HomFigureChoices *hom_exporter_get_choices(HomExporter *self)
{
    return &self->choices;
}

HomOrder *hom_exporter_apply_choices(HomExporter *self, const HomOrder *order)
{
    HomOrder *chosen = hom_order_copy(order);

    hom_settings_take_group(chosen->spec.settings, self->choices.settings, &hom_figure_options);
    hom_settings_take(chosen->spec.settings, self->choices.settings, HOM_OPTION_HIDE);
    chosen->spec.scope =
        hom_order_has_scope(order, self->choices.scope) ? self->choices.scope : HOM_SCOPE_WHOLE;
    return chosen;
}

char *hom_exporter_suggest_name(HomExporter *self, const char *subject)
{
    g_autofree char *name = hom_document_dup_name(self->document);
    return g_strdelimit(g_strconcat(name, "-", subject, NULL), G_DIR_SEPARATOR_S, '-');
}

static gpointer run_delivery(gpointer input, const HomWork *work, GError **error)
{
    const Delivery *delivery = input;

    if (hom_sources_allow_export(delivery->settings, delivery->project_path, delivery->path, error))
        delivery->write(delivery->order, delivery->path, work, error);
    return NULL;
}

static void write_next(HomExporter *self);

static void finish_delivery(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomExporter *self = owner;
    g_autofree char *name = g_filename_display_basename(((Delivery *) input)->path);

    if (error != NULL)
        hom_document_set_error(self->document, error);
    else
        hom_document_tell(self->document, _("Exported “%s”"), name);
    write_next(self);
}

static const HomJobKind delivery_job = {N_("Exporting"), run_delivery, finish_delivery, free_delivery,
                                        .is_export = TRUE};

static void write_next(HomExporter *self)
{
    HomJobs *jobs = hom_document_get_jobs(self->document);

    if (!g_queue_is_empty(&self->waiting) && !hom_jobs_is_running(jobs, &delivery_job))
        hom_jobs_start(jobs, &delivery_job, self, g_queue_pop_head(&self->waiting));
}

void hom_exporter_write(HomExporter *self, HomOrder *order, HomWriteFunc write, const char *path)
{
    Delivery *delivery = g_new(Delivery, 1);

    *delivery =
        (Delivery){order, write, g_strdup(path), hom_settings_ref(hom_document_get_settings(self->document)),
                   g_strdup(hom_document_get_project_path(self->document))};
    g_queue_push_tail(&self->waiting, delivery);
    write_next(self);
}

static void on_file_chosen(gpointer owner, const char *const *paths)
{
    HomExporter *self = owner;
    if (self->unnamed != NULL)
        hom_exporter_write(self, g_steal_pointer(&self->unnamed), self->write_unnamed, paths[0]);
}

void hom_exporter_ask_and_write(HomExporter *self, HomOrder *order, HomWriteFunc write, const char *title,
                                const char *subject, const char *extensions)
{
    g_autofree char *name = hom_exporter_suggest_name(self, subject);

    g_clear_pointer(&self->unnamed, hom_order_free);
    self->unnamed = order;
    self->write_unnamed = write;
    hom_file_chooser_save(self->parent, title, name, extensions, on_file_chosen, self);
}

static gpointer run_copy(gpointer input, const HomWork *work, GError **error)
{
    const HomOrder *order = input;
    g_autoptr(HomPrint) print = hom_figures_print(order->snapshot, &order->spec, NULL, work, error);
    g_autoptr(GBytes) png = print != NULL ? hom_export_encode(print, HOM_FIGURE_PNG, work, error) : NULL;
    g_autoptr(GBytes) svg = png != NULL ? hom_export_encode(print, HOM_FIGURE_SVG, work, error) : NULL;
    if (svg == NULL)
        return NULL;

    GdkContentProvider *providers[] = {
        gdk_content_provider_new_for_bytes("image/png", png),
        gdk_content_provider_new_for_bytes("image/svg+xml", svg),
    };
    return gdk_content_provider_new_union(providers, G_N_ELEMENTS(providers));
}

static void finish_copy(gpointer document, gpointer order, gpointer content, const GError *error)
{
    if (error != NULL) {
        hom_document_set_error(document, error);
        return;
    }
    gdk_clipboard_set_content(gdk_display_get_clipboard(gdk_display_get_default()), content);
    hom_document_tell(document, _("Figure copied"));
}

void hom_exporter_copy_figure(HomExporter *self, HomOrder *order)
{
    static const HomJobKind copy_job = {N_("Copying the figure"), run_copy, finish_copy, hom_order_free,
                                        g_object_unref};

    /* The clipboard holds one picture, which had better be the whole than its first page. */
    hom_settings_set(order->spec.settings, HOM_OPTION_PAGINATE, NULL, NULL);
    hom_jobs_start(hom_document_get_jobs(self->document), &copy_job, self->document, order);
}
