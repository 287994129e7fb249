#include "tables/cluster-graph.h"

#include <math.h>

#include "base/text.h"
#include "canvas/colour.h"
#include "graph/graphml-writer.h"
#include "network/attribute-builder.h"
#include "pipeline/naming.h"
#include "results/layers/layering.h"
#include "tables/row-columns.h"

/* Beyond this many linked pairs the traversals would take far longer than the rest of the export. */
#define MOST_PAIRS_FOR_LAYERS 100000

char *hom_cluster_graph_free_name(const HomNames *taken, const char *name)
{
    GString *free_name = g_string_new(name);
    while (hom_names_find(taken, free_name->str, -1) != HOM_NONE)
        g_string_append(free_name, "_original");
    return g_string_free(free_name, FALSE);
}

static gboolean has_name_in_any_case(gconstpointer attribute, gconstpointer name)
{
    return g_ascii_strcasecmp(((const HomAttribute *) attribute)->name, name) == 0;
}

/* Adds an attribute of ours. Those of the user's that have its name stay, under another. Case does not tell
 * them apart, since Cytoscape ignores it. */
static void add_attribute(HomNetwork *network, const HomAttribute *attribute)
{
    GPtrArray *all = network->node_attributes;

    for (guint i = 0; g_ptr_array_find_with_equal_func(all, attribute->name, has_name_in_any_case, &i);) {
        g_autoptr(HomAttribute) old = all->pdata[i];
        g_autoptr(GString) name = g_string_new(old->name);
        while (g_ptr_array_find_with_equal_func(all, name->str, has_name_in_any_case, NULL))
            g_string_append(name, "_original");
        all->pdata[i] = hom_attribute_copy_as(old, name->str);
    }
    hom_network_set_node_attribute(network, attribute);
}

typedef struct {
    const HomCut *cut;
    const double *numbers;    /* by row */
    const char *const *texts; /* likewise */
    char buffer[HOM_NUMBER_SIZE];
} Source;

typedef const char *(*RowTextFunc)(Source *source, guint32 row);

static const char *cluster_number(Source *source, guint32 row)
{
    return hom_text_format_number(source->buffer, source->cut->cluster_of_leaf[row] + 1);
}

static const char *row_text(Source *source, guint32 row)
{
    return source->texts[row];
}

static const char *cluster_colour(Source *source, guint32 row)
{
    guint32 slot = source->cut->clusters[source->cut->cluster_of_leaf[row]].colour;
    return hom_colour_format(source->buffer, hom_colour_category(slot));
}

static const char *leaf_position(Source *source, guint32 row)
{
    return hom_text_format_number(source->buffer, source->cut->tree->positions[row]);
}

static const char *row_number(Source *source, guint32 row)
{
    return isnan(source->numbers[row]) ? NULL : hom_text_format_number(source->buffer, source->numbers[row]);
}

static void add_from_rows(HomNetwork *network, const HomRows *rows, const char *name, RowTextFunc func,
                          Source source)
{
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(name, HOM_VALUES_VERBATIM);

    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *text =
            rows->row_of_node[node] != HOM_NONE ? func(&source, rows->row_of_node[node]) : NULL;
        if (text != NULL)
            hom_attribute_builder_set(builder, node, text, -1);
    }
    g_autoptr(HomAttribute) attribute = hom_attribute_builder_finish(builder, network->ids->count, NULL);
    add_attribute(network, attribute);
}

static void add_names(HomNetwork *network, const HomRows *rows, const HomCut *cut)
{
    g_autofree const char **names = hom_naming_closest_names(cut);
    g_autoptr(GPtrArray) all_names = hom_naming_all_names(cut);

    if (hom_cut_has_names(cut))
        add_from_rows(network, rows, "cluster_name", row_text, (Source){.texts = names});
    if (all_names != NULL)
        add_from_rows(network, rows, "all_names", row_text,
                      (Source){.texts = (const char *const *) all_names->pdata});
}

/* A network with nowhere to start has no layers, and is written without them. */
static void add_layers(HomNetwork *network, const HomAnalysis *analysis,
                       const HomClusterTableOptions *options)
{
    const HomSettings *settings = options->settings != NULL ? options->settings : analysis->settings;
    if (hom_sparse_n_entries(analysis->adjacency->out) > MOST_PAIRS_FOR_LAYERS &&
        !hom_settings_is_set(settings, HOM_OPTION_FROM))
        return;

    g_autoptr(HomLayers) layers =
        hom_layering_run(analysis, settings, HOM_LAYER_RUNS, NULL, options->work, NULL);
    if (layers == NULL)
        return;

    g_autoptr(HomAttribute) attribute = hom_layers_to_attribute(layers, "layer");
    g_autofree char *gaps = hom_layering_explain_gaps(layers);
    add_attribute(network, attribute);
    if (gaps != NULL)
        hom_notes_add(options->notes, HOM_NOTE_INFO, "%s", gaps);
}

gboolean hom_cluster_graph_write(const HomAnalysis *analysis, const HomCut *cut,
                                 const HomClusterTableOptions *options, const char *path, GError **error)
{
    const HomRows *rows = analysis->vectors->rows;
    g_autoptr(HomNetwork) network = hom_network_copy(analysis->network);
    g_autoptr(GArray) columns =
        hom_row_columns_new(analysis->vectors, cut, options->stability, options->with_links);

    add_from_rows(network, rows, "cluster", cluster_number, (Source){.cut = cut});
    add_names(network, rows, cut);
    add_from_rows(network, rows, "color", cluster_colour, (Source){.cut = cut});
    add_from_rows(network, rows, "leaf_position", leaf_position, (Source){.cut = cut});
    add_from_rows(network, rows, "labelled_share", row_number,
                  (Source){.numbers = analysis->vectors->labelled_share});
    for (guint i = 0; i < columns->len; i++)
        add_from_rows(network, rows, g_array_index(columns, HomRowColumn, i).name, row_number,
                      (Source){.numbers = g_array_index(columns, HomRowColumn, i).values});
    add_layers(network, analysis, options);
    return hom_work_check(options->work, error) && hom_graphml_write(network, path, error);
}
