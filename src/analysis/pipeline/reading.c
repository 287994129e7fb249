#include "pipeline/reading.h"

HomNetwork *hom_reading_load(const HomSettings *settings, const HomWork *work, GError **error)
{
    const char *const *paths = hom_settings_get_list(settings, "nodes");
    guint count = g_strv_length((GStrv) paths);
    g_autofree HomTableOptions *tables = g_new0(HomTableOptions, count + 1);

    for (guint i = 0; i < count; i++)
        tables[i].path = paths[i];
    HomLoadOptions options = {.network.path = hom_settings_get_path(settings), .node_tables = tables, .n_node_tables = count,
        .annotations.path = hom_settings_get(settings, "annotations"), .bipartite = hom_settings_get_flag(settings, "bipartite")};
    return hom_load_network(&options, work, error);
}
