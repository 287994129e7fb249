#include "annotation/wide-labels.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "network/network-builder.h"
#include "network/weight.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/matrix/matrix.h"
#include "table/spelling.h"

/* R and pandas put their row numbers before the ids. */
static guint find_first_label(const HomTable *table, guint id_column)
{
    guint first = id_column != 0 && hom_table_has_row_numbers(table);
    return first + (first == id_column);
}

static gboolean is_yes(const char *text)
{
    return g_str_equal(text, "1") || hom_spelling_is_tick(text) || g_ascii_strcasecmp(text, "true") == 0 ||
           g_ascii_strcasecmp(text, "yes") == 0;
}

static gboolean is_no(const char *text)
{
    return hom_matrix_is_blank(text) || g_ascii_strcasecmp(text, "no") == 0;
}

/* TRUE if the headings are the labels. Two columns of numbers could also be a label and its weight. */
static gboolean holds_marks(const HomTable *table, guint id_column)
{
    guint first = find_first_label(table, id_column),
          n_columns = table->n_columns - first - (id_column > first);

    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        for (guint column = first; column < row->extent; column++) {
            const char *text = row->cells[column].text;
            if (column != id_column && !is_no(text) && !is_yes(text) &&
                !(n_columns > 2 && hom_spelling_is_number(text)))
                return FALSE;
        }
    }
    return table->header != NULL;
}

/* TRUE if the later cells of the rows hold the same kind of thing as the first after the id. */
static gboolean holds_lists(const HomTable *table, guint first)
{
    g_autoptr(HomNames) labels = hom_table_fold_column(table, first);
    gsize n_later = 0, n_alike = 0;

    if (table->header != NULL && table->header->extent > first + 1)
        return hom_headings_are_series(table->header, first);
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        for (guint column = first + 1; column < row->extent; column++) {
            const char *text = row->cells[column].text;
            n_later += !hom_text_is_missing(text);
            n_alike +=
                !hom_spelling_is_number(text) && (hom_spelling_is_among(labels, text) ||
                                                  hom_spelling_have_same_shape(text, row->cells[first].text));
        }
    }
    return 3 * n_alike > n_later;
}

gboolean hom_wide_labels_are_in_rows(const HomTable *table, guint id_column)
{
    g_autoptr(HomNames) ids = hom_table_fold_column(table, id_column);
    guint first = find_first_label(table, id_column);

    /* Where ids repeat, a row has one label, and the other columns say more about it. */
    if (ids->count < 0.9 * table->sample->len ||
        hom_table_find_heading(table, HOM_ATTRIBUTE_WEIGHT) != HOM_NONE)
        return FALSE;
    return (id_column < first && holds_lists(table, first)) ||
           (table->n_columns > first + 1 + (id_column > first) && holds_marks(table, id_column));
}

