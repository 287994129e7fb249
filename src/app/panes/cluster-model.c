#include "panes/cluster-model.h"

struct _HomClusterModel {
    GObject parent_instance;
    HomDocument *document;
    guint count;
    GtkBitset *selected;
};

static void list_model_init(GListModelInterface *interface);
static void selection_model_init(GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(HomClusterModel, hom_cluster_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL, selection_model_init))

static GType get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return HOM_CLUSTER_MODEL(model)->count;
}

static gpointer get_item(GListModel *model, guint position)
{
    return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

static gboolean is_selected(GtkSelectionModel *model, guint position)
{
    return gtk_bitset_contains(HOM_CLUSTER_MODEL(model)->selected, position);
}

static gboolean set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
    HomClusterModel *self = HOM_CLUSTER_MODEL(model);
    const HomCut *cut = hom_document_get_cut(self->document);
    if (cut == NULL)
        return FALSE;

    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        if (gtk_bitset_contains(gtk_bitset_contains(mask, cluster) ? selected : self->selected, cluster))
            g_array_append_vals(rows, hom_cut_leaves(cut, cluster), hom_cut_size(cut, cluster));
    }
    g_autoptr(HomSelection) selection =
        hom_selection_new_rows(hom_document_get_analysis(self->document), (guint32 *) rows->data, rows->len);
    hom_document_select(self->document, selection, HOM_SELECT_REPLACE);
    if (gtk_bitset_get_size(self->selected) == 1)
        hom_document_reveal(self->document, NULL, FALSE);
    return TRUE;
}

static void selection_model_init(GtkSelectionModelInterface *interface)
{
    interface->is_selected = is_selected;
    interface->set_selection = set_selection;
}

static GtkBitset *find_selected(const HomSelection *selection, const HomCut *cut)
{
    GtkBitset *selected = gtk_bitset_new_empty();
    if (cut == NULL)
        return selected;

    /* Rows come in the order of the tree, so those of one cluster come together. */
    for (guint32 first = 0, end = 0; first < selection->n_rows; first = end) {
        guint32 cluster = cut->cluster_of_leaf[selection->rows[first]];
        while (end < selection->n_rows && cut->cluster_of_leaf[selection->rows[end]] == cluster)
            end++;
        if (end - first == hom_cut_size(cut, cluster) || end - first == selection->n_rows)
            gtk_bitset_add(selected, cluster);
    }
    return selected;
}

static void on_document_changed(gpointer data, HomChange changes)
{
    HomClusterModel *self = data;
    const HomCut *cut = hom_document_get_cut(self->document);
    guint old_count = self->count;
    GtkBitset *flipped = self->selected;

    self->count = cut != NULL ? cut->count : 0;
    self->selected = find_selected(hom_document_get_selection(self->document), cut);
    gtk_bitset_difference(flipped, self->selected);

    guint kept = MIN(old_count, self->count);
    if (old_count != self->count)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, old_count - kept, self->count - kept);
    guint first = gtk_bitset_get_minimum(flipped);
    if (first < kept)
        gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), first,
                                              MIN(gtk_bitset_get_maximum(flipped) + 1, kept) - first);
    gtk_bitset_unref(flipped);
}

static void hom_cluster_model_finalize(GObject *object)
{
    gtk_bitset_unref(HOM_CLUSTER_MODEL(object)->selected);
    G_OBJECT_CLASS(hom_cluster_model_parent_class)->finalize(object);
}

static void hom_cluster_model_class_init(HomClusterModelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_cluster_model_finalize;
}

static void hom_cluster_model_init(HomClusterModel *self)
{
    self->selected = gtk_bitset_new_empty();
}

GtkSelectionModel *hom_cluster_model_new(HomDocument *document)
{
    HomClusterModel *self = g_object_new(HOM_TYPE_CLUSTER_MODEL, NULL);
    self->document = document;
    hom_document_observe(document, HOM_CHANGE_CUT | HOM_CHANGE_SELECTION, on_document_changed, self);
    return GTK_SELECTION_MODEL(self);
}
