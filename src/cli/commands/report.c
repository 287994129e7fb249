#include "command.h"

#include <glib/gi18n.h>

#include "report/report.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    const HomAnalysis *analysis = invocation->analysis;
    const char *kind = hom_settings_get(invocation->settings, "kind");
    g_autoptr(HomCut) cut = hom_invocation_cut(invocation, analysis, error);
    if (cut == NULL)
        return FALSE;

    g_autoptr(HomProject) project = hom_project_new(analysis, invocation->settings, analysis->edits, cut,
                                                    NULL, hom_invocation_results(invocation));
    HomReportExtra extras = (g_str_equal(kind, "layers") ? HOM_REPORT_LAYERS : 0) |
                            (g_str_equal(kind, "enrichment") ? HOM_REPORT_ENRICHMENT : 0);
    return hom_report_write(project, extras, invocation->output, invocation->notes, invocation->work, error);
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
    .groups = {&hom_figure_options, &hom_tree_look_options, &hom_support_options, &hom_test_options,
               &hom_repeat_options, &hom_layer_options, &hom_network_look_options, &hom_enrichment_options},
    .run = run,
};
