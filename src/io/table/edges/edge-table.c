#include "table/edges/edge-table.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/pair-set.h"
#include "base/text.h"
#include "table/decimals.h"
#include "table/edges/known-rows.h"
#include "table/edges/relations.h"
#include "table/edges/traits.h"
#include "table/ends.h"
#include "table/file-notes.h"
#include "table/spelling.h"

typedef struct {
    const HomTable *table;
    HomEdgeColumns columns;
    HomKnownLayout layout;
    HomKnownRows *known; /* may be NULL */
    HomNetworkBuilder *builder;
    HomEnds *ends;
    HomAttributeBuilder **attributes; /* by column; NULL for those that are not kept */

    gboolean directed;
    guint direction_column; /* Gephi's Type, WGCNA's direction, or HOM_NONE */
    guint interaction_column;
    gboolean has_dictionaries; /* in the third column, as NetworkX writes attributes */
    gboolean drop_fraction[2]; /* by side */

    HomPairSet pairs;
    gsize n_mirrored;
    HomTally loose, footers, expanded;
} Reader;

/* Cuts "A (pp) B" at its interaction, since the names may have brackets of their own. */
static void split_cytoscape_name(const Reader *reader, const HomRow *row, HomCell ids[2])
{
    HomCell name = ids[0];
    g_autofree char *middle = g_strdup_printf(" (%s) ", hom_row_text(row, reader->interaction_column));
    const char *opening = strstr(name.text, middle);
    const char *rest = opening != NULL ? opening + strlen(middle) : NULL;

    if (opening == NULL && (opening = strstr(name.text, " (")) != NULL && strstr(opening, ") ") != NULL)
        rest = strstr(opening, ") ") + strlen(") ");
    ids[0].length = rest != NULL ? (gsize) (opening - name.text) : name.length;
    ids[1] = rest != NULL ? (HomCell){rest, strlen(rest)} : (HomCell){"", 0};
}

/* A row without both ends is a note below the table, a node without edges, or damage. */
static gboolean take_incomplete_row(Reader *reader, const HomRow *row, const HomCell ids[2], GError **error)
{
    const char *first = row->cells[0].text;

    if (hom_headings_is_summary(first) || (reader->footers.count > 0 && row->extent == 1) ||
        (row->after_gap && row->extent == 1 && reader->table->n_columns > 1)) {
        hom_tally_add(&reader->footers, row->line);
        return TRUE;
    }
    if (row->n_cells <= MAX(reader->columns.ends[0], reader->columns.ends[1])) {
        g_autofree char *quoted = hom_row_quote(row);
        return hom_error_at(
            error, HOM_ERROR_INPUT, reader->table->path, row->line,
            _("This row ends before it has named both ends of an edge: %s. Complete it or take "
              "it out; or fetch the file again, if it was cut short."),
            quoted);
    }
    hom_tally_add(&reader->loose, row->line);
    for (guint side = 0; side < 2 && row->extent <= 2; side++)
        if (ids[side].length > 0 && hom_ends_add(reader->ends, side, ids[side], row->line, error) == HOM_NONE)
            return FALSE;
    return TRUE;
}

/* 1 or 0 for the words with which Gephi and Cytoscape say that an edge is directed or not; else -1. */
static int parse_direction(const char *text)
{
    if (g_ascii_strcasecmp(text, "directed") == 0 || g_ascii_strcasecmp(text, "true") == 0)
        return 1;
    return g_ascii_strcasecmp(text, "undirected") == 0 || g_ascii_strcasecmp(text, "false") == 0 ||
                   g_str_equal(text, "0")
               ? 0
               : -1;
}

/* Narrows {'weight': 2, 'year': 1990} to the 2. */
static gboolean find_weight_in_dictionary(HomCell *cell)
{
    const char *key = strstr(cell->text, "'weight': ");

    if (key != NULL) {
        cell->text = key + strlen("'weight': ");
        cell->length = strcspn(cell->text, ",}");
    }
    return key != NULL;
}

