#include "table/neighbour-lists.h"

#include <glib/gi18n.h>

#include "table/ends.h"
#include "table/file-notes.h"
#include "table/headings.h"
#include "table/spelling.h"

/* Under a header, R fills short rows up with NA. */
static guint measure_list(const HomTable *table, const HomRow *row)
{
    guint extent = row->extent;

    while (table->header != NULL && extent > 1 && g_str_equal(row->cells[extent - 1].text, "NA"))
        extent--;
    return extent;
}

gboolean hom_neighbour_lists_are_likely(const HomTable *table)
{
    g_autoptr(HomNames) firsts = hom_table_fold_column(table, 0);
    g_autoptr(HomNames) seconds = hom_table_fold_column(table, 1);
    guint shortest = G_MAXUINT, longest = 0;
    gsize n_later = 0, n_nodes = 0, n_numbers = 0, n_seconds = 0;

    /* In a list of edges the sources repeat. */
    if (firsts->count < table->sample->len ||
        (table->header != NULL && !hom_headings_are_series(table->header, 1)))
        return FALSE;
    for (guint i = 0; i < table->sample->len; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        guint extent = measure_list(table, row);
        if (hom_row_count_filled(row) < row->extent)
            return FALSE;
        shortest = MIN(shortest, extent);
        longest = MAX(longest, extent);
        n_seconds += hom_spelling_is_among(firsts, hom_row_text(row, 1));
        for (guint column = 2; column < extent; column++) {
            const char *text = row->cells[column].text;
            n_later++;
            n_numbers += hom_spelling_is_number(text);
            n_seconds += hom_spelling_is_among(seconds, text);
            n_nodes += hom_spelling_is_among(firsts, text) || hom_spelling_is_among(seconds, text);
        }
    }

    /* Numbered headings over names need no more proof. Over one mark, they head a matrix. */
    if (table->header != NULL && n_numbers == 0)
        return longest > shortest && seconds->count > 1;

    /* The second cell may be a kind of interaction, as in SIF. Weights agree with numbered nodes by chance,
     * but come to at most one in a row. */
    if (n_seconds == 0 ||
        (n_numbers > 0 && (longest < shortest + 2 || !hom_table_column_is_numeric(table, 0))))
        return FALSE;
    return longest > shortest && (3 * n_nodes > n_later || (!table->whole && longest > shortest + 3));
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

    guint32 source = hom_ends_add(reader->ends, 0, row->cells[0], row->line, error);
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
    Reader reader = {table, builder, ends, !bipartite};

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
