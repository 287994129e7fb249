#include "import/typing.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "pipeline/wording.h"
#include "table/spelling.h"
#include "table/splitter.h"
#include "table/table-writer.h"

#define LISTED_IDS 3

struct HomTyping {
    HomNetwork *network;
    GHashTable *columns; /* attribute → a GHashTable from node to text */
};

HomTyping *hom_typing_new(const HomNetwork *network)
{
    HomTyping *typing = g_new(HomTyping, 1);

    typing->network = hom_network_ref(network);
    typing->columns =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_hash_table_unref);
    return typing;
}

void hom_typing_free(HomTyping *typing)
{
    hom_network_unref(typing->network);
    g_hash_table_unref(typing->columns);
    g_free(typing);
}

static const char *get_typed(const HomTyping *typing, const char *attribute, guint32 node)
{
    GHashTable *column = g_hash_table_lookup(typing->columns, attribute);
    return column != NULL ? g_hash_table_lookup(column, GUINT_TO_POINTER(node)) : NULL;
}

char *hom_typing_get(const HomTyping *typing, const char *attribute, guint32 node)
{
    const char *typed = get_typed(typing, attribute, node);
    const HomAttribute *loaded = hom_network_node_attribute(typing->network, attribute, NULL);
    char *joined = typed == NULL && loaded != NULL ? hom_attribute_join(loaded, node) : NULL;

    return joined != NULL ? joined : g_strdup(typed != NULL ? typed : "");
}

void hom_typing_set(HomTyping *typing, const char *attribute, guint32 node, const char *text)
{
    const HomAttribute *loaded = hom_network_node_attribute(typing->network, attribute, NULL);
    g_autofree char *original = loaded != NULL ? hom_attribute_join(loaded, node) : NULL;
    g_autofree char *value = g_strstrip(g_strdup(text));
    GHashTable *column = g_hash_table_lookup(typing->columns, attribute);

    if (g_str_equal(value, original != NULL ? original : "")) {
        if (column != NULL && g_hash_table_remove(column, GUINT_TO_POINTER(node)) &&
            g_hash_table_size(column) == 0)
            g_hash_table_remove(typing->columns, attribute);
        return;
    }
    if (column == NULL) {
        column = g_hash_table_new_full(NULL, NULL, NULL, g_free);
        g_hash_table_insert(typing->columns, g_strdup(attribute), column);
    }
    g_hash_table_insert(column, GUINT_TO_POINTER(node), g_steal_pointer(&value));
}

guint32 hom_typing_count_filled(const HomTyping *typing, const char *attribute)
{
    const HomAttribute *loaded = hom_network_node_attribute(typing->network, attribute, NULL);
    GHashTable *column = g_hash_table_lookup(typing->columns, attribute);
    guint32 count = loaded != NULL ? loaded->n_items - hom_attribute_count_missing(loaded) : 0;
    GHashTableIter iter;
    gpointer node, text;

    if (column == NULL)
        return count;
    for (g_hash_table_iter_init(&iter, column); g_hash_table_iter_next(&iter, &node, &text);)
        count += !hom_text_is_missing(text) -
                 (loaded != NULL && loaded->codes[GPOINTER_TO_UINT(node)] != HOM_NONE);
    return count;
}

gboolean hom_typing_is_empty(const HomTyping *typing)
{
    return g_hash_table_size(typing->columns) == 0;
}

/* HomRows, with NULL for an empty line, since that stands for an empty cell. */
static GPtrArray *split_rows(const char *text, char separator)
{
    g_autoptr(HomSplitter) splitter = hom_splitter_new(separator);
    g_autofree char *copy = g_strchomp(g_strdup(text));
    GPtrArray *rows = g_ptr_array_new_with_free_func(g_free);

    for (char *line = copy; line != NULL;) {
        char *end = line + strcspn(line, "\r\n");
        char *next = *end == '\0' ? NULL : end + 1 + (end[0] == '\r' && end[1] == '\n');
        HomRow row = {0};
        *end = '\0';
        HomSplit split = hom_splitter_feed(splitter, line, strlen(line), &row);
        if (split != HOM_SPLIT_OPEN)
            g_ptr_array_add(rows, split == HOM_SPLIT_ROW ? hom_row_copy(&row) : NULL);
        line = next;
    }
    return rows;
}

/* From folded ids and names to nodes, plus one; 0 for a spelling that several nodes share. */
static GHashTable *index_nodes(const HomNetwork *network)
{
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) folded = g_string_new(NULL);

    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *spellings[] = {network->ids->strings[node], hom_wording_node_name(network, node)};
        for (gsize i = 0; i < G_N_ELEMENTS(spellings); i++) {
            gpointer earlier = NULL, own = GUINT_TO_POINTER(node + 1);
            hom_spelling_fold_id(spellings[i], folded);
            gboolean shared =
                g_hash_table_lookup_extended(index, folded->str, NULL, &earlier) && earlier != own;
            g_hash_table_insert(index, g_strdup(folded->str), shared ? NULL : own);
        }
    }
    return index;
}

