#include "pipeline/edits.h"

#include "network/attribute-builder.h"

/* Each single edit is reference-counted and immutable, so that the copies which undo keeps cost little. */

static void clear_branch(gpointer data)
{
    HomBranchEdit *edit = data;
    g_free(edit->first);
    g_free(edit->last);
}

static void release_branch(gpointer edit)
{
    g_atomic_rc_box_release_full(edit, clear_branch);
}

static void clear_set(gpointer data)
{
    HomNodeSet *set = data;
    g_free(set->name);
    g_strfreev(set->ids);
    g_free(set->merged_by);
}

static void release_set(gpointer set)
{
    g_atomic_rc_box_release_full(set, clear_set);
}

static void clear_typed(gpointer data)
{
    HomTypedAttribute *typed = data;
    g_free(typed->name);
    g_hash_table_unref(typed->values);
}

static void release_typed(gpointer typed)
{
    g_atomic_rc_box_release_full(typed, clear_typed);
}

static gpointer share(gconstpointer edit, gpointer unused)
{
    return g_atomic_rc_box_acquire((gpointer) edit);
}

HomEdits *hom_edits_new(void)
{
    HomEdits *edits = g_atomic_rc_box_new(HomEdits);
    edits->branches = g_ptr_array_new_with_free_func(release_branch);
    edits->names = g_ptr_array_new_with_free_func(release_set);
    edits->marks = g_ptr_array_new_with_free_func(release_set);
    edits->attributes = g_ptr_array_new_with_free_func(release_typed);
    return edits;
}

HomEdits *hom_edits_copy(const HomEdits *edits)
{
    HomEdits *copy = hom_edits_new();
    g_ptr_array_extend(copy->branches, edits->branches, share, NULL);
    g_ptr_array_extend(copy->names, edits->names, share, NULL);
    g_ptr_array_extend(copy->marks, edits->marks, share, NULL);
    g_ptr_array_extend(copy->attributes, edits->attributes, share, NULL);
    return copy;
}

HomEdits *hom_edits_ref(const HomEdits *edits)
{
    return g_atomic_rc_box_acquire((HomEdits *) edits);
}

static void clear_edits(gpointer data)
{
    HomEdits *edits = data;
    g_ptr_array_unref(edits->branches);
    g_ptr_array_unref(edits->names);
    g_ptr_array_unref(edits->marks);
    g_ptr_array_unref(edits->attributes);
}

void hom_edits_unref(HomEdits *edits)
{
    g_atomic_rc_box_release_full(edits, clear_edits);
}

gboolean hom_edits_are_empty(const HomEdits *edits)
{
    return !hom_edits_show_in_tables(edits) && edits->marks->len == 0;
}

gboolean hom_edits_show_in_tables(const HomEdits *edits)
{
    return edits->branches->len + edits->names->len + edits->attributes->len > 0;
}

/* Splits and merges */

void hom_edits_add_branch(HomEdits *edits, HomBranchRule rule, const char *first, const char *last,
                          guint32 size)
{
    HomBranchEdit *edit = g_atomic_rc_box_new(HomBranchEdit);
    *edit = (HomBranchEdit){rule, g_strdup(first), g_strdup(last), size};
    g_ptr_array_add(edits->branches, edit);
}

guint32 hom_branch_edit_find(const HomBranchEdit *edit, const HomTree *tree, const HomRows *rows)
{
    guint32 first = hom_rows_find(rows, edit->first), last = hom_rows_find(rows, edit->last);
    if (first == HOM_NONE || last == HOM_NONE || first == last)
        return HOM_NONE;

    guint32 node = hom_tree_common_ancestor(tree, first, last);
    return tree->sizes[node] == edit->size ? node : HOM_NONE;
}

static void add_rule(HomEdits *edits, HomBranchRule rule, const HomTree *tree, const HomRows *rows,
                     guint32 node)
{
    const guint32 *leaves = &tree->leaves[tree->positions[node]];
    hom_edits_add_branch(edits, rule, rows->ids[leaves[0]], rows->ids[leaves[tree->sizes[node] - 1]],
                         tree->sizes[node]);
}

gboolean hom_edits_split(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster)
{
    if (hom_cut_size(cut, cluster) == 1)
        return FALSE;
    add_rule(edits, HOM_BRANCH_SPLIT, cut->tree, rows, cut->clusters[cluster].root);
    return TRUE;
}

