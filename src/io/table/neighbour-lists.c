#include "table/neighbour-lists.h"

#include <glib/gi18n.h>

#include "table/ends.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/scores.h"
#include "table/spelling.h"

#define SURELY_LISTS (HOM_SCORE_PLAIN + HOM_SCORE_CLEAR_LEAD) /* even if they would do as a matrix */
#define JUDGED_CELLS 200                                      /* of a row */

/* Under a header, R fills short rows up with NA. */
static guint measure_list(const HomTable *table, const HomRow *row)
{
    guint extent = row->extent;

    while (table->header != NULL && extent > 1 && g_str_equal(row->cells[extent - 1].text, "NA"))
        extent--;
    return extent;
}

static gboolean ends_in_colon(HomCell cell)
{
    return cell.length > 1 && cell.text[cell.length - 1] == ':';
}

static gboolean has_colons(const HomTable *table)
{
    for (guint i = 0; i < table->sample->len; i++)
        if (!ends_in_colon(hom_table_sample_row(table, i)->cells[0]))
            return FALSE;
    return table->sample->len > 0;
}

/* What the cells after the second hold, which make edges only in lists. */
typedef struct {
    guint shortest, longest;
    gsize n_later, n_nodes, n_numbers, n_fractions;
    gsize n_firsts;  /* second cells that also begin a row */
    gsize n_seconds; /* later cells that also stand second in a row */
    gsize n_echoes;  /* cells that repeat the one before them or the first, as neighbours do not */
    gboolean has_gaps;
} Census;

static Census count_cells(const HomTable *table, const HomNames *firsts, const HomNames *seconds)
{
    Census census = {G_MAXUINT};

    for (guint i = 0; i < table->sample->len && !census.has_gaps; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        guint extent = measure_list(table, row);
        census.has_gaps = hom_row_count_filled(row) < row->extent;
        census.shortest = MIN(census.shortest, extent);
        census.longest = MAX(census.longest, extent);
        census.n_firsts += hom_spelling_is_among(firsts, hom_row_text(row, 1));
        for (guint column = 2; column < MIN(extent, JUDGED_CELLS); column++) {
            const char *text = row->cells[column].text;
            gboolean number = hom_spelling_is_number(text), second = hom_spelling_is_among(seconds, text);
            census.n_later++;
            census.n_numbers += number;
            census.n_fractions += number && !hom_spelling_is_whole_number(text);
            census.n_seconds += second;
            census.n_nodes += second || hom_spelling_is_among(firsts, text);
            census.n_echoes +=
                g_str_equal(text, row->cells[column - 1].text) || g_str_equal(text, row->cells[0].text);
        }
    }
    return census;
}

int hom_neighbour_lists_score(const HomTable *table, int rival)
{
    g_autoptr(HomNames) firsts = hom_table_fold_column(table, 0);
    g_autoptr(HomNames) seconds = hom_table_fold_column(table, 1);
    gboolean numbered = hom_table_column_is_numeric(table, 1), distinct = firsts->count == table->sample->len;
    gboolean series = table->header != NULL && hom_headings_are_series(table->header, 1);

    if (table->header == NULL && table->separator == ' ' && distinct && has_colons(table))
        return SURELY_LISTS;

    /* In a list of edges the sources repeat, and a header has a word for each column. */
    if ((!distinct && (numbered || table->header != NULL)) ||
        (table->header != NULL && !series && table->header->extent > 2))
        return HOM_SCORE_IMPOSSIBLE;

    Census census = count_cells(table, firsts, seconds);
    gboolean ragged = distinct && census.longest > census.shortest;
    if (census.has_gaps)
        return HOM_SCORE_IMPOSSIBLE;

    gboolean alike = census.n_later > 0 && census.n_fractions == 0 &&
                     (numbered ? census.n_echoes == 0 : 2 * census.n_numbers < census.n_later);

    /* Numbered headings over names need no more proof. Over one mark, they head a matrix. */
    if (series && ragged && (census.n_numbers == 0 || (alike && table->sample->len > 4)))
        return seconds->count > 1 ? SURELY_LISTS : HOM_SCORE_IMPOSSIBLE;

    /* The second cell may be a kind of interaction, as in SIF. Weights agree with numbered nodes by chance,
     * but come to at most one in a row. */
    guint spread = census.longest - census.shortest;
    gboolean may_be_weights = census.n_numbers > 0 && (spread < 2 || !hom_table_column_is_numeric(table, 0));
    if (ragged && census.n_firsts + census.n_seconds > 0 && !may_be_weights &&
        (3 * census.n_nodes > census.n_later || (!table->whole && spread > 3) || (alike && spread > 2)))
        return SURELY_LISTS;

    /* Otherwise the further cells may be neighbours or attributes, and nothing tells which. In rows of one
     * length, the first cells must be nodes too, and not the names of edges. */
    return alike && (ragged || (census.n_firsts > 0 && 2 * census.n_nodes > census.n_later))
               ? rival
               : HOM_SCORE_IMPOSSIBLE;
}

