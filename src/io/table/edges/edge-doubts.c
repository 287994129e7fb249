/* Signs, in the finished network, that its table meant something else than a row for each edge. */
#include <glib/gi18n.h>

#include "base/text.h"
#include "table/edges/edge-table.h"
#include "table/edges/heading-senses.h"
#include "table/file-notes.h"
#include "table/spelling.h"

#define JUDGED_IDS 1000
#define JUDGED_HEADERS 8
#define JUDGED_COLUMNS 4
#define FEWEST_COUPLES 10
#define HANDFUL 5
#define MANY_MISSING 5 /* rows, if they are also one in a hundred */

/* TRUE if the heading has no digit, and each of many names below it has one. */
static gboolean stands_over_codes(const char *heading, const HomNames *cells)
{
    for (guint32 i = 0; i < cells->count; i++)
        if (strpbrk(cells->strings[i], G_CSET_DIGITS) == NULL)
            return FALSE;
    return cells->count > HANDFUL && strpbrk(heading, G_CSET_DIGITS) == NULL;
}

/* What sets a header apart from an edge is a known word, a word over numbers or codes, or one that stands
 * alone over cells that all repeat. */
gboolean hom_edge_table_doubts_header(const HomTable *table, const HomEdgeColumns *columns)
{
    if (table->header == NULL || table->header_is_chosen || !columns->guessed)
        return FALSE;
    for (guint column = 0; column < table->n_columns; column++) {
        const char *heading = hom_row_text(table->header, column);
        g_autoptr(HomNames) cells = hom_table_fold_column(table, column);
        if (*heading == '\0' || hom_headings_is_common(heading) || stands_over_codes(heading, cells) ||
            (column < 2 && 5 * cells->count < table->sample->len) ||
            hom_spelling_is_number(heading) != hom_table_column_is_numeric(table, column))
            return FALSE;
    }
    /* Names in one column tend to begin alike, with a capital or without. */
    return table->sample->len == 0 || g_ascii_isupper(*table->header->cells[0].text) ==
                                          g_ascii_isupper(*hom_table_sample_row(table, 0)->cells[0].text);
}

/* The header is judged from the first rows alone, and a later one may show that it was an edge. */
static void doubt_header(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    for (guint side = 0; side < 2 && columns->guessed && table->header != NULL; side++) {
        const char *heading = table->names[columns->ends[side]];
        if (hom_names_find(network->ids, heading, -1) != HOM_NONE) {
            hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--header none",
                                  _("The first row was taken for a header, but “%s” is also a node. If that "
                                    "row is an edge, say that there is no header."),
                                  heading);
            return;
        }
    }
}

/* TRUE if most values of an edge attribute are ids of nodes. */
static gboolean names_nodes(const HomNetwork *network, const char *name)
{
    const HomAttribute *attribute = hom_network_edge_attribute(network, name, NULL);
    guint32 n_nodes = 0, n_filled = 0;

    for (guint32 code = 0; attribute != NULL && code < attribute->values->count; code++) {
        n_nodes += hom_names_find(network->ids, attribute->values->strings[code], -1) != HOM_NONE;
        n_filled += *attribute->values->strings[code] != '\0';
    }
    return 2 * n_nodes > n_filled;
}

/* A SIF file under another name goes on with further targets after the third cell. */
static void doubt_fourth_column(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    if (table->header == NULL && columns->ends[1] == 2 && table->n_columns > 3 &&
        !hom_table_column_is_numeric(table, 3) && names_nodes(network, table->names[3]))
        hom_file_note(
            network->notes, HOM_NOTE_WARNING, network->origin,
            _("The fourth column names nodes too, but makes no edges. If this is Cytoscape's SIF, rename the "
              "file to end in .sif."));
}

/* A cell such as "hare, mouse" is one id, although its writer meant two. */
static void doubt_listed_ids(HomNetwork *network)
{
    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *id = network->ids->strings[node];
        g_auto(GStrv) parts = strpbrk(id, ",;|") != NULL ? g_strsplit_set(id, ",;|", -1) : NULL;
        guint n_nodes = 0;
        for (GStrv part = parts; part != NULL && *part != NULL; part++)
            n_nodes += hom_names_find(network->ids, g_strstrip(*part), -1) != HOM_NONE;
        if (n_nodes < 2)
            continue;
        g_autofree char *quoted = hom_text_list(&id, 1, 1);
        hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--layout lists",
                              _("%s was read as one node, but seems to list several. Give each a cell of its "
                                "own, and say that the rows are lists of neighbours."),
                              quoted);
        return;
    }
}

static gboolean has_odd_bracket(const char *id)
{
    int depth = 0;

    for (const char *at = strpbrk(id, "()[]"); at != NULL && depth >= 0; at = strpbrk(at + 1, "()[]"))
        depth += *at == '(' || *at == '[' ? 1 : -1;
    return depth != 0;
}

