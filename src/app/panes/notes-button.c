#include "panes/notes-button.h"

#include <glib/gi18n.h>

#include "widgets/building.h"

#define NOTE_CHARS 52

struct _HomNotesButton {
    AdwBin parent_instance;
    GtkMenuButton *button;
    GtkImage *icon;
    GtkLabel *count;
    GtkBox *list;
    HomDocument *document;
};

G_DEFINE_FINAL_TYPE(HomNotesButton, hom_notes_button, ADW_TYPE_BIN)

static void show_level(GtkImage *image, HomNoteLevel level)
{
    gboolean warns = level == HOM_NOTE_WARNING;
    gtk_image_set_from_icon_name(image, warns ? "dialog-warning-symbolic" : "dialog-information-symbolic");
    gtk_widget_set_css_classes(GTK_WIDGET(image), (const char *[]){warns ? "warning" : NULL, NULL});
}

static void add_note(HomNotesButton *self, HomNoteLevel level, const char *text)
{
    GtkWidget *label = hom_wrapping_label_new(text, NULL);
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10), *icon = gtk_image_new();

    show_level(GTK_IMAGE(icon), level);
    gtk_widget_set_valign(icon, GTK_ALIGN_START);
    gtk_box_append(GTK_BOX(row), icon);
    /* A popover is as high as its labels would be at the width that they ask for. */
    g_object_set(label, "width-chars", NOTE_CHARS, "max-width-chars", NOTE_CHARS, NULL);
    gtk_box_append(GTK_BOX(row), label);
    gtk_box_append(self->list, row);
}

static void list_notes(HomNotesButton *self)
{
    static const HomNoteLevel levels[] = {HOM_NOTE_WARNING, HOM_NOTE_INFO};
    g_autoptr(HomNotes) notes = hom_document_collect_notes(self->document);

    hom_box_remove_all(self->list);
    for (gsize level = 0; level < G_N_ELEMENTS(levels); level++) {
        for (guint i = 0; i < notes->len; i++) {
            const HomNote *note = notes->pdata[i];
            if (note->level == levels[level])
                add_note(self, note->level, note->text);
        }
    }
    if (notes->len == 0)
        add_note(self, HOM_NOTE_INFO, _("Nothing was guessed, skipped or repaired."));
}

static void copy_notes(HomNotesButton *self)
{
    g_autoptr(HomNotes) notes = hom_document_collect_notes(self->document);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        g_autofree char *line = hom_message_with_option(note->text, note->option);
        g_string_append_printf(text, "%s\n", line);
    }
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text->str);
    gtk_menu_button_popdown(self->button);
    hom_document_tell(self->document, "%s", _("Notes copied"));
}

static void on_document_changed(gpointer data, HomChange changes)
{
    HomNotesButton *self = data;
    g_autoptr(HomNotes) notes = hom_document_collect_notes(self->document);
    guint n_warnings = 0;
    for (guint i = 0; i < notes->len; i++)
        n_warnings += ((const HomNote *) notes->pdata[i])->level == HOM_NOTE_WARNING;

    guint shown = n_warnings > 0 ? n_warnings : notes->len;
    g_autofree char *count = g_strdup_printf("%u", shown);
    g_autofree char *title = g_strdup_printf(n_warnings > 0 ? ngettext("%u Warning", "%u Warnings", shown)
                                                            : ngettext("%u Note", "%u Notes", shown),
                                             shown);

    hom_widget_set_shown(GTK_WIDGET(self), hom_document_get_network(self->document) != NULL);
    gtk_label_set_text(self->count, count);
    gtk_widget_set_visible(GTK_WIDGET(self->count), shown > 0);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->button), title);
    hom_widget_set_label(GTK_WIDGET(self->button), title);
    show_level(self->icon, n_warnings > 0 ? HOM_NOTE_WARNING : HOM_NOTE_INFO);
    if (gtk_widget_get_mapped(GTK_WIDGET(self->list)))
        list_notes(self);
}

static void show_notes(gpointer data)
{
    gtk_menu_button_popup(HOM_NOTES_BUTTON(data)->button);
}

static const HomAction notes_actions[] = {
    {"notes", N_("Notes and Warnings"), "F7", HOM_MENU_VIEW, HOM_NEEDS_NETWORK, show_notes},
    {0},
};

static void hom_notes_button_class_init(HomNotesButtonClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/notes-button.ui");
    gtk_widget_class_bind_template_child(widget_class, HomNotesButton, button);
    gtk_widget_class_bind_template_child(widget_class, HomNotesButton, icon);
    gtk_widget_class_bind_template_child(widget_class, HomNotesButton, count);
    gtk_widget_class_bind_template_child(widget_class, HomNotesButton, list);
    gtk_widget_class_bind_template_callback(widget_class, list_notes);
    gtk_widget_class_bind_template_callback(widget_class, copy_notes);
}

static void hom_notes_button_init(HomNotesButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *hom_notes_button_new(HomDocument *document, HomActions *actions)
{
    HomNotesButton *self = g_object_new(HOM_TYPE_NOTES_BUTTON, NULL);
    self->document = document;
    hom_document_observe(document, HOM_CHANGE_NETWORK | HOM_CHANGE_CUT, on_document_changed, self);
    hom_actions_add(actions, notes_actions, self);
    return GTK_WIDGET(self);
}
