/* A silhouette with its names, in the order in which it is read: the groups that hold together best first,
 * and likewise the rows of each. It needs no network, so a result can be shown without one.
 * Reference-counted, and immutable once it is shared. */
#pragma once

#include "base/names.h"
#include "stats/silhouette.h"

typedef struct {
    char *name;
    guint32 first, size; /* its rows among `ids` and `scores` */
    double mean;
} HomGroupScore;

typedef struct {
    double mean;
    GArray *groups; /* of HomGroupScore; none is empty */
    GPtrArray *ids; /* of the rows that have a group */
    GArray *scores; /* of double */
} HomGroupScores;

/* Without groups yet. */
HomGroupScores *hom_group_scores_new(double mean);

/* Starts a group, to which the following rows belong. */
void hom_group_scores_add_group(HomGroupScores *scores, const char *name, double mean);
void hom_group_scores_add_row(HomGroupScores *scores, const char *id, double score);

/* `groups` and `ids` go by row, and `group_names` by group. */
HomGroupScores *hom_group_scores_new_sorted(const HomSilhouette *silhouette, const guint32 *groups,
                                            const char *const *group_names, const char *const *ids);

HomGroupScores *hom_group_scores_ref(const HomGroupScores *scores);
void hom_group_scores_unref(HomGroupScores *scores);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomGroupScores, hom_group_scores_unref)

static inline const HomGroupScore *hom_group_scores_group(const HomGroupScores *scores, guint32 group)
{
    return &g_array_index(scores->groups, HomGroupScore, group);
}