/* An id that holds the separator falls apart, and shows it if it has brackets. */
static void doubt_brackets(HomNetwork *network)
{
    guint32 n_judged = MIN(network->ids->count, JUDGED_IDS), n_odd = 0;
    const char *example = NULL;

    for (guint32 i = 0; i < n_judged; i++) {
        const char *id = network->ids->strings[(guint64) i * network->ids->count / n_judged];
        if (has_odd_bracket(id) && n_odd++ == 0)
            example = id;
    }
    if (n_odd < 2 || 5 * n_odd < n_judged)
        return;
    g_autofree char *quoted = hom_text_list(&example, 1, 1);
    hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--separator",
                          _("Many ids have half a pair of brackets, such as %s, as if they were cut apart. "
                            "Choose another separator, or put the ids in quotes."),
                          quoted);
}

/* A table of ids and their names makes a network in which no two edges meet. */
static void doubt_couples(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    if (columns->guessed && network->edges->count >= FEWEST_COUPLES &&
        network->ids->count == 2 * network->edges->count)
        hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin,
                              "--source-column, --target-column",
                              _("No two edges meet: “%s” and “%s” pair off one to one, as ids and their "
                                "names do. Check that this is the table of edges, and that these are its "
                                "ends."),
                              table->names[columns->ends[0]], table->names[columns->ends[1]]);
}

/* Two columns of a matrix make a network of its few values. */
static void doubt_handful(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    guint32 n_nodes = network->ids->count;

    if (columns->guessed && !columns->unproven && table->n_columns > 2 && n_nodes <= HANDFUL &&
        network->edges->count > 2 * (gsize) n_nodes * n_nodes &&
        hom_names_find(network->ids, "0", -1) != HOM_NONE)
        hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--layout matrix",
                              _("The rows join the same few nodes over and over, and one of them is “0”. If "
                                "the table is a matrix, say so, and put names in its first row and column."));
}

/* The node at the end of the one edge that `node` has, if that has no other; or HOM_NONE. */
static guint32 find_only_target(const HomEdges *edges, guint32 node)
{
    guint32 target = HOM_NONE;

    for (gsize edge = 0; edge < edges->count && target == HOM_NONE; edge++)
        target = edges->sources[edge] == node ? edges->targets[edge] : HOM_NONE;
    for (gsize edge = 0; edge < edges->count && target != HOM_NONE; edge++)
        if (edges->targets[edge] == node || edges->sources[edge] == target ||
            (edges->sources[edge] == node) != (edges->targets[edge] == target))
            return HOM_NONE;
    return target;
}

/* The header of a second table makes an edge between two headings, which touches no other. `seconds` are the
 * words that may follow `first`, or NULL for any. */
static gboolean doubt_headings(HomNetwork *network, const char *first, const char *seconds)
{
    guint32 node = hom_names_find(network->ids, first, -1);
    guint32 target = node != HOM_NONE ? find_only_target(network->edges, node) : HOM_NONE;

    if (target == HOM_NONE || network->edges->count == 1 ||
        (seconds != NULL && !hom_spelling_is_one_of(network->ids->strings[target], seconds)))
        return FALSE;
    hom_file_note(
        network->notes, HOM_NOTE_WARNING, network->origin,
        _("“%s” and “%s” were read as two nodes, but look like the header of a second table. If so, "
          "give each table a file or a sheet of its own."),
        first, network->ids->strings[target]);
    return TRUE;
}

/* TRUE if the row has only words where those around it have numbers, or starts with a usual heading. */
static gboolean may_be_header(const HomRow *row, const HomRow *above, const HomRow *below)
{
    gboolean amid_numbers = FALSE;

    for (guint column = 0; column < MIN(row->extent, JUDGED_COLUMNS); column++) {
        const char *text = row->cells[column].text, *over = hom_row_text(above, column);
        if (!g_ascii_isalpha(*text) || hom_text_is_missing(text))
            return FALSE;
        amid_numbers |= g_ascii_isdigit(*over) && hom_spelling_is_number(over) &&
                        hom_spelling_is_number(hom_row_text(below, column)) &&
                        strpbrk(text, G_CSET_DIGITS) == NULL;
    }
    return amid_numbers ||
           (strpbrk(row->cells[0].text, G_CSET_DIGITS) == NULL && hom_headings_is_common(row->cells[0].text));
}

/* Beyond the sample, only the commonest headings are looked for. */
static void doubt_second_header(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    static const char *const firsts[] = {"source", "Source", "from", "From", "id",
                                         "Id",     "ID",     "name", "Name"};
    guint n_judged = 0;

    for (guint i = 1; i + 1 < table->sample->len && n_judged < JUDGED_HEADERS; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        if (!may_be_header(row, hom_table_sample_row(table, i - 1), hom_table_sample_row(table, i + 1)))
            continue;
        if (doubt_headings(network, hom_row_text(row, columns->ends[0]), NULL))
            return;
        n_judged++;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(firsts); i++)
        if (doubt_headings(network, firsts[i], "target to name label type group class category"))
            return;
}

