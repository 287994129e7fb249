#include "network/labelling.h"

#include "network/attribute-builder.h"
#include "network/condition.h"
#include "network/special-attributes.h"

static HomLabelling *new_labelling(const char *name, const HomNames *labels, const HomSparse *matrix,
                                   guint32 none_label)
{
    HomLabelling *labelling = g_atomic_rc_box_new0(HomLabelling);
    labelling->name = g_strdup(name);
    labelling->labels = hom_names_ref(labels);
    labelling->matrix = hom_sparse_ref(matrix);
    labelling->counts = hom_sparse_count_columns(matrix);
    labelling->none_label = none_label;
    return labelling;
}

HomLabelling *hom_labelling_new(const HomAttribute *attribute, const HomLabellingOptions *options)
{
    g_autoptr(HomSparse) all = hom_attribute_to_matrix(attribute);
    g_autofree guint32 *counts = hom_sparse_count_columns(all);
    g_autofree guint32 *label_of_value = hom_indices_new_none(all->n_columns);
    g_autoptr(HomNames) labels = hom_names_new();

    for (guint32 code = 0; code < all->n_columns; code++) {
        const char *value = attribute->values->strings[code];
        if (counts[code] >= options->min_count &&
            !(options->keep_unlabelled && g_str_equal(value, HOM_LABEL_NONE)))
            label_of_value[code] = hom_names_add(labels, value, -1);
    }
    guint32 none_label = options->keep_unlabelled ? hom_names_add(labels, HOM_LABEL_NONE, -1) : HOM_NONE;

    g_autoptr(HomSparse) matrix = hom_sparse_new(all->n_rows, labels->count, hom_sparse_n_entries(all));
    for (guint32 node = 0; node < all->n_rows; node++) {
        for (gsize entry = all->starts[node]; entry < all->starts[node + 1]; entry++)
            if (label_of_value[all->columns[entry]] != HOM_NONE)
                hom_sparse_append(matrix, label_of_value[all->columns[entry]], all->values[entry]);
        if (none_label != HOM_NONE && hom_sparse_row_length(matrix, node) == 0)
            hom_sparse_append(matrix, none_label, 1);
        hom_sparse_end_row(matrix);
    }
    return new_labelling(attribute->name, labels, matrix, none_label);
}

/* The readable names, if they tell the chosen nodes apart as well as the ids do. */
static const HomAttribute *find_distinct_names(const HomNetwork *network, const guint8 *chosen)
{
    const HomAttribute *names = hom_network_readable_names(network);
    if (names == NULL)
        return NULL;

    g_autofree guint8 *seen = g_new0(guint8, names->values->count + 1);
    for (guint32 node = 0; node < network->ids->count; node++)
        if (chosen[node] && (names->codes[node] == HOM_NONE || seen[names->codes[node]]++))
            return NULL;
    return names;
}

HomLabelling *hom_labelling_new_via(const HomNetwork *network, const HomAdjacency *adjacency,
                                    const char *condition, const HomLabellingOptions *options, GError **error)
{
    g_autofree guint8 *is_label =
        hom_condition_match_nodes(network, (const char *[]){condition, NULL}, error);
    if (is_label == NULL)
        return NULL;

    const HomAttribute *names = find_distinct_names(network, is_label);
    const HomSparse *sides[] = {adjacency->out, adjacency->in};
    g_autoptr(HomAttributeBuilder) builder =
        hom_attribute_builder_new(strchr(condition, '=') + 1, HOM_VALUES_VERBATIM);

    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *label = names != NULL ? hom_attribute_text(names, node) : network->ids->strings[node];
        for (int side = 0; is_label[node] && side < (adjacency->directed ? 2 : 1); side++)
            for (gsize entry = sides[side]->starts[node]; entry < sides[side]->starts[node + 1]; entry++)
                hom_attribute_builder_add(builder, sides[side]->columns[entry], label, -1, 1);
    }

    g_autoptr(HomAttribute) attribute = hom_attribute_builder_finish(builder, network->ids->count, NULL);
    return hom_labelling_new(attribute, options);
}

HomLabelling *hom_labelling_new_like(const HomLabelling *model, const HomSparse *matrix)
{
    return new_labelling(model->name, model->labels, matrix, model->none_label);
}

HomLabelling *hom_labelling_ref(const HomLabelling *labelling)
{
    return g_atomic_rc_box_acquire((HomLabelling *) labelling);
}

static void clear_labelling(gpointer data)
{
    HomLabelling *labelling = data;
    g_free(labelling->name);
    hom_names_unref(labelling->labels);
    hom_sparse_unref(labelling->matrix);
    g_free(labelling->counts);
}

void hom_labelling_unref(HomLabelling *labelling)
{
    g_atomic_rc_box_release_full(labelling, clear_labelling);
}
