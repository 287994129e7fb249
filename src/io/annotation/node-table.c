/* A table with a row of attributes for each node. */
#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "annotation/join.h"
#include "annotation/paired-ids.h"
#include "base/error.h"
#include "base/text.h"
#include "network/network-builder.h"
#include "table/decimals.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/spelling.h"

#define JUDGED_ROWS 1000
#define LONGEST_ROW_NUMBER 5

/* The different known ids in a column, so that a column of types does not win by one of them being a node.
 * `sure` says that all are the nodes' own ids, and are neither readable names nor small numbers. */
static guint count_known(const HomTable *table, guint column, const HomNames *known_ids, gboolean *sure)
{
    g_autoptr(HomNames) found = hom_names_new();
    g_autoptr(GString) folded = g_string_new(NULL);
    guint32 n_ids = known_ids != NULL ? hom_names_find(known_ids, HOM_JOIN_END_OF_IDS, -1) : HOM_NONE;
    gboolean only_ids = n_ids != HOM_NONE, only_small_numbers = TRUE;

    for (guint i = 0; known_ids != NULL && i < MIN(table->sample->len, JUDGED_ROWS); i++) {
        HomCell cell = hom_row_cell(hom_table_sample_row(table, i), column);
        guint32 known = hom_names_find(known_ids, hom_spelling_fold_id(cell.text, folded), -1);
        if (cell.length == 0 || known == HOM_NONE)
            continue;
        hom_names_add(found, cell.text, cell.length);
        only_ids &= known < n_ids;
        only_small_numbers &= folded->len <= LONGEST_ROW_NUMBER && hom_spelling_is_whole_number(folded->str);
    }
    *sure = only_ids && !only_small_numbers;
    return found->count;
}

static int rank_heading(const HomTable *table, guint column)
{
    const char *heading = table->header != NULL ? hom_row_text(table->header, column) : "?";
    return hom_headings_is_row_number(heading) ? -1 : hom_headings_rank_as_id(heading);
}

guint hom_fact_tables_find_id_column(const HomTable *table, const char *choice, const HomNames *known_ids,
                                     GError **error)
{
    if (choice != NULL)
        return hom_table_find_column(table, choice, error);

    guint n_columns = MIN(table->n_columns, HOM_MAX_ATTRIBUTES), most = 0, best = HOM_NONE;
    g_autofree guint *counts = g_new(guint, n_columns);
    g_autofree gboolean *sure = g_new(gboolean, n_columns);
    guint most_sure = 0;
    for (guint column = 0; column < n_columns; column++) {
        counts[column] = count_known(table, column, known_ids, &sure[column]);
        most = MAX(most, counts[column]);
        most_sure = MAX(most_sure, sure[column] ? counts[column] : 0);
    }

    /* The readable names may have come from this very table, and must not win over its ids. */
    for (guint column = 0; column < n_columns && most_sure == most; column++)
        counts[column] = sure[column] ? counts[column] : 0;

    /* Row numbers and counts match numeric ids by chance, so among columns that match at all well, the
     * heading decides. */
    for (guint column = 0; column < n_columns; column++) {
        int rank = rank_heading(table, column);
        gboolean matches =
            rank == 2 && counts[column] > 0 ? 10 * counts[column] >= most : 2 * counts[column] >= most;
        if (matches && (best == HOM_NONE || rank > rank_heading(table, best)))
            best = column;
    }
    return best;
}

typedef struct {
    const HomTable *table;
    guint id_column;
    HomFacts *facts;
    GPtrArray *builders; /* by column; they hold a value for each row */
    GArray *row_items;
    HomTally nameless, repeats;
    guint32 first_repeated;
    HomPairedIds *pairs; /* or NULL */
} Reader;

static gboolean holds_ids(const Reader *reader, guint column)
{
    return column == reader->id_column ||
           (reader->pairs != NULL && hom_paired_ids_has_column(reader->pairs, column));
}

static gboolean add_node(Reader *reader, const HomRow *row, HomCell id, GError **error)
{
    guint32 n_items = reader->facts->items->count;
    guint32 item = hom_facts_add_item(reader->facts, id.text, id.length, row->line, error);
    if (item == HOM_NONE || !hom_file_check_row_count(reader->row_items->len + 1, reader->facts->max_items,
                                                      reader->table->path, row->line, error))
        return FALSE;
    if (item < n_items) {
        hom_tally_add(&reader->repeats, row->line);
        reader->first_repeated = MIN(reader->first_repeated, item);
    }
    for (guint column = 0; column < row->extent; column++)
        if (!holds_ids(reader, column) && row->cells[column].length > 0)
            hom_attribute_builder_set(reader->builders->pdata[column], reader->row_items->len,
                                      row->cells[column].text, row->cells[column].length);
    g_array_append_val(reader->row_items, item);
    return TRUE;
}

