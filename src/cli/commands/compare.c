#include "command.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "results/comparison/comparison.h"

/* Opens a project or a network as any command would, with the options of the command line over it. */
static HomCut *open_and_cut(const HomInvocation *invocation, const char *path, HomAnalysis **analysis,
                            GError **error)
{
    g_autoptr(HomSnapshot) project = NULL;
    g_autoptr(HomSettings) settings = hom_invocation_open(invocation, path, &project, error);
    if (settings == NULL)
        return NULL;

    HomInvocation side = *invocation;
    side.settings = settings;
    side.project = project;
    *analysis = hom_invocation_run_to(&side, HOM_STAGE_TREE, error);
    return *analysis != NULL ? hom_invocation_cut(&side, *analysis, error) : NULL;
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    const char *const *files = invocation->files;
    if (g_strv_length((GStrv) files) != 2) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Name the two projects to compare."));
        return FALSE;
    }

    g_autoptr(HomAnalysis) first = NULL;
    g_autoptr(HomAnalysis) second = NULL;
    g_autoptr(HomCut) first_cut = open_and_cut(invocation, files[0], &first, error);
    g_autoptr(HomCut) second_cut =
        first_cut != NULL ? open_and_cut(invocation, files[1], &second, error) : NULL;
    if (second_cut == NULL)
        return FALSE;

    g_autoptr(HomPinned) pinned = hom_pinned_new(first, first_cut);
    g_autoptr(HomComparison) comparison = hom_comparison_new(pinned, second->vectors->rows, second_cut);
    if (comparison->n_shared == 0) {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_INPUT,
                            _("The two trees have no node in common. Nodes are matched by their ids."));
        return FALSE;
    }
    if (hom_invocation_wants_table(invocation))
        return hom_comparison_write_table(comparison, invocation->output, error);
    return hom_invocation_write_json(invocation, hom_comparison_to_json(comparison), error);
}

const HomCommand hom_command_compare = {
    .name = "compare",
    .summary = N_("Compare the clusters of two projects"),
    .description = N_("Matches the nodes by id, and writes JSON: adjusted_rand_index (1 for the same "
                      "clusters, about 0 by chance), the number of nodes in both, and the nodes that moved. "
                      "With -o FILE.csv, .tsv or .xlsx it writes a line per node: id, cluster_a, cluster_b, "
                      "moved. Other options apply to both sides, which may also be networks.\n"
                      "\n"
                      "  homologue-cli compare by-type.homologue by-class.homologue"),
    .files = "A.homologue B.homologue",
    .formats = ".json .csv .tsv .xlsx",
    .run = run,
};
