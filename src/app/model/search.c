#include "model/search.h"

#include <glib/gi18n.h>

#include "base/text.h"

#define MISSING_SHOWN 8

char *hom_search_fold(const char *text)
{
    gsize length = strlen(text);
    hom_text_trim(&text, &length);
    if (g_str_is_ascii(text))
        return g_ascii_strdown(text, (gssize) length);

    g_autofree char *valid = g_utf8_make_valid(text, (gssize) length);
    g_autofree char *lower = g_utf8_casefold(valid, -1);
    g_autofree char *parts = g_utf8_normalize(lower, -1, G_NORMALIZE_ALL);
    GString *folded = g_string_new(NULL);
    for (const char *at = parts; *at != '\0'; at = g_utf8_next_char(at)) {
        if (g_unichar_type(g_utf8_get_char(at)) != G_UNICODE_NON_SPACING_MARK)
            g_string_append_unichar(folded, g_utf8_get_char(at));
    }
    return g_string_free(folded, FALSE);
}

/* What a value is held against: the folded `text`, or else the folded `items` of a list. */
typedef struct {
    const char *text;
    gboolean whole;
    GHashTable *items; /* → whether something matched it */
} Pattern;

static gboolean matches(const Pattern *pattern, const char *value)
{
    g_autofree char *folded = hom_search_fold(value);
    if (pattern->items == NULL)
        return pattern->whole ? g_str_equal(folded, pattern->text) : strstr(folded, pattern->text) != NULL;
    if (!g_hash_table_contains(pattern->items, folded))
        return FALSE;
    g_hash_table_insert(pattern->items, g_steal_pointer(&folded), GINT_TO_POINTER(TRUE));
    return TRUE;
}

static void flag_by_attribute(const HomNetwork *network, const HomAttribute *attribute,
                              const Pattern *pattern, guint8 *flags)
{
    g_autofree guint8 *fits = g_new0(guint8, attribute->values->count + 1);
    for (guint32 code = 0; code < attribute->values->count; code++) {
        const char *value = attribute->values->strings[code], *term = hom_terms_name(network->terms, value);
        fits[code] = matches(pattern, value) || (term != value && matches(pattern, term));
    }

    g_autoptr(HomSparse) values = hom_attribute_to_matrix(attribute);
    for (guint32 node = 0; node < network->ids->count; node++) {
        for (gsize entry = values->starts[node]; entry < values->starts[node + 1]; entry++)
            flags[node] |= fits[values->columns[entry]];
    }
}

static void flag_by_name(const HomNetwork *network, const Pattern *pattern, guint8 *flags)
{
    for (guint32 node = 0; node < network->ids->count; node++)
        flags[node] |= matches(pattern, network->ids->strings[node]);

    if (network->name_attribute == NULL)
        return;
    const HomAttribute *names = hom_network_node_attribute(network, network->name_attribute, NULL);
    if (names != NULL)
        flag_by_attribute(network, names, pattern, flags);
}

static guint8 *new_flags(const HomNetwork *network)
{
    return g_new0(guint8, network->ids->count + 1);
}

static guint32 first_flagged(const HomNetwork *network, const guint8 *flags)
{
    const guint8 *first = memchr(flags, TRUE, network->ids->count);
    return first != NULL ? (guint32) (first - flags) : HOM_NONE;
}

static HomFound *new_found(const HomNetwork *network, const guint8 *flags)
{
    HomFound *found = g_new0(HomFound, 1);
    *found = (HomFound){g_array_new(FALSE, FALSE, sizeof(guint32)), HOM_NONE,
                        g_ptr_array_new_with_free_func(g_free)};
    for (guint32 node = 0; node < network->ids->count; node++) {
        if (flags[node])
            g_array_append_val(found->nodes, node);
    }
    return found;
}

