/* The Export menu: the page's figure, every table and tree, and the report. */

#include <glib/gi18n.h>

#include "dialogs/export-dialog.h"
#include "report/report.h"
#include "shell/window-private.h"
#include "tables/tables.h"

/* Returns the order, which may be changed until the user has answered. */
static HomOrder *export_file(HomWindow *self, const char *title, const char *subject, HomWriteFunc write,
                             const char *extensions)
{
    HomOrder *order = hom_order_new(self->document, HOM_FIGURE_KIND_TREE, HOM_FOR_EXPORT);
    hom_exporter_ask_and_write(self->exporter, order, write, title, subject, extensions);
    return order;
}

/* NULL, and the user is told, if the page has nothing. */
static HomOrder *order_page(HomWindow *self, gboolean for_table)
{
    g_autoptr(HomOrder) order = hom_order_new(self->document, HOM_FIGURE_KIND_TREE, HOM_FOR_EXPORT);
    if (hom_page_describe(hom_window_get_page(self), order, for_table))
        return g_steal_pointer(&order);
    hom_document_tell(self->document, for_table ? _("This page has no table to export yet")
                                                : _("This page has no picture to export yet"));
    return NULL;
}

/* Figures */

static void export_figure(gpointer window)
{
    HomOrder *order = order_page(window, FALSE);
    if (order != NULL)
        hom_export_dialog_present(window, HOM_WINDOW(window)->exporter, order);
}

static void copy_figure(gpointer window)
{
    HomExporter *exporter = HOM_WINDOW(window)->exporter;
    g_autoptr(HomOrder) order = order_page(window, FALSE);
    if (order != NULL)
        hom_exporter_copy_figure(exporter, hom_exporter_apply_choices(exporter, order));
}

/* Tables */

static gboolean write_clusters(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    const HomSnapshot *snapshot = order->snapshot;
    HomClusterTableOptions options = {
        .chosen = order->spec.scope == HOM_SCOPE_SELECTION ? order->spec.selection->has_row : NULL,
        .with_attributes = TRUE,
        .stability = hom_snapshot_get(snapshot, HOM_RESULT_STABILITY),
        .settings = snapshot->settings,
        .work = work,
    };
    return hom_tables_write_clusters(snapshot->analysis, snapshot->cut, &options, path, error);
}

static void export_clusters(gpointer window)
{
    export_file(window, _("Export Clusters"), _("clusters"), write_clusters, HOM_TABLE_FORMATS);
}

static void export_selection(gpointer window)
{
    export_file(window, _("Export Selected Nodes"), _("selection"), write_clusters, HOM_TABLE_FORMATS)
        ->spec.scope = HOM_SCOPE_SELECTION;
}

static void export_graphml(gpointer window)
{
    export_file(window, _("Export Network"), _("clusters"), write_clusters, "graphml");
}

static gboolean write_mean_vectors(const HomOrder *order, const char *path, const HomWork *work,
                                   GError **error)
{
    return hom_tables_write_mean_vectors(order->snapshot->analysis, order->snapshot->cut, path, error);
}

static void export_mean_vectors(gpointer window)
{
    export_file(window, _("Export Cluster Profiles"), _("profiles"), write_mean_vectors, HOM_TABLE_FORMATS);
}

/* The table has a window of its own, in which the attribute is chosen and from which it is exported. */
static void export_make_up(gpointer window)
{
    g_action_group_activate_action(window, "make-up-table", NULL);
}

static gboolean has_attributes(gpointer window)
{
    return hom_document_get_analysis(hom_window_get_document(window))->network->node_attributes->len > 0;
}

static gboolean write_vectors(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return hom_tables_write_vectors(order->snapshot->analysis, path, work, error);
}

static void export_vectors(gpointer window)
{
    export_file(window, _("Export Node Profiles"), _("vectors"), write_vectors, HOM_TABLE_FORMATS);
}

static gboolean write_page_table(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return hom_figures_write_table(order->snapshot, &order->spec, path, work, error);
}

static void export_page_table(gpointer window)
{
    HomOrder *order = order_page(window, TRUE);
    if (order != NULL)
        hom_exporter_ask_and_write(HOM_WINDOW(window)->exporter, order, write_page_table, _("Export Table"),
                                   hom_figures_table_word(order->spec.kind), HOM_TABLE_FORMATS);
}

