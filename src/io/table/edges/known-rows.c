#include "table/edges/known-rows.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "table/file-notes.h"

#define LISTED_NAMES 4

struct HomKnownRows {
    const HomTable *table;
    const HomKnownLayout *layout;
    HomNetworkBuilder *builder;
    guint relation, negation, score;
    guint node_ids;             /* the column of the ids in the table of nodes */
    GPtrArray *node_attributes; /* by column, once the table of nodes has begun */
    HomTally negated, mutual, nodes, strangers;
};

HomKnownRows *hom_known_rows_new(HomTable *table, const HomKnownLayout *layout, HomNetworkBuilder *builder)
{
    if (layout->missing == NULL && layout->mutual_relations == NULL && layout->negation == NULL &&
        layout->score == NULL && layout->network == NULL && layout->node_heading == NULL &&
        !(layout->flags & HOM_KNOWN_PREFIXED_IDS))
        return NULL;

    HomKnownRows *rows = g_new(HomKnownRows, 1);
    *rows = (HomKnownRows){
        .table = table,
        .layout = layout,
        .builder = builder,
        .relation = layout->mutual_relations != NULL ? hom_known_layouts_find_column(table, layout->relation)
                                                     : HOM_NONE,
        .negation = hom_known_layouts_find_column(table, layout->negation),
        .score = hom_known_layouts_find_column(table, layout->score),
    };
    /* The table of nodes may be the wider one. */
    table->may_be_ragged |= layout->node_heading != NULL;
    return rows;
}

void hom_known_rows_free(HomKnownRows *rows)
{
    g_clear_pointer(&rows->node_attributes, g_ptr_array_unref);
    g_free(rows);
}

static gboolean is_missing(const HomKnownRows *rows, HomCell cell)
{
    for (const char *const *word = rows->layout->missing; word != NULL && *word != NULL; word++)
        if (**word == *cell.text && strncmp(*word, cell.text, cell.length) == 0 &&
            (*word)[cell.length] == '\0')
            return TRUE;
    return FALSE;
}

/* Narrows uniprotkb:P04637|intact:EBI-1 to P04637, and chebi:"CHEBI:15422" to what is in the quotes. */
static HomCell remove_prefix(HomCell cell)
{
    const char *end = cell.text + strcspn(cell.text, "|");
    const char *colon = memchr(cell.text, ':', end - cell.text),
               *start = colon != NULL ? colon + 1 : cell.text;

    if (*start == '"')
        return (HomCell){start + 1, strcspn(start + 1, "\"")};
    return (HomCell){start, strcspn(start, "(|")};
}

