#include "command.h"

#include <glib/gi18n.h>

#include "report/folder.h"
#include "report/report.h"

static gboolean check(const HomInvocation *invocation, GError **error)
{
    HomReportFolder *folder = hom_report_folder_open(invocation->output, invocation->work, error);
    if (folder != NULL)
        hom_report_folder_free(folder);
    return folder != NULL;
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomSnapshot) snapshot =
        hom_invocation_take_snapshot(invocation, invocation->analysis, TRUE, error);
    return snapshot != NULL &&
           hom_report_write(snapshot, FALSE, invocation->output, invocation->notes, invocation->work, error);
}

const HomCommand hom_command_report = {
    .name = "report",
    .summary = N_("Write a folder with figures, tables, captions, methods and the project"),
    .description = N_("Open index.html in the folder to see it all. commands.sh there makes the same tables "
                      "again. A project's finished results are included. --groups adds a test; --kind layers "
                      "or --from the layers; --kind enrichment or --calibrate the enriched branches. The "
                      "folder must be new, empty, or an earlier report; no file of yours is ever replaced.\n"
                      "\n"
                      "  homologue-cli report web.graphml --labels type --strip class --groups class "
                      "--groups @layer -o report\n"
                      "  homologue-cli report web.homologue --preset nature-2 -o report"),
    .stage = HOM_STAGE_TREE,
    .needs_output = TRUE,
    .writes_folder = TRUE,
    .groups = {&hom_figure_options, &hom_tree_look_options, &hom_stability_options, &hom_test_options,
               &hom_repeat_options, &hom_layer_options, &hom_network_look_options, &hom_enrichment_options},
    .check = check,
    .run = run,
};
