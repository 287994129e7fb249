#include "results/comparison/comparison.h"

#include <glib/gi18n.h>
#include <math.h>

#include "network/attribute-builder.h"
#include "stats/overlap.h"
#include "table/table-writer.h"

static void find_pinned_clusters(HomComparison *comparison)
{
    const HomPinned *pinned = comparison->pinned;
    const HomRows *rows = comparison->rows;
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new("pinned", HOM_VALUES_VERBATIM);
    g_auto(GStrv) words = g_new0(char *, pinned->n_clusters + 1);

    for (guint32 cluster = 0; cluster < pinned->n_clusters; cluster++)
        words[cluster] = g_strdup_printf(_("Cluster %s"), pinned->titles[cluster]);

    comparison->pinned_of_row = hom_indices_new_none(rows->count);
    for (guint32 row = 0; row < rows->count; row++) {
        guint32 id = hom_names_find(pinned->ids, rows->ids[row], -1);
        if (id == HOM_NONE)
            continue;
        comparison->pinned_of_row[row] = pinned->cluster_of_id[id];
        comparison->n_shared++;
        hom_attribute_builder_set(builder, row, words[pinned->cluster_of_id[id]], -1);
    }
    comparison->attribute = hom_attribute_builder_finish(builder, rows->count, NULL);
}

HomComparison *hom_comparison_new(const HomPinned *pinned, const HomRows *rows, const HomCut *cut)
{
    HomComparison *comparison = g_new0(HomComparison, 1);
    comparison->pinned = hom_pinned_ref(pinned);
    comparison->rows = hom_rows_ref(rows);
    comparison->cut = hom_cut_ref(cut);
    find_pinned_clusters(comparison);

    const guint32 *before = comparison->pinned_of_row;
    g_autoptr(HomSparse) table =
        hom_overlap_count(before, pinned->n_clusters, cut->cluster_of_leaf, cut->count, rows->count);
    g_autofree guint32 *heirs = hom_overlap_pair_off(table);

    comparison->rand_index = hom_overlap_rand_index(table);
    comparison->moved = g_new0(guint32, comparison->n_shared + 1);
    for (guint32 row = 0; row < rows->count; row++)
        if (before[row] != HOM_NONE && heirs[before[row]] != cut->cluster_of_leaf[row])
            comparison->moved[comparison->n_moved++] = row;
    return comparison;
}

void hom_comparison_free(HomComparison *comparison)
{
    hom_pinned_unref(comparison->pinned);
    hom_rows_unref(comparison->rows);
    hom_cut_unref(comparison->cut);
    hom_attribute_unref(comparison->attribute);
    g_free(comparison->pinned_of_row);
    g_free(comparison->moved);
    g_free(comparison);
}

json_t *hom_comparison_to_json(const HomComparison *comparison)
{
    json_t *moved = json_array();
    for (guint32 i = 0; i < comparison->n_moved; i++) {
        guint32 row = comparison->moved[i];
        json_array_append_new(moved, json_pack("{ss si si}", "id", comparison->rows->ids[row], "from",
                                               comparison->pinned_of_row[row] + 1, "to",
                                               comparison->cut->cluster_of_leaf[row] + 1));
    }

    guint32 shared = comparison->n_shared;
    return json_pack("{so si si si si si so}", "adjusted_rand_index",
                     isnan(comparison->rand_index) ? json_null() : json_real(comparison->rand_index), "nodes",
                     shared, "only_in_a", comparison->pinned->ids->count - shared, "only_in_b",
                     comparison->rows->count - shared, "clusters_a", comparison->pinned->n_clusters,
                     "clusters_b", comparison->cut->count, "moved", moved);
}

gboolean hom_comparison_write_table(const HomComparison *comparison, const char *path, GError **error)
{
    g_autoptr(HomTableWriter) writer = hom_table_writer_open(path, error);
    if (writer == NULL)
        return FALSE;

    hom_table_writer_header(writer, "id", "cluster_a", "cluster_b", "moved", NULL);
    for (guint32 row = 0, next = 0; row < comparison->rows->count; row++) {
        if (comparison->pinned_of_row[row] == HOM_NONE)
            continue;
        gboolean moved = next < comparison->n_moved && comparison->moved[next] == row;
        next += moved;
        hom_table_writer_text(writer, comparison->rows->ids[row]);
        hom_table_writer_number(writer, comparison->pinned_of_row[row] + 1);
        hom_table_writer_number(writer, comparison->cut->cluster_of_leaf[row] + 1);
        hom_table_writer_number(writer, moved);
        hom_table_writer_end_row(writer);
    }
    return hom_table_writer_commit(writer, error);
}

static gpointer pin(const HomResultRequest *request, GError **error)
{
    g_autoptr(HomPinned) pinned = hom_pinned_new(request->analysis, request->cut);
    return hom_comparison_new(pinned, request->analysis->vectors->rows, request->cut);
}

static char *summarise(gconstpointer value)
{
    return g_strdup(_("Clusters pinned. Now change a setting, and see what moves."));
}

static json_t *store(gconstpointer value, const HomResultRequest *request)
{
    return hom_pinned_to_json(((const HomComparison *) value)->pinned);
}

static gpointer restore(const HomResultRequest *request, GError **error)
{
    /* This is asked at every step of a drag, and the pinned clusters are mostly those of the step before. */
    const HomResult *before = request->snapshot->results[HOM_RESULT_COMPARISON];
    g_autoptr(HomPinned) pinned = before != NULL && before->stored == request->stored
                                      ? hom_pinned_ref(((const HomComparison *) before->value)->pinned)
                                      : hom_pinned_from_json(request->stored);
    return pinned != NULL ? hom_comparison_new(pinned, request->analysis->vectors->rows, request->cut) : NULL;
}

const HomResultKind hom_comparison_kind = {
    .reads = HOM_READS_ANALYSIS | HOM_READS_CUT,
    .outlives_tree = TRUE,
    .run = pin,
    .free = (GDestroyNotify) hom_comparison_free,
    .summarise = summarise,
    .key = "pinned",
    .store = store,
    .restore = restore,
};
