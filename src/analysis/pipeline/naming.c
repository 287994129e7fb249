#include "pipeline/naming.h"

#include <glib/gi18n.h>

#include "base/text.h"

#define MOST_IN_A_CAPTION 3
#define MOST_IN_A_NOTE 6

/* The leaves that a named set has in one cluster. */
typedef struct {
    guint32 cluster;
    const HomLeafSet *set;
    const guint32 *positions;
    guint32 count;
} Overlap;

static int compare_sets(gconstpointer a, gconstpointer b)
{
    const HomLeafSet *first = *(HomLeafSet *const *) a, *second = *(HomLeafSet *const *) b;
    return hom_indices_compare(&second->size, &first->size);
}

static int compare_overlaps(gconstpointer a, gconstpointer b)
{
    const Overlap *first = a, *second = b;
    if (first->cluster != second->cluster)
        return hom_indices_compare(&first->cluster, &second->cluster);
    if (first->count != second->count)
        return hom_indices_compare(&second->count, &first->count);
    return hom_indices_compare(first->positions, second->positions);
}

/* By cluster, the largest first. Of those with the same leaves, the wider set comes first. */
static GArray *list_overlaps(const HomCut *cut)
{
    GArray *overlaps = g_array_new(FALSE, FALSE, sizeof(Overlap));

    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        for (guint32 done = 0; done < set->count;) {
            guint32 cluster = cut->cluster_of_leaf[cut->tree->leaves[set->positions[done]]];
            Overlap overlap = {cluster, set, &set->positions[done],
                               hom_leaf_set_count_in(set, cut->tree, cut->clusters[cluster].root)};
            g_array_append_val(overlaps, overlap);
            done += overlap.count;
        }
    }
    g_array_sort(overlaps, compare_overlaps);
    return overlaps;
}

static gboolean add_once(GPtrArray *names, char *name)
{
    gboolean is_new = !g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL);
    if (is_new)
        g_ptr_array_add(names, name);
    return is_new;
}

static char *join_names(const GPtrArray *names, const char *separator)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < MIN(names->len, MOST_IN_A_CAPTION + 1); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? separator : "",
                               i < MOST_IN_A_CAPTION ? (const char *) names->pdata[i] : "…");
    return g_string_free(text, FALSE);
}

/* A caption from the names of a cluster's parts, or NULL. Stray nodes of a set that is mostly elsewhere are
 * not mentioned, nor are the parts of a part. `is_told` is by position. */
static char *describe_parts(const Overlap *parts, const Overlap *end, guint32 size, guint8 *is_told)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    guint32 n_told = 0;
    gboolean are_whole = TRUE;

    for (const Overlap *part = parts; part < end; part++) {
        guint32 before = n_told;
        if (part->count <= MIN(part->set->count, size) / 2)
            continue;
        for (guint32 i = 0; i < part->count; i++) {
            n_told += !is_told[part->positions[i]];
            is_told[part->positions[i]] = TRUE;
        }
        if (n_told == before)
            continue;
        are_whole &= part->count == part->set->size;
        g_autofree char *name = part->count < part->set->size
                                    ? g_strdup_printf(_("part of %s"), part->set->name)
                                    : g_strdup(part->set->name);
        if (names->len <= MOST_IN_A_CAPTION && add_once(names, name))
            g_steal_pointer(&name);
    }
    if (names->len == 0)
        return NULL;
    if (are_whole && n_told == size)
        return join_names(names, " + ");

    g_autofree char *list = join_names(names, ", ");
    /* Translators: of a cluster; one or more names, and how many of its nodes were given them. */
    return g_strdup_printf(_("includes %s (%'u of %'u)"), list, n_told, size);
}