static gboolean write_tree(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    return hom_tables_write_tree(order->snapshot->analysis, path, error);
}

static void export_newick(gpointer window)
{
    export_file(window, _("Export Tree"), _("tree"), write_tree, "nwk");
}

static void export_linkage(gpointer window)
{
    export_file(window, _("Export Tree"), _("linkage"), write_tree, HOM_TABLE_FORMATS);
}

/* The report */

static gboolean write_report(const HomOrder *order, const char *path, const HomWork *work, GError **error)
{
    g_autoptr(HomSnapshot) project = hom_snapshot_copy(order->snapshot, order->spec.settings);
    if (hom_report_write(project, order->spec.kind == HOM_FIGURE_KIND_LAYERS, path, NULL, work, error))
        return TRUE;
    g_prefix_error(error, "%s ", _("No report was written."));
    return FALSE;
}

/* Its words must describe the tree that it shows. */
static gboolean is_current(gpointer window)
{
    return hom_document_is_current(hom_window_get_document(window));
}

static void export_report(gpointer window)
{
    HomWindow *self = window;
    json_t *has_layers = hom_document_get_view(self->document, "layers"); /* if the Network page was seen */
    g_autoptr(HomOrder) plain = hom_order_new(
        self->document, json_is_boolean(has_layers) ? HOM_FIGURE_KIND_LAYERS : HOM_FIGURE_KIND_TREE,
        HOM_FOR_COMMAND);
    HomOrder *order = hom_exporter_apply_choices(self->exporter, plain);

    hom_snapshot_free(order->snapshot);
    order->snapshot = hom_document_to_project(self->document);
    hom_settings_set(order->spec.settings, HOM_OPTION_KIND, json_is_true(has_layers) ? "layers" : NULL, NULL);
    /* The Tests page's controls may name a test that was never run. */
    hom_settings_set(order->spec.settings, HOM_OPTION_GROUPS, NULL, NULL);
    hom_exporter_ask_and_write(self->exporter, order, write_report, _("Name the Report’s Folder"),
                               _("report"), NULL);
}

static const HomAction figure_actions[] = {
    {"export-figure", N_("Figure…"), "<Control>e", HOM_MENU_EXPORT, HOM_NEEDS_TREE, export_figure},
    {"copy-figure", N_("Copy Figure"), "<Alt><Shift>c", HOM_MENU_EXPORT, HOM_NEEDS_TREE, copy_figure},
    {NULL},
};

static const HomAction table_actions[] = {
    {"export-clusters", N_("Clusters, with All Attributes…"), "<Control><Shift>e", HOM_MENU_EXPORT,
     HOM_NEEDS_TREE, export_clusters},
    {"export-selection", N_("Selected Nodes…"), "<Alt><Shift>s", HOM_MENU_EXPORT, HOM_NEEDS_SELECTION,
     export_selection},
    {"export-make-up", N_("Clusters by Attribute…"), "<Alt><Shift>a", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
     export_make_up, has_attributes},
    {"export-profiles", N_("Cluster Profiles…"), "<Alt><Shift>p", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
     export_mean_vectors},
    {"export-vectors", N_("Node Profiles (Vectors)…"), "<Alt><Shift>v", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
     export_vectors},
    {"export-table", N_("This Page’s Table…"), "<Alt><Shift>t", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
     export_page_table},
    {NULL},
};

static const HomAction tree_actions[] = {
    {"export-newick", N_("Tree as Newick…"), "<Alt><Shift>n", HOM_MENU_EXPORT, HOM_NEEDS_TREE, export_newick},
    {"export-linkage", N_("Tree as Linkage Table…"), "<Alt><Shift>l", HOM_MENU_EXPORT, HOM_NEEDS_TREE,
     export_linkage},
    {"export-graphml", N_("Network for Cytoscape or Gephi…"), "<Alt><Shift>g", HOM_MENU_EXPORT,
     HOM_NEEDS_TREE, export_graphml},
    {NULL},
};

static const HomAction report_actions[] = {
    {"export-report", N_("Report…"), "<Alt><Shift>r", HOM_MENU_EXPORT, HOM_NEEDS_TREE, export_report,
     is_current},
    {NULL},
};

void hom_window_add_export_actions(HomWindow *self)
{
    const HomAction *sections[] = {figure_actions, table_actions, tree_actions, report_actions};

    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
        hom_actions_add(self->actions, sections[i], self);
}
