#include "stats/group-scores.h"

typedef struct {
    guint32 row, group;
    double score, group_mean;
} Ranked;

static void clear_group(gpointer group)
{
    g_free(((HomGroupScore *) group)->name);
}

HomGroupScores *hom_group_scores_new(double mean)
{
    HomGroupScores *scores = g_atomic_rc_box_new0(HomGroupScores);
    scores->mean = mean;
    scores->groups = g_array_new(FALSE, FALSE, sizeof(HomGroupScore));
    g_array_set_clear_func(scores->groups, clear_group);
    scores->ids = g_ptr_array_new_with_free_func(g_free);
    scores->scores = g_array_new(FALSE, FALSE, sizeof(double));
    return scores;
}

void hom_group_scores_add_group(HomGroupScores *scores, const char *name, double mean)
{
    HomGroupScore group = {g_strdup(name), scores->ids->len, 0, mean};
    g_array_append_val(scores->groups, group);
}

void hom_group_scores_add_row(HomGroupScores *scores, const char *id, double score)
{
    g_ptr_array_add(scores->ids, g_strdup(id));
    g_array_append_val(scores->scores, score);
    g_array_index(scores->groups, HomGroupScore, scores->groups->len - 1).size++;
}

static int compare_ranked(const void *a, const void *b)
{
    const Ranked *first = a, *second = b;

    if (first->group_mean != second->group_mean)
        return first->group_mean > second->group_mean ? -1 : 1;
    if (first->group != second->group)
        return hom_indices_compare(&first->group, &second->group);
    if (first->score != second->score)
        return first->score > second->score ? -1 : 1;
    return hom_indices_compare(&first->row, &second->row);
}

HomGroupScores *hom_group_scores_new_sorted(const HomSilhouette *silhouette, const guint32 *groups,
                                            const char *const *group_names, const char *const *ids)
{
    g_autofree Ranked *ranked = g_new(Ranked, silhouette->n_rows + 1);
    guint32 count = 0;

    for (guint32 row = 0; row < silhouette->n_rows; row++)
        if (groups[row] != HOM_NONE)
            ranked[count++] =
                (Ranked){row, groups[row], silhouette->by_row[row], silhouette->by_group[groups[row]]};
    qsort(ranked, count, sizeof *ranked, compare_ranked);

    HomGroupScores *scores = hom_group_scores_new(silhouette->mean);
    for (guint32 i = 0; i < count; i++) {
        if (i == 0 || ranked[i].group != ranked[i - 1].group)
            hom_group_scores_add_group(scores, group_names[ranked[i].group], ranked[i].group_mean);
        hom_group_scores_add_row(scores, ids[ranked[i].row], ranked[i].score);
    }
    return scores;
}

HomGroupScores *hom_group_scores_ref(const HomGroupScores *scores)
{
    return g_atomic_rc_box_acquire((HomGroupScores *) scores);
}

static void clear_scores(gpointer data)
{
    HomGroupScores *scores = data;
    g_array_unref(scores->groups);
    g_ptr_array_unref(scores->ids);
    g_array_unref(scores->scores);
}

void hom_group_scores_unref(HomGroupScores *scores)
{
    g_atomic_rc_box_release_full(scores, clear_scores);
}
