#include "fields/value-list.h"

#include <glib/gi18n.h>

#include "dialogs/id-list-dialog.h"
#include "fields/value-picker.h"
#include "widgets/building.h"
#include "widgets/file-chooser.h"

struct _HomValueList {
    GtkBox parent_instance;
    const HomField *field;
    HomDocument *document;
    GtkBox *chips;
    GtkLabel *button_label;
    HomValuePicker *picker; /* NULL for files and ids */
    HomSettings *shown;
};

G_DEFINE_FINAL_TYPE(HomValueList, hom_value_list, GTK_TYPE_BOX)

static void hom_value_list_finalize(GObject *object)
{
    g_clear_pointer(&HOM_VALUE_LIST(object)->shown, hom_settings_unref);
    G_OBJECT_CLASS(hom_value_list_parent_class)->finalize(object);
}

static void hom_value_list_class_init(HomValueListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_value_list_finalize;
}

static void hom_value_list_init(HomValueList *self)
{
}

static void toggle_value(HomValueList *self, const char *value)
{
    hom_document_toggle_values(self->document, self->field->option, (const char *const[]){value, NULL});
}

static void on_remove_clicked(HomValueList *self, GtkButton *button)
{
    const char *value = g_object_get_data(G_OBJECT(button), "value");
    if (value != NULL)
        toggle_value(self, value);
    else
        hom_document_set_option(self->document, self->field->option, NULL);
}

static void on_files_chosen(gpointer data, const char *const *paths)
{
    HomValueList *self = data;
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(self->document));

    for (gsize i = 0; paths[i] != NULL; i++) {
        if (!hom_settings_lists(settings, self->field->option, paths[i]))
            hom_settings_add(settings, self->field->option, paths[i], NULL);
    }
    hom_document_choose_files(self->document, settings,
                              self->field->option == HOM_OPTION_ONLY_IDS ? HOM_CHOSEN_IDS
                                                                         : HOM_CHOSEN_TABLES);
}

static void on_add_clicked(HomValueList *self)
{
    if (self->picker != NULL)
        gtk_popover_popup(GTK_POPOVER(self->picker));
    else if (self->field->kind == HOM_FIELD_IDS)
        hom_id_list_dialog_present(GTK_WIDGET(self), self->document);
    else
        hom_file_chooser_open(GTK_WIDGET(self), _(self->field->title),
                              hom_option_get(self->field->option)->repeatable, on_files_chosen, self);
}

static GtkWidget *new_add_button(HomValueList *self)
{
    const HomField *field = self->field;
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gboolean has_dialog = field->kind == HOM_FIELD_FILES || field->kind == HOM_FIELD_IDS;

    self->button_label = GTK_LABEL(hom_line_label_new(NULL, PANGO_ELLIPSIZE_MIDDLE));
    gtk_box_append(GTK_BOX(content), GTK_WIDGET(self->button_label));
    gtk_box_append(GTK_BOX(content),
                   gtk_image_new_from_icon_name(has_dialog ? "list-add-symbolic" : "pan-down-symbolic"));

    /* A GtkMenuButton would centre its content. */
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", content, NULL);
    GtkWidget *holder = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    hom_widget_set_label(button, _(field->title));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_add_clicked), self);
    gtk_box_append(GTK_BOX(holder), button);
    if (!has_dialog) {
        self->picker = hom_value_picker_new(field);
        g_signal_connect_swapped(self->picker, "toggled", G_CALLBACK(toggle_value), self);
        gtk_box_append(GTK_BOX(holder), GTK_WIDGET(self->picker));
    }
    return holder;
}

GtkWidget *hom_value_list_new(const HomField *field, HomDocument *document)
{
    HomValueList *self =
        g_object_new(HOM_TYPE_VALUE_LIST, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    self->field = field;
    self->document = document;
    self->chips = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));

    /* The button comes first, so that it and its popover stay put while values come and go. */
    gtk_box_append(GTK_BOX(self), new_add_button(self));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->chips));
    gtk_widget_add_css_class(GTK_WIDGET(self), "value-list");
    return GTK_WIDGET(self);
}

/* A NULL `value` stands for all. */
static void add_chip(HomValueList *self, const char *text, const char *value)
{
    g_autofree char *title = g_strdup_printf(_("Remove %s"), text);
    g_autofree char *tooltip = g_utf8_make_valid(self->field->kind == HOM_FIELD_FILES ? value : text, -1);
    GtkWidget *chip = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *button = hom_icon_button_new("window-close-symbolic", title);

    g_object_set_data_full(G_OBJECT(button), "value", g_strdup(value), g_free);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_remove_clicked), self);
    gtk_widget_set_tooltip_text(chip, tooltip);
    gtk_widget_add_css_class(chip, "chip");
    gtk_box_append(GTK_BOX(chip), hom_line_label_new(text, PANGO_ELLIPSIZE_MIDDLE));
    gtk_box_append(GTK_BOX(chip), button);
    gtk_box_append(self->chips, chip);
}

static char *describe_value(HomValueList *self, const HomFieldContext *context, const char *value)
{
    if (self->field->kind == HOM_FIELD_FILES)
        return g_filename_display_basename(value);

    if (self->field->kind == HOM_FIELD_SEVERAL) {
        g_autoptr(GPtrArray) choices = hom_choices_new();
        self->field->list_choices(context, choices);
        guint position = hom_choices_find(choices, value);
        if (position != GTK_INVALID_LIST_POSITION)
            return g_strdup(HOM_CHOICE(choices->pdata[position])->title);
    }
    g_autofree char *valid = g_utf8_make_valid(value, -1);
    g_auto(GStrv) sides = g_strsplit(valid, "=", 2);
    return g_strjoinv(" = ", sides);
}

static const char *choose_button_text(const HomField *field, const HomSettings *settings)
{
    if (!hom_settings_is_set(settings, field->option))
        return field->option == HOM_OPTION_ONLY && hom_settings_is_set(settings, HOM_OPTION_ONLY_ID)
                   ? _("The listed nodes")
                   : _(field->unset);
    if (field->kind == HOM_FIELD_IDS)
        return _("Change the list");
    if (!hom_option_get(field->option)->repeatable)
        return _("Choose another");
    return field->kind == HOM_FIELD_FILES ? _("Add another") : _("Only these");
}

void hom_value_list_update(HomValueList *self, const HomFieldContext *context)
{
    const char *const *values = hom_settings_get_list(context->settings, self->field->option);
    g_autoptr(HomSettings) before = self->shown;

    self->shown = hom_settings_ref(context->settings);
    gtk_label_set_text(self->button_label, choose_button_text(self->field, context->settings));
    gtk_widget_set_visible(GTK_WIDGET(self->chips), values[0] != NULL);
    if (self->picker != NULL)
        hom_value_picker_update(self->picker, context);
    if (before != NULL && g_strv_equal(values, hom_settings_get_list(before, self->field->option)))
        return;

    hom_box_remove_all(self->chips);
    if (self->field->kind == HOM_FIELD_IDS) {
        guint count = g_strv_length((GStrv) values);
        g_autofree char *text =
            g_strdup_printf(ngettext("%'u listed node", "%'u listed nodes", count), count);
        add_chip(self, text, NULL);
        return;
    }
    for (gsize i = 0; values[i] != NULL; i++) {
        g_autofree char *text = describe_value(self, context, values[i]);
        add_chip(self, text, values[i]);
    }
}
