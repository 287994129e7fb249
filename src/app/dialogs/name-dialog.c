#include "dialogs/name-dialog.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "base/text.h"
#include "model/exploring.h"
#include "pipeline/naming.h"
#include "widgets/building.h"

#define MOST_NAMES_LISTED 5

static void on_accepted(AdwMessageDialog *dialog, const char *response, HomDocument *document)
{
    g_autofree char *name =
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    if (hom_document_get_analysis(document) != NULL)
        hom_exploring_name(document, g_strstrip(name));
}

static void on_removed(AdwMessageDialog *dialog, const char *response, HomDocument *document)
{
    if (hom_document_get_analysis(document) != NULL)
        hom_exploring_remove_names(document);
}

static char *explain(const GPtrArray *others)
{
    GString *text = g_string_new(
        _("The name stays with these nodes when the cut moves, and appears in figures and tables."));
    g_autofree char *list =
        hom_text_list((const char *const *) others->pdata, others->len, MOST_NAMES_LISTED);

    if (others->len > 0)
        hom_text_add_sentence(text, _("They keep their other names: %s."), list);
    return g_string_free(text, FALSE);
}

void hom_name_dialog_present(GtkWindow *parent, HomDocument *document)
{
    const HomCut *cut = hom_document_get_cut(document);
    guint32 cluster = hom_exploring_get_cluster(document);
    const char *name = cut->clusters[cluster].name;
    g_autoptr(GPtrArray) others = hom_naming_list_others(cut, cut->clusters[cluster].root);
    g_autofree char *body = explain(others);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, NULL, body));
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name != NULL ? name : "", "activates-default",
                                    TRUE, "truncate-multiline", TRUE, NULL);

    hom_widget_set_label(entry, _("Cluster name"));
    adw_message_dialog_format_heading(dialog, _("Name Cluster %u"), cluster + 1);
    adw_message_dialog_set_extra_child(dialog, entry);
    adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    if (others->len > 0)
        adw_message_dialog_add_response(dialog, "remove", _("_Remove All Names"));
    adw_message_dialog_add_response(dialog, "name", _("_Name"));
    adw_message_dialog_set_response_appearance(dialog, "name", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "name");
    g_signal_connect_object(dialog, "response::name", G_CALLBACK(on_accepted), document, 0);
    g_signal_connect_object(dialog, "response::remove", G_CALLBACK(on_removed), document, 0);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}