static gboolean read_node(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;
    HomCell ids[2] = {hom_row_cell(row, reader->id_column)};
    guint count = reader->pairs != NULL ? hom_paired_ids_take(reader->pairs, row, ids) : ids[0].length > 0;

    if (count == 0)
        hom_tally_add(&reader->nameless, row->line);
    for (guint i = 0; i < count; i++)
        if (!add_node(reader, row, ids[i], error))
            return FALSE;
    return TRUE;
}

/* From values by row to values by item, where some items have several rows. */
static void unite_repeats(const Reader *reader, HomNotes *notes)
{
    HomFacts *facts = reader->facts;
    guint32 n_rows = reader->row_items->len;
    g_autofree guint32 *rows = g_new(guint32, n_rows);
    g_autoptr(GPtrArray) differing = g_ptr_array_new();

    for (guint32 row = 0; row < n_rows; row++)
        rows[row] = row;
    g_autoptr(HomSparse) rows_of_items =
        hom_sparse_new_from_entries(facts->items->count, n_rows, n_rows, (guint32 *) reader->row_items->data,
                                    rows, NULL, HOM_REPEATS_SUM);
    for (guint i = 0; i < facts->attributes->len; i++) {
        g_autoptr(HomAttribute) by_row = facts->attributes->pdata[i];
        HomAttribute *by_item = facts->attributes->pdata[i] = hom_facts_gather(by_row, rows_of_items);
        if (by_item->sets != NULL)
            g_ptr_array_add(differing, by_item->name);
    }

    const char *id = facts->items->strings[reader->first_repeated];
    g_autofree char *listed = hom_text_list((const char *const *) differing->pdata, differing->len, 5);
    g_autofree char *text =
        differing->len == 0
            ? g_strdup_printf(_("An id such as “%s” comes again, and says nothing different."), id)
            : g_strdup_printf(
                  _("An id such as “%s” comes again, with other values of %s. Such a node was given "
                    "all of its values; keep one row for each node if it should have one."),
                  id, listed);
    hom_tally_note(&reader->repeats, notes, differing->len > 0 ? HOM_NOTE_WARNING : HOM_NOTE_INFO,
                   facts->path, text);
}

HomFacts *hom_fact_tables_read_nodes(HomTable *table, guint id_column, HomNotes *notes, GError **error)
{
    if (table->n_columns > HOM_MAX_ATTRIBUTES) {
        hom_error_at(error, HOM_ERROR_LIMIT, table->path, 0,
                     _("The file passes the limit of %d attributes. Export it with fewer."),
                     HOM_MAX_ATTRIBUTES);
        return NULL;
    }

    g_autoptr(HomFacts) facts = hom_facts_new(table->path);
    g_autoptr(GPtrArray) builders =
        g_ptr_array_new_with_free_func((GDestroyNotify) hom_attribute_builder_free);
    g_autoptr(GArray) row_items = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(HomPairedIds) pairs = hom_paired_ids_find(table, id_column);
    Reader reader = {table,         id_column, facts, builders, row_items, .first_repeated = HOM_NONE,
                     .pairs = pairs};

    for (guint column = 0; column < table->n_columns; column++)
        g_ptr_array_add(builders, hom_attribute_builder_new(table->names[column], HOM_VALUES_CATEGORIES));
    if (!hom_table_read(table, read_node, &reader, error))
        return NULL;

    facts->id_heading = g_strdup(table->names[id_column]);
    for (guint column = 0; column < table->n_columns; column++) {
        g_autoptr(HomAttribute) attribute =
            hom_attribute_builder_finish(builders->pdata[column], row_items->len, NULL);
        gboolean unheaded = table->header == NULL || hom_row_cell(table->header, column).length == 0;
        gboolean row_numbers = column == 0 && table->header != NULL && unheaded;
        if (!holds_ids(&reader, column) && !row_numbers && !(unheaded && attribute->values->count == 0))
            g_ptr_array_add(facts->attributes, hom_decimals_settle(table, attribute, FALSE, notes));
    }
    if (pairs != NULL)
        hom_paired_ids_finish(pairs, facts->attributes, notes);
    if (reader.repeats.count > 0)
        unite_repeats(&reader, notes);
    hom_tally_note(&(HomTally){table->cut_line != 0, table->cut_line}, notes, HOM_NOTE_WARNING, table->path,
                   _("The last row has fewer cells than all the others. The file may be cut short."));
    if (table->header == NULL)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("The table has no header, so its columns are called “column 2” and so on."));
    hom_tally_note(&reader.nameless, notes, HOM_NOTE_WARNING, table->path,
                   _("The row has no id, and was passed over."));
    return g_steal_pointer(&facts);
}
