#include "panes/cluster-row.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "canvas/colour.h"
#include "pipeline/wording.h"
#include "widgets/building.h"

#define MEMBERS_NAMED 4
#define PADDING 3
#define GAP 8
#define SWATCH_PADDING 5
#define SWATCH_RADIUS 5
#define DIM_OPACITY 0.7F

struct _HomClusterRow {
    GtkWidget parent_instance;
    HomDocument *document;
    guint32 cluster;
    char *description; /* as last told to screen readers */
};

G_DEFINE_FINAL_TYPE(HomClusterRow, hom_cluster_row, GTK_TYPE_WIDGET)

/* NULL while the list has not caught up with a smaller cut. */
static const HomCut *get_cut(HomClusterRow *self)
{
    const HomCut *cut = hom_document_get_cut(self->document);
    return cut != NULL && self->cluster < cut->count ? cut : NULL;
}

/* The first part of what the picture calls the row. */
static const char *name_row(HomClusterRow *self, guint32 row)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    const HomRows *rows = analysis->vectors->rows;
    const char *source = hom_settings_get(hom_document_get_settings(self->document), HOM_OPTION_LEAF_NAMES);
    if (rows->merged)
        return rows->ids[row];
    if (source == NULL)
        return hom_wording_node_name(analysis->network, hom_rows_node(rows, row));

    const HomAttribute *names = hom_network_node_attribute(analysis->network, source, NULL);
    const char *name = names != NULL ? hom_attribute_text(names, hom_rows_node(rows, row)) : NULL;
    return name != NULL ? name : rows->ids[row];
}

static char *list_members(HomClusterRow *self, const HomCut *cut)
{
    const HomAnalysis *analysis = hom_document_get_analysis(self->document);
    const guint32 *leaves = hom_cut_leaves(cut, self->cluster);
    guint32 size = hom_cut_size(cut, self->cluster);
    struct {
        guint32 row, prominence;
    } best[MEMBERS_NAMED + 1] = {0};

    for (guint32 i = 0; i < size; i++) {
        guint32 prominence = hom_wording_prominence(analysis, leaves[i]), place = MIN(i, MEMBERS_NAMED);
        for (; place > 0 && best[place - 1].prominence < prominence; place--)
            best[place] = best[place - 1];
        best[place].row = leaves[i];
        best[place].prominence = prominence;
    }

    GString *members = g_string_new(NULL);
    for (guint32 i = 0; i < MIN(size, MEMBERS_NAMED + 1); i++)
        g_string_append_printf(members, "%s%s", i > 0 ? ", " : "",
                               i < MEMBERS_NAMED ? name_row(self, best[i].row) : "…");
    return g_string_free(members, FALSE);
}

/* Its own name, or else its members, after what other names say of it. */
static char *name_cluster(HomClusterRow *self, const HomCut *cut)
{
    const HomCluster *cluster = &cut->clusters[self->cluster];
    if (cluster->name != NULL)
        return g_strdup(cluster->name);

    g_autofree char *members = list_members(self, cut);
    return cluster->caption != NULL ? g_strconcat(cluster->caption, " · ", members, NULL)
                                    : g_steal_pointer(&members);
}

static void describe(HomClusterRow *self, const HomCut *cut, const char *text)
{
    guint32 size = hom_cut_size(cut, self->cluster);
    g_autofree char *description =
        g_strdup_printf(ngettext("Cluster %u, %'u member: %s", "Cluster %u, %'u members: %s", size),
                        self->cluster + 1, size, text);
    if (g_strcmp0(description, self->description) == 0)
        return;

    g_free(self->description);
    self->description = g_steal_pointer(&description);
    hom_widget_set_label(GTK_WIDGET(self), self->description);
    hom_widget_set_label(gtk_widget_get_parent(GTK_WIDGET(self)), self->description); /* it takes the focus */
}

static PangoLayout *new_layout(HomClusterRow *self, const char *text, gboolean is_bold)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    if (is_bold)
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    return layout;
}

static int width_of(PangoLayout *layout)
{
    int width = 0;
    pango_layout_get_pixel_size(layout, &width, NULL);
    return width;
}

static void draw_layout(GtkSnapshot *snapshot, PangoLayout *layout, int x, GdkRGBA colour)
{
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(x, PADDING));
    gtk_snapshot_append_layout(snapshot, layout, &colour);
    gtk_snapshot_restore(snapshot);
}

