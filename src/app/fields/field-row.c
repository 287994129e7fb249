#include "fields/field-row.h"

#include <glib/gi18n.h>

#include "fields/value-list.h"
#include "widgets/building.h"
#include "widgets/value-entry.h"

#define NUMBER_WIDTH_CHARS 5

struct _HomFieldRow {
    GtkBox parent_instance;
    const HomField *field;
    HomDocument *document;
    GtkWidget *control;
    gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(HomFieldRow, hom_field_row, GTK_TYPE_BOX)

static void hom_field_row_class_init(HomFieldRowClass *class)
{
}

static void hom_field_row_init(HomFieldRow *self)
{
}

static void on_choice_selected(HomFieldRow *self)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(GTK_DROP_DOWN(self->control));
    if (!self->is_updating && choice != NULL)
        hom_document_set_option(self->document, self->field->option, choice->value);
}

static void on_toggled(HomFieldRow *self, GtkCheckButton *check)
{
    if (!self->is_updating)
        hom_document_set_option(self->document, self->field->option,
                                gtk_check_button_get_active(check) ? "true" : NULL);
}

static gboolean is_number(const HomOption *option)
{
    return option->type == HOM_VALUE_INTEGER || option->type == HOM_VALUE_NUMBER;
}

static gboolean commit_text(HomValueEntry *entry, const char *text, gpointer data)
{
    HomFieldRow *self = data;
    const HomOption *option = hom_option_get(self->field->option);
    g_autofree char *value = g_strdup(text);

    if (is_number(option))
        g_strdelimit(g_strstrip(value), option->type == HOM_VALUE_NUMBER ? "," : "", '.');
    if (*value != '\0' && !hom_option_check(option, value, NULL))
        return FALSE;

    /* Text with a fallback, such as the evidence codes to skip, can also be set to nothing. */
    gboolean keeps_empty = !is_number(option) && option->fallback != NULL;
    hom_document_set_option(self->document, option->id, *value != '\0' || keeps_empty ? value : NULL);
    hom_value_entry_show(entry, hom_settings_get(hom_document_get_settings(self->document), option->id));
    return TRUE;
}

static GtkWidget *new_entry(HomFieldRow *self)
{
    const HomField *field = self->field;
    GtkWidget *entry = g_object_new(HOM_TYPE_VALUE_ENTRY, "width-chars", NUMBER_WIDTH_CHARS,
                                    "max-width-chars", NUMBER_WIDTH_CHARS, "valign", GTK_ALIGN_CENTER,
                                    "placeholder-text", field->unset != NULL ? _(field->unset) : NULL, NULL);
    hom_value_entry_connect(HOM_VALUE_ENTRY(entry), commit_text, self, FALSE);

    /* What is short stands beside its title. */
    if (is_number(hom_option_get(field->option)) || field->option == HOM_OPTION_SPLIT)
        g_object_set(self, "orientation", GTK_ORIENTATION_HORIZONTAL, NULL);
    return entry;
}

static GtkWidget *new_control(HomFieldRow *self)
{
    GtkWidget *control = NULL;

    switch (self->field->kind) {
    case HOM_FIELD_DROP_DOWN:
        control = GTK_WIDGET(hom_choice_drop_down_new());
        g_signal_connect_object(control, "notify::selected", G_CALLBACK(on_choice_selected), self,
                                G_CONNECT_SWAPPED);
        return control;
    case HOM_FIELD_CHECK:
        control = gtk_check_button_new();
        gtk_check_button_set_child(GTK_CHECK_BUTTON(control),
                                   hom_wrapping_label_new(_(self->field->title), NULL));
        g_signal_connect_swapped(control, "toggled", G_CALLBACK(on_toggled), self);
        return control;
    case HOM_FIELD_ENTRY:
        return new_entry(self);
    default:
        return hom_value_list_new(self->field, self->document);
    }
}

GtkWidget *hom_field_row_new(const HomField *field, HomDocument *document)
{
    HomFieldRow *self = g_object_new(HOM_TYPE_FIELD_ROW, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                     4, "tooltip-text", _(field->tooltip), "visible", FALSE, NULL);
    self->field = field;
    self->document = document;
    self->control = new_control(self);

    if (field->kind != HOM_FIELD_CHECK)
        gtk_box_append(GTK_BOX(self), hom_wrapping_label_new(_(field->title), "field-title"));
    gtk_box_append(GTK_BOX(self), self->control);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(field->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _(field->tooltip),
                                   -1);
    return GTK_WIDGET(self);
}

static void update_drop_down(HomFieldRow *self, const HomFieldContext *context)
{
    const HomField *field = self->field;
    const char *value = field->get_value != NULL ? field->get_value(context)
                                                 : hom_settings_get(context->settings, field->option);
    g_autoptr(GPtrArray) choices = hom_choices_new();

    if (field->unset != NULL)
        hom_choices_add(choices, NULL, _(field->unset), NULL);
    field->list_choices(context, choices);
    if (value != NULL && hom_choices_find(choices, value) == GTK_INVALID_LIST_POSITION)
        hom_choices_add(choices, value, value, NULL);
    hom_choice_drop_down_show(GTK_DROP_DOWN(self->control), choices, hom_choices_find(choices, value));
}

gboolean hom_field_row_update(HomFieldRow *self, const HomFieldContext *context)
{
    const HomField *field = self->field;
    const char *value = hom_settings_get(context->settings, field->option);
    gboolean is_set = hom_settings_is_set(context->settings, field->option);

    hom_widget_set_shown(GTK_WIDGET(self),
                         is_set || field->is_called_for == NULL || field->is_called_for(context));
    self->is_updating = TRUE;
    if (field->kind == HOM_FIELD_DROP_DOWN)
        update_drop_down(self, context);
    else if (field->kind == HOM_FIELD_CHECK)
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->control), is_set);
    else if (field->kind == HOM_FIELD_ENTRY)
        hom_value_entry_show(HOM_VALUE_ENTRY(self->control), value);
    else
        hom_value_list_update(HOM_VALUE_LIST(self->control), context);
    self->is_updating = FALSE;
    return is_set && g_strcmp0(value, hom_option_get(field->option)->fallback) != 0;
}
