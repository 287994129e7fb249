#include "command.h"

#include <glib/gi18n.h>

#include "results/layers/layering.h"

static gboolean run(const HomInvocation *invocation, GError **error)
{
    g_autoptr(HomLayers) layers =
        hom_layering_run(invocation->analysis, invocation->settings,
                         hom_settings_get_integer(invocation->settings, HOM_OPTION_RUNS), invocation->notes,
                         invocation->work, error);

    return layers != NULL && hom_layers_kind.write_table(layers, &(HomResultRequest){invocation->analysis},
                                                         HOM_NONE, invocation->output, error);
}

const HomCommand hom_command_layers = {
    .name = "layers",
    .summary = N_("Find how many steps each node is from the start of the network"),
    .description = N_(
        "Lets a signal spread from layer 0 along the edges, at random and many times over. Writes a table: "
        "id, mean_layer (the mean step that first reaches the node) and layer (that mean, rounded). Both "
        "are empty for a node that is never reached, or has no edge to another. In a food web, layers are "
        "close to trophic levels.\n"
        "\n"
        "  homologue-cli layers web.graphml\n"
        "  homologue-cli layers synapses.csv --nodes neurons.csv --from class=sensory"),
    .stage = HOM_STAGE_ADJACENCY,
    .groups = {&hom_layer_options, &hom_repeat_options},
    .formats = ".csv .tsv .xlsx",
    .run = run,
};
