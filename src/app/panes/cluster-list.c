#include "panes/cluster-list.h"

#include <glib/gi18n.h>

#include "model/exploring.h"
#include "panes/cluster-model.h"
#include "panes/cluster-row.h"
#include "widgets/accessibility.h"

struct _HomClusterList {
    AdwBin parent_instance;
    GtkLabel *heading;
    GtkListView *view;
    GtkPopoverMenu *menu;
    HomDocument *document;
};

G_DEFINE_FINAL_TYPE(HomClusterList, hom_cluster_list, ADW_TYPE_BIN)

static void on_document_changed(gpointer data, HomChange changes)
{
    HomClusterList *self = data;
    const HomCut *cut = hom_document_get_cut(self->document);
    if (cut == NULL)
        return;

    g_autofree char *heading =
        g_strdup_printf(ngettext("%'u Cluster", "%'u Clusters", cut->count), cut->count);
    gtk_label_set_text(self->heading, heading);

    guint32 cluster = hom_exploring_get_cluster(self->document);
    if (cluster != HOM_NONE || (changes & HOM_CHANGE_ANALYSIS))
        gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u",
                                   cluster != HOM_NONE ? cluster : 0);
}

static gboolean reveal_once_laid_out(GtkWidget *view, GdkFrameClock *clock, gpointer data)
{
    HomClusterList *self = data;

    if (!gtk_widget_get_mapped(view) || hom_document_get_cut(self->document) == NULL)
        return G_SOURCE_REMOVE;
    if (gtk_widget_get_height(view) == 0)
        return G_SOURCE_CONTINUE;
    guint32 cluster = hom_exploring_get_cluster(self->document);
    if (cluster != HOM_NONE)
        gtk_widget_activate_action(view, "list.scroll-to-item", "u", cluster);
    return G_SOURCE_REMOVE;
}

/* A list without a size cannot scroll, as when a project opens with a selection. */
static void on_map(HomClusterList *self)
{
    gtk_widget_add_tick_callback(GTK_WIDGET(self->view), reveal_once_laid_out, self, NULL);
}

static void on_setup(HomClusterList *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, hom_cluster_row_new(self->document));
}

static void on_bind(HomClusterList *self, GtkListItem *item)
{
    hom_cluster_row_set_cluster(HOM_CLUSTER_ROW(gtk_list_item_get_child(item)),
                                gtk_list_item_get_position(item));
}

static void on_activate(HomClusterList *self, guint position)
{
    gtk_selection_model_select_item(gtk_list_view_get_model(self->view), position, TRUE);
    hom_document_reveal(self->document, NULL, TRUE);
}

static void on_right_click(HomClusterList *self, int n_presses, double x, double y)
{
    GtkWidget *row = gtk_widget_pick(GTK_WIDGET(self->view), x, y, GTK_PICK_DEFAULT);
    GtkSelectionModel *model = gtk_list_view_get_model(self->view);
    if (row == NULL || !HOM_IS_CLUSTER_ROW(row))
        return;

    guint32 cluster = hom_cluster_row_get_cluster(HOM_CLUSTER_ROW(row));
    if (!gtk_selection_model_is_selected(model, cluster) ||
        hom_exploring_get_cluster(self->document) != HOM_NONE)
        gtk_selection_model_select_item(model, cluster, TRUE);

    gtk_widget_translate_coordinates(GTK_WIDGET(self->view), gtk_widget_get_parent(GTK_WIDGET(self->menu)), x,
                                     y, &x, &y);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &(GdkRectangle){(int) x, (int) y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void hom_cluster_list_class_init(HomClusterListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/homologue/Homologue/ui/cluster-list.ui");
    gtk_widget_class_bind_template_child(widget_class, HomClusterList, heading);
    gtk_widget_class_bind_template_child(widget_class, HomClusterList, view);
    gtk_widget_class_bind_template_child(widget_class, HomClusterList, menu);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_right_click);
}

static void hom_cluster_list_init(HomClusterList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    hom_list_make_one_tab_stop(GTK_WIDGET(self->view));
    g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
}

GtkWidget *hom_cluster_list_new(HomDocument *document, HomActions *actions)
{
    HomClusterList *self = g_object_new(HOM_TYPE_CLUSTER_LIST, NULL);
    g_autoptr(GtkSelectionModel) model = hom_cluster_model_new(document);

    self->document = document;
    gtk_list_view_set_model(self->view, model);
    gtk_popover_menu_set_menu_model(self->menu, hom_actions_get_context_menu(actions));
    hom_document_observe(document, HOM_CHANGE_CUT | HOM_CHANGE_SELECTION, on_document_changed, self);
    return GTK_WIDGET(self);
}