/* TRUE for the header of a second table, of nodes or of edges. */
static gboolean starts_other_table(const Reader *reader, const HomRow *row)
{
    const char *first = row->cells[0].text, *second = hom_row_text(row, 1);
    const HomNames *ids = hom_network_builder_ids(reader->builder);
    guint ends[2];

    if (row->extent < 2)
        return FALSE;
    if (hom_headings_find_ends(row, ends) > HOM_ENDS_NUMBERED)
        return TRUE;
    /* "V" is a heading, but also a likely node. */
    return hom_headings_rank_as_id(first) > 0 && strlen(first) > 1 && !hom_spelling_is_number(second) &&
           hom_names_find(ids, first, -1) == HOM_NONE && hom_names_find(ids, second, -1) == HOM_NONE;
}

static gboolean read_edge(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;
    const guint *columns = reader->columns.ends;
    HomCell ids[2] = {hom_row_cell(row, columns[0]), hom_row_cell(row, columns[1])};
    guint32 nodes[2];
    HomKnownRow kind =
        reader->known != NULL ? hom_known_rows_take(reader->known, row, ids, error) : HOM_KNOWN_ROW_EDGE;

    if (G_UNLIKELY(kind >= HOM_KNOWN_ROW_OTHER))
        return kind != HOM_KNOWN_ROW_FAILED;
    if (G_UNLIKELY(row->after_gap) && starts_other_table(reader, row)) {
        g_autofree char *quoted = hom_row_quote(row);
        return hom_error_at(
            error, HOM_ERROR_INPUT, reader->table->path, row->line,
            _("Another table seems to begin here: %s. Give each table a file or a sheet of its own."),
            quoted);
    }
    if (G_UNLIKELY(columns[0] == columns[1]))
        split_cytoscape_name(reader, row, ids);
    if (G_UNLIKELY(ids[0].length == 0 || ids[1].length == 0))
        return take_incomplete_row(reader, row, ids, error);

    for (guint side = 0; side < 2; side++) {
        char number[HOM_NUMBER_SIZE];
        if (G_UNLIKELY(hom_spelling_expand_number(ids[side].text, ids[side].length, number) != NULL)) {
            ids[side] = (HomCell){number, strlen(number)};
            hom_tally_add(&reader->expanded, row->line);
        }
        if (reader->drop_fraction[side])
            ids[side].length = hom_text_length_without_zero_fraction(ids[side].text);
        nodes[side] = hom_ends_add(reader->ends, side, ids[side], row->line, error);
        if (nodes[side] == HOM_NONE)
            return FALSE;
    }
    if (reader->layout.flags & HOM_KNOWN_BOTH_WAYS) {
        if (hom_pair_set_has(&reader->pairs, (guint64) nodes[1] << 32 | nodes[0])) {
            reader->n_mirrored++;
            return TRUE;
        }
        hom_pair_set_add(&reader->pairs, (guint64) nodes[0] << 32 | nodes[1]);
    }

    gboolean directed = reader->directed && kind != HOM_KNOWN_ROW_MUTUAL &&
                        (reader->direction_column == HOM_NONE ||
                         parse_direction(hom_row_text(row, reader->direction_column)) != 0);
    guint32 edge =
        hom_network_builder_add_edge(reader->builder, nodes[0], nodes[1], directed, row->line, error);
    for (guint column = 0; column < reader->table->n_columns && edge != HOM_NONE; column++) {
        HomCell cell = hom_row_cell(row, column);
        if (G_UNLIKELY(reader->has_dictionaries) && !find_weight_in_dictionary(&cell))
            continue;
        if (reader->attributes[column] != NULL &&
            (reader->known == NULL || hom_known_rows_narrow(reader->known, column, &cell)))
            hom_attribute_builder_set(reader->attributes[column], edge, cell.text, cell.length);
    }
    return edge != HOM_NONE;
}

static guint find_direction_column(const HomTable *table)
{
    guint column = hom_table_find_heading(table, "direction");

    if (column == HOM_NONE)
        column = hom_table_find_heading(table, "type");
    if (column != HOM_NONE && table->sample->len > 0 &&
        hom_spelling_is_one_of(hom_row_text(hom_table_sample_row(table, 0), column), "directed undirected"))
        return column;
    return hom_table_find_heading(table, "directed isdirected");
}

