#include "fields/value-picker.h"

#include <glib/gi18n.h>

#include "model/search.h"
#include "widgets/accessibility.h"
#include "widgets/building.h"

#define MOST_VALUES_SHOWN 60

struct _HomValuePicker {
    GtkPopover parent_instance;
    GtkWidget *attributes_window, *search;
    GtkListBox *attributes;
    GtkBox *values;
    GtkLabel *more;

    const HomField *field;
    HomSettings *settings;
    HomSurvey *survey;
    char *attribute;
    gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(HomValuePicker, hom_value_picker, GTK_TYPE_POPOVER)

static guint toggled_signal;

static const GArray *get_facts(HomValuePicker *self)
{
    return self->field->kind == HOM_FIELD_EDGE_CONDITIONS ? self->survey->of_edges : self->survey->of_nodes;
}

/* Keeps the commonest of `codes` in order, while they are offered one by one. */
static void rank_value(GArray *codes, const guint32 *counts, guint32 code)
{
    guint place = codes->len;
    while (place > 0 && counts[g_array_index(codes, guint32, place - 1)] < counts[code])
        place--;
    if (place < MOST_VALUES_SHOWN)
        g_array_insert_val(codes, place, code);
    g_array_set_size(codes, MIN(codes->len, MOST_VALUES_SHOWN));
}

/* Returns how many more there are. */
static guint list_conditions(HomValuePicker *self, GPtrArray *choices)
{
    const HomAttributeFacts *facts = hom_survey_find(get_facts(self), self->attribute);
    if (facts == NULL)
        return 0;

    const HomNames *values = facts->attribute->values;
    const HomTerms *terms = self->survey->network->terms;
    g_autofree char *wanted = hom_search_fold(gtk_editable_get_text(GTK_EDITABLE(self->search)));
    g_autoptr(GArray) codes = g_array_new(FALSE, FALSE, sizeof(guint32));
    guint n_matches = 0;

    for (guint32 code = 0; code < values->count; code++) {
        g_autofree char *folded =
            *wanted != '\0' ? hom_search_fold(hom_terms_name(terms, values->strings[code])) : NULL;
        if (folded == NULL || strstr(folded, wanted) != NULL) {
            rank_value(codes, facts->counts, code);
            n_matches++;
        }
    }
    for (guint i = 0; i < codes->len; i++) {
        guint32 code = g_array_index(codes, guint32, i);
        g_autofree char *condition = g_strconcat(facts->attribute->name, "=", values->strings[code], NULL);
        g_autofree char *count = g_strdup_printf("%'u", facts->counts[code]);
        hom_choices_add(choices, condition, hom_terms_name(terms, values->strings[code]), count);
    }
    return n_matches - codes->len;
}

static void show_ticks(HomValuePicker *self)
{
    const char *const *values = hom_settings_get_list(self->settings, self->field->option);
    self->is_updating = TRUE;
    for (GtkWidget *check = gtk_widget_get_first_child(GTK_WIDGET(self->values)); check != NULL;
         check = gtk_widget_get_next_sibling(check))
        gtk_check_button_set_active(GTK_CHECK_BUTTON(check),
                                    g_strv_contains(values, g_object_get_data(G_OBJECT(check), "value")));
    self->is_updating = FALSE;
}

static void on_value_toggled(HomValuePicker *self, GObject *check)
{
    if (!self->is_updating)
        g_signal_emit(self, toggled_signal, 0, g_object_get_data(check, "value"));
}

static void add_value(HomValuePicker *self, const HomChoice *choice)
{
    GtkWidget *check = gtk_check_button_new(), *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);

    gtk_box_append(GTK_BOX(content), hom_line_label_new(choice->title, PANGO_ELLIPSIZE_END));
    if (self->field->kind != HOM_FIELD_SEVERAL) {
        GtkWidget *count = gtk_label_new(choice->detail);
        gtk_widget_set_css_classes(count, (const char *[]){"dim-label", "numeric", NULL});
        gtk_box_append(GTK_BOX(content), count);
    }
    gtk_widget_set_hexpand(content, TRUE);
    gtk_widget_set_margin_start(content, 6);
    gtk_check_button_set_child(GTK_CHECK_BUTTON(check), content);
    gtk_widget_set_tooltip_text(check, choice->title);
    hom_widget_set_label(check, choice->title);
    g_object_set_data_full(G_OBJECT(check), "value", g_strdup(choice->value), g_free);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_value_toggled), self);
    gtk_box_append(self->values, check);
}

static void show_values(HomValuePicker *self)
{
    g_autoptr(GPtrArray) choices = hom_choices_new();
    guint n_more = 0;

    if (self->field->kind == HOM_FIELD_SEVERAL)
        self->field->list_choices(&(HomFieldContext){self->settings, self->survey}, choices);
    else
        n_more = list_conditions(self, choices);

    hom_box_remove_all(self->values);
    for (guint i = 0; i < choices->len; i++)
        add_value(self, choices->pdata[i]);
    show_ticks(self);

    g_autofree char *more =
        g_strdup_printf(ngettext("%'u more: type to find it", "%'u more: type to find them", n_more), n_more);
    gtk_label_set_text(self->more, more);
    gtk_widget_set_visible(GTK_WIDGET(self->more), n_more > 0);
}

