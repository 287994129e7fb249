#include "network/network.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define LISTED_ATTRIBUTES 40

static void clear_edges(gpointer data)
{
    HomEdges *edges = data;
    g_free(edges->sources);
    g_free(edges->targets);
    g_free(edges->directed);
    g_free(edges->lines);
}

HomNetwork *hom_network_new_take(const char *origin, HomNames *ids, const HomEdges *edges, gboolean directed)
{
    HomNetwork *network = g_atomic_rc_box_new0(HomNetwork);
    network->origin = g_strdup(origin);
    network->ids = ids;
    network->edges = g_atomic_rc_box_new(HomEdges);
    *network->edges = *edges;
    network->directed = directed;
    network->node_attributes = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);
    network->edge_attributes = g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_unref);
    network->notes = hom_notes_new();
    return network;
}

static gpointer share_attribute(gconstpointer attribute, gpointer unused)
{
    return hom_attribute_ref(attribute);
}

HomNetwork *hom_network_copy(const HomNetwork *network)
{
    HomNetwork *copy = g_atomic_rc_box_new(HomNetwork);
    *copy = *network;
    copy->origin = g_strdup(network->origin);
    copy->ids = hom_names_ref(network->ids);
    copy->edges = g_atomic_rc_box_acquire(network->edges);
    copy->node_attributes = g_ptr_array_copy(network->node_attributes, share_attribute, NULL);
    copy->edge_attributes = g_ptr_array_copy(network->edge_attributes, share_attribute, NULL);
    copy->name_attribute = g_strdup(network->name_attribute);
    copy->partition = g_strdup(network->partition);
    copy->vertices = network->vertices != NULL ? g_array_ref(network->vertices) : NULL;
    copy->terms = network->terms != NULL ? hom_terms_ref(network->terms) : NULL;
    copy->notes = hom_notes_new();
    hom_notes_extend(copy->notes, network->notes);
    return copy;
}

HomNetwork *hom_network_ref(const HomNetwork *network)
{
    return g_atomic_rc_box_acquire((HomNetwork *) network);
}

static void clear_network(gpointer data)
{
    HomNetwork *network = data;
    g_free(network->origin);
    hom_names_unref(network->ids);
    g_atomic_rc_box_release_full(network->edges, clear_edges);
    g_ptr_array_unref(network->node_attributes);
    g_ptr_array_unref(network->edge_attributes);
    g_free(network->name_attribute);
    g_free(network->partition);
    g_clear_pointer(&network->vertices, g_array_unref);
    g_clear_pointer(&network->terms, hom_terms_unref);
    g_ptr_array_unref(network->notes);
}

void hom_network_unref(HomNetwork *network)
{
    g_atomic_rc_box_release_full(network, clear_network);
}

void hom_network_set_node_attribute(HomNetwork *network, const HomAttribute *attribute)
{
    GPtrArray *attributes = network->node_attributes;
    HomAttribute *shared = hom_attribute_ref(attribute);

    for (guint i = 0; i < attributes->len; i++) {
        HomAttribute *old = attributes->pdata[i];
        if (g_str_equal(old->name, attribute->name)) {
            attributes->pdata[i] = shared;
            hom_attribute_unref(old);
            return;
        }
    }
    g_ptr_array_add(attributes, shared);
}

static const HomAttribute *find_attribute(const GPtrArray *attributes, const char *name)
{
    const HomAttribute *alike = NULL;
    guint n_alike = 0;

    for (guint i = 0; i < attributes->len; i++) {
        const HomAttribute *attribute = attributes->pdata[i];
        if (g_str_equal(attribute->name, name))
            return attribute;
        if (g_ascii_strcasecmp(attribute->name, name) == 0) {
            alike = attribute;
            n_alike++;
        }
    }
    return n_alike == 1 ? alike : NULL;
}

static char *list_attributes(const GPtrArray *attributes)
{
    if (attributes->len == 0)
        return g_strdup(_("none"));

    g_autofree const char **names = g_new(const char *, attributes->len);
    for (guint i = 0; i < attributes->len; i++)
        names[i] = ((const HomAttribute *) attributes->pdata[i])->name;
    return hom_text_list(names, attributes->len, LISTED_ATTRIBUTES);
}

const HomAttribute *hom_network_node_attribute(const HomNetwork *network, const char *name, GError **error)
{
    const HomAttribute *attribute = find_attribute(network->node_attributes, name);
    if (attribute == NULL && error != NULL) {
        g_autofree char *known = list_attributes(network->node_attributes);
        hom_error_at(error, HOM_ERROR_INPUT, network->origin, 0,
                     _("The nodes have no attribute “%s”. They have: %s."), name, known);
    }
    return attribute;
}

const HomAttribute *hom_network_edge_attribute(const HomNetwork *network, const char *name, GError **error)
{
    const HomAttribute *attribute = find_attribute(network->edge_attributes, name);
    if (attribute == NULL && error != NULL) {
        g_autofree char *known = list_attributes(network->edge_attributes);
        hom_error_at(error, HOM_ERROR_INPUT, network->origin, 0,
                     _("The edges have no attribute “%s”. They have: %s."), name, known);
    }
    return attribute;
}
