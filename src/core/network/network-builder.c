#include "network/network-builder.h"

#include <glib/gi18n.h>

#include "base/error.h"

typedef struct {
    HomNames *names;
    GPtrArray *builders;
} Attributes;

struct HomNetworkBuilder {
    char *origin;
    HomNames *ids;
    HomEdges edges;
    gsize edge_capacity;
    guint32 max_nodes, max_edges;
    Attributes of_nodes, of_edges;
    HomNotes *notes;
};

static guint32 read_limit(const char *variable, guint32 limit)
{
    const char *text = g_getenv(variable);
    guint64 lower = 0;
    return text != NULL && g_ascii_string_to_unsigned(text, 10, 1, limit, &lower, NULL) ? lower : limit;
}

guint32 hom_network_max_nodes(void)
{
    return read_limit("HOMOLOGUE_MAX_NODES", HOM_MAX_NODES);
}

guint32 hom_network_max_edges(void)
{
    return read_limit("HOMOLOGUE_MAX_EDGES", HOM_MAX_EDGES);
}

static Attributes new_attributes(void)
{
    return (Attributes){hom_names_new(),
                        g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_builder_free)};
}

static void clear_attributes(Attributes *attributes)
{
    hom_names_unref(attributes->names);
    g_ptr_array_unref(attributes->builders);
}

HomNetworkBuilder *hom_network_builder_new(const char *origin)
{
    HomNetworkBuilder *builder = g_new(HomNetworkBuilder, 1);
    *builder = (HomNetworkBuilder){
        .origin = g_strdup(origin),
        .ids = hom_names_new(),
        .max_nodes = hom_network_max_nodes(),
        .max_edges = hom_network_max_edges(),
        .of_nodes = new_attributes(),
        .of_edges = new_attributes(),
        .notes = hom_notes_new(),
    };
    return builder;
}

void hom_network_builder_free(HomNetworkBuilder *builder)
{
    g_free(builder->origin);
    g_clear_pointer(&builder->ids, hom_names_unref);
    g_free(builder->edges.sources);
    g_free(builder->edges.targets);
    g_free(builder->edges.directed);
    g_free(builder->edges.lines);
    clear_attributes(&builder->of_nodes);
    clear_attributes(&builder->of_edges);
    g_ptr_array_unref(builder->notes);
    g_free(builder);
}

guint32 hom_network_builder_add_node(HomNetworkBuilder *builder, const char *id, gssize length, guint64 line,
                                     GError **error)
{
    guint32 node = hom_names_add(builder->ids, id, length);
    if (node < builder->max_nodes)
        return node;

    hom_error_at(error, HOM_ERROR_LIMIT, builder->origin, line,
                 _("The network passes the limit of %u nodes. Export a part of it."), builder->max_nodes);
    return HOM_NONE;
}

guint32 hom_network_builder_add_edge(HomNetworkBuilder *builder, guint32 source, guint32 target,
                                     gboolean directed, guint64 line, GError **error)
{
    HomEdges *edges = &builder->edges;

    if (edges->count == builder->max_edges) {
        hom_error_at(error, HOM_ERROR_LIMIT, builder->origin, line,
                     _("The network passes the limit of %u edges. Export a part of it."), builder->max_edges);
        return HOM_NONE;
    }
    if (edges->count == builder->edge_capacity) {
        builder->edge_capacity = MAX(2 * edges->count, 64);
        edges->sources = g_renew(guint32, edges->sources, builder->edge_capacity);
        edges->targets = g_renew(guint32, edges->targets, builder->edge_capacity);
        edges->directed = g_renew(guint8, edges->directed, builder->edge_capacity);
        edges->lines = g_renew(guint32, edges->lines, builder->edge_capacity);
    }
    edges->sources[edges->count] = source;
    edges->targets[edges->count] = target;
    edges->directed[edges->count] = directed != FALSE;
    edges->lines[edges->count] = line <= G_MAXUINT32 ? line : 0;
    return edges->count++;
}

void hom_network_builder_set_all_directed(HomNetworkBuilder *builder, gboolean directed)
{
    for (gsize edge = 0; edge < builder->edges.count; edge++)
        builder->edges.directed[edge] = directed != FALSE;
}

const HomNames *hom_network_builder_ids(const HomNetworkBuilder *builder)
{
    return builder->ids;
}

void hom_network_builder_rename_nodes(HomNetworkBuilder *builder, HomNames *ids)
{
    g_assert(ids->count == builder->ids->count);
    hom_names_unref(builder->ids);
    builder->ids = hom_names_ref(ids);
}

static HomAttributeBuilder *get_attribute(const HomNetworkBuilder *builder, Attributes *attributes,
                                          const char *name, HomValueRule rule, guint64 line, GError **error)
{
    guint32 number = hom_names_add(attributes->names, name, -1);

    if (number >= HOM_MAX_ATTRIBUTES) {
        hom_error_at(error, HOM_ERROR_LIMIT, builder->origin, line,
                     _("The file passes the limit of %d attributes. Export it with fewer."),
                     HOM_MAX_ATTRIBUTES);
        return NULL;
    }
    if (number == attributes->builders->len)
        g_ptr_array_add(attributes->builders, hom_attribute_builder_new(name, rule));
    return attributes->builders->pdata[number];
}

HomAttributeBuilder *hom_network_builder_node_attribute(HomNetworkBuilder *builder, const char *name,
                                                        guint64 line, GError **error)
{
    return get_attribute(builder, &builder->of_nodes, name, HOM_VALUES_CATEGORIES, line, error);
}

HomAttributeBuilder *hom_network_builder_edge_attribute(HomNetworkBuilder *builder, const char *name,
                                                        guint64 line, GError **error)
{
    return get_attribute(builder, &builder->of_edges, name, HOM_VALUES_VERBATIM, line, error);
}

HomNotes *hom_network_builder_notes(HomNetworkBuilder *builder)
{
    return builder->notes;
}

static void finish_attributes(const Attributes *attributes, gsize n_items, const guint32 *new_numbers,
                              GPtrArray *finished)
{
    for (guint i = 0; i < attributes->builders->len; i++)
        g_ptr_array_add(finished,
                        hom_attribute_builder_finish(attributes->builders->pdata[i], n_items, new_numbers));
}

HomNetwork *hom_network_builder_finish(HomNetworkBuilder *builder, gboolean declared_directed)
{
    g_autofree guint32 *new_numbers = hom_names_sort(builder->ids);
    HomEdges edges = builder->edges;
    gboolean directed = edges.count == 0 && declared_directed;

    builder->edges = (HomEdges){0};
    for (gsize edge = 0; edge < edges.count; edge++) {
        edges.sources[edge] = new_numbers[edges.sources[edge]];
        edges.targets[edge] = new_numbers[edges.targets[edge]];
        directed |= edges.directed[edge];
    }

    HomNetwork *network =
        hom_network_new_take(builder->origin, g_steal_pointer(&builder->ids), &edges, directed);
    finish_attributes(&builder->of_nodes, network->ids->count, new_numbers, network->node_attributes);
    finish_attributes(&builder->of_edges, edges.count, NULL, network->edge_attributes);
    hom_notes_extend(network->notes, builder->notes);
    return network;
}