gboolean hom_edits_merge(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster)
{
    const HomTree *tree = cut->tree;
    guint32 branch = tree->parents[cut->clusters[cluster].root];
    if (branch == HOM_NONE)
        return FALSE;

    for (guint i = edits->branches->len; i-- > 0;) {
        guint32 node = hom_branch_edit_find(edits->branches->pdata[i], tree, rows);
        if (node != HOM_NONE && hom_tree_contains(tree, branch, node))
            g_ptr_array_remove_index(edits->branches, i);
    }

    /* Merging what was split by hand leaves no edit behind where the line alone gives this cluster. */
    guint32 above = tree->parents[branch];
    if (hom_tree_height(tree, branch) > cut->height)
        add_rule(edits, HOM_BRANCH_JOIN, tree, rows, branch);
    if (above != HOM_NONE && hom_tree_height(tree, above) <= cut->height)
        add_rule(edits, HOM_BRANCH_SPLIT, tree, rows, above);
    return TRUE;
}

void hom_edits_clear_branches(HomEdits *edits)
{
    g_ptr_array_set_size(edits->branches, 0);
}

/* Names and marks */

static HomNodeSet *new_set(const char *name, const char *const *ids, const char *merged_by)
{
    HomNodeSet *set = g_atomic_rc_box_new(HomNodeSet);
    *set = (HomNodeSet){g_strdup(name), g_strdupv((GStrv) ids), g_strdup(merged_by)};
    return set;
}

void hom_edits_add_name(HomEdits *edits, const char *name, const char *const *ids, const char *merged_by)
{
    g_ptr_array_add(edits->names, new_set(name, ids, merged_by));
}

void hom_edits_add_mark(HomEdits *edits, const char *const *ids, const char *merged_by)
{
    g_ptr_array_add(edits->marks, new_set(NULL, ids, merged_by));
}

gboolean hom_node_set_applies(const HomNodeSet *set, const HomRows *rows)
{
    if (set->merged_by != NULL)
        return g_str_equal(set->merged_by, rows->merged_by);

    /* Release 0.1.0 did not store it. Then they are pools if most of them are. */
    guint n_pools = 0;
    for (GStrv id = set->ids; rows->merged && *id != NULL; id++)
        n_pools += hom_names_find(rows->id_storage, *id, -1) != HOM_NONE;
    return !rows->merged || 2 * n_pools > g_strv_length(set->ids);
}

HomLeafSet *hom_node_set_place(const HomNodeSet *set, const HomTree *tree, const HomRows *rows)
{
    guint32 size = g_strv_length(set->ids);
    g_autofree guint32 *found = hom_indices_new_none(size);
    gboolean applies = hom_node_set_applies(set, rows);

    for (guint32 i = 0; applies && i < size; i++)
        found[i] = hom_rows_find(rows, set->ids[i]);
    return hom_leaf_set_new(tree, set->name, found, size);
}

static HomNodeSet *new_set_of_branch(const char *name, const HomTree *tree, const HomRows *rows,
                                     guint32 branch)
{
    g_autofree const char **ids = g_new0(const char *, tree->sizes[branch] + 1);

    for (guint32 i = 0; i < tree->sizes[branch]; i++)
        ids[i] = rows->ids[tree->leaves[tree->positions[branch] + i]];
    return new_set(name, ids, rows->merged_by);
}

/* Takes a branch's leaves out of every set, and returns how many were in one. */
static guint32 remove_branch(GPtrArray *sets, const HomTree *tree, const HomRows *rows, guint32 branch)
{
    g_autofree guint8 *was_in_a_set = g_new0(guint8, tree->n_leaves);
    guint32 n_removed = 0;

    for (guint i = sets->len; i-- > 0;) {
        const HomNodeSet *set = sets->pdata[i];
        if (!hom_node_set_applies(set, rows))
            continue;

        g_autofree const char **kept = g_new0(const char *, g_strv_length(set->ids) + 1);
        gsize n_kept = 0;

        for (GStrv id = set->ids; *id != NULL; id++) {
            guint32 row = hom_rows_find(rows, *id);
            if (row == HOM_NONE || !hom_tree_contains(tree, branch, row)) {
                kept[n_kept++] = *id;
            } else {
                n_removed += !was_in_a_set[row];
                was_in_a_set[row] = TRUE;
            }
        }
        if (set->ids[n_kept] == NULL)
            continue;
        if (n_kept > 0)
            g_ptr_array_insert(sets, (int) i + 1, new_set(set->name, kept, set->merged_by));
        g_ptr_array_remove_index(sets, i);
    }
    return n_removed;
}

