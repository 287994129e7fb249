#include "results/stored.h"

static void digest(GChecksum *checksum, gconstpointer data, gsize size)
{
    if (size > 0)
        g_checksum_update(checksum, data, (gssize) size);
}

char *hom_stored_fingerprint(const HomAnalysis *analysis, const HomCut *cut)
{
    const HomTree *tree = analysis->tree;
    const HomSparse *labels = analysis->vectors->labelling->matrix;
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA1);

    digest(checksum, labels->columns, hom_sparse_n_entries(labels) * sizeof *labels->columns);
    digest(checksum, tree->merges, (tree->n_leaves - 1) * sizeof *tree->merges);
    if (cut != NULL)
        digest(checksum, cut->cluster_of_leaf, tree->n_leaves * sizeof *cut->cluster_of_leaf);
    return g_strdup(g_checksum_get_string(checksum));
}

gboolean hom_stored_fits(json_t *stored, const HomAnalysis *analysis, const HomCut *cut)
{
    const char *then = json_string_value(json_object_get(stored, "fingerprint"));
    g_autofree char *now = then != NULL ? hom_stored_fingerprint(analysis, cut) : NULL;
    return then != NULL && g_str_equal(then, now);
}

gboolean hom_stored_read_index(json_t *value, guint32 bound, guint32 *index)
{
    json_int_t number = json_integer_value(value);
    *index = (guint32) number;
    return json_is_integer(value) && number >= 0 && number < bound;
}

gboolean hom_stored_read_share(json_t *value, double *share)
{
    *share = json_number_value(value);
    return json_is_number(value) && *share >= 0 && *share <= 1;
}
