#include "table/matrix/matrix.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "table/decimals.h"
#include "table/ends.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/matrix/matrix-columns.h"
#include "table/matrix/matrix-margins.h"
#include "table/spelling.h"

#define LISTED_NAMES 8

typedef struct {
    guint32 row, column;
} Entry;

typedef struct {
    const HomTable *table;
    HomMatrixShape shape;
    HomNetworkBuilder *builder;
    HomNotes *notes;

    GPtrArray *headings; /* by column of the table; NULL for one that holds no cells */
    HomMatrixRows rows;
    GArray *lines;   /* by row */
    GArray *entries; /* they wait for the columns' nodes, which depend on all rows' names */
    HomAttributeBuilder *weights;
    guint32 max_rows, max_entries;

    guint8 *margins;     /* by row of the sample */
    gsize n_seen;        /* rows of the table */
    gboolean has_square; /* without names, its rows may be those of the header */

    GString *genus;
    GPtrArray *dropped;
    HomTally nameless, footnotes, unknown;
} Reader;

static void drop_margin(Reader *reader, const char *name)
{
    if (reader->dropped->len < LISTED_NAMES &&
        !g_ptr_array_find_with_equal_func(reader->dropped, name, g_str_equal, NULL))
        g_ptr_array_add(reader->dropped, g_strdup(name));
}

static void read_headings(Reader *reader)
{
    const HomRow *header = reader->table->header;
    g_autofree guint8 *remarks = hom_matrix_find_remark_columns(reader->table, reader->shape);
    g_autofree guint8 *margins =
        hom_matrix_find_margins(reader->table, reader->shape, HOM_MATRIX_COLUMNS, reader->notes);

    g_ptr_array_set_size(reader->headings, reader->table->n_columns);
    for (guint column = reader->shape.first_cell; column < reader->table->n_columns; column++) {
        const char *heading = header != NULL ? hom_row_text(header, column) : NULL;
        if (column == reader->shape.names || margins[column])
            continue;
        if (remarks[column] && heading != NULL && *heading != '\0')
            hom_file_note(reader->notes, HOM_NOTE_WARNING, reader->table->path,
                          _("The column “%s” holds words, not cells of the matrix, and was left out."),
                          reader->table->names[column]);
        else if (heading == NULL)
            reader->headings->pdata[column] = g_strdup_printf("%u", column - reader->shape.first_cell + 1);
        else if (hom_matrix_is_summary(heading))
            drop_margin(reader, heading);
        else if (*heading != '\0')
            reader->headings->pdata[column] = g_strdelimit(g_strdup(heading), "\n", ' ');
    }
}

/* A line of text below the matrix, set apart from it. */
static gboolean is_footnote(const Reader *reader, const HomRow *row, const char *name)
{
    return (row->after_gap || reader->footnotes.count > 0) && reader->rows.names->len > 0 &&
           hom_row_count_filled(row) == 1 &&
           !g_strv_contains((const char *const *) reader->table->names, name);
}

static gboolean read_cells(Reader *reader, const HomRow *row, GError **error)
{
    for (guint column = reader->shape.first_cell; column < row->extent; column++) {
        HomCell cell = row->cells[column];
        if (cell.length == 0 || (cell.length == 1 && *cell.text == '0') || column == reader->shape.names)
            continue;
        if (hom_matrix_is_blank(cell.text)) {
            if (hom_text_is_missing(cell.text))
                hom_tally_add(&reader->unknown, row->line);
        } else if (reader->headings->pdata[column] != NULL) {
            gboolean tick = hom_spelling_is_tick(cell.text) || g_ascii_strcasecmp(cell.text, "true") == 0;
            hom_attribute_builder_set(reader->weights, reader->entries->len, tick ? "1" : cell.text, -1);
            g_array_append_vals(reader->entries, &(Entry){reader->rows.names->len, column}, 1);
        } else if (hom_row_cell(reader->table->header, column).length == 0 &&
                   !g_str_equal(cell.text, hom_row_text(row, reader->shape.names))) {
            hom_tally_add(&reader->nameless, row->line);
        }
    }
    return hom_file_check_row_count(reader->entries->len, reader->max_entries, reader->table->path, row->line,
                                    error);
}

