#include "command.h"

#include <glib/gi18n.h>

#include "figures/figures.h"

static gboolean check(const HomInvocation *invocation, GError **error)
{
    HomFigureFormat format;
    return hom_figures_check_path(invocation->settings, invocation->output, &format, error);
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomSnapshot) snapshot =
        hom_invocation_take_snapshot(invocation, invocation->analysis, TRUE, error);
    HomFigureSpec spec = hom_figures_read_spec(invocation->settings, invocation->notes);
    return snapshot != NULL &&
           hom_figures_write(snapshot, &spec, invocation->output, invocation->notes, invocation->work, error);
}

const HomCommand hom_command_figure = {
    .name = "figure",
    .summary = N_("Draw the tree, a test, the layers or the enriched branches"),
    .description =
        N_("Writes a figure as .pdf, .svg, .eps, .png or .tiff, at exactly the size asked for and with text "
           "that can be selected and edited. It warns, with a remedy, if names are left out or a journal's "
           "rule is broken.\n"
           "\n"
           "  homologue-cli figure web.graphml --labels type --strip class --highlight 1 -o tree.pdf\n"
           "  homologue-cli figure web.graphml --labels type --preset a4 --paginate -o every-name.pdf\n"
           "  homologue-cli figure web.graphml --kind null --groups class --preset plos -o null.tiff"),
    .stage = HOM_STAGE_TREE,
    .needs_output = TRUE,
    .groups = {&hom_figure_options, &hom_tree_look_options, &hom_stability_options, &hom_test_options,
               &hom_repeat_options, &hom_layer_options, &hom_network_look_options, &hom_enrichment_options},
    .check = check,
    .run = run,
};
