#include "table/ends.h"

#include <glib/gi18n.h>

#include "table/damage.h"
#include "table/file-notes.h"

struct HomEnds {
    HomNetworkBuilder *builder;
    char *path;

    /* Whether ids need their kind in front is known only at the end. Until then the nodes of a bipartite
     * network are numbered here, each id behind the digit of its side. */
    HomNetworkBuilder *sided;
    char *kinds[2];
    GString *key;
};

HomEnds *hom_ends_new(HomNetworkBuilder *builder, const char *path, const char *const *kinds)
{
    HomEnds *ends = g_new(HomEnds, 1);

    *ends = (HomEnds){.builder = builder, .path = g_strdup(path), .key = g_string_new(NULL)};
    if (kinds != NULL) {
        ends->sided = hom_network_builder_new(path);
        ends->kinds[0] = g_strdup(kinds[0]);
        ends->kinds[1] = g_strdup(kinds[1]);
    }
    return ends;
}

void hom_ends_free(HomEnds *ends)
{
    g_clear_pointer(&ends->sided, hom_network_builder_free);
    g_free(ends->path);
    g_free(ends->kinds[0]);
    g_free(ends->kinds[1]);
    g_string_free(ends->key, TRUE);
    g_free(ends);
}

guint32 hom_ends_add(HomEnds *ends, guint side, HomCell id, guint64 line, GError **error)
{
    if (ends->sided == NULL)
        return hom_network_builder_add_node(ends->builder, id.text, id.length, line, error);

    g_string_append_c(g_string_truncate(ends->key, 0), '0' + side);
    g_string_append_len(ends->key, id.text, id.length);
    return hom_network_builder_add_node(ends->sided, ends->key->str, ends->key->len, line, error);
}

/* An id that stands on both sides, or NULL. */
static const char *find_shared_id(HomEnds *ends, const HomNames *keys)
{
    for (guint32 node = 0; node < keys->count; node++) {
        g_string_assign(ends->key, keys->strings[node])->str[0] = '1';
        if (keys->strings[node][0] == '0' && hom_names_find(keys, ends->key->str, -1) != HOM_NONE)
            return keys->strings[node] + 1;
    }
    return NULL;
}

/* Hands the nodes to the builder in the order of their numbers, which they therefore keep. */
static gboolean add_sided_nodes(HomEnds *ends, GError **error)
{
    const HomNames *keys = hom_network_builder_ids(ends->sided);
    const char *shared = find_shared_id(ends, keys);
    HomAttributeBuilder *kinds =
        hom_network_builder_node_attribute(ends->builder, HOM_ATTRIBUTE_KIND, 0, error);

    for (guint32 node = 0; node < keys->count && kinds != NULL; node++) {
        const char *kind = ends->kinds[keys->strings[node][0] - '0'];
        g_string_printf(ends->key, "%s%s%s", shared != NULL ? kind : "", shared != NULL ? ":" : "",
                        keys->strings[node] + 1);
        /* Only kinds such as "a" and "a:b" can make two ids the same. */
        while (hom_network_builder_add_node(ends->builder, ends->key->str, -1, 0, NULL) < node)
            g_string_append_c(ends->key, '\'');
        hom_attribute_builder_set(kinds, node, kind, -1);
    }
    if (shared != NULL)
        hom_file_note(
            hom_network_builder_notes(ends->builder), HOM_NOTE_INFO, ends->path,
            _("Both kinds of node use the id “%s”, so every id has its kind in front, as in “%s:%s”."),
            shared, ends->kinds[0], shared);
    return kinds != NULL;
}

HomNetwork *hom_ends_finish(HomEnds *ends, gboolean directed, GError **error)
{
    if (ends->sided != NULL && !add_sided_nodes(ends, error))
        return NULL;

    HomNetwork *network = hom_network_builder_finish(ends->builder, directed);
    network->bipartite = ends->sided != NULL;

    g_autofree char *damage = hom_damage_describe(network->ids->strings, network->ids->count);
    if (damage != NULL)
        hom_file_note(network->notes, HOM_NOTE_WARNING, ends->path, "%s", damage);
    return network;
}