/* TRUE if every id of the column ends in ".0", as when pandas has taken whole numbers for fractions. */
static gboolean has_zero_fractions(const HomTable *table, guint column)
{
    gboolean has_ids = FALSE;

    for (guint i = 0; i < table->sample->len; i++) {
        HomCell cell = hom_row_cell(hom_table_sample_row(table, i), column);
        if (cell.length > 0 && hom_text_length_without_zero_fraction(cell.text) == cell.length)
            return FALSE;
        has_ids |= cell.length > 0;
    }
    return has_ids;
}

/* SNAP's temporal networks end each row with the seconds since 1970. */
static gboolean holds_times(const HomTable *table, guint column)
{
    for (guint i = 0; i < table->sample->len; i++) {
        HomCell cell = hom_row_cell(hom_table_sample_row(table, i), column);
        if (!hom_spelling_is_whole_number(cell.text) ||
            !(cell.length == 9 || (cell.length == 10 && *cell.text <= '2')))
            return FALSE;
    }
    return TRUE;
}

static gboolean add_attributes(Reader *reader, GError **error)
{
    const HomTable *table = reader->table;
    const guint *ends = reader->columns.ends;

    reader->has_dictionaries = table->header == NULL && table->n_columns == 3 && table->sample->len > 0 &&
                               *hom_row_text(hom_table_sample_row(table, 0), 2) == '{';

    for (guint column = 0; column < table->n_columns; column++) {
        const char *name = table->names[column];
        if (column == ends[0] || column == ends[1] ||
            (column == 0 && table->header != NULL && table->header->cells[0].length == 0))
            continue;
        if (table->header == NULL && column == 2 &&
            (reader->has_dictionaries ||
             (hom_table_column_is_numeric(table, column) && !holds_times(table, column))))
            name = HOM_ATTRIBUTE_WEIGHT;
        reader->attributes[column] = hom_network_builder_edge_attribute(reader->builder, name, 0, error);
        if (reader->attributes[column] == NULL)
            return FALSE;
    }
    return TRUE;
}

static void note_columns(const Reader *reader, gboolean bipartite, HomNotes *notes)
{
    const HomTable *table = reader->table;
    const char *source = table->names[reader->columns.ends[0]],
               *target = table->names[reader->columns.ends[1]];

    if (table->header == NULL && reader->layout.name == NULL)
        hom_file_note_suggest(
            notes, HOM_NOTE_INFO, table->path, _("--header says otherwise"),
            _("The table has no header, so its first row was read as an edge, from %s to %s."), source,
            target);
    else if (!bipartite && hom_edge_table_doubts_header(table, &reader->columns))
        hom_file_note_suggest(notes, HOM_NOTE_WARNING, table->path, "--header none",
                              _("“%s” and “%s” were taken for the headings of the sources and the targets. "
                                "If they are two nodes, their edge is missing: say that there is no header."),
                              source, target);
    else if (reader->columns.guessed && (!bipartite || table->n_columns > 2))
        hom_file_note_suggest(
            notes, reader->columns.unproven ? HOM_NOTE_WARNING : HOM_NOTE_INFO, table->path,
            "--source-column, --target-column",
            _("Edges were taken to run from the column “%s” to the column “%s”. If not, name the columns."),
            source, target);
}

static void note_layout(const Reader *reader, gboolean bipartite, HomNotes *notes)
{
    const HomTable *table = reader->table;
    const HomKnownLayout *layout = &reader->layout;
    const char *source = table->names[reader->columns.ends[0]],
               *target = table->names[reader->columns.ends[1]];

    if (layout->flags & HOM_KNOWN_PREFIXED_IDS)
        hom_file_note(
            notes, HOM_NOTE_INFO, table->path,
            _("The name of the database was taken off each id: “uniprotkb:P04637” would be “P04637”."));
    else if (layout->flags & HOM_KNOWN_TWO_KINDS)
        hom_file_note(
            notes, HOM_NOTE_INFO, table->path,
            _("Its first line calls the network bipartite, so its two columns are two kinds of node."));
    else if (table->header == NULL && layout->name != NULL && reader->directed)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("This is %s's layout, so edges run from %s to %s."), layout->name, source, target);
    else if (layout->orientation == HOM_ORIENTATION_FROM_PREY && !bipartite)
        hom_file_note(
            notes, HOM_NOTE_INFO, table->path,
            _("By their headings, “%s” holds the prey and “%s” the predators, and they were read in "
              "that order."),
            source, target);
    else if (layout->orientation == HOM_ORIENTATION_FROM_PREDATOR && !bipartite)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("“%s” and “%s” are the headings of %s, whose food webs name the predator first."),
                      source, target, layout->name);
    if (!reader->directed && !bipartite && layout->first_line != NULL)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("Its first line calls the network symmetric, so edges have no direction."));
    else if (!reader->directed && !bipartite)
        hom_file_note(notes, HOM_NOTE_INFO, table->path,
                      _("This is %s's layout, so edges have no direction."), layout->name);
}

