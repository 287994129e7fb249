#include "graph/readable-names.h"

/* Where fewer of an attribute's values are distinct, they are categories. */
#define LEAST_DISTINCT_SHARE 0.7
#define LEAST_NAMED_SHARE 0.5

typedef enum {
    RANK_NONE,
    RANK_NUMBERS, /* called a name, but only another numbering */
    RANK_RELATED, /* cell_name, VertexLabel, title */
    RANK_DRAWN,
    RANK_LABEL,
    RANK_NAME,
} Rank;

/* "17", "n17", "n3::n0", or a hash. */
static gboolean is_serial(const char *id)
{
    gsize length = strlen(id), prefix = strspn(id, G_CSET_a_2_z "_");

    if (length >= 16 && strspn(id, "0123456789abcdefABCDEF-") == length)
        return TRUE;
    return prefix < length && prefix + strspn(id + prefix, G_CSET_DIGITS ":n") == length;
}

static gboolean has_serial_ids(const HomNames *ids)
{
    gsize count = 0;

    for (guint32 node = 0; node < ids->count; node++)
        count += is_serial(ids->strings[node]);
    return 2 * count > ids->count;
}

static gboolean repeats_ids(const HomNetwork *network, const HomAttribute *attribute)
{
    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *text = hom_attribute_text(attribute, node);
        if (text != NULL && !g_str_equal(text, network->ids->strings[node]))
            return FALSE;
    }
    return TRUE;
}

static Rank rank_by_name(const char *name, gboolean serial_ids)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);

    if (g_str_equal(lower, "name"))
        return RANK_NAME;
    if (g_str_equal(lower, "label"))
        return RANK_LABEL;
    if (serial_ids &&
        (g_str_has_suffix(lower, "name") || g_str_has_suffix(lower, "label") || g_str_equal(lower, "title") ||
         g_str_equal(lower, "symbol") || g_str_equal(lower, "id")))
        return RANK_RELATED;
    return RANK_NONE;
}

static Rank rank_attribute(const HomNetwork *network, const HomAttribute *attribute, const char *drawn,
                           gboolean serial_ids)
{
    gboolean is_drawn = g_strcmp0(attribute->name, drawn) == 0;
    Rank rank = is_drawn ? RANK_DRAWN : rank_by_name(attribute->name, serial_ids);
    if (rank == RANK_NONE || repeats_ids(network, attribute))
        return RANK_NONE;
    if (is_drawn)
        return rank;

    double n_named = attribute->n_items - hom_attribute_count_missing(attribute);
    if (n_named < LEAST_NAMED_SHARE * attribute->n_items ||
        attribute->values->count < LEAST_DISTINCT_SHARE * n_named)
        return RANK_NONE;
    if (hom_attribute_is_numeric(attribute))
        return serial_ids ? RANK_NUMBERS : RANK_NONE;
    return rank;
}

const char *hom_readable_names_choose(const HomNetwork *network, const char *drawn)
{
    gboolean serial_ids = has_serial_ids(network->ids);
    const HomAttribute *best = NULL;
    Rank best_rank = RANK_NONE;

    for (guint i = 0; i < network->node_attributes->len; i++) {
        const HomAttribute *attribute = network->node_attributes->pdata[i];
        Rank rank = rank_attribute(network, attribute, drawn, serial_ids);
        if (rank > best_rank ||
            (best != NULL && rank == best_rank && attribute->values->count > best->values->count)) {
            best = attribute;
            best_rank = rank;
        }
    }
    return best != NULL ? best->name : NULL;
}
