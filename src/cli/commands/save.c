#include "command.h"

#include <glib/gi18n.h>

#include "base/error.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    if (!hom_project_is_project(invocation->output)) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("A project's name must end in %s."),
                    HOM_PROJECT_SUFFIX);
        return FALSE;
    }

    g_autoptr(HomAnalysis) analysis = hom_invocation_run_to(invocation, HOM_STAGE_TREE, error);
    g_autoptr(HomCut) cut = analysis != NULL ? hom_invocation_cut(invocation, analysis, error) : NULL;
    if (cut == NULL)
        return FALSE;

    /* Finished results belong to the vectors that they were computed on. */
    const HomProject *old = invocation->project;
    gboolean is_unchanged =
        old != NULL && old->analysis->vectors == analysis->vectors && old->analysis->tree == analysis->tree;
    g_autoptr(HomProject) project =
        hom_project_new(analysis, invocation->settings, hom_invocation_edits(invocation), cut,
                        is_unchanged ? old->view : NULL, is_unchanged ? old->results : NULL);
    return hom_project_save(project, invocation->output, invocation->work, error);
}

const HomCommand hom_command_save = {
    .name = "save",
    .summary = N_("Save the data, the settings and the tree as a project"),
    .description =
        N_("A project opens in the window, and stands for the network in every command, on any machine and "
           "without its input files. Options given with a project prevail over those that it holds.\n"
           "\n"
           "  homologue-cli save edges.csv --nodes nodes.csv --labels type -o brain.homologue\n"
           "  homologue-cli clusters brain.homologue --count 40"),
    .stage = HOM_STAGE_NETWORK,
    .needs_output = TRUE,
    .groups = {&hom_tree_look_options},
    .run = run,
};
