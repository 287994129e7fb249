#include "table/edges/traits.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "network/attribute-builder.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define SEARCHED_COLUMNS 256
#define LISTED_NAMES 8
#define BETWEEN_WORDS " _.-:"

typedef enum {
    SEEN_NEVER,
    SEEN_ONCE,
    SEEN_ALIKE,
    SEEN_DIFFERENT,
} Seen;

/* A table may call an end by one of these in its own heading, and by another in those of its traits. */
static const char *const synonyms[][5] = {
    {"source", "src", "from", "origin"},
    {"target", "tgt", "dst", "dest", "to"},
    {"pre", "presynaptic"},
    {"post", "postsynaptic"},
    {"prey", "resource", "res"},
    {"predator", "pred", "consumer", "con"},
};

static gboolean is_word_boundary(const char *text, gsize at)
{
    if (at == 0 || text[at] == '\0')
        return TRUE;

    char before = text[at - 1], after = text[at];
    return strchr(BETWEEN_WORDS, before) != NULL || strchr(BETWEEN_WORDS, after) != NULL ||
           (g_ascii_islower(before) && g_ascii_isupper(after)) ||
           g_ascii_isdigit(before) != g_ascii_isdigit(after);
}

/* The words of `heading` that `other` lacks: "pre" for bodyId_pre and bodyId_post. */
static char *find_mark(const char *heading, const char *other)
{
    gsize length = strlen(heading), other_length = strlen(other), start = 0, tail = 0;

    for (gsize i = 1; i < MIN(length, other_length) && heading[i - 1] == other[i - 1]; i++)
        if (is_word_boundary(heading, i) && is_word_boundary(other, i))
            start = i;
    for (gsize i = 1; start + i < MIN(length, other_length) && heading[length - i] == other[other_length - i];
         i++)
        if (is_word_boundary(heading, length - i) && is_word_boundary(other, other_length - i))
            tail = i;
    return g_strndup(heading + start, length - start - tail);
}

/* What is left of `heading` if it begins or ends with the words `mark`; or NULL. */
static char *remove_mark(const char *heading, const char *mark)
{
    gsize length = strlen(heading), n = strlen(mark);

    if (n >= length)
        return NULL;
    if (g_ascii_strncasecmp(heading, mark, n) == 0 && is_word_boundary(heading, n)) {
        const char *rest = heading + n + strspn(heading + n, BETWEEN_WORDS);
        return *rest != '\0' ? g_strdup(rest) : NULL;
    }
    length -= n;
    if (g_ascii_strcasecmp(heading + length, mark) != 0 || !is_word_boundary(heading, length))
        return NULL;
    while (length > 0 && strchr(BETWEEN_WORDS, heading[length - 1]) != NULL)
        length--;
    return length > 0 ? g_strndup(heading, length) : NULL;
}

/* As remove_mark(), for the other words that mean the same. */
static char *remove_synonym(const char *heading, const char *mark)
{
    for (gsize i = 0; i < G_N_ELEMENTS(synonyms); i++) {
        gboolean fits = FALSE;
        for (gsize j = 0; j < G_N_ELEMENTS(synonyms[i]) && synonyms[i][j] != NULL; j++)
            fits |= hom_spelling_is_one_of(mark, synonyms[i][j]);
        for (gsize j = 0; fits && j < G_N_ELEMENTS(synonyms[i]) && synonyms[i][j] != NULL; j++) {
            char *rest = remove_mark(heading, synonyms[i][j]);
            if (rest != NULL)
                return rest;
        }
    }
    return NULL;
}

/* By column, the name of the trait that it gives of the end `side`, or NULL. */
static GPtrArray *name_traits(const HomTable *table, const guint ends[2], guint side)
{
    const char *heading = table->names[ends[side]];
    g_autofree char *mark = find_mark(heading, table->names[ends[!side]]);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);

    for (guint column = 0; column < MIN(table->n_columns, SEARCHED_COLUMNS); column++) {
        gboolean is_free =
            column != ends[0] && column != ends[1] && hom_row_cell(table->header, column).length > 0;
        char *name = is_free ? remove_mark(table->names[column], mark) : NULL;
        if (is_free && name == NULL)
            name = remove_mark(table->names[column], heading);
        g_ptr_array_add(names, is_free && name == NULL ? remove_synonym(table->names[column], mark) : name);
    }
    return names;
}

/* 2, 2.0 and 2e0 are. Whole numbers may be ids, which are too long to be compared as numbers. */
static gboolean are_alike(const char *a, const char *b)
{
    double first = 0, second = 0;

    return a == b || g_str_equal(a, b) ||
           (!(hom_spelling_is_whole_number(a) && hom_spelling_is_whole_number(b)) &&
            hom_text_parse_number(a, &first) && hom_text_parse_number(b, &second) && first == second);
}