static void note_rows(const Reader *reader, HomNotes *notes)
{
    const char *path = reader->table->path;

    if (reader->drop_fraction[0] || reader->drop_fraction[1])
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      _("The ids in “%s” end in “.0”, which was dropped to match those at the other end."),
                      reader->table->names[reader->columns.ends[reader->drop_fraction[1]]]);
    if (reader->n_mirrored > 0)
        hom_file_note(notes, HOM_NOTE_INFO, path,
                      ngettext("%zu pair is listed both ways round, and counts as one edge.",
                               "%zu pairs are listed both ways round, and count as one edge each.",
                               reader->n_mirrored),
                      reader->n_mirrored);
    hom_tally_note(&reader->expanded, notes, HOM_NOTE_INFO, path,
                   _("An id with an exponent, such as 1e+05, was read as the number in full."));
    hom_tally_note(&reader->loose, notes, HOM_NOTE_WARNING, path,
                   _("The source or the target is missing, so the row makes no edge."));
    hom_tally_note(&reader->footers, notes, HOM_NOTE_INFO, path,
                   _("Passed over as a remark or a total, which names no edge."));
}

HomNetwork *hom_edge_table_read(HomTable *table, const HomEdgeColumns *columns, gboolean bipartite,
                                GError **error)
{
    HomKnownLayout layout = hom_known_layouts_describe(table, columns->ends);
    bipartite |= (layout.flags & HOM_KNOWN_TWO_KINDS) != 0;

    const char *kinds[] = {table->names[columns->ends[0]], table->names[columns->ends[1]]};
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new(table->path);
    g_autoptr(HomEnds) ends = hom_ends_new(builder, table->path, bipartite ? kinds : NULL);
    g_autoptr(HomKnownRows) known = hom_known_rows_new(table, &layout, builder);
    g_autofree HomAttributeBuilder **attributes = g_new0(HomAttributeBuilder *, table->n_columns);
    gboolean fractions[] = {has_zero_fractions(table, columns->ends[0]),
                            has_zero_fractions(table, columns->ends[1])};
    Reader reader = {
        .table = table,
        .columns = *columns,
        .layout = layout,
        .known = known,
        .builder = builder,
        .ends = ends,
        .attributes = attributes,
        .directed = !bipartite && !(layout.flags & HOM_KNOWN_UNDIRECTED),
        .direction_column = find_direction_column(table),
        .interaction_column = hom_table_find_heading(table, "interaction sharedinteraction"),
        .drop_fraction = {!bipartite && fractions[0] && !fractions[1],
                          !bipartite && fractions[1] && !fractions[0]},
    };

    gboolean read = add_attributes(&reader, error) && hom_table_read(table, read_edge, &reader, error);
    g_free(reader.pairs.slots);
    if (!read)
        return NULL;

    note_columns(&reader, bipartite, hom_network_builder_notes(builder));
    note_layout(&reader, bipartite, hom_network_builder_notes(builder));
    note_rows(&reader, hom_network_builder_notes(builder));
    HomNetwork *network = hom_ends_finish(ends, reader.directed, error);
    if (network == NULL)
        return NULL;
    if (known != NULL)
        hom_known_rows_finish(known, network);
    hom_edge_table_add_doubts(table, columns, network);
    hom_decimals_settle_all(table, network->edge_attributes, network->notes);
    /* Traits go by the ends as they are written, so they come before any edge is turned. */
    if (!(layout.flags & HOM_KNOWN_NO_TRAITS))
        hom_traits_add(network, table, columns->ends);
    hom_relations_settle(network, table, columns->ends, &layout);
    return network;
}
