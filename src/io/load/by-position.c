#include "load/by-position.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "graph/pajek-values.h"

/* The network's own file, opened again; or NULL if there is none. A preview has no items. */
static HomDataFile *reopen(const HomNetwork *network, const HomLoadOptions *options)
{
    HomTableOptions source =
        options->n_items > 0 ? options->items[0].options : (HomTableOptions){.path = network->origin};

    if (options->base != NULL || !g_file_test(source.path, G_FILE_TEST_IS_REGULAR))
        return NULL;
    return hom_data_file_open(&source, HOM_ROLE_NETWORK, NULL, NULL, NULL, NULL);
}

/* A network has its nodes in the order of their ids, so only its file knows that of the vertices. */
static HomNames *read_vertices(const HomNetwork *network, const char *path, const HomLoadOptions *options,
                               GError **error)
{
    g_autoptr(HomDataFile) source = reopen(network, options);

    if (source != NULL && source->graph_format == HOM_GRAPH_FORMAT_PAJEK)
        return hom_pajek_read_vertices(source->input, error);
    hom_error_at(error, HOM_ERROR_INPUT, path, 0,
                 _("These values go by the order of the vertices in the network's Pajek file. A project, a "
                   "pipe or another format does not keep that order. Add them to the .net file itself, or "
                   "add a table with a column of ids."));
    return NULL;
}

HomFacts *hom_by_position_read(const HomNetwork *network, HomDataFile *file, const HomLoadOptions *options,
                               GError **error)
{
    g_autoptr(HomNames) vertices = read_vertices(network, file->path, options, error);
    g_autoptr(HomFacts) facts = hom_facts_new(file->path);

    if (vertices == NULL || !hom_pajek_values_read(file->input, vertices->count, facts->attributes, error))
        return NULL;
    hom_names_unref(facts->items);
    facts->items = g_steal_pointer(&vertices);
    return g_steal_pointer(&facts);
}
