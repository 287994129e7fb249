#include "pages/network-options.h"

#include <glib/gi18n.h>

#include "fields/field-row.h"
#include "results/layers/layering.h"

#define N_COLUMNS 2

struct _HomNetworkOptions {
    GtkGrid parent_instance;
    HomDocument *document;
    GtkCheckButton *strip_check;
};

G_DEFINE_FINAL_TYPE(HomNetworkOptions, hom_network_options, GTK_TYPE_GRID)

static void list_colourings(const HomFieldContext *context, GPtrArray *choices)
{
    hom_fields_list_attributes(context->survey->of_nodes, choices);
}

static void list_divisors(const HomFieldContext *context, GPtrArray *choices)
{
    hom_choices_add(choices, "in", _("All that its target receives"), _("As in the published results"));
    hom_choices_add(choices, "out", _("All that its source sends"), _("As in the paper's printed formula"));
}

static const HomField fields[] = {
    {HOM_OPTION_COLOUR_BY, HOM_FIELD_DROP_DOWN, N_("Colour by"),
     N_("What the colours of the nodes stand for"), N_("Cluster"), .list_choices = list_colourings},
    {HOM_OPTION_FROM, HOM_FIELD_NODE_CONDITIONS, N_("Layer 0"),
     N_("The nodes from which the signal starts to spread"), N_("Nodes with no incoming edge")},
    {HOM_OPTION_DIVISOR, HOM_FIELD_DROP_DOWN, N_("An edge counts as its share of"),
     N_("That share is the chance that the signal crosses the edge in one step"),
     .list_choices = list_divisors},
    {HOM_OPTION_CORRECTION, HOM_FIELD_ENTRY, N_("Divide each chance by"),
     N_("Above 1 the signal spreads more slowly, which gives more layers; below 1, faster")},
};

static gboolean has_strip(const HomNetworkOptions *self)
{
    return hom_settings_lists(hom_document_get_settings(self->document), HOM_OPTION_STRIP,
                              HOM_LAYER_ATTRIBUTE);
}

static void on_strip_toggled(HomNetworkOptions *self)
{
    if (gtk_check_button_get_active(self->strip_check) != has_strip(self))
        hom_document_toggle_values(self->document, HOM_OPTION_STRIP,
                                   (const char *const[]){HOM_LAYER_ATTRIBUTE, NULL});
}

static void hom_network_options_class_init(HomNetworkOptionsClass *klass)
{
}

static void hom_network_options_init(HomNetworkOptions *self)
{
}

HomNetworkOptions *hom_network_options_new(HomDocument *document)
{
    HomNetworkOptions *self = g_object_new(HOM_TYPE_NETWORK_OPTIONS, "column-homogeneous", TRUE,
                                           "column-spacing", 16, "row-spacing", 6, "hexpand", TRUE, NULL);
    GtkWidget *check = gtk_check_button_new_with_label(_("Layer strip beside the tree"));

    self->document = document;
    self->strip_check = GTK_CHECK_BUTTON(check);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_strip_toggled), self);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        gboolean on_second_line = i >= N_COLUMNS, is_last = i + 1 == G_N_ELEMENTS(fields);
        gtk_grid_attach(GTK_GRID(self), hom_field_row_new(&fields[i], document), i % N_COLUMNS,
                        on_second_line, 1, on_second_line && !is_last ? 2 : 1);
    }
    gtk_grid_attach(GTK_GRID(self), check, N_COLUMNS - 1, 2, 1, 1);
    return self;
}

void hom_network_options_update(HomNetworkOptions *self, const HomSurvey *survey)
{
    HomFieldContext context = {hom_document_get_settings(self->document), survey};

    for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self)); row != NULL;
         row = gtk_widget_get_next_sibling(row))
        if (HOM_IS_FIELD_ROW(row))
            hom_field_row_update(HOM_FIELD_ROW(row), &context);
    gtk_check_button_set_active(self->strip_check, has_strip(self));
}
