/* The actions on the history, the selection and the clusters. */

#include <glib/gi18n.h>

#include "dialogs/id-list-dialog.h"
#include "dialogs/name-dialog.h"
#include "model/exploring.h"
#include "pipeline/wording.h"
#include "shell/window-private.h"

static HomDocument *document_of(gpointer window)
{
    return HOM_WINDOW(window)->document;
}

static void undo(gpointer self)
{
    hom_document_undo(document_of(self));
}

static gboolean can_undo(gpointer self)
{
    return hom_document_can_undo(document_of(self));
}

static void redo(gpointer self)
{
    hom_document_redo(document_of(self));
}

static gboolean can_redo(gpointer self)
{
    return hom_document_can_redo(document_of(self));
}

static void select_all(gpointer self)
{
    HomDocument *document = document_of(self);
    hom_exploring_select_branch(document, hom_tree_root(hom_document_get_cut(document)->tree));
}

static void select_nothing(gpointer self)
{
    hom_document_select(document_of(self), NULL, HOM_SELECT_REPLACE);
}

static gboolean has_selected_nodes(gpointer self)
{
    return hom_document_get_selection(document_of(self))->n_nodes > 0;
}

static void step_cluster(HomDocument *document, int step)
{
    hom_exploring_step_cluster(document, step);
    hom_document_reveal(document, NULL, FALSE);
}

static void next_cluster(gpointer self)
{
    step_cluster(document_of(self), 1);
}

static void previous_cluster(gpointer self)
{
    step_cluster(document_of(self), -1);
}

static void select_cluster(gpointer self)
{
    HomDocument *document = document_of(self);
    hom_exploring_select_branch(
        document, hom_document_get_cut(document)->clusters[hom_exploring_get_cluster(document)].root);
}

static void zoom_to_selection(gpointer self)
{
    hom_document_reveal(document_of(self), NULL, TRUE);
}

/* One on each line: the rows in the order of the tree, and then the nodes outside it. */
static void copy_selection(HomWindow *self, gboolean as_ids)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    const HomNetwork *network = selection->analysis->network;
    const HomRows *rows = selection->analysis->vectors->rows;
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(selection->n_nodes, NULL, TRUE);

    for (guint32 i = 0; i < selection->n_rows; i++) {
        guint32 row = selection->rows[i];
        g_ptr_array_add(lines, (gpointer) (as_ids || rows->merged
                                               ? rows->ids[row]
                                               : hom_wording_node_name(network, hom_rows_node(rows, row))));
    }
    for (guint32 i = 0; i < selection->n_nodes; i++) {
        guint32 node = selection->nodes[i];
        if (rows->row_of_node[node] == HOM_NONE)
            g_ptr_array_add(lines, (gpointer) (as_ids ? network->ids->strings[node]
                                                      : hom_wording_node_name(network, node)));
    }

    g_autofree char *text = g_strjoinv("\n", (GStrv) lines->pdata);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
    hom_document_tell(self->document,
                      as_ids ? ngettext("%'u id copied", "%'u ids copied", lines->len)
                             : ngettext("%'u name copied", "%'u names copied", lines->len),
                      lines->len);
}

static void copy_names(gpointer self)
{
    copy_selection(self, FALSE);
}

static void copy_ids(gpointer self)
{
    copy_selection(self, TRUE);
}

static void cluster_alone(gpointer self)
{
    hom_exploring_cluster_alone(document_of(self));
}

static gboolean can_cluster_alone(gpointer self)
{
    const HomSelection *selection = hom_document_get_selection(document_of(self));
    return selection->n_rows > 1 && selection->n_rows < selection->analysis->tree->n_leaves;
}

static void cluster_list(gpointer self)
{
    hom_id_list_dialog_present(self, document_of(self));
}

static void go_back(gpointer self)
{
    hom_exploring_go_back(document_of(self));
}

static gboolean can_go_back(gpointer self)
{
    return hom_exploring_can_go_back(document_of(self));
}

static void name_cluster(gpointer self)
{
    hom_name_dialog_present(self, document_of(self));
}

static void split(gpointer self)
{
    hom_exploring_split(document_of(self));
}

static gboolean can_split(gpointer self)
{
    HomDocument *document = document_of(self);
    return hom_cut_size(hom_document_get_cut(document), hom_exploring_get_cluster(document)) > 1;
}

