#include "command.h"

#include <glib/gi18n.h>

static json_t *describe_attribute(const HomAttribute *attribute)
{
    return json_pack("{s:s, s:I, s:I}", "name", attribute->name, "distinct",
                     (json_int_t) attribute->values->count, "missing",
                     (json_int_t) hom_attribute_count_missing(attribute));
}

static gboolean run(const HomInvocation *invocation, GError **error)
{
    const HomAnalysis *analysis = invocation->analysis;
    const HomNetwork *network = analysis->network;
    const char *labels = hom_settings_get(invocation->settings, HOM_OPTION_LABELS);
    if (labels != NULL && hom_network_node_attribute(network, labels, error) == NULL)
        return FALSE;

    json_t *of_nodes = json_array(), *of_edges = json_array(), *texts = json_array();
    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *whole = network->node_attributes->pdata[i];
        g_autoptr(HomAttribute) attribute = hom_analysis_node_attribute(analysis, whole->name, NULL);
        json_array_append_new(of_nodes, describe_attribute(attribute));
    }
    for (guint i = 0; i < network->edge_attributes->len; i++)
        json_array_append_new(of_edges, describe_attribute(network->edge_attributes->pdata[i]));
    for (int stage = HOM_STAGE_NETWORK; stage <= HOM_STAGE_ADJACENCY; stage++) {
        for (guint i = 0; i < analysis->notes[stage]->len; i++) {
            const HomNote *note = analysis->notes[stage]->pdata[i];
            g_autofree char *text = hom_message_with_option(note->text, note->option);
            json_array_append_new(texts, json_string(text));
        }
    }

    return hom_invocation_write_json(
        invocation,
        json_pack("{s:I, s:I, s:b, s:o, s:o, s:s?, s:o}", "nodes", (json_int_t) network->ids->count, "edges",
                  (json_int_t) network->edges->count, "directed", analysis->adjacency->directed, "attributes",
                  of_nodes, "edge_attributes", of_edges, "weight", analysis->weight, "notes", texts),
        error);
}

const HomCommand hom_command_info = {
    .name = "info",
    .summary = N_("Say what a network holds, and how it was read"),
    .description =
        N_("Writes JSON: the numbers of nodes and edges (as written, repeats included), whether any edge is "
           "directed, each attribute with its numbers of distinct and missing values, the attribute used "
           "as weight, and notes on what was guessed, skipped or repaired. Run it first on a new file.\n"
           "\n"
           "  homologue-cli info edges.csv --nodes nodes.csv"),
    .stage = HOM_STAGE_ADJACENCY,
    .formats = ".json",
    .run = run,
};
