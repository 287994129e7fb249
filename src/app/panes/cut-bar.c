#include "panes/cut-bar.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "model/exploring.h"
#include "widgets/building.h"
#include "widgets/value-entry.h"

struct _HomCutBar {
    AdwBin parent_instance;
    HomValueEntry *fraction, *height, *count;
    GtkLabel *unit, *edited_label;
    GtkWidget *edited_button;
    AdwBin *slot;
    HomDocument *document;
};

G_DEFINE_FINAL_TYPE(HomCutBar, hom_cut_bar, ADW_TYPE_BIN)

static void show_number(HomValueEntry *entry, const char *format, double number)
{
    char text[HOM_NUMBER_SIZE];
    int length = (int) strlen(g_ascii_formatd(text, sizeof text, format, number));

    /* It grows rather than hide a digit, and stays so, since a bar that moves during a drag is hard to read.
     */
    if (length > gtk_editable_get_width_chars(GTK_EDITABLE(entry)))
        g_object_set(entry, "width-chars", length, "max-width-chars", length, NULL);
    hom_value_entry_show(entry, text);
}

static void on_cut_changed(gpointer data, HomChange changes)
{
    HomCutBar *self = data;
    const HomCut *cut = hom_document_get_cut(self->document);
    hom_widget_set_shown(GTK_WIDGET(self), cut != NULL);
    if (cut == NULL)
        return;

    double top = hom_tree_height(cut->tree, hom_tree_root(cut->tree));
    guint32 at_line = hom_exploring_count_at_line(self->document);
    show_number(self->fraction, "%.3g", top > 0 ? cut->height / top : 0);
    show_number(self->height, "%.4g", cut->height);
    show_number(self->count, "%.0f", at_line);
    gtk_label_set_text(self->unit, ngettext("cluster", "clusters", at_line));

    g_autofree char *edited = g_strdup_printf(_("%'u by hand"), cut->count);
    gtk_label_set_text(self->edited_label, edited);
    gtk_widget_set_visible(self->edited_button, cut->departs_from_line);
}

static gboolean commit_number(HomValueEntry *entry, const char *text, gpointer data)
{
    HomCutBar *self = data;
    HomOptionId option = entry == self->fraction ? HOM_OPTION_CUT
                         : entry == self->height ? HOM_OPTION_HEIGHT
                                                 : HOM_OPTION_COUNT;
    double number = 0;

    if (!hom_value_entry_parse_number(text, &number) || number < 0 ||
        (entry == self->fraction && number > 1) ||
        (entry == self->count && (number < 1 || number != floor(number))))
        return FALSE;
    hom_document_set_number(self->document, option, number);
    return TRUE;
}

static void focus_fraction(gpointer data)
{
    gtk_widget_grab_focus(GTK_WIDGET(HOM_CUT_BAR(data)->fraction));
}

static void step_down(gpointer data)
{
    hom_exploring_step_cut(HOM_CUT_BAR(data)->document, -1);
}

static void step_up(gpointer data)
{
    hom_exploring_step_cut(HOM_CUT_BAR(data)->document, 1);
}

static gboolean can_step_down(gpointer data)
{
    return hom_exploring_can_step_cut(HOM_CUT_BAR(data)->document, -1);
}

static gboolean can_step_up(gpointer data)
{
    return hom_exploring_can_step_cut(HOM_CUT_BAR(data)->document, 1);
}

static const HomAction cut_actions[] = {
    {"more-clusters", N_("More Clusters"), "bracketright <Alt>Up", HOM_MENU_CLUSTERS, HOM_NEEDS_TREE, step_up,
     can_step_up, .repeats = TRUE},
    {"fewer-clusters", N_("Fewer Clusters"), "bracketleft <Alt>Down", HOM_MENU_CLUSTERS, HOM_NEEDS_TREE,
     step_down, can_step_down, .repeats = TRUE},
    {"type-cut", N_("Type the Cut"), "<Control>l", HOM_MENU_CLUSTERS, HOM_NEEDS_TREE, focus_fraction},
    {0},
};

static void hom_cut_bar_class_init(HomCutBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(HOM_TYPE_VALUE_ENTRY);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/cut-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, fraction);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, height);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, count);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, unit);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, edited_label);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, edited_button);
    gtk_widget_class_bind_template_child(widget_class, HomCutBar, slot);
}

static void hom_cut_bar_init(HomCutBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    hom_value_entry_connect(self->fraction, commit_number, self, TRUE);
    hom_value_entry_connect(self->height, commit_number, self, TRUE);
    hom_value_entry_connect(self->count, commit_number, self, TRUE);
}

HomCutBar *hom_cut_bar_new(HomDocument *document, HomActions *actions)
{
    HomCutBar *self = g_object_new(HOM_TYPE_CUT_BAR, NULL);
    self->document = document;
    hom_document_observe(document, HOM_CHANGE_CUT, on_cut_changed, self);
    hom_actions_add(actions, cut_actions, self);
    return self;
}

AdwBin *hom_cut_bar_get_slot(HomCutBar *self)
{
    return self->slot;
}
