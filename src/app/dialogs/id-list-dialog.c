#include "dialogs/id-list-dialog.h"

#include <glib/gi18n.h>

#include "model/search.h"

struct _HomIdListDialog {
    AdwMessageDialog parent_instance;
    GtkTextBuffer *buffer;
    GtkLabel *report;
    HomDocument *document;
    GStrv ids; /* of the nodes found */
};

G_DEFINE_FINAL_TYPE(HomIdListDialog, hom_id_list_dialog, ADW_TYPE_MESSAGE_DIALOG)

static gpointer run_matching(gpointer input, const HomWork *work, GError **error)
{
    const HomSearchTerm *query = input;
    return hom_search_list(query->network, query->text, work, error);
}

static void finish_matching(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomIdListDialog *self = owner;
    const HomNames *ids = ((const HomSearchTerm *) input)->network->ids;
    const HomFound *found = result;
    if (found == NULL)
        return;

    guint count = found->nodes->len;
    g_strfreev(self->ids);
    self->ids = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        self->ids[i] = g_strdup(ids->strings[g_array_index(found->nodes, guint32, i)]);

    g_autofree char *missing = hom_found_describe_missing(found);
    g_autofree char *summary = g_strdup_printf(ngettext("%'u node found.", "%'u nodes found.", count), count);
    g_autofree char *report = g_strjoin(" ", summary, missing, NULL);
    gtk_label_set_text(self->report, report);
    adw_message_dialog_set_response_enabled(ADW_MESSAGE_DIALOG(self), "cluster", count > 0);
}

static const HomJobKind matching = {NULL, run_matching, finish_matching, hom_search_term_free,
                                    (GDestroyNotify) hom_found_free};

static void on_text_changed(HomIdListDialog *self)
{
    g_autofree char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    adw_message_dialog_set_response_enabled(ADW_MESSAGE_DIALOG(self), "cluster", FALSE);
    hom_jobs_start(hom_document_get_jobs(self->document), &matching, self,
                   hom_search_term_new(hom_document_get_network(self->document), text));
}

static void hom_id_list_dialog_response(AdwMessageDialog *dialog, const char *response)
{
    HomIdListDialog *self = HOM_ID_LIST_DIALOG(dialog);
    if (g_str_equal(response, "cluster"))
        hom_document_set_option_list(self->document, HOM_OPTION_ONLY_ID, (const char *const *) self->ids);
}

static void hom_id_list_dialog_finalize(GObject *object)
{
    HomIdListDialog *self = HOM_ID_LIST_DIALOG(object);
    g_object_unref(self->document);
    g_strfreev(self->ids);
    G_OBJECT_CLASS(hom_id_list_dialog_parent_class)->finalize(object);
}

static void hom_id_list_dialog_class_init(HomIdListDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = hom_id_list_dialog_finalize;
    ADW_MESSAGE_DIALOG_CLASS(class)->response = hom_id_list_dialog_response;

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/id-list-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, HomIdListDialog, buffer);
    gtk_widget_class_bind_template_child(widget_class, HomIdListDialog, report);
    gtk_widget_class_bind_template_callback(widget_class, on_text_changed);
}

static void hom_id_list_dialog_init(HomIdListDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void hom_id_list_dialog_present(GtkWidget *parent, HomDocument *document)
{
    HomIdListDialog *self =
        g_object_new(HOM_TYPE_ID_LIST_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);
    g_autofree char *listed = g_strjoinv(
        "\n", (GStrv) hom_settings_get_list(hom_document_get_settings(document), HOM_OPTION_ONLY_ID));
    g_autofree char *text = g_utf8_make_valid(listed, -1);

    self->document = g_object_ref(document);
    gtk_text_buffer_set_text(self->buffer, text, -1);
    gtk_window_present(GTK_WINDOW(self));
}
