#include "results/comparison/comparison.h"

#include <glib/gi18n.h>

#include "results/stored.h"

static char *describe(const HomAnalysis *analysis, const HomCut *cut)
{
    static const HomOptionId mentioned[] = {HOM_OPTION_DIRECTION, HOM_OPTION_METRIC, HOM_OPTION_LINKAGE,
                                            HOM_OPTION_MERGE_BY, HOM_OPTION_RELATIVE};
    GString *text = g_string_new(NULL);

    g_string_printf(text, ngettext("%u cluster by %s", "%u clusters by %s", cut->count), cut->count,
                    analysis->vectors->labelling->name);
    for (gsize i = 0; i < G_N_ELEMENTS(mentioned); i++) {
        const char *value = hom_settings_get(analysis->settings, mentioned[i]);
        if (g_strcmp0(value, hom_option_get(mentioned[i])->fallback) != 0)
            g_string_append_printf(text, ", %s %s", hom_option_get(mentioned[i])->name, value);
    }
    if (analysis->weight != NULL)
        g_string_append_printf(text, ", %s", _("weighted"));
    return g_string_free(text, FALSE);
}

static HomPinned *pinned_new(char *description, guint32 n_ids, guint32 n_clusters)
{
    HomPinned *pinned = g_atomic_rc_box_new0(HomPinned);
    pinned->description = description;
    pinned->ids = hom_names_new();
    pinned->cluster_of_id = hom_indices_new_none(n_ids);
    pinned->n_clusters = n_clusters;
    pinned->titles = g_new0(char *, n_clusters + 1);
    pinned->colours = g_new0(guint32, n_clusters + 1);
    return pinned;
}

HomPinned *hom_pinned_new(const HomAnalysis *analysis, const HomCut *cut)
{
    const HomRows *rows = analysis->vectors->rows;
    HomPinned *pinned = pinned_new(describe(analysis, cut), rows->count, cut->count);

    for (guint32 row = 0; row < rows->count; row++)
        pinned->cluster_of_id[hom_names_add(pinned->ids, rows->ids[row], -1)] = cut->cluster_of_leaf[row];
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        pinned->colours[cluster] = cut->clusters[cluster].colour;
        pinned->titles[cluster] = hom_cut_cluster_title(cut, cluster);
    }
    return pinned;
}

HomPinned *hom_pinned_ref(const HomPinned *pinned)
{
    return g_atomic_rc_box_acquire((HomPinned *) pinned);
}

static void clear_pinned(gpointer data)
{
    HomPinned *pinned = data;
    g_free(pinned->description);
    hom_names_unref(pinned->ids);
    g_free(pinned->cluster_of_id);
    g_strfreev(pinned->titles);
    g_free(pinned->colours);
}

void hom_pinned_unref(HomPinned *pinned)
{
    g_atomic_rc_box_release_full(pinned, clear_pinned);
}

json_t *hom_pinned_to_json(const HomPinned *pinned)
{
    json_t *titles = json_array(), *colours = json_array(), *ids = json_array(), *clusters = json_array();

    for (guint32 cluster = 0; cluster < pinned->n_clusters; cluster++) {
        json_array_append_new(titles, json_string(pinned->titles[cluster]));
        json_array_append_new(colours, json_integer(pinned->colours[cluster]));
    }
    for (guint32 i = 0; i < pinned->ids->count; i++) {
        json_array_append_new(ids, json_string(pinned->ids->strings[i]));
        json_array_append_new(clusters, json_integer(pinned->cluster_of_id[i]));
    }
    return json_pack("{ss so so so so}", "description", pinned->description, "titles", titles, "colours",
                     colours, "ids", ids, "clusters", clusters);
}

HomPinned *hom_pinned_from_json(json_t *stored)
{
    const char *description = json_string_value(json_object_get(stored, "description"));
    json_t *titles = json_object_get(stored, "titles"), *ids = json_object_get(stored, "ids");
    json_t *clusters = json_object_get(stored, "clusters"), *colours = json_object_get(stored, "colours");
    if (description == NULL)
        return NULL;

    g_autoptr(HomPinned) pinned =
        pinned_new(g_strdup(description), json_array_size(ids), json_array_size(titles));
    for (guint32 cluster = 0; cluster < pinned->n_clusters; cluster++) {
        pinned->titles[cluster] = g_strdup(json_string_value(json_array_get(titles, cluster)));
        if (pinned->titles[cluster] == NULL ||
            !hom_stored_read_index(json_array_get(colours, cluster), HOM_NONE, &pinned->colours[cluster]))
            return NULL;
    }
    for (guint32 i = 0; i < json_array_size(ids); i++) {
        const char *id = json_string_value(json_array_get(ids, i));
        if (id == NULL || hom_names_add(pinned->ids, id, -1) != i ||
            !hom_stored_read_index(json_array_get(clusters, i), pinned->n_clusters,
                                   &pinned->cluster_of_id[i]))
            return NULL;
    }
    return g_steal_pointer(&pinned);
}
