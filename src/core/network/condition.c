#include "network/condition.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define LISTED_VALUES 12
#define ID_CONDITION "id="

typedef const HomAttribute *(*FindAttributeFunc)(const HomNetwork *network, const char *name, GError **error);

/* Names and values may both contain "=", so the name ends at the first one where it is known. */
static const HomAttribute *parse(const HomNetwork *network, FindAttributeFunc find, const char *condition,
                                 const char **value, GError **error)
{
    for (const char *sign = strchr(condition, '='); sign != NULL; sign = strchr(sign + 1, '=')) {
        g_autofree char *name = g_strndup(condition, sign - condition);
        const HomAttribute *attribute = find(network, name, NULL);
        if (attribute != NULL) {
            *value = sign + 1;
            return attribute;
        }
    }

    g_autofree char *name = g_strndup(condition, strcspn(condition, "="));
    if (find(network, name, error) != NULL)
        g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("“%s” needs a value, as in ATTR=VALUE."), condition);
    return NULL;
}

static void set_unknown_value_error(const HomAttribute *attribute, const char *value, GError **error)
{
    g_autofree char *known =
        hom_text_list(attribute->values->strings, attribute->values->count, LISTED_VALUES);
    g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT, _("“%s” is never “%s”. Its values are: %s."),
                attribute->name, value, attribute->values->count > 0 ? known : _("none"));
}

static gboolean has_wanted_value(const HomAttribute *attribute, gsize item, const guint8 *wanted)
{
    const HomSparse *sets = attribute->sets;
    if (sets == NULL)
        return attribute->codes[item] != HOM_NONE && wanted[attribute->codes[item]];

    for (gsize entry = sets->starts[item]; entry < sets->starts[item + 1]; entry++)
        if (wanted[sets->columns[entry]])
            return TRUE;
    return FALSE;
}

static guint8 *match(const HomNetwork *network, FindAttributeFunc find, gsize n_items,
                     const char *const *conditions, GError **error)
{
    /* Attribute → a flag for each of its values. */
    g_autoptr(GHashTable) wanted = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    for (gsize i = 0; conditions != NULL && conditions[i] != NULL; i++) {
        const char *value = NULL;
        const HomAttribute *attribute = parse(network, find, conditions[i], &value, error);
        if (attribute == NULL)
            return NULL;
        guint32 code = hom_attribute_find_value(attribute, value);
        if (code == HOM_NONE) {
            set_unknown_value_error(attribute, value, error);
            return NULL;
        }
        if (!g_hash_table_contains(wanted, attribute))
            g_hash_table_insert(wanted, (gpointer) attribute, g_new0(guint8, attribute->values->count));
        ((guint8 *) g_hash_table_lookup(wanted, attribute))[code] = TRUE;
    }

    guint8 *matches = memset(g_new(guint8, n_items + 1), TRUE, n_items);
    GHashTableIter iter;
    gpointer attribute, values;
    g_hash_table_iter_init(&iter, wanted);
    while (g_hash_table_iter_next(&iter, &attribute, &values))
        for (gsize item = 0; item < n_items; item++)
            matches[item] = matches[item] && has_wanted_value(attribute, item, values);
    return matches;
}

guint8 *hom_condition_match_nodes(const HomNetwork *network, const char *const *conditions, GError **error)
{
    guint32 count = network->ids->count;
    gboolean has_own_id = hom_network_node_attribute(network, "id", NULL) != NULL;
    g_autoptr(GPtrArray) others = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    g_autofree guint8 *named = NULL;

    for (gsize i = 0; conditions != NULL && conditions[i] != NULL; i++) {
        if (has_own_id || !g_str_has_prefix(conditions[i], ID_CONDITION)) {
            g_ptr_array_add(others, (gpointer) conditions[i]);
            continue;
        }
        const char *id = conditions[i] + strlen(ID_CONDITION);
        guint32 node = hom_names_find(network->ids, id, -1);
        if (node == HOM_NONE) {
            g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT, _("No node has the id “%s”."), id);
            return NULL;
        }
        if (named == NULL)
            named = g_new0(guint8, count);
        named[node] = TRUE;
    }

    guint8 *matches =
        match(network, hom_network_node_attribute, count, (const char *const *) others->pdata, error);
    for (guint32 node = 0; matches != NULL && named != NULL && node < count; node++)
        matches[node] &= named[node];
    return matches;
}

guint8 *hom_condition_match_edges(const HomNetwork *network, const char *const *conditions, GError **error)
{
    return match(network, hom_network_edge_attribute, network->edges->count, conditions, error);
}