static HomFound *find_items(const HomNetwork *network, const char *text, const char *separators)
{
    g_auto(GStrv) items = g_strsplit_set(text, separators, -1);
    g_autoptr(GHashTable) inexact = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree guint8 *flags = new_flags(network);

    /* An item that is an id as it stands means that node alone, even if another differs only in case. */
    for (gsize i = 0; items[i] != NULL; i++) {
        guint32 node = hom_names_find(network->ids, g_strstrip(items[i]), -1);
        if (node != HOM_NONE) {
            flags[node] = TRUE;
            items[i][0] = '\0';
        } else if (items[i][0] != '\0') {
            g_hash_table_insert(inexact, hom_search_fold(items[i]), NULL);
        }
    }
    if (g_hash_table_size(inexact) > 0)
        flag_by_name(network, &(Pattern){.text = "", .items = inexact}, flags);

    HomFound *found = new_found(network, flags);
    for (gsize i = 0; items[i] != NULL; i++) {
        g_autofree char *folded = hom_search_fold(items[i]);
        if (items[i][0] != '\0' && g_hash_table_lookup(inexact, folded) == NULL)
            g_ptr_array_add(found->missing, g_strdup(items[i]));
    }
    return found;
}

HomFound *hom_search_list(const HomNetwork *network, const char *text, const HomWork *work, GError **error)
{
    /* Names may hold commas and spaces, so those part items only if more nodes are found that way. */
    static const char *const separators[] = {"\r\n\t", "\r\n\t,;", "\r\n\t,; "};
    g_autoptr(HomFound) best = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(separators) && (best == NULL || best->missing->len > 0); i++) {
        if (!hom_work_check(work, error))
            return NULL;
        g_autoptr(HomFound) found = find_items(network, text, separators[i]);
        if (best == NULL || found->nodes->len > best->nodes->len) {
            g_clear_pointer(&best, hom_found_free);
            best = g_steal_pointer(&found);
        }
    }
    return g_steal_pointer(&best);
}

/* FALSE if `text` is no ATTR=VALUE. */
static gboolean flag_by_condition(const HomNetwork *network, const char *text, guint8 *flags)
{
    const char *sign = strchr(text, '=');
    if (sign == NULL)
        return FALSE;

    g_autofree char *name = g_strndup(text, sign - text);
    const HomAttribute *attribute = hom_network_node_attribute(network, g_strstrip(name), NULL);
    if (attribute == NULL)
        return FALSE;

    g_autofree char *value = hom_search_fold(sign + 1);
    flag_by_attribute(network, attribute, &(Pattern){value, TRUE}, flags);
    return TRUE;
}

HomFound *hom_search(const HomNetwork *network, const char *text, const HomWork *work, GError **error)
{
    g_autofree char *folded = hom_search_fold(text);
    g_autofree guint8 *flags = new_flags(network);
    if (strpbrk(folded, "\r\n\t") != NULL)
        return hom_search_list(network, text, work, error);
    if (*folded == '\0' || flag_by_condition(network, text, flags))
        return new_found(network, flags);

    flag_by_name(network, &(Pattern){folded, TRUE}, flags);
    guint32 best = first_flagged(network, flags);
    flag_by_name(network, &(Pattern){folded}, flags);
    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        if (!hom_work_check(work, error))
            return NULL;
        if (!hom_attribute_is_numeric(attribute))
            flag_by_attribute(network, attribute, &(Pattern){folded}, flags);
    }
    if (first_flagged(network, flags) == HOM_NONE && strpbrk(folded, ",; ") != NULL)
        return hom_search_list(network, text, work, error);

    HomFound *found = new_found(network, flags);
    found->best = best;
    return found;
}

void hom_found_free(HomFound *found)
{
    g_array_unref(found->nodes);
    g_ptr_array_unref(found->missing);
    g_free(found);
}

char *hom_found_describe_missing(const HomFound *found)
{
    if (found->missing->len == 0)
        return NULL;
    g_autofree char *list = hom_text_list_distinct((const char *const *) found->missing->pdata,
                                                   found->missing->len, MISSING_SHOWN);
    return g_strdup_printf(_("Not in the network: %s"), list);
}

HomSearchTerm *hom_search_term_new(const HomNetwork *network, const char *text)
{
    HomSearchTerm *query = g_new0(HomSearchTerm, 1);
    *query = (HomSearchTerm){hom_network_ref(network), g_strdup(text)};
    return query;
}

void hom_search_term_free(gpointer query)
{
    HomSearchTerm *self = query;
    hom_network_unref(self->network);
    g_free(self->text);
    g_free(self);
}
