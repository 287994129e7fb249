#include "widgets/attribute-picker.h"

#include <glib/gi18n.h>

#include "results/test/groupings.h"
#include "widgets/building.h"
#include "widgets/choice.h"

#define VIEW_KEY "make-up"

struct _HomAttributePicker {
    AdwBin parent_instance;
    HomDocument *document;
    GtkDropDown *drop_down;
    char *name;
    gboolean is_filling;
};

G_DEFINE_FINAL_TYPE(HomAttributePicker, hom_attribute_picker, ADW_TYPE_BIN)

static guint changed_signal;

static void fill(gpointer data, HomChange changes)
{
    HomAttributePicker *self = data;
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    const char *chosen = json_string_value(hom_document_get_view(self->document, VIEW_KEY));
    g_autoptr(GPtrArray) choices = hom_choices_new();

    for (guint i = 0; analysis != NULL && i < analysis->network->node_attributes->len; i++) {
        const HomAttribute *attribute = analysis->network->node_attributes->pdata[i];
        hom_choices_add(choices, attribute->name, attribute->name, NULL);
    }
    guint position = hom_choices_find(choices, chosen);
    if (position == GTK_INVALID_LIST_POSITION && analysis != NULL && choices->len > 0)
        position = hom_choices_find(choices, hom_groupings_suggest_make_up(analysis));
    if (position == GTK_INVALID_LIST_POSITION && choices->len > 0)
        position = 0;

    g_free(self->name);
    self->name = choices->len > 0 ? g_strdup(HOM_CHOICE(choices->pdata[position])->value) : NULL;
    self->is_filling = TRUE;
    hom_choice_drop_down_show(self->drop_down, choices, position);
    self->is_filling = FALSE;
}

static void on_selected(HomAttributePicker *self)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(self->drop_down);
    if (self->is_filling || choice == NULL)
        return;

    g_free(self->name);
    self->name = g_strdup(choice->value);
    hom_document_set_view(self->document, VIEW_KEY, json_string(self->name));
    g_signal_emit(self, changed_signal, 0);
}

static void hom_attribute_picker_finalize(GObject *object)
{
    HomAttributePicker *self = HOM_ATTRIBUTE_PICKER(object);
    g_object_unref(self->document);
    g_free(self->name);
    G_OBJECT_CLASS(hom_attribute_picker_parent_class)->finalize(object);
}

static void hom_attribute_picker_class_init(HomAttributePickerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_attribute_picker_finalize;
    changed_signal = g_signal_new("changed", HOM_TYPE_ATTRIBUTE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void hom_attribute_picker_init(HomAttributePicker *self)
{
    self->drop_down = hom_choice_drop_down_new();
    hom_widget_set_label(GTK_WIDGET(self->drop_down), _("Make-up by"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->drop_down),
                                _("The attribute by which the members are counted"));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->drop_down));
    g_signal_connect_object(self->drop_down, "notify::selected", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
}

GtkWidget *hom_attribute_picker_new(HomDocument *document)
{
    HomAttributePicker *self = g_object_new(HOM_TYPE_ATTRIBUTE_PICKER, "hexpand", TRUE, NULL);
    self->document = g_object_ref(document);
    hom_document_observe(document, HOM_CHANGE_ANALYSIS, fill, self);
    fill(self, HOM_CHANGE_ANALYSIS);
    return GTK_WIDGET(self);
}

const char *hom_attribute_picker_get_name(HomAttributePicker *self)
{
    return self->name;
}