static void merge(gpointer self)
{
    hom_exploring_merge(document_of(self));
}

static gboolean can_merge(gpointer self)
{
    return hom_document_get_cut(document_of(self))->count > 1;
}

static void clear_splits(gpointer self)
{
    hom_exploring_clear_splits_and_merges(document_of(self));
}

static gboolean has_splits(gpointer self)
{
    return hom_document_get_edits(document_of(self))->branches->len > 0;
}

static const HomAction history_actions[] = {
    {"undo", N_("Undo"), "<Control>z", HOM_MENU_EDIT, HOM_NEEDS_NETWORK, undo, can_undo, .repeats = TRUE},
    {"redo", N_("Redo"), "<Control><Shift>z <Control>y", HOM_MENU_EDIT, HOM_NEEDS_NETWORK, redo, can_redo,
     .repeats = TRUE},
    {0},
};

static const HomAction picking_actions[] = {
    {"select-all", N_("Select All"), "<Control>a", HOM_MENU_EDIT, HOM_NEEDS_TREE, select_all},
    {"select-nothing", N_("Select Nothing"), "<Control><Shift>a Escape", HOM_MENU_EDIT, HOM_NEEDS_TREE,
     select_nothing, has_selected_nodes, .repeats = TRUE},
    {"next-cluster", N_("Select the Next Cluster"), "period", HOM_MENU_EDIT, HOM_NEEDS_TREE, next_cluster,
     .repeats = TRUE},
    {"previous-cluster", N_("Select the Previous Cluster"), "comma", HOM_MENU_EDIT, HOM_NEEDS_TREE,
     previous_cluster, .repeats = TRUE},
    {0},
};

static const HomAction selection_actions[] = {
    {"zoom-to-selection", N_("Zoom to the Selection"), "z", HOM_MENU_SELECTION, HOM_NEEDS_SELECTION,
     zoom_to_selection},
    {"select-cluster", N_("Select Its Whole Cluster"), "w", HOM_MENU_SELECTION, HOM_NEEDS_CLUSTER,
     select_cluster},
    {"copy-names", N_("Copy Names"), "<Control>c", HOM_MENU_SELECTION, HOM_NEEDS_TREE, copy_names,
     has_selected_nodes},
    {"copy-ids", N_("Copy Ids"), "<Control><Alt>c", HOM_MENU_SELECTION, HOM_NEEDS_TREE, copy_ids,
     has_selected_nodes},
    {"cluster-alone", N_("Cluster the Selection Alone"), "<Control>Return", HOM_MENU_SELECTION,
     HOM_NEEDS_SELECTION, cluster_alone, can_cluster_alone},
    {"go-back", N_("Back to the Larger Tree"), "<Alt>Left", HOM_MENU_SELECTION, HOM_NEEDS_NETWORK, go_back,
     can_go_back},
    {0},
};

static const HomAction cluster_actions[] = {
    {"name-cluster", N_("Name the Cluster…"), "F2", HOM_MENU_CLUSTERS, HOM_NEEDS_CLUSTER, name_cluster},
    {"split-cluster", N_("Split the Cluster"), "s", HOM_MENU_CLUSTERS, HOM_NEEDS_CLUSTER, split, can_split},
    {"merge-cluster", N_("Merge with Its Sibling"), "m", HOM_MENU_CLUSTERS, HOM_NEEDS_CLUSTER, merge,
     can_merge},
    {"clear-splits", N_("Clear Splits and Merges"), "<Shift>m", HOM_MENU_CLUSTERS, HOM_NEEDS_TREE,
     clear_splits, has_splits},
    {"cluster-list", N_("Cluster a List of Nodes…"), "<Control><Shift>l", HOM_MENU_ANALYSE, HOM_NEEDS_NETWORK,
     cluster_list},
    {0},
};

void hom_window_add_editing_actions(HomWindow *self)
{
    hom_actions_add(self->actions, history_actions, self);
    hom_actions_add(self->actions, picking_actions, self);
    hom_actions_add(self->actions, selection_actions, self);
    hom_actions_add(self->actions, cluster_actions, self);
    g_object_bind_property(g_action_map_lookup_action(G_ACTION_MAP(self), "go-back"), "enabled",
                           self->back_button, "visible", G_BINDING_SYNC_CREATE);
}
