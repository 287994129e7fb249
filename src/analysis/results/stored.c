#include "results/stored.h"

#include "results/fingerprint.h"

json_t *hom_stored_fingerprint(const HomAnalysis *analysis, const HomCut *cut)
{
    const HomTree *tree = analysis->tree;
    guint64 digest = hom_fingerprint_of_vectors(analysis->vectors);
    char text[HOM_FINGERPRINT_SIZE];

    digest = hom_fingerprint_add_indices(digest, tree->parents, hom_tree_root(tree));
    if (cut != NULL)
        digest = hom_fingerprint_add_indices(digest, cut->cluster_of_leaf, tree->n_leaves);
    return json_string(hom_fingerprint_format(text, digest));
}

/* What projects of release 0.1.0 hold in its place. */
static json_t *make_first_fingerprint(const HomAnalysis *analysis, const HomCut *cut)
{
    const HomTree *tree = analysis->tree;
    const HomSparse *labels = analysis->vectors->labelling->matrix;
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA1);

    g_checksum_update(sum, (guchar *) labels->columns,
                      (gssize) (hom_sparse_n_entries(labels) * sizeof(guint32)));
    g_checksum_update(sum, (guchar *) tree->merges, (gssize) ((tree->n_leaves - 1) * sizeof *tree->merges));
    if (cut != NULL)
        g_checksum_update(sum, (guchar *) cut->cluster_of_leaf, (gssize) (tree->n_leaves * sizeof(guint32)));
    return json_string(g_checksum_get_string(sum));
}

gboolean hom_stored_fits(json_t *stored, const HomAnalysis *analysis, const HomCut *cut)
{
    json_t *then = json_object_get(stored, "fingerprint");
    if (then == NULL)
        return FALSE;
    json_auto_t *now = json_string_length(then) < HOM_FINGERPRINT_SIZE
                           ? hom_stored_fingerprint(analysis, cut)
                           : make_first_fingerprint(analysis, cut);
    return json_equal(then, now);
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

void hom_stored_replace(json_t **object, const char *key, json_t *value)
{
    json_auto_t *old = *object;

    *object = json_copy(old);
    if (value != NULL)
        json_object_set_new(*object, key, value);
    else
        json_object_del(*object, key);
}