static void on_attribute_selected(HomValuePicker *self, GtkListBoxRow *row)
{
    if (row == NULL)
        return;

    /* The focus selects a row anew when it merely passes by. */
    const char *name = gtk_label_get_text(GTK_LABEL(gtk_list_box_row_get_child(row)));
    if (g_strcmp0(name, self->attribute) == 0 && gtk_widget_get_first_child(GTK_WIDGET(self->values)) != NULL)
        return;

    g_free(self->attribute);
    self->attribute = g_strdup(name);
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
    show_values(self);
}

/* The one chosen before, or else the one with the fewest values, which is the likeliest to sort nodes by. */
static const char *choose_attribute(HomValuePicker *self)
{
    const GArray *facts = get_facts(self);
    const HomAttribute *fewest = NULL;
    if (hom_survey_find(facts, self->attribute) != NULL)
        return self->attribute;

    for (guint i = 0; i < facts->len; i++) {
        const HomAttribute *attribute = g_array_index(facts, HomAttributeFacts, i).attribute;
        if (attribute->values->count > 1 &&
            (fewest == NULL || attribute->values->count < fewest->values->count))
            fewest = attribute;
    }
    return fewest != NULL ? fewest->name : NULL;
}

static void show_attributes(HomValuePicker *self)
{
    g_autoptr(GPtrArray) choices = hom_choices_new();
    hom_fields_list_attributes(get_facts(self), choices);
    guint chosen = hom_choices_find(choices, choose_attribute(self));

    hom_list_box_remove_all(self->attributes);
    hom_box_remove_all(self->values);
    for (guint i = 0; i < choices->len; i++) {
        const HomChoice *choice = choices->pdata[i];
        GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child",
                                      hom_line_label_new(choice->title, PANGO_ELLIPSIZE_END), "tooltip-text",
                                      choice->detail, NULL);
        hom_widget_set_label(row, choice->title);
        gtk_list_box_append(self->attributes, row);
    }
    gtk_list_box_select_row(
        self->attributes,
        gtk_list_box_get_row_at_index(self->attributes, chosen < choices->len ? (int) chosen : 0));
}

static void on_show(HomValuePicker *self)
{
    if (self->survey == NULL)
        return;
    if (self->field->kind == HOM_FIELD_SEVERAL) {
        show_values(self);
    } else {
        show_attributes(self);
        gtk_widget_grab_focus(self->search);
    }
}

static void on_stop_search(GtkPopover *self)
{
    gtk_popover_popdown(self);
}

static void hom_value_picker_finalize(GObject *object)
{
    HomValuePicker *self = HOM_VALUE_PICKER(object);
    g_clear_pointer(&self->settings, hom_settings_unref);
    g_clear_pointer(&self->survey, hom_survey_unref);
    g_free(self->attribute);
    G_OBJECT_CLASS(hom_value_picker_parent_class)->finalize(object);
}

static void hom_value_picker_class_init(HomValuePickerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = hom_value_picker_finalize;
    toggled_signal = g_signal_new("toggled", HOM_TYPE_VALUE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/value-picker.ui");
    gtk_widget_class_bind_template_child(widget_class, HomValuePicker, attributes_window);
    gtk_widget_class_bind_template_child(widget_class, HomValuePicker, attributes);
    gtk_widget_class_bind_template_child(widget_class, HomValuePicker, search);
    gtk_widget_class_bind_template_child(widget_class, HomValuePicker, values);
    gtk_widget_class_bind_template_child(widget_class, HomValuePicker, more);
    gtk_widget_class_bind_template_callback(widget_class, on_attribute_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_show);
    gtk_widget_class_bind_template_callback(widget_class, on_stop_search);
    gtk_widget_class_bind_template_callback(widget_class, show_values);
}

static void hom_value_picker_init(HomValuePicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    hom_list_make_one_tab_stop(GTK_WIDGET(self->attributes));
}

HomValuePicker *hom_value_picker_new(const HomField *field)
{
    HomValuePicker *self = g_object_new(HOM_TYPE_VALUE_PICKER, NULL);
    self->field = field;
    gtk_widget_set_visible(self->attributes_window, field->kind != HOM_FIELD_SEVERAL);
    gtk_widget_set_visible(self->search, field->kind != HOM_FIELD_SEVERAL);
    return self;
}

void hom_value_picker_update(HomValuePicker *self, const HomFieldContext *context)
{
    G_GNUC_UNUSED g_autoptr(HomSettings) old_settings = self->settings;
    g_autoptr(HomSurvey) old_survey = self->survey;
    self->settings = hom_settings_ref(context->settings);
    self->survey = hom_survey_ref(context->survey);

    if (old_survey != self->survey && gtk_widget_get_visible(GTK_WIDGET(self)))
        on_show(self);
    show_ticks(self);
}
