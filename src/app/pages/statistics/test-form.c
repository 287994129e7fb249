#include "pages/statistics/test-form.h"

#include <glib/gi18n.h>

#include "results/layers/layering.h"
#include "results/test/groupings.h"
#include "results/test/sentences.h"
#include "widgets/building.h"
#include "widgets/choice.h"
#include "widgets/wrapping-pair.h"

#define CHOICE_WIDTH 168

struct _HomTestForm {
    GtkGrid parent_instance;
    char *missing_groups; /* offered because they were asked for, though the network lacks them */
    char *wanted_groups;  /* asked for before there was a list to choose from */

    GtkDropDown *groups, *model, *identity;
    GtkLabel *groups_sentence, *null_sentence;
    GtkSpinButton *runs;
    GtkButton *run_button;
};

G_DEFINE_FINAL_TYPE(HomTestForm, hom_test_form, GTK_TYPE_GRID)

static const char *value_of(GtkDropDown *drop_down)
{
    const HomChoice *choice = gtk_drop_down_get_selected_item(drop_down);
    return choice != NULL ? choice->value : NULL;
}

static char *explain_groups(HomTestForm *self, const char *groups)
{
    if (g_strcmp0(groups, self->missing_groups) == 0)
        return g_strdup_printf(_("The nodes have no attribute “%s”. Choose other groups."), groups);
    return hom_sentences_explain_groups(groups);
}

static void explain_choices(HomTestForm *self)
{
    const char *groups = value_of(self->groups);
    g_autofree char *sentence = groups != NULL ? explain_groups(self, groups) : NULL;
    HomNullModel model = gtk_drop_down_get_selected(self->model);
    gboolean has_null = g_strcmp0(groups, HOM_CLUSTER_GROUPS) != 0;

    gtk_label_set_text(self->groups_sentence, sentence != NULL ? sentence : "");
    gtk_label_set_text(self->null_sentence, has_null ? hom_sentences_explain_null(model) : "");
    gtk_widget_set_sensitive(GTK_WIDGET(self->model), has_null);
    gtk_widget_set_sensitive(GTK_WIDGET(self->runs), has_null);
    gtk_widget_set_sensitive(GTK_WIDGET(self->identity), has_null && model == HOM_NULL_LABELS);
}

static GtkDropDown *add_drop_down(HomTestForm *self, int line, const char *label, const char *tooltip)
{
    GtkWidget *drop_down = GTK_WIDGET(hom_choice_drop_down_new());

    gtk_widget_set_size_request(drop_down, CHOICE_WIDTH, -1);
    gtk_widget_set_hexpand(drop_down, FALSE);
    gtk_widget_set_valign(drop_down, GTK_ALIGN_CENTER);
    gtk_widget_set_tooltip_text(drop_down, tooltip);
    hom_widget_set_label(drop_down, label);
    gtk_grid_attach(GTK_GRID(self), drop_down, 1, line, 1, 1);
    return GTK_DROP_DOWN(drop_down);
}

static void finalize(GObject *object)
{
    g_free(HOM_TEST_FORM(object)->missing_groups);
    g_free(HOM_TEST_FORM(object)->wanted_groups);
    G_OBJECT_CLASS(hom_test_form_parent_class)->finalize(object);
}

static void hom_test_form_class_init(HomTestFormClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(HOM_TYPE_WRAPPING_PAIR);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/test-form.ui");
    gtk_widget_class_bind_template_child(widget_class, HomTestForm, groups_sentence);
    gtk_widget_class_bind_template_child(widget_class, HomTestForm, null_sentence);
    gtk_widget_class_bind_template_child(widget_class, HomTestForm, runs);
    gtk_widget_class_bind_template_child(widget_class, HomTestForm, run_button);
}

static void hom_test_form_init(HomTestForm *self)
{
    g_autoptr(GPtrArray) models = hom_choices_new(), identities = hom_choices_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    self->groups =
        add_drop_down(self, 0, _("Groups"), _("What divides the nodes into the groups that are scored"));
    self->model = add_drop_down(self, 1, _("Null model"), _("What each run randomises"));
    self->identity = add_drop_down(self, 2, _("Identity"),
                                   _("Whether a node's group moves with its labels when those are shuffled"));

    hom_choices_add(models, "labels", _("Shuffle labels"), hom_sentences_explain_null(HOM_NULL_LABELS));
    hom_choices_add(models, "memberships", _("Swap memberships"),
                    hom_sentences_explain_null(HOM_NULL_MEMBERSHIPS));
    hom_choices_add(models, "edges", _("Rewire edges"), hom_sentences_explain_null(HOM_NULL_EDGES));
    hom_choice_drop_down_show(self->model, models, 0);
    hom_choices_add(identities, NULL, _("Automatic"), _("Consistent where that is possible"));
    hom_choices_add(identities, "consistent", _("Consistent"), _("A node's group travels with its labels"));
    hom_choices_add(identities, "preserving", _("Preserving"), _("Groups stay where they are"));
    hom_choice_drop_down_show(self->identity, identities, 0);

    g_signal_connect_object(self->groups, "notify::selected-item", G_CALLBACK(explain_choices), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->model, "notify::selected", G_CALLBACK(explain_choices), self,
                            G_CONNECT_SWAPPED);
    hom_test_form_set_running(self, FALSE);
}