static gboolean has_genus_column(const HomTable *table)
{
    return table->row_names.first_cell > 0 && table->row_names.genera != HOM_NONE;
}

/* A genus that is left out is the one above. */
static char *join_name(Reader *reader, const HomRow *row)
{
    const char *genus = hom_row_text(row, reader->table->row_names.genera),
               *species = hom_row_text(row, reader->shape.names);

    if (*genus != '\0' || *species == '\0' || hom_matrix_is_summary(species))
        g_string_assign(reader->genus, genus);
    return g_strstrip(g_strjoin(" ", reader->genus->str, species, NULL));
}

/* Below the header of a pivot table, pandas gives the heading of the rows' names a line of its own. */
static gboolean is_heading_of_rows(const Reader *reader, const HomRow *row, const char *name)
{
    const HomTable *table = reader->table;
    if (reader->rows.names->len > 0 || table->header == NULL || hom_row_count_filled(row) > 1)
        return FALSE;

    HomCell cells[] = {{name, strlen(name)}, table->header->cells[0]};
    guint ends[2];
    return hom_headings_find_ends(&(HomRow){.cells = cells, .n_cells = 2, .extent = 2}, ends) !=
           HOM_ENDS_UNKNOWN;
}

static gboolean read_row(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *number = hom_row_text(row, reader->shape.numbers),
               *name = hom_row_text(row, reader->shape.names);
    g_autofree char *position = g_strdup_printf("%u", reader->rows.names->len + 1);
    g_autofree char *whole = has_genus_column(reader->table) ? join_name(reader, row) : NULL;
    gsize seen = reader->n_seen++;

    if (whole != NULL)
        name = whole;
    else if (reader->shape.names == HOM_NONE)
        name = reader->has_square ? hom_row_text(reader->table->header, reader->rows.names->len) : position;
    else if (*name == '\0')
        name = number;

    if ((seen < reader->table->sample->len && reader->margins[seen]) || is_heading_of_rows(reader, row, name))
        return TRUE;
    if (hom_matrix_is_summary(name + (reader->shape.numbers == HOM_NONE ? strspn(name, "0123456789") : 0))) {
        drop_margin(reader, name);
        return TRUE;
    }
    if (*name == '\0' || (reader->shape.names != HOM_NONE && is_footnote(reader, row, name))) {
        hom_tally_add(*name == '\0' ? &reader->nameless : &reader->footnotes, row->line);
        return TRUE;
    }

    if (!read_cells(reader, row, error))
        return FALSE;
    g_ptr_array_add(reader->rows.names, g_strdelimit(g_strdup(name), "\n", ' '));
    g_ptr_array_add(reader->rows.numbers, *number != '\0' ? g_strdup(number) : NULL);
    g_array_append_val(reader->lines, row->line);
    return hom_file_check_row_count(reader->lines->len, reader->max_rows, reader->table->path, row->line,
                                    error);
}

/* The node of each name on one side. Names that come twice are added to `repeated`. */
static guint32 *add_side(const Reader *reader, HomEnds *ends, guint side, GPtrArray *repeated, GError **error)
{
    const GPtrArray *names = side == 0 ? reader->rows.names : reader->headings;
    g_autofree guint32 *nodes = hom_indices_new_none(names->len);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < names->len; i++) {
        char *name = names->pdata[i];
        if (name == NULL)
            continue;
        if (!g_hash_table_add(seen, name))
            g_ptr_array_add(repeated, name);
        nodes[i] = hom_ends_add(ends, side, (HomCell){name, strlen(name)}, 0, error);
        if (nodes[i] == HOM_NONE)
            return NULL;
    }
    return g_steal_pointer(&nodes);
}