void hom_edits_name_cluster(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster,
                            const char *name)
{
    guint32 root = cut->clusters[cluster].root;

    for (guint i = edits->names->len; i-- > 0;) {
        g_autoptr(HomLeafSet) set = hom_node_set_place(edits->names->pdata[i], cut->tree, rows);
        if (hom_leaf_set_is(set, cut->tree, root) ||
            (g_strcmp0(set->name, name) == 0 && hom_leaf_set_count_in(set, cut->tree, root) > 0))
            g_ptr_array_remove_index(edits->names, i);
    }
    if (name != NULL && *name != '\0')
        g_ptr_array_add(edits->names, new_set_of_branch(name, cut->tree, rows, root));
}

void hom_edits_unname_cluster(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster)
{
    remove_branch(edits->names, cut->tree, rows, cut->clusters[cluster].root);
}

void hom_edits_toggle_mark(HomEdits *edits, const HomTree *tree, const HomRows *rows, guint32 branch)
{
    if (remove_branch(edits->marks, tree, rows, branch) < tree->sizes[branch])
        g_ptr_array_add(edits->marks, new_set_of_branch(NULL, tree, rows, branch));
}

void hom_edits_clear_marks(HomEdits *edits)
{
    g_ptr_array_set_size(edits->marks, 0);
}

/* Typed values */

static void copy_value(gpointer id, gpointer text, gpointer values)
{
    g_hash_table_insert(values, g_strdup(id), g_strdup(text));
}

void hom_edits_type_values(HomEdits *edits, const char *attribute, const char *const *ids,
                           const char *const *values, gsize count)
{
    HomTypedAttribute *typed = g_atomic_rc_box_new(HomTypedAttribute);
    *typed = (HomTypedAttribute){g_strdup(attribute),
                                 g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};

    guint place = 0;
    for (; place < edits->attributes->len; place++) {
        const HomTypedAttribute *old = edits->attributes->pdata[place];
        if (g_str_equal(old->name, attribute)) {
            g_hash_table_foreach(old->values, copy_value, typed->values);
            g_ptr_array_remove_index(edits->attributes, place);
            break;
        }
    }
    for (gsize i = 0; i < count; i++)
        g_hash_table_insert(typed->values, g_strdup(ids[i]), g_strdup(values[i] != NULL ? values[i] : ""));
    g_ptr_array_insert(edits->attributes, place, typed);
}

gboolean hom_edits_equal_attributes(const HomEdits *a, const HomEdits *b)
{
    if (a->attributes->len != b->attributes->len)
        return FALSE;
    for (guint i = 0; i < a->attributes->len; i++)
        if (a->attributes->pdata[i] != b->attributes->pdata[i])
            return FALSE;
    return TRUE;
}

static HomAttribute *type_over(const HomTypedAttribute *typed, const HomNetwork *network)
{
    const HomAttribute *base = hom_network_node_attribute(network, typed->name, NULL);
    if (base != NULL && !g_str_equal(base->name, typed->name))
        base = NULL;
    const HomSparse *sets = base != NULL ? base->sets : NULL;
    g_autoptr(HomAttributeBuilder) builder = hom_attribute_builder_new(typed->name, HOM_VALUES_CATEGORIES);

    for (guint32 node = 0; node < network->ids->count; node++) {
        const char *text = g_hash_table_lookup(typed->values, network->ids->strings[node]);
        if (sets == NULL) {
            text = text != NULL || base == NULL ? text : hom_attribute_text(base, node);
            if (text != NULL)
                hom_attribute_builder_set(builder, node, text, -1);
        } else if (text != NULL) {
            g_auto(GStrv) parts = g_strsplit(text, "|", -1);
            for (gsize i = 0; parts[i] != NULL; i++)
                hom_attribute_builder_add(builder, node, parts[i], -1, 1);
        } else {
            for (gsize entry = sets->starts[node]; entry < sets->starts[node + 1]; entry++)
                hom_attribute_builder_add(builder, node, base->values->strings[sets->columns[entry]], -1,
                                          sets->values[entry]);
        }
    }
    return hom_attribute_builder_finish(builder, network->ids->count, NULL);
}

HomNetwork *hom_edits_apply_attributes(const HomEdits *edits, const HomNetwork *network)
{
    if (edits->attributes->len == 0)
        return hom_network_ref(network);

    HomNetwork *edited = hom_network_copy(network);
    for (guint i = 0; i < edits->attributes->len; i++) {
        g_autoptr(HomAttribute) attribute = type_over(edits->attributes->pdata[i], network);
        hom_network_set_node_attribute(edited, attribute);
    }
    return edited;
}
