#include "pipeline/marking.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define MOST_CLUSTERS_LISTED 6

static HomLeafSet *find_highlight(const HomCut *cut, const char *text)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint32));
    guint64 number = 0;
    gboolean is_number = g_ascii_string_to_unsigned(text, 10, 1, cut->count, &number, NULL);

    for (guint i = 0; !is_number && i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        for (guint32 j = 0; j < set->count && g_str_equal(set->name, text); j++)
            g_array_append_val(rows, cut->tree->leaves[set->positions[j]]);
    }
    for (guint32 cluster = 0; rows->len == 0 && cluster < cut->count; cluster++)
        if (is_number ? cluster + 1 == number : g_strcmp0(cut->clusters[cluster].caption, text) == 0)
            g_array_append_vals(rows, hom_cut_leaves(cut, cluster), hom_cut_size(cut, cluster));
    return hom_leaf_set_new(cut->tree, NULL, (const guint32 *) rows->data, rows->len);
}

GPtrArray *hom_marking_find(const HomSettings *settings, const HomCut *cut, GError **error)
{
    if (!hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT))
        return g_ptr_array_ref(cut->marks);

    g_autoptr(GPtrArray) marks = hom_leaf_sets_new();
    for (const char *const *text = hom_settings_get_list(settings, HOM_OPTION_HIGHLIGHT); *text != NULL;
         text++) {
        HomLeafSet *mark = find_highlight(cut, *text);
        g_ptr_array_add(marks, mark);
        if (mark->count == 0 && error != NULL) {
            g_set_error(
                error, HOM_ERROR, HOM_ERROR_INPUT,
                _("There is no cluster “%s” to highlight. Give a cluster's name, or a number from 1 to %u."),
                *text, cut->count);
            return NULL;
        }
    }
    return g_steal_pointer(&marks);
}

guint8 *hom_marking_flag_rows(const HomSettings *settings, const HomCut *cut)
{
    g_autoptr(GPtrArray) marks = hom_marking_find(settings, cut, NULL);
    guint8 *rows = g_new0(guint8, cut->tree->n_leaves);

    for (guint i = 0; i < marks->len; i++) {
        const HomLeafSet *mark = marks->pdata[i];
        for (guint32 j = 0; j < mark->count; j++)
            rows[cut->tree->leaves[mark->positions[j]]] = TRUE;
    }
    return rows;
}

char *hom_marking_describe(const HomLeafSet *mark, const HomCut *cut)
{
    g_autoptr(GString) earlier = g_string_new(NULL);
    guint32 last = 0, n_clusters = 0, n_members = 0;

    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        if (hom_leaf_set_count_in(mark, cut->tree, cut->clusters[cluster].root) == 0)
            continue;
        if (n_clusters++ > 0)
            g_string_append_printf(earlier, "%s%u", earlier->len > 0 ? ", " : "", last);
        last = cluster + 1;
        n_members += hom_cut_size(cut, cluster);
    }

    if (n_members == mark->count && n_clusters == 1)
        return g_strdup_printf(_("cluster %u"), last);
    if (n_members == mark->count && n_clusters <= MOST_CLUSTERS_LISTED)
        return g_strdup_printf(_("clusters %s and %u"), earlier->str, last);
    if (n_clusters == 1)
        return g_strdup_printf(ngettext("%'u node of cluster %u", "%'u nodes of cluster %u", mark->count),
                               mark->count, last);
    return g_strdup_printf(ngettext("%'u node", "%'u nodes", mark->count), mark->count);
}

gboolean hom_marking_is_by_option(const HomSettings *settings)
{
    return hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT) &&
           !g_str_equal(hom_settings_get(settings, HOM_OPTION_CUT), "auto");
}

void hom_marking_tie_to_nodes(HomSettings *settings, HomEdits *edits, const HomCut *cut, const HomRows *rows)
{
    g_autoptr(GPtrArray) marks = hom_marking_find(settings, cut, NULL);

    hom_edits_clear_marks(edits);
    for (guint i = 0; i < marks->len; i++) {
        const HomLeafSet *mark = marks->pdata[i];
        g_autofree const char **ids = g_new0(const char *, mark->count + 1);
        for (guint32 j = 0; j < mark->count; j++)
            ids[j] = rows->ids[cut->tree->leaves[mark->positions[j]]];
        if (mark->count > 0)
            hom_edits_add_mark(edits, ids, rows->merged_by);
    }
    hom_settings_set(settings, HOM_OPTION_HIGHLIGHT, NULL, NULL);
}
