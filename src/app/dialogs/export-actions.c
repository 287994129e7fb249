#include "dialogs/export-actions.h"

#include <glib/gi18n.h>

#include "dialogs/export-dialog.h"
#include "report/report.h"
#include "tables/tables.h"
#include "widgets/file-chooser.h"

#define EXPORTER_KEY "hom-exporter"
#define PENDING_KEY "hom-pending-export"
#define TABLE_FORMATS "csv xlsx tsv"

/* The document as it was when the user asked, for a job to write from. */
typedef struct {
    HomProject *project;
    HomSelection *selection; /* or NULL for all rows */
    HomReportExtra extras;
} Snapshot;

static void free_snapshot(gpointer data)
{
    Snapshot *snapshot = data;

    hom_project_free(snapshot->project);
    g_clear_pointer(&snapshot->selection, hom_selection_unref);
    g_free(snapshot);
}

static HomExporter *get_exporter(gpointer window)
{
    return g_object_get_data(window, EXPORTER_KEY);
}

static void on_file_chosen(gpointer window, const char *const *paths)
{
    HomTableOffer *file = g_object_steal_data(window, PENDING_KEY);
    if (file != NULL)
        hom_exporter_write(get_exporter(window), file, paths[0]);
}

/* Takes over `file`. */
static void ask_where(HomWindow *window, const char *title, HomTableOffer *file, const char *extensions)
{
    g_autofree char *name = hom_exporter_suggest_name(get_exporter(window), file->name);

    g_object_set_data_full(G_OBJECT(window), PENDING_KEY, file, (GDestroyNotify) hom_table_offer_free);
    hom_file_chooser_save(GTK_WIDGET(window), title, name, extensions, on_file_chosen, window);
}

void hom_export_table_of_dialog(GtkWindow *dialog, HomTableOffer *table)
{
    ask_where(HOM_WINDOW(gtk_window_get_transient_for(dialog)), _("Export Table"), table, TABLE_FORMATS);
}

/* Returns the snapshot, to which more may be added until the user has answered. */
static Snapshot *export_snapshot(HomWindow *window, const char *title, const char *name, HomWriteFunc write,
                                 const char *extensions)
{
    Snapshot *snapshot = g_new0(Snapshot, 1);

    snapshot->project = hom_document_to_project(hom_window_get_document(window));
    ask_where(window, title, hom_table_offer_new(name, write, snapshot, free_snapshot), extensions);
    return snapshot;
}

/* Figures */

static HomFigureSource *find_figure(HomWindow *window)
{
    HomDocument *document = hom_window_get_document(window);
    HomFigureOffer *offer = hom_page_offer_figure(hom_window_get_page(window));

    if (offer != NULL)
        return hom_figure_source_new(offer, hom_document_get_selection(document));
    hom_document_tell(document, _("This page has no picture to export yet"));
    return NULL;
}

static void export_figure(gpointer window)
{
    g_autoptr(HomFigureSource) source = find_figure(window);
    if (source != NULL)
        hom_export_dialog_present(window, get_exporter(window), source);
}

static void copy_figure(gpointer window)
{
    g_autoptr(HomFigureSource) source = find_figure(window);
    if (source != NULL)
        hom_figure_order_copy(hom_exporter_order_figure(get_exporter(window), source),
                              hom_window_get_document(window));
}

/* Tables */

static gboolean write_clusters(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const Snapshot *snapshot = data;
    const HomProject *project = snapshot->project;
    g_autoptr(HomCutStability) stability = hom_cut_stability_from_json(
        json_object_get(project->results, HOM_STABILITY_KEY), project->analysis, project->cut);
    HomClusterTableOptions options = {
        .chosen = snapshot->selection != NULL ? snapshot->selection->has_row : NULL,
        .with_attributes = TRUE,
        .stability = stability,
        .settings = project->settings,
        .work = work,
    };

    return hom_tables_write_clusters(project->analysis, project->cut, &options, path, error);
}

static void export_clusters(gpointer window)
{
    export_snapshot(window, _("Export Clusters"), _("clusters"), write_clusters, TABLE_FORMATS);
}

static void export_selection(gpointer window)
{
    export_snapshot(window, _("Export Selected Nodes"), _("selection"), write_clusters, TABLE_FORMATS)
        ->selection = hom_selection_ref(hom_document_get_selection(hom_window_get_document(window)));
}

static void export_graphml(gpointer window)
{
    export_snapshot(window, _("Export Network"), _("clusters"), write_clusters, "graphml");
}

static gboolean write_mean_vectors(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const HomProject *project = ((Snapshot *) data)->project;
    return hom_tables_write_mean_vectors(project->analysis, project->cut, path, error);
}

static void export_mean_vectors(gpointer window)
{
    export_snapshot(window, _("Export Cluster Profiles"), _("profiles"), write_mean_vectors, TABLE_FORMATS);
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

static gboolean write_vectors(gpointer data, const char *path, const HomWork *work, GError **error)
{
    return hom_tables_write_vectors(((Snapshot *) data)->project->analysis, path, work, error);
}

static void export_vectors(gpointer window)
{
    export_snapshot(window, _("Export Node Profiles"), _("vectors"), write_vectors, TABLE_FORMATS);
}

static void export_page_table(gpointer window)
{
    HomTableOffer *offer = hom_page_offer_table(hom_window_get_page(window));

    if (offer != NULL)
        ask_where(window, _("Export Table"), offer, TABLE_FORMATS);
    else
        hom_document_tell(hom_window_get_document(window), _("This page has no table to export yet"));
}

static gboolean write_tree(gpointer data, const char *path, const HomWork *work, GError **error)
{
    return hom_tables_write_tree(((Snapshot *) data)->project->analysis, path, error);
}

static void export_newick(gpointer window)
{
    export_snapshot(window, _("Export Tree"), _("tree"), write_tree, "nwk");
}

static void export_linkage(gpointer window)
{
    export_snapshot(window, _("Export Tree"), _("linkage"), write_tree, TABLE_FORMATS);
}

/* The report */

static gboolean write_report(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const Snapshot *snapshot = data;
    return hom_report_write(snapshot->project, snapshot->extras, path, NULL, work, error);
}

/* Its words must describe the tree that it shows. */
static gboolean is_current(gpointer window)
{
    return hom_document_is_current(hom_window_get_document(window));
}

static void export_report(gpointer window)
{
    HomDocument *document = hom_window_get_document(window);
    Snapshot *snapshot =
        export_snapshot(window, _("Name the Report’s Folder"), _("report"), write_report, NULL);
    g_autoptr(HomSettings) settings = snapshot->project->settings;

    /* The Tests page's controls may name a test that was never run. */
    snapshot->project->settings = hom_exporter_apply_choices(get_exporter(window), settings);
    hom_settings_set(snapshot->project->settings, HOM_OPTION_GROUPS, NULL, NULL);
    if (json_is_true(hom_document_get_view(document, "layers")))
        snapshot->extras |= HOM_REPORT_LAYERS;
    if (json_is_false(hom_document_get_view(document, "layers")))
        snapshot->extras |= HOM_REPORT_CLUSTER_LINKS;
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

void hom_export_actions_add(HomWindow *window)
{
    const HomAction *sections[] = {figure_actions, table_actions, tree_actions, report_actions};

    g_object_set_data_full(G_OBJECT(window), EXPORTER_KEY, hom_exporter_new(hom_window_get_document(window)),
                           g_object_unref);
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
        hom_actions_add(hom_window_get_actions(window), sections[i], window);
}
