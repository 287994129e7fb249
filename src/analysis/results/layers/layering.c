#include "results/layers/layering.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/condition.h"
#include "results/test/tests.h"
#include "table/table-writer.h"

/* Layers that mean something follow each other closely. If hardly any node is reached in this many steps,
 * they measure only the wait at a few weak edges out of layer 0. */
#define LONG_WAIT 50

const char *hom_layering_doubt(const HomLayers *layers, const HomSettings *settings)
{
    if (hom_settings_is_set(settings, HOM_OPTION_FROM))
        return NULL;
    if (2 * (gsize) layers->n_reached < layers->n_nodes - layers->n_isolated)
        return _(
            "Most nodes cannot be reached from those with no incoming edge, so these layers say little.");

    guint32 n_early = 0, n_late = 0;
    for (guint32 node = 0; node < layers->n_nodes; node++) {
        n_early += layers->means[node] > 0 && layers->means[node] < LONG_WAIT;
        n_late += layers->means[node] >= LONG_WAIT;
    }
    return n_early < LONG_WAIT / 5 && n_late > 10 * n_early
               ? _("The nodes with no incoming edge are only weakly linked to the rest, so these layers say "
                   "little.")
               : NULL;
}

char *hom_layering_explain_gaps(const HomLayers *layers)
{
    guint32 isolated = layers->n_isolated, unreached = layers->n_nodes - layers->n_reached - isolated;
    GString *text = g_string_new(NULL);

    if (isolated > 0)
        hom_text_add_sentence(text,
                              ngettext("%u node has no edge to another node, and so no layer.",
                                       "%u nodes have no edge to another node, and so no layer.", isolated),
                              isolated);
    if (unreached > 0)
        hom_text_add_sentence(text,
                              ngettext("%u node cannot be reached from the first layer, and has no layer.",
                                       "%u nodes cannot be reached from the first layer, and have no layer.",
                                       unreached),
                              unreached);
    return g_string_free(text, text->len == 0);
}

HomLayers *hom_layering_run(const HomAnalysis *analysis, const HomSettings *settings, guint32 runs,
                            HomNotes *notes, const HomWork *work, GError **error)
{
    const char *const *from = hom_settings_get_list(settings, HOM_OPTION_FROM);
    g_autofree guint8 *starts = from[0] ? hom_condition_match_nodes(analysis->network, from, error) : NULL;
    if (from[0] && !starts)
        return NULL;

    HomLayerOptions options = {
        .starts = starts,
        .divisor = hom_settings_get_choice(settings, HOM_OPTION_DIVISOR),
        .correction = hom_settings_get_number(settings, HOM_OPTION_CORRECTION),
        .runs = runs,
        .seed = hom_settings_get_integer(settings, HOM_OPTION_SEED),
    };
    HomLayers *layers = hom_layers_new(analysis->adjacency, &options, work, error);
    g_autofree char *gaps = layers != NULL ? hom_layering_explain_gaps(layers) : NULL;

    if (gaps != NULL)
        hom_notes_add(notes, HOM_NOTE_WARNING, "%s", gaps);
    if (layers != NULL && hom_layering_doubt(layers, settings) != NULL)
        hom_notes_suggest(notes, HOM_NOTE_WARNING, "--from",
                          _("%s Choose the nodes that the layers start from."),
                          hom_layering_doubt(layers, settings));
    return layers;
}

HomAttribute *hom_layering_node_attribute(const HomAnalysis *analysis, const HomSettings *settings,
                                          const char *name, const HomWork *work, GError **error)
{
    if (!g_str_equal(name, HOM_LAYER_ATTRIBUTE))
        return hom_analysis_node_attribute(analysis, name, error);

    g_autoptr(HomLayers) layers = hom_layering_run(analysis, settings, HOM_LAYER_RUNS, NULL, work, error);
    return layers ? hom_layers_to_attribute(layers, _("layer")) : NULL;
}

static gboolean write_table(gconstpointer value, const HomResultRequest *request, guint32 part,
                            const char *path, GError **error)
{
    const HomLayers *layers = value;
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (!writer)
        return FALSE;

    hom_table_writer_header(writer, "id", "mean_layer", "layer", NULL);
    for (guint32 node = 0; node < layers->n_nodes; node++) {
        hom_table_writer_text(writer, request->analysis->network->ids->strings[node]);
        hom_table_writer_number(writer, layers->means[node]);
        hom_table_writer_number(writer, hom_layers_layer(layers, node));
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

static gpointer run(const HomResultRequest *request, GError **error)
{
    return hom_layering_run(request->analysis, request->settings, HOM_LAYER_RUNS, request->notes,
                            request->work, error);
}

gboolean hom_layering_is_in_use(const HomSnapshot *snapshot)
{
    const HomSettings *settings = snapshot->settings;
    return hom_settings_lists(settings, HOM_OPTION_KIND, "layers") ||
           hom_settings_is_set(settings, HOM_OPTION_FROM) ||
           hom_settings_lists(settings, HOM_OPTION_STRIP, HOM_LAYER_ATTRIBUTE) ||
           hom_tests_go_by(snapshot, HOM_LAYER_ATTRIBUTE);
}

static gpointer run_for_report(const HomResultRequest *request, GError **error)
{
    return hom_layering_is_in_use(request->snapshot) ? run(request, error) : NULL;
}

static void present(gconstpointer value, const HomResultRequest *request, HomExhibits *exhibits)
{
    const HomSettings *settings = request->settings;
    g_autofree char *gaps = hom_layering_explain_gaps(value);
    GString *text = exhibits->methods;

    hom_text_add_sentence(text, _("Layers were found by probabilistic traversal."));
    hom_mention(text, settings, HOM_OPTION_FROM, _("Layer 0 held the nodes with %s."));
    if (!hom_settings_is_set(settings, HOM_OPTION_FROM))
        hom_text_add_sentence(text, _("Layer 0 held the nodes without an incoming edge."));
    if (gaps != NULL)
        hom_text_add_sentence(text, "%s", gaps);
    hom_text_add_sentence(text,
                          _("At each step, every edge from a visited to an unvisited node was followed with "
                            "a probability of its weight divided by %s (at most 1)."),
                          g_str_equal(hom_settings_get(settings, HOM_OPTION_DIVISOR), "in")
                              ? _("the in-strength of its target")
                              : _("the out-strength of its source"));
    hom_mention(text, settings, HOM_OPTION_CORRECTION, _("That divisor was multiplied by %s."));
    hom_text_add_sentence(text,
                          _("A node's layer is the step that first reached it, averaged over %d traversals "
                            "(seed %s) and rounded."),
                          HOM_LAYER_RUNS, hom_settings_get(settings, HOM_OPTION_SEED));

    hom_settings_take_group(exhibits->options, settings, &hom_layer_options);
    hom_exhibits_add_table(exhibits, "layers", HOM_NONE, "layers.csv", _("Each node's layer."));
}

/* It has no title: the window asks for it only where it is brief. */
const HomResultKind hom_layers_kind = {
    .reads = HOM_READS_NETWORK,
    .groups = {&hom_layer_options, &hom_run_options},
    .run = run,
    .free = (GDestroyNotify) hom_layers_free,
    .write_table = write_table,
    .run_for_report = run_for_report,
    .absence = N_("The report has no layers."),
    .present = present,
};
