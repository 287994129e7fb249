#include "dialogs/name-dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "model/exploring.h"
#include "widgets/building.h"

static void on_accepted(AdwMessageDialog *dialog, const char *response, HomDocument *document)
{
    g_autofree char *name =
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    if (hom_document_get_analysis(document) != NULL)
        hom_exploring_name(document, g_strstrip(name));
}

void hom_name_dialog_present(GtkWindow *parent, HomDocument *document)
{
    guint32 cluster = hom_exploring_get_cluster(document);
    const char *name = hom_document_get_cut(document)->clusters[cluster].name;
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        parent, NULL,
        _("The name stays with these nodes when the cut moves, and appears in figures and tables.")));
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name != NULL ? name : "", "activates-default",
                                    TRUE, "truncate-multiline", TRUE, NULL);

    hom_widget_set_label(entry, _("Cluster name"));
    adw_message_dialog_format_heading(dialog, _("Name Cluster %u"), cluster + 1);
    adw_message_dialog_set_extra_child(dialog, entry);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "name", _("_Name"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "name", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "name");
    g_signal_connect_object(dialog, "response::name", G_CALLBACK(on_accepted), document, 0);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}