static void collect(const HomAttribute *column, const guint32 *nodes, const char **values, guint8 *seen)
{
    g_autofree guint8 *filled = g_new(guint8, column->values->count + 1);

    for (guint32 code = 0; code < column->values->count; code++)
        filled[code] =
            *column->values->strings[code] != '\0' && !hom_text_is_missing(column->values->strings[code]);
    for (gsize edge = 0; edge < column->n_items; edge++) {
        guint32 node = nodes[edge], code = column->codes[edge];
        if (code == HOM_NONE || !filled[code] || seen[node] == SEEN_DIFFERENT)
            continue;
        const char *value = column->values->strings[code];
        if (seen[node] == SEEN_NEVER) {
            seen[node] = SEEN_ONCE;
            values[node] = value;
        } else {
            seen[node] = are_alike(value, values[node]) ? SEEN_ALIKE : SEEN_DIFFERENT;
        }
    }
}

/* FALSE if the columns are empty, or mostly differ between the rows of a node, as the places of synapses do.
 */
static gboolean add_trait(HomNetwork *network, const HomTable *table, const char *name,
                          const guint columns[2], gsize *n_different)
{
    const guint32 *nodes[] = {network->edges->sources, network->edges->targets};
    guint32 n_nodes = network->ids->count;
    g_autofree const char **values = g_new0(const char *, n_nodes + 1);
    g_autofree guint8 *seen = g_new0(guint8, n_nodes + 1);
    gsize counts[SEEN_DIFFERENT + 1] = {0};

    for (guint side = 0; side < 2; side++) {
        const HomAttribute *column =
            columns[side] != HOM_NONE ? hom_network_edge_attribute(network, table->names[columns[side]], NULL)
                                      : NULL;
        if (column != NULL)
            collect(column, nodes[side], values, seen);
    }
    for (guint32 node = 0; node < n_nodes; node++)
        counts[seen[node]]++;
    if (counts[SEEN_NEVER] == n_nodes || counts[SEEN_DIFFERENT] > counts[SEEN_ALIKE])
        return FALSE;

    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(name, HOM_VALUES_CATEGORIES);
    for (guint32 node = 0; node < n_nodes; node++)
        if (seen[node] == SEEN_ONCE || seen[node] == SEEN_ALIKE)
            hom_attribute_builder_set(builder, node, values[node], -1);
    g_autoptr(HomAttribute) attribute = hom_attribute_builder_finish(builder, n_nodes, NULL);

    /* A column without a partner may speak of the edge, as "source_database" does, so it needs proof. */
    if (MAX(columns[0], columns[1]) == HOM_NONE && !network->bipartite &&
        (counts[SEEN_ALIKE] == 0 || counts[SEEN_DIFFERENT] > 0 || attribute->values->count < 2))
        return FALSE;
    attribute->from_edges = TRUE;
    hom_network_set_node_attribute(network, attribute);
    *n_different = counts[SEEN_DIFFERENT];
    return TRUE;
}

static guint find_name(const GPtrArray *names, const char *name)
{
    for (guint column = 0; column < names->len; column++)
        if (names->pdata[column] != NULL && g_ascii_strcasecmp(names->pdata[column], name) == 0)
            return column;
    return HOM_NONE;
}

void hom_traits_add(HomNetwork *network, const HomTable *table, const guint ends[2])
{
    if (table->header == NULL || ends[0] == ends[1])
        return;

    g_autoptr(GPtrArray) of_source = name_traits(table, ends, 0), of_target = name_traits(table, ends, 1);
    g_autoptr(GPtrArray) added = g_ptr_array_new();

    for (guint column = 0; column < of_source->len; column++) {
        const char *name =
            of_source->pdata[column] != NULL ? of_source->pdata[column] : of_target->pdata[column];
        if (name == NULL || hom_network_node_attribute(network, name, NULL) != NULL)
            continue;

        guint columns[] = {find_name(of_source, name), find_name(of_target, name)};
        gsize n_different = 0;
        if (MIN(columns[0], columns[1]) != column || !add_trait(network, table, name, columns, &n_different))
            continue;
        g_ptr_array_add(added, (gpointer) name);
        if (n_different > 0)
            hom_file_note(network->notes, HOM_NOTE_INFO, table->path,
                          ngettext("%zu node has no “%s”, because its rows disagree.",
                                   "%zu nodes have no “%s”, because their rows disagree.", n_different),
                          n_different, name);
    }

    g_autofree char *listed = hom_text_list((const char *const *) added->pdata, added->len, LISTED_NAMES);
    if (added->len > 0)
        hom_file_note(network->notes, HOM_NOTE_INFO, table->path,
                      _("Columns that describe the ends of the edges became attributes of the nodes: %s."),
                      listed);
}