/* Returns the position of the most promising one, or that of the next choice if there is none. */
static guint add_attributes(GPtrArray *choices, const GArray *groupings, const char *wanted)
{
    for (guint i = 0; i < groupings->len; i++) {
        const HomGrouping *grouping = &g_array_index(groupings, HomGrouping, i);
        g_autofree char *detail =
            grouping->has_sets
                ? g_strdup(_("Each combination of values is a group"))
                : g_strdup_printf(ngettext("%u group", "%u groups", grouping->n_groups), grouping->n_groups);
        if (grouping->divides || g_strcmp0(grouping->name, wanted) == 0)
            hom_choices_add(choices, grouping->name, grouping->name, detail);
    }
    guint best = hom_choices_find(choices, hom_groupings_suggest_test(groupings));
    return MIN(best, choices->len);
}

/* The groups that are chosen or were asked for, as this analysis spells them; or NULL. */
static char *find_wanted(HomTestForm *self, const HomAnalysis *analysis)
{
    g_autofree char *asked = g_steal_pointer(&self->wanted_groups);
    const char *name = asked != NULL ? asked : value_of(self->groups);

    if (name == NULL || *name == '\0')
        return NULL;
    if (g_str_equal(name, HOM_LAYER_ATTRIBUTE) || g_str_equal(name, HOM_CLUSTER_GROUPS))
        return g_strdup(name);
    const HomAttribute *attribute = hom_network_node_attribute(analysis->network, name, NULL);
    return g_strdup(attribute != NULL ? attribute->name : name);
}

void hom_test_form_offer(HomTestForm *self, const HomAnalysis *analysis, const GArray *groupings)
{
    g_autofree char *wanted = find_wanted(self, analysis);
    g_autoptr(GPtrArray) choices = hom_choices_new();
    guint best = add_attributes(choices, groupings, wanted);

    if (analysis->adjacency->directed || g_strcmp0(wanted, HOM_LAYER_ATTRIBUTE) == 0)
        hom_choices_add(choices, HOM_LAYER_ATTRIBUTE, _("Layers"),
                        _("How many steps a node lies from the start of the network"));
    hom_choices_add(choices, HOM_CLUSTER_GROUPS, _("Clusters of the cut"),
                    _("Described only: a test would be circular"));
    /* Were they replaced, other groups would be tested unnoticed. */
    g_clear_pointer(&self->missing_groups, g_free);
    if (wanted != NULL && hom_choices_find(choices, wanted) == GTK_INVALID_LIST_POSITION) {
        self->missing_groups = g_strdup(wanted);
        hom_choices_add(choices, wanted, wanted, NULL);
    }

    guint position = hom_choices_find(choices, wanted);
    hom_choice_drop_down_show(self->groups, choices, position != GTK_INVALID_LIST_POSITION ? position : best);
    explain_choices(self);
}

void hom_test_form_read(HomTestForm *self, const HomSettings *settings)
{
    const char *groups = hom_settings_get(settings, HOM_OPTION_GROUPS);

    g_free(self->wanted_groups);
    self->wanted_groups = g_strdup(groups != NULL ? groups : "");
    gtk_drop_down_set_selected(self->model, hom_settings_get_choice(settings, HOM_OPTION_NULL));
    gtk_drop_down_set_selected(self->identity,
                               hom_settings_is_set(settings, HOM_OPTION_IDENTITY)
                                   ? 1 + hom_settings_get_choice(settings, HOM_OPTION_IDENTITY)
                                   : 0);
    gtk_spin_button_set_value(self->runs, hom_settings_get_number(settings, HOM_OPTION_RUNS));
}

void hom_test_form_write(HomTestForm *self, HomSettings *settings)
{
    gboolean has_identity = gtk_widget_get_sensitive(GTK_WIDGET(self->identity));

    gtk_spin_button_update(self->runs);
    hom_settings_set(settings, HOM_OPTION_GROUPS, value_of(self->groups), NULL);
    hom_settings_set(settings, HOM_OPTION_NULL, value_of(self->model), NULL);
    hom_settings_set(settings, HOM_OPTION_IDENTITY, has_identity ? value_of(self->identity) : NULL, NULL);
    hom_settings_set(settings, HOM_OPTION_SHARD, NULL, NULL);
    hom_settings_set_number(settings, HOM_OPTION_RUNS, gtk_spin_button_get_value_as_int(self->runs));
}

void hom_test_form_set_running(HomTestForm *self, gboolean is_running)
{
    const char *label = is_running ? _("Stop") : _("Run Test");
    GtkWidget *button = GTK_WIDGET(self->run_button);
    if (g_strcmp0(gtk_button_get_label(self->run_button), label) == 0)
        return;

    gtk_button_set_label(self->run_button, label);
    gtk_widget_set_tooltip_text(button, is_running ? _("Stop, and keep the runs that are done") : NULL);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), is_running ? "win.stop-test" : "win.run-test");
    (is_running ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(button, "suggested-action");
}