gboolean hom_neighbour_lists_are_likely(const HomTable *table)
{
    return hom_neighbour_lists_score(table, 0) > 0;
}

gboolean hom_neighbour_lists_are_diets(const HomTable *table)
{
    return hom_table_find_heading(table, "predator predators consumer consumers") == 0;
}

typedef struct {
    const HomTable *table;
    HomNetworkBuilder *builder;
    HomEnds *ends;
    gboolean directed;
    gboolean has_colons; /* after the first cells, as in "fox: hare vole" */
    HomTally nameless, padded;
} Reader;

static gboolean read_list(const HomRow *row, gpointer data, GError **error)
{
    Reader *reader = data;

    if (row->cells[0].length == 0) {
        hom_tally_add(&reader->nameless, row->line);
        return TRUE;
    }
    guint extent = measure_list(reader->table, row);
    if (extent < row->extent)
        hom_tally_add(&reader->padded, row->line);

    HomCell first = row->cells[0];
    first.length -= reader->has_colons && ends_in_colon(first);
    guint32 source = hom_ends_add(reader->ends, 0, first, row->line, error);
    for (guint column = 1; column < extent && source != HOM_NONE; column++) {
        if (row->cells[column].length == 0)
            continue;
        guint32 target = hom_ends_add(reader->ends, 1, row->cells[column], row->line, error);
        if (target == HOM_NONE ||
            hom_network_builder_add_edge(reader->builder, source, target, reader->directed, row->line,
                                         error) == HOM_NONE)
            return FALSE;
    }
    return source != HOM_NONE;
}

HomNetwork *hom_neighbour_lists_read(HomTable *table, gboolean bipartite, GError **error)
{
    static const char *const kinds[] = {"row", "listed"};
    g_autoptr(HomNetworkBuilder) builder = hom_network_builder_new(table->path);
    g_autoptr(HomEnds) ends = hom_ends_new(builder, table->path, bipartite ? kinds : NULL);
    HomNotes *notes = hom_network_builder_notes(builder);
    Reader reader = {table, builder, ends, !bipartite, has_colons(table)};

    table->may_be_sparse = table->may_be_ragged = TRUE;
    if (!hom_table_read(table, read_list, &reader, error))
        return NULL;
    hom_file_note(
        notes, HOM_NOTE_INFO, table->path,
        _("Each row was read as a node and its neighbours, with an edge from the first cell to each of the "
          "others."));
    hom_tally_note(&reader.padded, notes, HOM_NOTE_INFO, table->path,
                   _("A missing value (NA) was read as no link."));
    hom_tally_note(&reader.nameless, notes, HOM_NOTE_WARNING, table->path,
                   _("The row has no id, and was passed over."));

    HomNetwork *network = hom_ends_finish(ends, reader.directed, error);
    if (network != NULL && hom_neighbour_lists_are_diets(table))
        network->orientation = HOM_ORIENTATION_FROM_PREDATOR;
    return network;
}
