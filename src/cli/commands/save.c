#include "command.h"

#include <glib/gi18n.h>

#include "base/error.h"

static gboolean check(const HomInvocation *invocation, GError **error)
{
    if (hom_project_is_project(invocation->output))
        return TRUE;
    g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("A project's name must end in %s."), HOM_PROJECT_SUFFIX);
    return FALSE;
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomSnapshot) project =
        hom_invocation_take_snapshot(invocation, invocation->analysis, TRUE, error);
    return project != NULL && hom_project_save(project, invocation->output, invocation->work, error);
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
    .stage = HOM_STAGE_TREE,
    .needs_output = TRUE,
    .groups = {&hom_tree_look_options},
    .check = check,
    .run = run,
};