static gboolean add_edges(const Reader *reader, HomEnds *ends, gboolean bipartite, GError **error)
{
    g_autoptr(GPtrArray) repeated = g_ptr_array_new();
    g_autofree guint32 *sources = add_side(reader, ends, 0, repeated, error);
    guint32 n_row_nodes = hom_network_builder_ids(reader->builder)->count;
    g_autofree guint32 *targets = sources != NULL ? add_side(reader, ends, 1, repeated, error) : NULL;
    gboolean overlapping = FALSE;

    if (targets == NULL)
        return FALSE;
    for (guint i = 0; i < reader->entries->len; i++) {
        Entry entry = g_array_index(reader->entries, Entry, i);
        if (hom_network_builder_add_edge(reader->builder, sources[entry.row], targets[entry.column],
                                         !bipartite, g_array_index(reader->lines, guint64, entry.row),
                                         error) == HOM_NONE)
            return FALSE;
    }

    for (guint column = 0; column < reader->headings->len; column++)
        overlapping |= targets[column] < n_row_nodes;
    if (!overlapping && !bipartite)
        hom_file_note_suggest(reader->notes, HOM_NOTE_INFO, reader->table->path, "--bipartite",
                              _("No column has the name of a row. If they are two kinds of node, such as "
                                "plants and pollinators, say so."));
    g_autofree char *listed =
        hom_text_list_distinct((const char *const *) repeated->pdata, repeated->len, LISTED_NAMES);
    if (repeated->len > 0)
        hom_file_note(reader->notes, HOM_NOTE_WARNING, reader->table->path,
                      _("A name is repeated, and its rows or columns were merged into one node: %s."),
                      listed);
    return TRUE;
}

static gboolean holds_words(const HomTable *table, guint column)
{
    for (guint i = 0; i < table->sample->len; i++)
        if (hom_matrix_is_word(hom_row_text(hom_table_sample_row(table, i), column)))
            return TRUE;
    return FALSE;
}

/* TRUE for a column before the cells that has something to say, but gives no names. */
static gboolean is_left_out(const Reader *reader, guint column)
{
    const HomTable *table = reader->table;

    if (table->row_names.first_cell > 0 && (column == table->row_names.genera || !holds_words(table, column)))
        return FALSE;
    return column > reader->shape.names ||
           (column < reader->shape.names && column != reader->shape.numbers && table->header != NULL &&
            hom_row_cell(table->header, column).length > 0);
}

static void add_notes(const Reader *reader, gboolean bipartite)
{
    const HomTable *table = reader->table;
    g_autofree char *dropped =
        hom_text_list((const char *const *) reader->dropped->pdata, reader->dropped->len, LISTED_NAMES);

    if (!bipartite)
        hom_file_note(reader->notes, HOM_NOTE_INFO, table->path, _("The table was read as a matrix."));
    if ((table->has_split_names || has_genus_column(table)) && reader->rows.names->len > 0)
        hom_file_note(
            reader->notes, HOM_NOTE_INFO, table->path,
            _("Genus and species stand apart, and were put together. The first row is “%s”, and the "
              "first column “%s”."),
            (const char *) reader->rows.names->pdata[0], table->names[reader->shape.first_cell]);
    if (reader->dropped->len > 0)
        hom_file_note(reader->notes, HOM_NOTE_INFO, table->path,
                      _("Summary lines were dropped, since they are not nodes: %s."), dropped);
    for (guint column = 0; column < reader->shape.first_cell; column++)
        if (is_left_out(reader, column))
            hom_file_note(reader->notes, HOM_NOTE_WARNING, table->path,
                          _("The rows are named by “%s”. The words in “%s” were left out."),
                          table->names[reader->shape.names], table->names[column]);
    hom_tally_note(&reader->nameless, reader->notes, HOM_NOTE_WARNING, table->path,
                   _("Cells in a row or column without a name were left out."));
    hom_tally_note(&reader->footnotes, reader->notes, HOM_NOTE_INFO, table->path,
                   _("Passed over as a remark below the matrix."));
    hom_tally_note(&reader->unknown, reader->notes, HOM_NOTE_INFO, table->path,
                   _("A missing value (NA) was read as no link."));
}

