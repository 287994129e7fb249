#include "dialogs/exporter.h"

#include <glib/gi18n.h>

#include "pipeline/sources.h"

struct _HomExporter {
    GObject parent_instance;
    HomDocument *document;
    HomFigureChoices choices;
    GStrv hidden_on_screen; /* the document's --hide when the choices last followed it */
    GQueue waiting;         /* of Delivery */
};

G_DEFINE_FINAL_TYPE(HomExporter, hom_exporter, G_TYPE_OBJECT)

typedef struct {
    HomTableOffer *file;
    char *path;
    HomSettings *settings;
    char *project_path; /* or NULL */
} Delivery;

static void free_delivery(gpointer data)
{
    Delivery *delivery = data;

    hom_table_offer_free(delivery->file);
    g_free(delivery->path);
    hom_settings_unref(delivery->settings);
    g_free(delivery->project_path);
    g_free(delivery);
}

static void hom_exporter_finalize(GObject *object)
{
    HomExporter *self = HOM_EXPORTER(object);

    g_queue_clear_full(&self->waiting, free_delivery);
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

HomExporter *hom_exporter_new(HomDocument *document)
{
    HomExporter *self = g_object_new(HOM_TYPE_EXPORTER, NULL);

    self->document = g_object_ref(document);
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

HomSettings *hom_exporter_apply_choices(HomExporter *self, const HomSettings *settings)
{
    HomSettings *chosen = hom_settings_copy(settings);

    for (const HomOption *option = hom_figure_options.options; option->name != NULL; option++)
        hom_settings_take(chosen, self->choices.settings, option->id);
    hom_settings_take(chosen, self->choices.settings, HOM_OPTION_HIDE);
    return chosen;
}

HomFigureOrder *hom_exporter_order_figure(HomExporter *self, HomFigureSource *source)
{
    g_autoptr(HomSettings) settings =
        hom_exporter_apply_choices(self, hom_document_get_settings(self->document));
    gboolean has_scope = hom_figure_source_has_scope(source, self->choices.scope);

    return hom_figure_order_new(source, settings, has_scope ? self->choices.scope : HOM_SCOPE_WHOLE);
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
        delivery->file->write(delivery->file->data, delivery->path, work, error);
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

void hom_exporter_write(HomExporter *self, HomTableOffer *file, const char *path)
{
    Delivery *delivery = g_new(Delivery, 1);

    *delivery = (Delivery){file, g_strdup(path), hom_settings_ref(hom_document_get_settings(self->document)),
                           g_strdup(hom_document_get_project_path(self->document))};
    g_queue_push_tail(&self->waiting, delivery);
    write_next(self);
}