/* TRUE if the row heads the table of nodes, whose column of ids is then known. */
static gboolean heads_nodes(HomKnownRows *rows, const HomRow *row)
{
    for (guint column = 0; rows->layout->node_heading != NULL && column < row->extent; column++) {
        if (g_ascii_strcasecmp(row->cells[column].text, rows->layout->node_heading) == 0) {
            rows->node_ids = column;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean begin_nodes(HomKnownRows *rows, const HomRow *header, GError **error)
{
    rows->node_attributes = g_ptr_array_new();
    g_ptr_array_set_size(rows->node_attributes, header->extent);
    for (guint column = 0; column < header->extent; column++) {
        if (header->cells[column].length == 0 || column == rows->node_ids)
            continue;
        rows->node_attributes->pdata[column] = hom_network_builder_node_attribute(
            rows->builder, header->cells[column].text, header->line, error);
        if (rows->node_attributes->pdata[column] == NULL)
            return FALSE;
    }
    hom_tally_add(&rows->nodes, header->line);
    return TRUE;
}

/* As in any table of nodes, a row for one that no edge names is passed over. */
static void take_node(HomKnownRows *rows, const HomRow *row)
{
    guint32 node =
        hom_names_find(hom_network_builder_ids(rows->builder), hom_row_text(row, rows->node_ids), -1);

    if (node == HOM_NONE)
        hom_tally_add(&rows->strangers, row->line);
    for (guint column = 0; node != HOM_NONE && column < MIN(row->extent, rows->node_attributes->len);
         column++)
        if (rows->node_attributes->pdata[column] != NULL)
            hom_attribute_builder_set(rows->node_attributes->pdata[column], node, row->cells[column].text,
                                      row->cells[column].length);
}

HomKnownRow hom_known_rows_take(HomKnownRows *rows, const HomRow *row, HomCell ids[2], GError **error)
{
    const HomKnownLayout *layout = rows->layout;

    if (rows->node_attributes != NULL) {
        take_node(rows, row);
        return HOM_KNOWN_ROW_OTHER;
    }
    if (heads_nodes(rows, row))
        return begin_nodes(rows, row, error) ? HOM_KNOWN_ROW_OTHER : HOM_KNOWN_ROW_FAILED;
    if (row->extent > rows->table->n_columns) {
        g_autofree char *quoted = hom_row_quote(row);
        hom_error_at(error, HOM_ERROR_INPUT, rows->table->path, row->line,
                     _("This row has %u cells, but the table has %u columns: %s. Put a value that holds "
                       "the separator in quotes, or give the extra column a heading."),
                     row->extent, rows->table->n_columns, quoted);
        return HOM_KNOWN_ROW_FAILED;
    }
    if (rows->negation != HOM_NONE && g_strv_contains(layout->negated, hom_row_text(row, rows->negation))) {
        hom_tally_add(&rows->negated, row->line);
        return HOM_KNOWN_ROW_OTHER;
    }
    for (guint side = 0; side < 2; side++) {
        if (layout->flags & HOM_KNOWN_PREFIXED_IDS)
            ids[side] = remove_prefix(ids[side]);
        if (is_missing(rows, ids[side]))
            ids[side] = (HomCell){"", 0};
    }
    if (rows->relation == HOM_NONE ||
        !g_strv_contains(layout->mutual_relations, hom_row_text(row, rows->relation)))
        return HOM_KNOWN_ROW_EDGE;
    hom_tally_add(&rows->mutual, row->line);
    return HOM_KNOWN_ROW_MUTUAL;
}

/* Narrows author score:high|intact-miscore:0.56 to the number that has the preferred name, and score:7 to its
 * only one. */
static void narrow_score(const char *name, HomCell *cell)
{
    const char *entry = strstr(cell->text, name);

    if (entry == NULL && strchr(cell->text, '|') != NULL)
        return;

    const char *colon = strchr(entry != NULL ? entry : cell->text, ':');
    HomCell number = colon != NULL ? (HomCell){colon + 1, strcspn(colon + 1, "(|")} : *cell;
    if (number.length > 0 && strspn(number.text, "0123456789.+-eE") == number.length)
        *cell = number;
}

gboolean hom_known_rows_narrow(const HomKnownRows *rows, guint column, HomCell *cell)
{
    if (column == rows->score)
        narrow_score(rows->layout->score_name, cell);
    return !is_missing(rows, *cell);
}

static void note_networks(const HomKnownRows *rows, HomNetwork *network)
{
    guint column = hom_known_layouts_find_column(rows->table, rows->layout->network);
    const HomAttribute *names =
        column != HOM_NONE ? hom_network_edge_attribute(network, rows->table->names[column], NULL) : NULL;

    if (names == NULL || names->values->count < 2)
        return;
    g_autofree char *option = g_strdup_printf("--edges-where \"%s=…\"", names->name);
    g_autofree char *listed = hom_text_list(names->values->strings, names->values->count, LISTED_NAMES);
    hom_file_note_suggest(
        network->notes, HOM_NOTE_INFO, rows->table->path, option,
        _("It holds several networks, which were joined. “%s” tells their edges apart: %s."), names->name,
        listed);
}

void hom_known_rows_finish(const HomKnownRows *rows, HomNetwork *network)
{
    const char *path = rows->table->path;

    hom_tally_note(&rows->negated, network->notes, HOM_NOTE_INFO, path,
                   _("The row says that the two do not interact, so it makes no edge."));
    hom_tally_note(&rows->mutual, network->notes, HOM_NOTE_INFO, path,
                   _("This kind of interaction is mutual, so the edge has no direction."));
    note_networks(rows, network);
    if (network->bipartite) {
        hom_tally_note(&rows->nodes, network->notes, HOM_NOTE_WARNING, path,
                       _("A table of nodes begins here, and was left out. With two kinds of node, give it a "
                         "file of its own."));
        return;
    }
    hom_tally_note(&rows->nodes, network->notes, HOM_NOTE_INFO, path,
                   _("A table of nodes begins here, and gave them their attributes."));
    hom_tally_note(&rows->strangers, network->notes, HOM_NOTE_INFO, path,
                   _("No edge names this node, so it was left out."));
}
