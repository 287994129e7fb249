#include "command.h"

#include <glib/gi18n.h>

#include "table/table-writer.h"
#include "tables/tables.h"

static gboolean write_nodes(const HomInvocation *invocation, HomSnapshot *snapshot, GError **error)
{
    const HomSettings *settings = invocation->settings;
    const HomCutStability *stability = NULL;

    if (hom_settings_is_set(settings, HOM_OPTION_SUPPORT)) {
        stability = hom_snapshot_obtain(snapshot, HOM_RESULT_STABILITY, NULL, invocation->work, error);
        if (stability == NULL)
            return FALSE;
        g_autofree char *summary = hom_cut_stability_summarise(stability);
        hom_notes_add(invocation->notes, HOM_NOTE_INFO, "%s", summary);
    }
    HomClusterTableOptions options = {
        .with_attributes = hom_settings_get_flag(settings, HOM_OPTION_WITH_ATTRIBUTES),
        .with_links = hom_settings_get_flag(settings, HOM_OPTION_LINKS),
        .stability = stability,
        .settings = settings,
        .work = invocation->work,
        .notes = invocation->notes,
    };
    return hom_tables_write_clusters(snapshot->analysis, snapshot->cut, &options, invocation->output, error);
}

static gboolean check(const HomInvocation *invocation, GError **error)
{
    gboolean is_by_cluster = hom_settings_get_flag(invocation->settings, HOM_OPTION_PROFILES) ||
                             hom_settings_is_set(invocation->settings, HOM_OPTION_MAKE_UP);
    return !is_by_cluster || hom_table_writer_check_name(invocation->output, error);
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    const HomAnalysis *analysis = invocation->analysis;
    const HomSettings *settings = invocation->settings;
    g_autoptr(HomSnapshot) snapshot = hom_invocation_take_snapshot(invocation, analysis, TRUE, error);
    if (snapshot == NULL)
        return FALSE;

    if (hom_settings_get_flag(settings, HOM_OPTION_PROFILES))
        return hom_tables_write_mean_vectors(analysis, snapshot->cut, invocation->output, error);
    if (hom_settings_is_set(settings, HOM_OPTION_MAKE_UP))
        return hom_tables_write_make_up(analysis, snapshot->cut,
                                        hom_settings_get(settings, HOM_OPTION_MAKE_UP), invocation->output,
                                        error);
    return write_nodes(invocation, snapshot, error);
}

const HomCommand hom_command_clusters = {
    .name = "clusters",
    .summary = N_("Cut the tree, and write each node's cluster"),
    .description = N_(
        "Writes a table (CSV, .tsv or .xlsx): id, cluster, leaf_position (from 0) and labelled_share, the "
        "part of the node's edges that lead to labelled neighbours. Clusters are numbered from 1, "
        "largest first, as in the window and the figure. With -o FILE.graphml it writes the network with "
        "clusters, colours and layers added, for Cytoscape or Gephi.\n"
        "\n"
        "  homologue-cli clusters web.graphml --labels type --cut 0.2\n"
        "  homologue-cli clusters edges.csv --nodes nodes.csv --count 12 --with-attributes -o clusters.xlsx"),
    .stage = HOM_STAGE_TREE,
    .groups = {&hom_cluster_table_options, &hom_stability_options},
    .formats = ".csv .tsv .xlsx .graphml",
    .check = check,
    .run = run,
};
