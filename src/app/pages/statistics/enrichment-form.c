#include "pages/statistics/enrichment-form.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "model/results.h"
#include "results/enrichment/enriching.h"
#include "results/test/groupings.h"
#include "widgets/building.h"
#include "widgets/choice.h"
#include "widgets/value-entry.h"
#include "widgets/wrapping-pair.h"

#define CHOICE_WIDTH 124

struct _HomEnrichmentForm {
    GtkBox parent_instance;
    HomDocument *document;
    HomFindingsTable *table;
    gboolean is_showing, needs_terms;

    GtkWidget *terms_label;
    GtkDropDown *terms;
    HomValueEntry *alpha, *shuffles;
    GtkCheckButton *propagate, *only_trusted;
    GtkEditable *search;
};

G_DEFINE_FINAL_TYPE(HomEnrichmentForm, hom_enrichment_form, GTK_TYPE_BOX)

static void offer_terms(HomEnrichmentForm *self, const HomAnalysis *analysis, const GArray *groupings)
{
    const char *chosen = hom_settings_get(hom_document_get_settings(self->document), HOM_OPTION_TERMS_FROM);
    g_autoptr(GPtrArray) choices = hom_choices_new();

    hom_choices_add(choices, NULL, analysis->vectors->labelling->name,
                    _("The labels, as each leaf carries them itself"));
    for (guint i = 0; i < groupings->len; i++) {
        const HomGrouping *grouping = &g_array_index(groupings, HomGrouping, i);
        if (grouping->suits_terms || g_strcmp0(grouping->name, chosen) == 0)
            hom_choices_add(choices, grouping->name, grouping->name, NULL);
    }
    if (hom_choices_find(choices, chosen) == GTK_INVALID_LIST_POSITION)
        hom_choices_add(choices, chosen, chosen, NULL);
    hom_choice_drop_down_show(self->terms, choices, hom_choices_find(choices, chosen));
}

static void show_settings(gpointer observer, HomChange changes)
{
    HomEnrichmentForm *self = observer;
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    const HomSettings *settings = hom_document_get_settings(self->document);
    char shuffles[HOM_NUMBER_SIZE];
    if (analysis == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    hom_results_request(self->document, HOM_RESULT_GROUPINGS);
    const GArray *groupings = hom_results_get(self->document, HOM_RESULT_GROUPINGS);
    gboolean propagates = hom_settings_get_flag(settings, HOM_OPTION_PROPAGATE);
    gboolean has_changed = (changes & (HOM_CHANGE_SETTINGS | HOM_CHANGE_ANALYSIS)) != 0;

    self->is_showing = TRUE;
    if (groupings != NULL && (has_changed || self->needs_terms))
        offer_terms(self, analysis, groupings);
    self->needs_terms = groupings == NULL;
    if (has_changed) {
        hom_value_entry_show(self->alpha, hom_settings_get(settings, HOM_OPTION_ALPHA));
        hom_value_entry_show(self->shuffles, hom_text_format_number(shuffles, hom_enriching_choose_shuffles(
                                                                                  analysis, settings)));
    }
    gtk_check_button_set_active(self->propagate, propagates);
    gtk_widget_set_sensitive(GTK_WIDGET(self->propagate),
                             propagates || hom_annotations_can_propagate(analysis->network->terms));
    self->is_showing = FALSE;
}

static void on_map(HomEnrichmentForm *self)
{
    show_settings(self, HOM_CHANGE_ALL);
}

static void on_terms_chosen(HomEnrichmentForm *self)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(self->terms);
    if (choice != NULL && !self->is_showing)
        hom_document_set_option(self->document, HOM_OPTION_TERMS_FROM, choice->value);
}

static void on_propagate_toggled(HomEnrichmentForm *self)
{
    if (!self->is_showing)
        hom_document_set_option(self->document, HOM_OPTION_PROPAGATE,
                                gtk_check_button_get_active(self->propagate) ? "true" : NULL);
}

static gboolean commit_number(HomValueEntry *entry, const char *text, gpointer owner)
{
    HomEnrichmentForm *self = owner;
    double number = 0;

    if (!hom_value_entry_parse_number(text, &number) ||
        (entry == self->alpha ? number <= 0 || number > 1 : number < HOM_FEWEST_SHUFFLES))
        return FALSE;
    hom_document_set_number(self->document, entry == self->alpha ? HOM_OPTION_ALPHA : HOM_OPTION_CALIBRATE,
                            number);
    return TRUE;
}

static void on_filter_changed(HomEnrichmentForm *self)
{
    hom_findings_table_filter(self->table, gtk_editable_get_text(self->search),
                              gtk_check_button_get_active(self->only_trusted));
}

static void hom_enrichment_form_class_init(HomEnrichmentFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(HOM_TYPE_VALUE_ENTRY);
    g_type_ensure(HOM_TYPE_WRAPPING_PAIR);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/homologue/Homologue/ui/enrichment-form.ui");
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, terms_label);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, alpha);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, shuffles);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, propagate);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, only_trusted);
    gtk_widget_class_bind_template_child(widget_class, HomEnrichmentForm, search);
    gtk_widget_class_bind_template_callback(widget_class, on_propagate_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_changed);
}

static void hom_enrichment_form_init(HomEnrichmentForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->terms = hom_choice_drop_down_new();
    g_object_set(self->terms, "width-request", CHOICE_WIDTH, "hexpand", FALSE, "tooltip-text",
                 _("What the leaves of a branch should have in common"), NULL);
    hom_widget_set_label(GTK_WIDGET(self->terms), _("Terms"));
    gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(self->terms_label)), GTK_WIDGET(self->terms),
                               self->terms_label);
}

void hom_enrichment_form_connect(HomEnrichmentForm *self, HomDocument *document, HomFindingsTable *table)
{
    self->document = document;
    self->table = table;
    hom_value_entry_connect(self->alpha, commit_number, self, FALSE);
    hom_value_entry_connect(self->shuffles, commit_number, self, FALSE);
    g_signal_connect_object(self->terms, "notify::selected", G_CALLBACK(on_terms_chosen), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(on_map), NULL);
    hom_document_observe(document, HOM_CHANGE_SETTINGS | HOM_CHANGE_RESULTS, show_settings, self);
}
