#include "pages/tree-page-private.h"

#include <glib/gi18n.h>

#include "model/exploring.h"

/* More leaves than this cannot all be pointed out on any page. */
#define MOST_CALL_OUTS 200

static gboolean is_branch_selected(gpointer owner)
{
    const HomSelection *selection = hom_document_get_selection(HOM_TREE_PAGE(owner)->document);
    return selection && selection->branch != HOM_NONE;
}

static void cut_here(gpointer owner)
{
    HomTreePage *self = owner;
    const HomSelection *selection = hom_document_get_selection(self->document);
    const HomTree *tree = selection->analysis->tree;
    guint32 parent = MIN(tree->parents[selection->branch], hom_tree_root(tree));
    hom_tree_page_cut_at(self, hom_tree_height(tree, selection->branch), hom_tree_height(tree, parent));
}

static void highlight(gpointer owner)
{
    hom_exploring_toggle_mark(HOM_TREE_PAGE(owner)->document);
}

static gboolean is_few_selected(gpointer owner)
{
    const HomSelection *selection = hom_document_get_selection(HOM_TREE_PAGE(owner)->document);
    return selection && selection->n_rows <= MOST_CALL_OUTS;
}

static void call_out(gpointer owner)
{
    HomTreePage *self = owner;
    const HomSelection *selection = hom_document_get_selection(self->document);
    g_autofree const char **ids = g_new0(const char *, selection->n_rows + 1);
    for (guint32 i = 0; i < selection->n_rows; i++)
        ids[i] = selection->analysis->vectors->rows->ids[selection->rows[i]];
    hom_document_toggle_values(self->document, HOM_OPTION_CALL_OUT, ids);
}

static gboolean has_marks(gpointer owner)
{
    return hom_exploring_has_marks(HOM_TREE_PAGE(owner)->document);
}

static void clear_marks(gpointer owner)
{
    hom_exploring_clear_marks(HOM_TREE_PAGE(owner)->document);
}

static void turn(gpointer owner)
{
    HomDocument *document = HOM_TREE_PAGE(owner)->document;
    gboolean across =
        g_str_equal(hom_settings_get(hom_document_get_settings(document), HOM_OPTION_ORIENTATION), "across");
    hom_document_set_option(document, HOM_OPTION_ORIENTATION, across ? NULL : "across");
}

static void toggle_heatmap(gpointer owner)
{
    hom_document_toggle_values(HOM_TREE_PAGE(owner)->document, HOM_OPTION_HIDE,
                               (const char *const[]){"heatmap", NULL});
}

static void open_menu(HomTreePage *self, GtkMenuButton *button)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_menu_button_popup(button);
}

static void choose_look(gpointer owner)
{
    open_menu(owner, HOM_TREE_PAGE(owner)->look_button);
}

static void choose_strips(gpointer owner)
{
    open_menu(owner, HOM_TREE_PAGE(owner)->strips_button);
}

static const HomAction table[] = {
    {"call-out", N_("Point Out in the Picture"), "p", HOM_MENU_SELECTION, HOM_NEEDS_SELECTION, call_out,
     is_few_selected},
    {NULL, N_("Previous or Next Leaf or Branch"), "Up Down", HOM_MENU_SELECTION},
    {NULL, N_("Previous or Next Cluster"), "<Control>Up <Control>Down", HOM_MENU_SELECTION},
    {NULL, N_("Towards the Root or the Leaves"), "Left Right", HOM_MENU_SELECTION},
    {NULL, N_("Extend the Selection"), "<Shift>Up <Shift>Down", HOM_MENU_SELECTION},
    {"cut-here", N_("Cut Just Above This Branch"), "c", HOM_MENU_CLUSTERS, HOM_NEEDS_SELECTION, cut_here,
     is_branch_selected},
    {"highlight", N_("Highlight with a Mark"), "x", HOM_MENU_CLUSTERS, HOM_NEEDS_CLUSTER, highlight},
    {"turn-tree", N_("Turn the Tree"), "o", HOM_MENU_VIEW, HOM_NEEDS_TREE, turn},
    {"toggle-heatmap", N_("Show or Hide the Heatmap"), "h", HOM_MENU_VIEW, HOM_NEEDS_TREE, toggle_heatmap},
    {"tree-strips", N_("Choose Strips…"), "a", HOM_MENU_VIEW, HOM_NEEDS_TREE, choose_strips},
    {"tree-look", N_("Change How the Tree Is Drawn…"), "v", HOM_MENU_VIEW, HOM_NEEDS_TREE, choose_look},
    {"clear-marks", N_("Remove Marks and Pointers"), "<Shift>x", HOM_MENU_VIEW, HOM_NEEDS_TREE, clear_marks,
     has_marks},
    {NULL, N_("Scroll the Heatmap's Columns"), "<Shift>Left <Shift>Right", HOM_MENU_VIEW},
    {NULL, N_("Zoom the Heatmap's Columns"), "<Control>Left <Control>Right", HOM_MENU_VIEW},
    {NULL},
};

void hom_tree_page_add_actions(HomTreePage *self, HomActions *actions)
{
    hom_actions_add(actions, table, self);
}
