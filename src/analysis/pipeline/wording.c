#include "pipeline/wording.h"

#include <glib/gi18n.h>

#include "network/special-attributes.h"

#define NAME_SEPARATOR " · "

/* Adds each row's value of an attribute, or its id, to its name. */
static gboolean extend_names(const HomAnalysis *analysis, const char *source, GStrv names, GError **error)
{
    const HomRows *rows = analysis->vectors->rows;
    gboolean is_id = g_str_equal(source, "id");
    const HomAttribute *of_nodes =
        hom_network_node_attribute(analysis->network, source, is_id ? NULL : error);
    if (of_nodes == NULL && !is_id)
        return FALSE;

    g_autoptr(HomAttribute) of_rows = of_nodes != NULL ? hom_rows_attribute(rows, of_nodes) : NULL;
    for (guint32 row = 0; row < rows->count; row++) {
        g_autofree char *value =
            of_rows != NULL ? hom_attribute_join(of_rows, row) : g_strdup(rows->ids[row]);
        if (value == NULL)
            continue;
        g_autofree char *before = names[row];
        names[row] =
            before != NULL ? g_strconcat(before, NAME_SEPARATOR, value, NULL) : g_steal_pointer(&value);
    }
    return TRUE;
}

GStrv hom_wording_row_names(const HomAnalysis *analysis, const HomSettings *settings, GError **error)
{
    const HomRows *rows = analysis->vectors->rows;
    const char *const readable[] = {rows->merged ? NULL : analysis->network->name_attribute, NULL};
    const char *const *sources = hom_settings_is_set(settings, HOM_OPTION_LEAF_NAMES)
                                     ? hom_settings_get_list(settings, HOM_OPTION_LEAF_NAMES)
                                     : readable;
    g_auto(GStrv) names = g_new0(char *, rows->count + 1);
    gboolean are_known = TRUE;

    for (gsize i = 0; are_known && sources[i] != NULL; i++)
        are_known = extend_names(analysis, sources[i], names, error);
    for (guint32 row = 0; row < rows->count; row++)
        if (names[row] == NULL)
            names[row] = g_strdup(rows->ids[row]);
    return are_known ? g_steal_pointer(&names) : NULL;
}

const char *hom_wording_node_name(const HomNetwork *network, guint32 node)
{
    const HomAttribute *names = hom_network_readable_names(network);
    const char *name = names != NULL ? hom_attribute_text(names, node) : NULL;
    return name != NULL ? name : network->ids->strings[node];
}

const char *hom_wording_half_name(const HomSettings *settings, HomHalf half)
{
    if (half == HOM_HALF_UNDIRECTED)
        return _("neighbours");

    const char *name =
        hom_settings_get(settings, half == HOM_HALF_IN ? HOM_OPTION_IN_NAME : HOM_OPTION_OUT_NAME);
    if (name != NULL && *name != '\0')
        return name;
    return half == HOM_HALF_IN ? _("in-neighbours") : _("out-neighbours");
}

const char *hom_wording_block_title(const HomSettings *settings, const HomBlock *block)
{
    return block->title != NULL ? block->title : hom_wording_half_name(settings, block->half);
}

const char *hom_wording_label_name(const HomAnalysis *analysis, const HomSettings *settings)
{
    const char *name = hom_settings_get(settings, HOM_OPTION_LABEL_NAME);
    return name != NULL && *name != '\0' ? name : analysis->vectors->labelling->name;
}

guint32 hom_wording_prominence(const HomAnalysis *analysis, guint32 row)
{
    const HomSparse *members = analysis->vectors->rows->members;
    guint32 links = 0;
    for (gsize entry = members->starts[row]; entry < members->starts[row + 1]; entry++)
        links += hom_sparse_row_length(analysis->adjacency->out, members->columns[entry]) +
                 hom_sparse_row_length(analysis->adjacency->in, members->columns[entry]);
    return links;
}