gboolean hom_wide_labels_are_in_columns(const HomTable *table, const HomNames *known_ids)
{
    guint ends[2];

    if (known_ids == NULL || table->header == NULL || table->n_columns < 2 ||
        hom_headings_find_ends(table->header, ends) > HOM_ENDS_NUMBERED)
        return FALSE;
    for (guint column = 0; column < table->n_columns; column++) {
        g_autoptr(HomNames) cells = hom_table_fold_column(table, column);
        const char *heading = hom_row_text(table->header, column);
        guint32 n_known = 0;
        for (guint32 i = 0; i < cells->count; i++)
            n_known += hom_names_find(known_ids, cells->strings[i], -1) != HOM_NONE;
        /* Numbers agree by chance. */
        if (4 * n_known <= cells->count || *heading == '\0' || hom_headings_rank_as_id(heading) > 0 ||
            hom_table_column_is_numeric(table, column))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    const HomTable *table;
    guint id_column, first;
    gboolean marked;
    HomFacts *facts;
    HomAttributeBuilder *labels;
    gsize n_labels;
    guint32 max_labels;
    HomTally nameless, tiny;
} Reader;

static gboolean add_label(Reader *reader, guint32 item, const char *label, double weight, guint64 line,
                          GError **error)
{
    hom_attribute_builder_add(reader->labels, item, label, -1, weight);
    return hom_file_check_row_count(++reader->n_labels, reader->max_labels, reader->table->path, line, error);
}

static gboolean read_mark(Reader *reader, guint32 item, const HomRow *row, guint column, GError **error)
{
    const HomTable *table = reader->table;
    const char *text = row->cells[column].text;
    g_autofree char *number = g_strdup(text);
    double weight = 1;

    if (table->decimal == HOM_DECIMAL_COMMA ||
        (table->decimal == HOM_DECIMAL_GUESS && table->separator == ';'))
        g_strdelimit(number, ",", '.');
    if (!is_yes(text) && hom_weight_parse(number, &weight) == HOM_WEIGHT_TINY)
        hom_tally_add(&reader->tiny, row->line);
    if (!isnan(weight))
        return add_label(reader, item, table->names[column], weight, row->line, error);

    g_autofree char *shown = hom_text_list(&text, 1, 1);
    return hom_error_suggest(error, HOM_ERROR_INPUT, table->path, row->line, "--annotations-label-column",
                             _("The column “%s” has %s, but a label needs a mark or a number from 0 to "
                               "1e100. Correct it, or say which one column holds the labels."),
                             table->names[column], shown);
}

static gboolean read_row_of_node(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;
    HomCell id = hom_row_cell(row, reader->id_column);

    if (id.length == 0) {
        hom_tally_add(&reader->nameless, row->line);
        return TRUE;
    }
    guint32 item = hom_facts_add_item(reader->facts, id.text, id.length, row->line, error);
    for (guint column = reader->first; column < row->extent && item != HOM_NONE; column++) {
        const char *text = row->cells[column].text;
        if (column == reader->id_column || (reader->marked ? is_no(text) : hom_text_is_missing(text)))
            continue;
        if (reader->marked ? !read_mark(reader, item, row, column, error)
                           : !add_label(reader, item, text, 1, row->line, error))
            return FALSE;
    }
    return item != HOM_NONE;
}

static gboolean read_row_of_members(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;

    for (guint column = 0; column < row->extent; column++) {
        HomCell id = row->cells[column];
        if (id.length == 0)
            continue;
        guint32 item = hom_facts_add_item(reader->facts, id.text, id.length, row->line, error);
        if (item == HOM_NONE || !add_label(reader, item, reader->table->names[column], 1, row->line, error))
            return FALSE;
    }
    return TRUE;
}

HomFacts *hom_wide_labels_read(HomTable *table, guint id_column, HomNotes *notes, GError **error)
{
    g_autoptr(HomFacts) facts = hom_facts_new(table->path);
    g_autoptr(HomAttributeBuilder) labels =
        hom_attribute_builder_new(HOM_ATTRIBUTE_ANNOTATION, HOM_VALUES_CATEGORIES);
    gboolean by_node = id_column != HOM_NONE;
    Reader reader = {
        table, id_column, find_first_label(table, id_column),   by_node && holds_marks(table, id_column),
        facts, labels,    .max_labels = hom_network_max_edges()};

    table->may_be_sparse = TRUE;
    table->may_be_ragged = by_node && !reader.marked;
    if (!hom_table_read(table, by_node ? read_row_of_node : read_row_of_members, &reader, error))
        return NULL;

    facts->id_heading = by_node ? g_strdup(table->names[id_column]) : NULL;
    g_ptr_array_add(facts->attributes, hom_attribute_builder_finish(labels, facts->items->count, NULL));
    if (!by_node)
        hom_file_note(
            notes, HOM_NOTE_INFO, table->path,
            _("Each heading was read as a label, and the cells below it as the nodes that have it."));
    else if (reader.marked)
        hom_file_note(
            notes, HOM_NOTE_INFO, table->path,
            _("Each heading was read as a label, which a node has where its cell is neither empty nor 0."));
    else
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("Every cell beside a node's id was read as a label."));
    hom_tally_note(&reader.nameless, notes, HOM_NOTE_WARNING, table->path,
                   _("The row has no id, and was passed over."));
    hom_tally_note(&reader.tiny, notes, HOM_NOTE_WARNING, table->path, hom_weight_warn_of_tiny());
    return g_steal_pointer(&facts);
}
