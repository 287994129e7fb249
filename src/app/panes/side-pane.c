#include "panes/side-pane.h"

#include <glib/gi18n.h>

#include "fields/field-row.h"
#include "widgets/building.h"

#define ROW_SPACING 10

typedef struct {
    GtkWidget *rows;
    GtkExpander *expander; /* NULL for the first section */
    GtkLabel *badge;       /* how many of its options are in use */
} Section;

struct _HomSidePane {
    AdwBin parent_instance;
    GtkLabel *name, *size;
    GtkBox *sections_box;
    GtkButton *split_button;

    HomDocument *document;
    HomSurvey *survey; /* may be of the network before */
    GArray *sections;
    guint refresh;
    gboolean is_new_file;
};

G_DEFINE_FINAL_TYPE(HomSidePane, hom_side_pane, ADW_TYPE_BIN)

static HomFieldContext get_context(HomSidePane *self)
{
    return (HomFieldContext){hom_document_get_settings(self->document), self->survey};
}

static void update_section(const Section *section, const HomFieldContext *context, gboolean is_new_file)
{
    guint n_used = 0;
    gboolean has_rows = FALSE;

    for (GtkWidget *row = gtk_widget_get_first_child(section->rows); row != NULL;
         row = gtk_widget_get_next_sibling(row)) {
        if (HOM_IS_FIELD_ROW(row))
            n_used += hom_field_row_update(HOM_FIELD_ROW(row), context);
        has_rows |= gtk_widget_get_visible(row);
    }
    if (section->expander == NULL)
        return;

    g_autofree char *count = g_strdup_printf("%u", n_used);
    gtk_label_set_text(section->badge, count);
    gtk_widget_set_visible(GTK_WIDGET(section->badge), n_used > 0);
    gtk_widget_set_visible(GTK_WIDGET(section->expander), has_rows);
    if (is_new_file)
        gtk_expander_set_expanded(section->expander, FALSE);
}

static gboolean refresh(gpointer data)
{
    HomSidePane *self = data;
    HomFieldContext context = get_context(self);
    self->refresh = 0;

    for (guint i = 0; i < self->sections->len; i++)
        update_section(&g_array_index(self->sections, Section, i), &context, self->is_new_file);
    self->is_new_file = FALSE;

    const char *separator = hom_fields_suggest_split(&context);
    gtk_widget_set_visible(GTK_WIDGET(self->split_button), separator != NULL);
    if (separator != NULL) {
        g_autofree char *label = g_strdup_printf(_("Split Cells at “%s”"), separator);
        gtk_button_set_label(self->split_button, label);
    }
    return G_SOURCE_REMOVE;
}

/* Later, because the change may come from a control that is still in the middle of making it. */
static void queue_refresh(HomSidePane *self)
{
    if (self->refresh == 0 && self->survey != NULL)
        self->refresh = g_idle_add_full(G_PRIORITY_HIGH_IDLE, refresh, self, NULL);
}

static gpointer run_survey(gpointer network, const HomWork *work, GError **error)
{
    return hom_survey_new(network, work, error);
}

static void finish_survey(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    HomSidePane *self = owner;
    if (result == NULL)
        return;
    g_clear_pointer(&self->survey, hom_survey_unref);
    self->survey = hom_survey_ref(result);
    gtk_widget_set_sensitive(GTK_WIDGET(self->sections_box), TRUE);
    queue_refresh(self);
}

static const HomJobKind surveying = {NULL, run_survey, finish_survey, (GDestroyNotify) hom_network_unref,
                                     (GDestroyNotify) hom_survey_unref};

static void show_network(HomSidePane *self, const HomNetwork *network)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    guint n_nodes = network->ids->count, n_rows = analysis != NULL ? analysis->tree->n_leaves : n_nodes;
    gulong n_edges = network->edges->count;
    g_autofree char *name = hom_document_dup_name(self->document);
    g_autoptr(GString) size = g_string_new(NULL);

    g_string_append_printf(size, ngettext("%'u node", "%'u nodes", n_nodes), n_nodes);
    g_string_append(size, " · ");
    g_string_append_printf(size, ngettext("%'lu edge", "%'lu edges", n_edges), n_edges);
    if (n_rows != n_nodes) {
        g_string_append_c(size, '\n');
        g_string_append_printf(size, ngettext("%'u leaf in the tree", "%'u leaves in the tree", n_rows),
                               n_rows);
    }
    gtk_label_set_text(self->name, name);
    gtk_label_set_text(self->size, size->str);

    const char *path = hom_document_get_project_path(self->document);
    g_autofree char *place = g_filename_display_name(path != NULL ? path : network->origin);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->name), place);
}

