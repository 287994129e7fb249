#include "tree/captions.h"

static void clear_caption(gpointer data)
{
    g_free(((HomCaption *) data)->title);
}

/* A mark has a bracket for each unbroken run of its leaves. It shares that of a name for the same leaves. */
static void add_mark(GArray *captions, guint n_names, const HomTree *tree, const HomLeafSet *set,
                     guint32 mark)
{
    for (guint32 begin = 0, end = 1; begin < set->count; begin = end++) {
        while (end < set->count && set->positions[end] == set->positions[end - 1] + 1)
            end++;

        HomCaption run = {set->positions[begin], end - begin, HOM_NONE, NULL, mark};
        HomCaption *named = NULL;
        if (run.count == set->count && set->branch != HOM_NONE && tree->sizes[set->branch] == run.count &&
            tree->positions[set->branch] == run.first)
            run.node = set->branch;
        for (guint i = 0; run.node != HOM_NONE && i < n_names; i++)
            if (g_array_index(captions, HomCaption, i).node == run.node)
                named = &g_array_index(captions, HomCaption, i);

        if (named != NULL && named->mark == HOM_NONE)
            named->mark = mark;
        else
            g_array_append_val(captions, run);
    }
}

static int compare_counts(gconstpointer a, gconstpointer b)
{
    return hom_indices_compare(&((const HomCaption *) a)->count, &((const HomCaption *) b)->count);
}

/* Within a level the largest come first, and so get the room for their titles. */
static int compare_levels(gconstpointer a, gconstpointer b)
{
    const HomCaption *first = a, *second = b;
    return first->level != second->level ? (int) first->level - (int) second->level : compare_counts(b, a);
}

static void assign_levels(GArray *captions, guint32 n_leaves)
{
    g_autofree guint8 *levels_taken = g_new0(guint8, n_leaves);

    g_array_sort(captions, compare_counts);
    for (guint i = 0; i < captions->len; i++) {
        HomCaption *caption = &g_array_index(captions, HomCaption, i);
        for (guint32 j = 0; j < caption->count; j++)
            caption->level = MAX(caption->level, levels_taken[caption->first + j]);
        memset(&levels_taken[caption->first], MIN((int) caption->level + 1, HOM_CAPTION_LEVELS),
               caption->count);
    }
    g_array_sort(captions, compare_levels);
}

GArray *hom_captions_new(const HomCut *cut, const GPtrArray *marks)
{
    const HomTree *tree = cut->tree;
    GArray *captions = g_array_new(FALSE, FALSE, sizeof(HomCaption));

    g_array_set_clear_func(captions, clear_caption);
    for (guint i = cut->names->len; i-- > 0;) {
        const HomLeafSet *set = cut->names->pdata[i];
        if (set->branch == HOM_NONE)
            continue;
        HomCaption caption = {tree->positions[set->branch], tree->sizes[set->branch], set->branch,
                              hom_leaf_set_title(set, tree, set->branch), HOM_NONE};
        g_array_append_val(captions, caption);
    }
    for (guint i = 0, n_names = captions->len; i < marks->len; i++)
        add_mark(captions, n_names, tree, marks->pdata[i], i);
    if (captions->len > 0)
        assign_levels(captions, tree->n_leaves);
    return captions;
}