/* Words beyond the last heading are further neighbours, or pieces of names that hold the separator. */
static void doubt_unheaded_words(const HomTable *table, HomNetwork *network)
{
    guint column = table->header != NULL ? table->header->extent : table->n_columns, n_words = 0;

    for (guint i = 0; i < table->sample->len && column < table->n_columns; i++) {
        const char *text = hom_row_text(hom_table_sample_row(table, i), column);
        n_words += !hom_text_is_missing(text) && !hom_spelling_is_number(text);
    }
    if (2 * n_words > table->sample->len)
        hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--layout lists",
                              _("Column %u holds words but has no heading, and makes no edges. If names were "
                                "cut apart, put them in quotes. If each row lists the neighbours of a node, "
                                "say so."),
                              column + 1);
}

/* R writes NA for an end that nobody identified, which then joins all those rows. It may also be sodium. */
static void doubt_missing_ends(HomNetwork *network)
{
    const HomEdges *edges = network->edges;
    g_autofree guint8 *missing = g_new0(guint8, network->ids->count + 1);
    const char *example = NULL;
    gsize count = 0;

    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *id = network->ids->strings[node];
        /* The id of a bipartite network may have its kind in front. */
        const char *colon = network->bipartite ? strrchr(id, ':') : NULL;
        id = colon != NULL && colon[1] != '\0' ? colon + 1 : id;
        missing[node] = hom_text_is_missing(id);
        example = missing[node] && example == NULL ? id : example;
    }
    for (gsize edge = 0; edge < edges->count && example != NULL; edge++)
        count += missing[edges->sources[edge]] || missing[edges->targets[edge]];

    if (count >= MANY_MISSING && 100 * count >= edges->count)
        hom_file_note(network->notes, HOM_NOTE_WARNING, network->origin,
                      ngettext("“%s” was read as the id of a node, and is an end in %'zu row. If it means "
                               "that none is known, empty those cells or take the rows out.",
                               "“%s” was read as the id of a node, and is an end in %'zu rows. If it means "
                               "that none is known, empty those cells or take the rows out.",
                               count),
                      example, count);
    else if (hom_names_find(network->ids, "NA", -1) != HOM_NONE)
        hom_file_note(
            network->notes, HOM_NOTE_INFO, network->origin,
            _("“NA” was read as the id of a node. If it means that none is known, take those rows out."));
}

/* An id that is both a source and a target, and is not NA; or NULL. */
static const char *find_id_at_both_ends(const HomNetwork *network)
{
    g_autofree guint8 *is_source = g_new0(guint8, network->ids->count + 1);
    const HomEdges *edges = network->edges;

    for (gsize edge = 0; edge < edges->count; edge++)
        is_source[edges->sources[edge]] = TRUE;
    for (gsize edge = 0; edge < edges->count; edge++)
        if (is_source[edges->targets[edge]] &&
            !hom_text_is_missing(network->ids->strings[edges->targets[edge]]))
            return network->ids->strings[edges->targets[edge]];
    return NULL;
}

/* Plant 1 is not bee 1, nor is an unknown plant an unknown bee. */
static void doubt_one_kind(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    const char *source = table->names[columns->ends[0]], *target = table->names[columns->ends[1]];

    if (network->bipartite ||
        !hom_parties_are_two_kinds(hom_heading_sense(source).side, hom_heading_sense(target).side))
        return;
    const char *shared = find_id_at_both_ends(network);
    if (shared != NULL)
        hom_file_note_suggest(network->notes, HOM_NOTE_WARNING, network->origin, "--bipartite",
                              _("“%.60s” stands under both “%s” and “%s”, and was read as one node. If the "
                                "columns are two kinds of node, say so."),
                              shared, source, target);
    else
        hom_file_note_suggest(
            network->notes, HOM_NOTE_INFO, network->origin, "--bipartite",
            _("By their headings, “%s” and “%s” are two kinds of node. To tell them apart, say so."), source,
            target);
}

/* Spaces cut "Gadus morhua Clupea harengus" into four cells, of which every other one has a capital. */
static void doubt_binomials(const HomTable *table, HomNetwork *network)
{
    guint n_cut = 0;

    for (guint i = 0; i < table->sample->len && table->separator == ' '; i++) {
        const HomRow *row = hom_table_sample_row(table, i);
        n_cut += g_ascii_isupper(*hom_row_text(row, 0)) && g_ascii_islower(*hom_row_text(row, 1)) &&
                 g_ascii_isupper(*hom_row_text(row, 2)) && g_ascii_islower(*hom_row_text(row, 3));
    }
    if (2 * n_cut > table->sample->len)
        hom_file_note(network->notes, HOM_NOTE_WARNING, network->origin,
                      _("Spaces part the cells, and seem to have cut the names of species in two. Put tabs "
                        "or commas between the names."));
}

void hom_edge_table_add_doubts(const HomTable *table, const HomEdgeColumns *columns, HomNetwork *network)
{
    doubt_header(table, columns, network);
    doubt_fourth_column(table, columns, network);
    doubt_listed_ids(network);
    doubt_brackets(network);
    doubt_binomials(table, network);
    doubt_second_header(table, columns, network);
    if (!columns->has_rivals) {
        doubt_couples(table, columns, network);
        doubt_handful(table, columns, network);
        doubt_unheaded_words(table, network);
    }
    doubt_missing_ends(network);
    doubt_one_kind(table, columns, network);
}
