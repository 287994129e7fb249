#include "command.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "results/test/test-tables.h"
#include "results/test/testing.h"
#include "table/table-writer.h"

static gboolean check(const HomInvocation *invocation, GError **error)
{
    if (hom_settings_is_set(invocation->settings, HOM_OPTION_SHARD) &&
        (hom_settings_get_flag(invocation->settings, HOM_OPTION_BY_NODE) ||
         hom_invocation_wants_table(invocation))) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE,
                            _("A shard is written as JSON, for “merge”. Ask for a table when you merge."));
        return FALSE;
    }
    return !hom_settings_get_flag(invocation->settings, HOM_OPTION_BY_NODE) ||
           hom_table_writer_check_name(invocation->output, error);
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    const HomSettings *settings = invocation->settings;
    gboolean by_node = hom_settings_get_flag(settings, HOM_OPTION_BY_NODE);
    gboolean of_clusters = g_strcmp0(hom_settings_get(settings, HOM_OPTION_GROUPS), HOM_CLUSTER_GROUPS) == 0;
    g_autoptr(HomAnalysis) analysis =
        hom_invocation_run_to(invocation, of_clusters ? HOM_STAGE_TREE : HOM_STAGE_VECTORS, error);
    g_autoptr(HomSnapshot) snapshot =
        analysis != NULL ? hom_invocation_take_snapshot(invocation, analysis, of_clusters, error) : NULL;
    if (snapshot == NULL)
        return FALSE;

    HomResultRequest request =
        hom_snapshot_request(snapshot, HOM_RESULT_TESTS, invocation->notes, invocation->work);
    g_autoptr(HomTestResult) result = hom_testing_run(&request, by_node, error);
    if (result == NULL)
        return FALSE;
    return by_node ? hom_test_tables_write_silhouettes(result, invocation->output, error)
                   : hom_invocation_write_test(invocation, result, error);
}

const HomCommand hom_command_test = {
    .name = "test",
    .summary = N_("Test whether nodes of the same group have similar neighbours"),
    .description =
        N_("Scores the groups by their silhouette, from -1 to 1, and again on randomised networks. Writes "
           "JSON: observed, p, runs, null_mean, null_sd, effect (in standard deviations), scores (in run "
           "order) and each group's silhouettes. With -o FILE.csv, .tsv or .xlsx it writes one line of a "
           "table.\n"
           "\n"
           "  homologue-cli test web.graphml --labels type --groups class\n"
           "  homologue-cli test web.graphml --labels type --groups @layer --null edges --runs 10000"),
    .stage = HOM_STAGE_VECTORS,
    .groups = {&hom_test_options, &hom_repeat_options, &hom_layer_options},
    .formats = ".json .csv .tsv .xlsx",
    .check = check,
    .run = run,
};