/* Names on one side serve for the other only in a square. Any other such matrix has two kinds of node, unless
 * it is so full that it may as well be a table of measurements. */
static gboolean check_names(const Reader *reader, gboolean *bipartite, GError **error)
{
    const HomTable *table = reader->table;
    guint n_columns = table->n_columns - reader->shape.first_cell;
    gsize n_rows = reader->rows.names->len + reader->nameless.count;

    if ((table->header != NULL && reader->shape.names != HOM_NONE) || n_rows == n_columns) {
        if (reader->shape.names == HOM_NONE)
            hom_file_note(reader->notes, HOM_NOTE_WARNING, table->path,
                          _("The rows have no names, so they were taken to be in the order of the columns."));
        return TRUE;
    }
    if (3 * (gsize) reader->entries->len > 2 * n_rows * n_columns)
        return hom_error_suggest(
            error, HOM_ERROR_INPUT, table->path, 0, "--bipartite, --layout edges",
            _("This looks like a matrix of %zu rows and %u columns, but it does not name them all, so they "
              "cannot be matched. If they are two kinds of node, or if it is a list of edges, say so."),
            n_rows, n_columns);
    hom_file_note_suggest(
        reader->notes, HOM_NOTE_WARNING, table->path, "--bipartite",
        _("This matrix of %zu rows and %u columns does not name them all, so they were read as "
          "two kinds of node. If that is right, say so. If it should be square, it may have "
          "been cut short."),
        n_rows, n_columns);
    *bipartite = TRUE;
    return TRUE;
}

HomNetwork *hom_matrix_read(HomTable *table, gboolean bipartite, GError **error)
{
    static const char *const kinds[] = {"row", "column"};
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new(table->path);
    HomMatrixShape shape = hom_matrix_find_shape(table);
    g_autofree guint8 *margins =
        hom_matrix_find_margins(table, shape, HOM_MATRIX_ROWS, hom_network_builder_notes(builder));
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) numbers = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) dropped = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(guint64));
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_autoptr(GString) genus = g_string_new(NULL);
    Reader reader = {
        .table = table,
        .shape = shape,
        .builder = builder,
        .notes = hom_network_builder_notes(builder),
        .headings = headings,
        .rows = {names, numbers},
        .lines = lines,
        .entries = entries,
        .weights = hom_network_builder_edge_attribute(builder, HOM_ATTRIBUTE_WEIGHT, 0, NULL),
        .max_rows = hom_network_max_nodes(),
        .max_entries = hom_network_max_edges(),
        .margins = margins,
        .has_square = table->header != NULL && (table->whole ? table->sample->len == table->n_columns
                                                             : table->sample->len < table->n_columns),
        .genus = genus,
        .dropped = dropped,
    };

    table->may_be_sparse = TRUE;
    read_headings(&reader);
    if (!hom_table_read(table, read_row, &reader, error))
        return NULL;
    if (table->cut_line != 0 && reader.footnotes.count == 0) {
        hom_error_at(error, HOM_ERROR_INPUT, table->path, table->cut_line,
                     _("The last row of the matrix has fewer cells than all the others. Complete it; or "
                       "fetch the file again, if it was cut short."));
        return NULL;
    }
    if (!bipartite && !check_names(&reader, &bipartite, error))
        return NULL;
    add_notes(&reader, bipartite);
    if (!bipartite)
        hom_matrix_columns_match(headings, &reader.rows, table, reader.notes);

    g_autoptr(HomEnds) ends = hom_ends_new(builder, table->path, bipartite ? kinds : NULL);
    HomNetwork *network =
        add_edges(&reader, ends, bipartite, error) ? hom_ends_finish(ends, !bipartite, error) : NULL;
    if (network == NULL)
        return NULL;
    network->orientation = hom_matrix_find_orientation(table);
    hom_decimals_settle_all(table, network->edge_attributes, network->notes);
    return network;
}