/* The number on the cluster's colour, as wide as the highest number needs. Returns that width. */
static int draw_swatch(HomClusterRow *self, GtkSnapshot *snapshot, const HomCut *cut)
{
    g_autofree char *number = g_strdup_printf("%u", self->cluster + 1);
    g_autofree char *highest = g_strdup_printf("%02u", cut->count);
    g_autoptr(PangoLayout) layout = new_layout(self, highest, FALSE);
    HomColour colour = hom_colour_category(cut->clusters[self->cluster].colour);
    GdkRGBA fill = hom_colour_to_rgba(colour);
    int width = width_of(layout) + 2 * SWATCH_PADDING;

    GskRoundedRect shape;
    gsk_rounded_rect_init_from_rect(
        &shape, &GRAPHENE_RECT_INIT(0, PADDING, width, gtk_widget_get_height(GTK_WIDGET(self)) - 2 * PADDING),
        SWATCH_RADIUS);
    gtk_snapshot_push_rounded_clip(snapshot, &shape);
    gtk_snapshot_append_color(snapshot, &fill, &shape.bounds);
    gtk_snapshot_pop(snapshot);

    pango_layout_set_text(layout, number, -1);
    draw_layout(snapshot, layout, (width - width_of(layout)) / 2,
                hom_colour_to_rgba(hom_colour_for_text_on(colour)));
    return width;
}

static void hom_cluster_row_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    HomClusterRow *self = HOM_CLUSTER_ROW(widget);
    const HomCut *cut = get_cut(self);
    if (cut == NULL)
        return;

    const char *name = cut->clusters[self->cluster].name;
    g_autofree char *text = name_cluster(self, cut);
    g_autofree char *size = g_strdup_printf("%'u", hom_cut_size(cut, self->cluster));
    g_autoptr(PangoLayout) text_layout = new_layout(self, text, name != NULL);
    g_autoptr(PangoLayout) size_layout = new_layout(self, size, FALSE);
    describe(self, cut, text);

    GdkRGBA ink;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
    int start = draw_swatch(self, snapshot, cut) + GAP,
        end = gtk_widget_get_width(widget) - width_of(size_layout);
    draw_layout(snapshot, size_layout, end, ink);

    if (name == NULL && !adw_style_manager_get_high_contrast(adw_style_manager_get_default()))
        ink.alpha *= DIM_OPACITY;
    pango_layout_set_width(text_layout, MAX(end - GAP - start, 1) * PANGO_SCALE);
    pango_layout_set_ellipsize(text_layout, PANGO_ELLIPSIZE_END);
    draw_layout(snapshot, text_layout, start, ink);
}

static void hom_cluster_row_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    PangoFontMetrics *metrics = pango_context_get_metrics(gtk_widget_get_pango_context(widget), NULL, NULL);
    int line =
        PANGO_PIXELS_CEIL(pango_font_metrics_get_ascent(metrics) + pango_font_metrics_get_descent(metrics));
    pango_font_metrics_unref(metrics);
    *minimum = *natural = orientation == GTK_ORIENTATION_VERTICAL ? line + 2 * PADDING : 0;
}

static gboolean hom_cluster_row_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                              GtkTooltip *tooltip)
{
    const char *description = HOM_CLUSTER_ROW(widget)->description;
    gtk_tooltip_set_text(tooltip, description);
    return description != NULL;
}

static void hom_cluster_row_finalize(GObject *object)
{
    g_free(HOM_CLUSTER_ROW(object)->description);
    G_OBJECT_CLASS(hom_cluster_row_parent_class)->finalize(object);
}

static void hom_cluster_row_class_init(HomClusterRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = hom_cluster_row_finalize;
    widget_class->snapshot = hom_cluster_row_snapshot;
    widget_class->measure = hom_cluster_row_measure;
    widget_class->query_tooltip = hom_cluster_row_query_tooltip;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hom_cluster_row_init(HomClusterRow *self)
{
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}

static void on_cut_changed(gpointer self, HomChange changes)
{
    gtk_widget_queue_draw(self);
}

GtkWidget *hom_cluster_row_new(HomDocument *document)
{
    HomClusterRow *self = g_object_new(HOM_TYPE_CLUSTER_ROW, NULL);
    self->document = document;
    hom_document_observe(document, HOM_CHANGE_CUT | HOM_CHANGE_SETTINGS, on_cut_changed, self);
    return GTK_WIDGET(self);
}

void hom_cluster_row_set_cluster(HomClusterRow *self, guint32 cluster)
{
    self->cluster = cluster;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

guint32 hom_cluster_row_get_cluster(HomClusterRow *self)
{
    return self->cluster;
}