static void name_cluster(HomCut *cut, const Overlap *overlaps, const Overlap *end, guint8 *is_told)
{
    HomCluster *cluster = &cut->clusters[overlaps->cluster];
    guint32 size = cut->tree->sizes[cluster->root];
    const HomLeafSet *around = NULL;

    for (; overlaps < end && overlaps->count == size; overlaps++)
        around = overlaps->set;
    if (around != NULL && around->size == size) {
        cluster->name = around->name;
        cluster->caption = g_strdup(around->name);
        return;
    }

    cluster->caption = describe_parts(overlaps, end, size, is_told);
    /* Within a named cluster that was entered, its name tells no part from another. */
    if (cluster->caption == NULL && around != NULL &&
        (around->count < cut->tree->n_leaves || cut->count == 1))
        cluster->caption = hom_leaf_set_title(around, cut->tree, cluster->root);
}

static void note_scattered(const HomCut *cut, HomNotes *notes)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        if (set->count > 0 && set->branch == HOM_NONE)
            g_ptr_array_add(names, set->name);
    }
    if (names->len == 0)
        return;

    g_autofree char *list =
        hom_text_list_distinct((const char *const *) names->pdata, names->len, MOST_IN_A_NOTE);
    hom_notes_add(
        notes, HOM_NOTE_INFO,
        _("The nodes named %s are scattered over this tree, so they have no bracket beside it. They "
          "keep their names in the table of clusters."),
        list);
}

void hom_naming_apply(HomCut *cut, const HomRows *rows, const HomEdits *edits, HomNotes *notes)
{
    if (edits->names->len == 0)
        return;

    for (guint i = 0; i < edits->names->len; i++)
        g_ptr_array_add(cut->names, hom_node_set_place(edits->names->pdata[i], cut->tree, rows));
    g_ptr_array_sort(cut->names, compare_sets);
    note_scattered(cut, notes);

    g_autoptr(GArray) overlaps = list_overlaps(cut);
    g_autofree guint8 *is_told = g_new0(guint8, cut->tree->n_leaves);
    const Overlap *all = (const Overlap *) overlaps->data;
    for (guint first = 0, end = 0; first < overlaps->len; first = end) {
        while (end < overlaps->len && all[end].cluster == all[first].cluster)
            end++;
        name_cluster(cut, &all[first], &all[end], is_told);
    }
}

const char **hom_naming_closest_names(const HomCut *cut)
{
    g_autoptr(GArray) overlaps = list_overlaps(cut);
    g_autofree double *fits = g_new0(double, cut->tree->n_leaves);
    const char **names = g_new0(const char *, cut->tree->n_leaves);

    for (guint i = 0; i < overlaps->len; i++) {
        const Overlap *overlap = &g_array_index(overlaps, Overlap, i);
        double fit = overlap->count /
                     ((double) overlap->set->size + hom_cut_size(cut, overlap->cluster) - overlap->count);
        for (guint32 j = 0; j < overlap->count; j++) {
            guint32 row = cut->tree->leaves[overlap->positions[j]];
            if (fit >= fits[row]) {
                fits[row] = fit;
                names[row] = overlap->set->name;
            }
        }
    }
    return names;
}

GPtrArray *hom_naming_all_names(const HomCut *cut)
{
    g_autoptr(GPtrArray) lists = g_ptr_array_new_with_free_func(g_free);
    gboolean do_nest = FALSE;

    g_ptr_array_set_size(lists, (int) cut->tree->n_leaves);
    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        g_autoptr(GString) name = g_string_new(set->name);
        g_string_replace(name, "|", "¦", 0);
        for (guint32 j = 0; j < set->count; j++) {
            gpointer *list = &lists->pdata[cut->tree->leaves[set->positions[j]]];
            g_autofree char *wider = *list;
            *list = wider != NULL ? g_strconcat(wider, "|", name->str, NULL) : g_strdup(name->str);
            do_nest |= wider != NULL;
        }
    }
    return do_nest ? g_steal_pointer(&lists) : NULL;
}

GPtrArray *hom_naming_list_others(const HomCut *cut, guint32 node)
{
    GPtrArray *names = g_ptr_array_new();

    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        if (hom_leaf_set_count_in(set, cut->tree, node) > 0 && !hom_leaf_set_is(set, cut->tree, node))
            add_once(names, set->name);
    }
    return names;
}
