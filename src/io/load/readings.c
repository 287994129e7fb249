#include "load/readings.h"

#include "table/matrix.h"
#include "table/neighbour-lists.h"

static HomRole guess_layout(const HomDataFile *file)
{
    if (g_str_has_suffix(file->path, ".adjlist") || hom_neighbour_lists_are_likely(file->table))
        return HOM_ROLE_LISTS;
    return hom_matrix_is_likely(file->table) ? HOM_ROLE_MATRIX : HOM_ROLE_EDGES;
}

gboolean hom_readings_choose(HomDataFile *file, const HomTableOptions *options, GError **error)
{
    gboolean has_choice = options->columns[0] != NULL || options->columns[1] != NULL;

    if (file->role == HOM_ROLE_NETWORK)
        file->role = has_choice ? HOM_ROLE_EDGES : guess_layout(file);
    if (file->role != HOM_ROLE_EDGES)
        return TRUE;
    if (!hom_edge_table_find_columns(file->table, options->columns, &file->edge_columns, error))
        return FALSE;
    file->columns[0] = file->edge_columns.ends[0];
    file->columns[1] = file->edge_columns.ends[1];
    return TRUE;
}
