#include "layers/layering.h"

#include <glib/gi18n.h>

#include "network/condition.h"
#include "table/table-writer.h"

HomLayers *hom_layering_run(const HomAnalysis *analysis, const HomSettings *settings, guint32 runs,
                            HomNotes *notes, const HomWork *work, GError **error)
{
    const char *const *from = hom_settings_get_list(settings, "from");
    g_autofree guint8 *starts = from[0] ? hom_condition_match_nodes(analysis->network, from, error) : NULL;
    if (from[0] && !starts)
        return NULL;

    HomLayerOptions options = {
        .starts = starts,
        .divisor = hom_settings_get_choice(settings, "divisor"),
        .correction = hom_settings_get_number(settings, "correction"),
        .runs = runs,
        .seed = hom_settings_get_integer(settings, "seed"),
    };
    HomLayers *layers = hom_layers_new(analysis->adjacency, &options, work, error);
    guint32 unreached = layers ? layers->n_nodes - layers->n_reached : 0;

    if (unreached > 0)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      ngettext("%u node cannot be reached from the first layer, and has no layer.",
                               "%u nodes cannot be reached from the first layer, and have no layer.",
                               unreached),
                      unreached);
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

gboolean hom_layering_write_table(const HomNetwork *network, const HomLayers *layers, const char *path,
                                  GError **error)
{
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (!writer)
        return FALSE;

    hom_table_writer_header(writer, "id", "mean_layer", "layer", NULL);
    for (guint32 node = 0; node < layers->n_nodes; node++) {
        hom_table_writer_text(writer, network->ids->strings[node]);
        hom_table_writer_number(writer, layers->means[node]);
        hom_table_writer_number(writer, hom_layers_layer(layers, node));
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}