static void on_document_changed(gpointer data, HomChange changes)
{
    HomSidePane *self = data;
    const HomNetwork *network = hom_document_get_network(self->document);
    if (network == NULL)
        return;

    show_network(self, network);
    if (changes & HOM_CHANGE_OPENED) {
        self->is_new_file = TRUE;
        gtk_widget_set_sensitive(GTK_WIDGET(self->sections_box), FALSE);
    }
    if (changes & HOM_CHANGE_NETWORK)
        hom_jobs_start(hom_document_get_jobs(self->document), &surveying, self, hom_network_ref(network));
    else if (changes & HOM_CHANGE_SETTINGS)
        queue_refresh(self);
}

static void on_split_clicked(HomSidePane *self)
{
    HomFieldContext context = get_context(self);
    hom_document_set_option(self->document, HOM_OPTION_SPLIT, hom_fields_suggest_split(&context));
}

static void wrap_in_expander(Section *section, const char *title)
{
    GtkWidget *heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    section->badge = g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, "tooltip-text",
                                  _("How many of these choices are in use"), NULL);
    gtk_widget_add_css_class(GTK_WIDGET(section->badge), "badge");
    gtk_box_append(GTK_BOX(heading), gtk_label_new(title));
    gtk_box_append(GTK_BOX(heading), GTK_WIDGET(section->badge));

    section->expander = g_object_new(GTK_TYPE_EXPANDER, "label-widget", heading, "child", section->rows,
                                     "visible", FALSE, NULL);
    hom_widget_set_label(GTK_WIDGET(section->expander), title);
}

static void add_section(HomSidePane *self, const HomFieldSection *fields)
{
    Section section = {gtk_box_new(GTK_ORIENTATION_VERTICAL, ROW_SPACING)};
    gtk_widget_add_css_class(section.rows, "fields");

    for (const HomField *field = fields->fields; field->option != HOM_OPTION_NONE; field++) {
        gtk_box_append(GTK_BOX(section.rows), hom_field_row_new(field, self->document));
        if (field->option == HOM_OPTION_LABELS)
            gtk_box_append(GTK_BOX(section.rows), GTK_WIDGET(self->split_button));
    }
    if (fields->title != NULL)
        wrap_in_expander(&section, _(fields->title));
    gtk_box_append(self->sections_box,
                   section.expander != NULL ? GTK_WIDGET(section.expander) : section.rows);
    g_array_append_val(self->sections, section);
}

static void hom_side_pane_dispose(GObject *object)
{
    HomSidePane *self = HOM_SIDE_PANE(object);
    g_clear_handle_id(&self->refresh, g_source_remove);
    g_clear_pointer(&self->survey, hom_survey_unref);
    g_clear_pointer(&self->sections, g_array_unref);
    G_OBJECT_CLASS(hom_side_pane_parent_class)->dispose(object);
}

static void hom_side_pane_class_init(HomSidePaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = hom_side_pane_dispose;

    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/side-pane.ui");
    gtk_widget_class_bind_template_child(widget_class, HomSidePane, name);
    gtk_widget_class_bind_template_child(widget_class, HomSidePane, size);
    gtk_widget_class_bind_template_child(widget_class, HomSidePane, sections_box);
    gtk_widget_class_bind_template_child(widget_class, HomSidePane, split_button);
    gtk_widget_class_bind_template_callback(widget_class, on_split_clicked);
}

static void hom_side_pane_init(HomSidePane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->sections = g_array_new(FALSE, FALSE, sizeof(Section));
}

GtkWidget *hom_side_pane_new(HomDocument *document)
{
    HomSidePane *self = g_object_new(HOM_TYPE_SIDE_PANE, NULL);
    self->document = document;
    for (const HomFieldSection *section = hom_field_sections; section->fields != NULL; section++)
        add_section(self, section);
    hom_document_observe(document, HOM_CHANGE_SETTINGS | HOM_CHANGE_NETWORK | HOM_CHANGE_STATUS,
                         on_document_changed, self);
    return GTK_WIDGET(self);
}