static guint32 find_node(const HomNetwork *network, GHashTable *index, const char *id)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    guint32 node = hom_names_find(network->ids, id, -1);

    return node != HOM_NONE
               ? node
               : GPOINTER_TO_UINT(g_hash_table_lookup(index, hom_spelling_fold_id(id, folded))) - 1;
}

/* The column that a header among the rows gives the attribute; or else the second. */
static guint find_value_column(const HomRow *first, const char *attribute, gboolean *has_header)
{
    for (guint column = 1; first != NULL && column < first->extent; column++) {
        *has_header = g_ascii_strcasecmp(first->cells[column].text, attribute) == 0;
        if (*has_header)
            return column;
    }
    return 1;
}

/* NULL if no row starts with a node. */
static char *paste_by_id(HomTyping *typing, const char *attribute, const GPtrArray *rows)
{
    g_autoptr(GHashTable) index = index_nodes(typing->network);
    g_autoptr(GPtrArray) unknown = g_ptr_array_new();
    gboolean has_header = FALSE;
    guint column = find_value_column(rows->pdata[0], attribute, &has_header), n_found = 0;

    for (guint i = has_header; i < rows->len; i++) {
        const HomRow *row = rows->pdata[i];
        if (row == NULL || row->n_cells < 2)
            continue;
        guint32 node = find_node(typing->network, index, row->cells[0].text);
        if (node != HOM_NONE)
            hom_typing_set(typing, attribute, node, hom_row_text(row, column));
        else
            g_ptr_array_add(unknown, (gpointer) row->cells[0].text);
        n_found += node != HOM_NONE;
    }
    if (n_found == 0)
        return NULL;

    g_autofree char *listed =
        hom_text_list_distinct((const char *const *) unknown->pdata, unknown->len, LISTED_IDS);
    if (unknown->len > 0)
        return g_strdup_printf(
            ngettext("Pasted %u value, by the name in its row. Not in the network: %s.",
                     "Pasted %u values, by the names in their rows. Not in the network: %s.", n_found),
            n_found, listed);
    return g_strdup_printf(ngettext("Pasted %u value, by the name in its row.",
                                    "Pasted %u values, by the names in their rows.", n_found),
                           n_found);
}

char *hom_typing_paste(HomTyping *typing, const char *attribute, const char *text, const guint32 *nodes,
                       guint count, gboolean repeating)
{
    gboolean tabbed = strchr(text, '\t') != NULL;
    g_autoptr(GPtrArray) pairs = split_rows(text, tabbed ? '\t' : strchr(text, ';') != NULL ? ';' : ',');
    char *said = pairs->len > 0 ? paste_by_id(typing, attribute, pairs) : NULL;

    if (said != NULL)
        return said;
    g_autoptr(GPtrArray) rows = split_rows(text, '\t');
    for (guint i = 0; i < rows->len; i++)
        if (rows->pdata[i] != NULL && ((const HomRow *) rows->pdata[i])->extent > 1)
            return g_strdup(_("Nothing was pasted: the first of these columns names none of the nodes."));

    guint n_pasted = rows->len == 1 && repeating ? count : MIN(rows->len, count);
    for (guint i = 0; i < n_pasted; i++) {
        const HomRow *row = rows->pdata[MIN(i, rows->len - 1)];
        hom_typing_set(typing, attribute, nodes[i], row != NULL ? row->cells[0].text : "");
    }
    if (rows->len > n_pasted)
        return g_strdup_printf(_("Only %u of the %u values found a row. Check that they line up."), n_pasted,
                               rows->len);
    return g_strdup_printf(
        ngettext("Pasted %u value.", "Pasted %u values, in the order of the rows.", n_pasted), n_pasted);
}

void hom_typing_add_to_edits(const HomTyping *typing, HomEdits *edits)
{
    g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(typing->columns), (GCompareFunc) strcmp);

    for (const GList *name = names; name != NULL; name = name->next) {
        g_autoptr(GPtrArray) ids = g_ptr_array_new();
        g_autoptr(GPtrArray) values = g_ptr_array_new();
        GHashTableIter iter;
        gpointer node, text;

        g_hash_table_iter_init(&iter, g_hash_table_lookup(typing->columns, name->data));
        while (g_hash_table_iter_next(&iter, &node, &text)) {
            g_ptr_array_add(ids, (gpointer) typing->network->ids->strings[GPOINTER_TO_UINT(node)]);
            g_ptr_array_add(values, text);
        }
        hom_edits_type_values(edits, name->data, (const char *const *) ids->pdata,
                              (const char *const *) values->pdata, ids->len);
    }
}

gboolean hom_typing_write_table(const HomNetwork *network, const char *path, GError **error)
{
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    const GPtrArray *attributes = network->node_attributes;

    if (writer == NULL)
        return FALSE;
    hom_table_writer_text(writer, "id");
    for (guint i = 0; i < attributes->len; i++)
        hom_table_writer_text(writer, ((const HomAttribute *) attributes->pdata[i])->name);
    hom_table_writer_end_row(writer);

    for (guint32 node = 0; node < network->ids->count; node++) {
        hom_table_writer_text(writer, network->ids->strings[node]);
        for (guint i = 0; i < attributes->len; i++) {
            g_autofree char *text = hom_attribute_join(attributes->pdata[i], node);
            hom_table_writer_text(writer, text);
        }
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}
