/* Where no reading of the network's table clearly wins, the import dialog shows each on a card. */

#include <glib/gi18n.h>

#include "base/text.h"
#include "dialogs/import-dialog-private.h"
#include "load/readings.h"
#include "widgets/building.h"

#define LONGEST_ID 32

static gboolean is_in_force(const HomReading *reading, const HomDataFile *file)
{
    const HomTable *table = file->table;
    gint64 header = table->header != NULL ? (gint64) table->header->line : HOM_HEADER_NONE;

    for (guint end = 0; end < 2 && file->role == HOM_ROLE_EDGES; end++)
        if (file->columns[end] == HOM_NONE || reading->columns[end] == NULL ||
            hom_table_find_column(table, reading->columns[end], NULL) != file->columns[end])
            return FALSE;
    return reading->role == file->role && (reading->header == HOM_HEADER_GUESS || reading->header == header);
}

static void choose(HomLoadItem *item, const HomReading *reading)
{
    item->role = reading->role;
    item->options.header = reading->header;
    for (guint end = 0; end < 2; end++)
        item->options.columns[end] = g_intern_string(reading->columns[end]);
}

void hom_import_readings_settle(HomImportDialog *self)
{
    guint network = hom_import_find_network(self->files);
    const HomDataFile *file = network < self->preview->files->len
                                  ? g_array_index(self->preview->files, HomFilePreview, network).file
                                  : NULL;

    /* The preview may be from before the user's last choice. */
    if (file != NULL && file->readings != NULL && !gtk_spinner_get_spinning(self->spinner))
        choose(&g_array_index(self->files, HomLoadItem, network), file->readings->pdata[0]);
}

static void on_toggled(HomImportDialog *self, GtkToggleButton *card)
{
    if (self->is_showing || !gtk_toggle_button_get_active(card))
        return;
    choose(hom_import_dialog_get_item(self), g_object_get_data(G_OBJECT(card), "reading"));
    hom_import_dialog_refresh(self);
}

static GtkWidget *new_card(HomImportDialog *self, const HomReading *reading, gboolean is_whole)
{
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    GtkWidget *card = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", lines, NULL);
    g_autofree char *nodes =
        g_strdup_printf(ngettext("%'u node", "%'u nodes", reading->n_nodes), reading->n_nodes);
    g_autofree char *counts =
        g_strdup_printf(is_whole ? ngettext("%s and %'zu edge", "%s and %'zu edges", reading->n_edges)
                                 : ngettext("%s and %'zu edge in the first rows",
                                            "%s and %'zu edges in the first rows", reading->n_edges),
                        nodes, reading->n_edges);

    gtk_box_append(GTK_BOX(lines), hom_wrapping_label_new(reading->title, "heading"));
    gtk_box_append(GTK_BOX(lines), hom_wrapping_label_new(counts, NULL));
    if (reading->example[0] != NULL) {
        g_autofree char *source = hom_text_shorten(reading->example[0], LONGEST_ID),
                        *target = hom_text_shorten(reading->example[1], LONGEST_ID);
        g_autofree char *sentence = g_strdup_printf(_("An edge runs from “%s” to “%s”."), source, target);
        gtk_box_append(GTK_BOX(lines), hom_wrapping_label_new(sentence, "caption"));
    }
    hom_widget_set_label(card, reading->title);
    g_object_set_data(G_OBJECT(card), "reading", (gpointer) reading);
    g_signal_connect_swapped(card, "toggled", G_CALLBACK(on_toggled), self);
    return card;
}

static void make_cards(HomImportDialog *self, const HomDataFile *file)
{
    hom_box_remove_all(self->reading_cards);
    g_clear_pointer(&self->readings, g_ptr_array_unref);
    self->readings = g_ptr_array_ref(file->readings);
    self->doubted = hom_import_dialog_get_item(self)->options;
    for (guint i = 0; i < self->readings->len; i++) {
        GtkWidget *first = gtk_widget_get_first_child(GTK_WIDGET(self->reading_cards));
        GtkWidget *card = new_card(self, self->readings->pdata[i], file->table->whole);
        gtk_toggle_button_set_group(GTK_TOGGLE_BUTTON(card), (GtkToggleButton *) first);
        gtk_box_append(self->reading_cards, card);
    }
}

/* A choice ends the doubt, but the cards stay, so that the user can try the others. */
void hom_import_readings_show(HomImportDialog *self)
{
    const HomDataFile *file = hom_import_dialog_get_shown(self)->file;
    const HomLoadItem *item = hom_import_dialog_get_item(self);

    if (file != NULL && file->readings != NULL && file->readings != self->readings)
        make_cards(self, file);

    gboolean is_shown = self->readings != NULL && file != NULL && file->table != NULL &&
                        hom_role_is_network(item->role) &&
                        hom_import_is_same_table(&item->options, &self->doubted) &&
                        item->options.separator == self->doubted.separator;
    gtk_widget_set_visible(self->readings_box, is_shown);
    for (GtkWidget *card = gtk_widget_get_first_child(GTK_WIDGET(self->reading_cards));
         is_shown && card != NULL; card = gtk_widget_get_next_sibling(card))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(card),
                                     is_in_force(g_object_get_data(G_OBJECT(card), "reading"), file));
}
