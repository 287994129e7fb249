#include "load/load.h"

#include <glib/gi18n.h>

#include "annotation/fact-tables.h"
#include "annotation/join.h"
#include "graph/graph-format.h"
#include "table/edge-table.h"

static HomNetwork *read_network(const HomLoadOptions *options, HomNotes *notes, const HomWork *work, GError **error)
{
    g_autoptr(HomInput) input = hom_input_open(options->network.path, notes, work, error);
    HomGraphFormat format = HOM_GRAPH_FORMAT_NONE;
    HomEdgeColumns columns;

    if (input == NULL || !hom_graph_format_detect(input, &format, error))
        return NULL;
    if (format != HOM_GRAPH_FORMAT_NONE)
        return hom_graph_read(input, format, error);
    g_autoptr(HomTable) table = hom_table_open(&options->network, g_steal_pointer(&input), &(HomTableHints){0}, notes, work, error);
    if (table == NULL || !hom_edge_table_find_columns(table, options->network.columns, &columns, error))
        return NULL;
    return hom_edge_table_read(table, &columns, options->bipartite, error);
}

static gboolean join_table(HomNetwork *network, const HomTableOptions *file, gboolean labels, const HomWork *work, GError **error)
{
    g_autoptr(HomNames) known = hom_join_known_ids(network, NULL);
    g_autoptr(HomTable) table = hom_table_open(file, NULL, &(HomTableHints){NULL, known}, network->notes, work, error);
    guint columns[HOM_TABLE_CHOSEN_COLUMNS];

    if (table == NULL || !hom_fact_tables_find_label_columns(table, file->columns, known, columns, error))
        return FALSE;
    g_autoptr(HomFacts) facts = labels ? hom_fact_tables_read_labels(table, columns, network->notes, error)
                                       : hom_fact_tables_read_nodes(table, columns[0], network->notes, error);
    if (facts == NULL)
        return FALSE;
    g_autoptr(HomJoinReport) report = hom_join(network, facts, NULL, network->notes);
    hom_join_report_tell(report, network->notes);
    return TRUE;
}

HomNetwork *hom_load_network(const HomLoadOptions *options, const HomWork *work, GError **error)
{
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(HomNetwork) network = read_network(options, notes, work, error);

    if (network == NULL)
        return NULL;
    hom_notes_extend(network->notes, notes);
    for (guint i = 0; i < options->n_node_tables; i++)
        if (!join_table(network, &options->node_tables[i], FALSE, work, error))
            return NULL;
    if (options->annotations.path != NULL && !join_table(network, &options->annotations, TRUE, work, error))
        return NULL;
    return g_steal_pointer(&network);
}
