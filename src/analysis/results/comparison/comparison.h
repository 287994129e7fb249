/* Two analyses compared: the clusters of one are pinned, and laid over the rows of the other by id. To run
 * this result is to pin the present clusters, and to restore it is to compare them. */
#pragma once

#include "results/snapshot.h"

/* All that is kept of a pinned analysis. Reference-counted and immutable. */
typedef struct {
    char *description; /* the settings that made it, in a few words */
    HomNames *ids;
    guint32 *cluster_of_id;
    guint32 n_clusters;
    GStrv titles;     /* by cluster: its number, and its name if it had one */
    guint32 *colours; /* by cluster: its slot in the palette */
} HomPinned;

HomPinned *hom_pinned_new(const HomAnalysis *analysis, const HomCut *cut);
HomPinned *hom_pinned_ref(const HomPinned *pinned);
void hom_pinned_unref(HomPinned *pinned);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPinned, hom_pinned_unref)

typedef struct {
    HomPinned *pinned;
    HomRows *rows;
    HomCut *cut;

    HomAttribute *attribute; /* of the rows: each one's pinned cluster, in words */
    guint32 *pinned_of_row;  /* its pinned cluster, or HOM_NONE if it was not in that tree */
    guint32 n_shared;        /* rows in both trees; the rest of this is about them alone */
    double rand_index;       /* adjusted: 1 for the same clusters, about 0 by chance. NaN if none is shared */
    guint32 n_moved;
    guint32 *moved; /* ascending: rows that are not in the cluster that took their pinned one's place */
} HomComparison;

/* Time is linear in the rows. */
HomComparison *hom_comparison_new(const HomPinned *pinned, const HomRows *rows, const HomCut *cut);
void hom_comparison_free(HomComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomComparison, hom_comparison_free)

/* What a project keeps, and back; NULL if that is damaged. */
json_t *hom_pinned_to_json(const HomPinned *pinned);
HomPinned *hom_pinned_from_json(json_t *stored);

/* The Rand index, the sizes of both analyses, and the rows that moved. */
json_t *hom_comparison_to_json(const HomComparison *comparison);

/* A line per shared row: id, cluster_a (the pinned one), cluster_b, moved. The format follows the extension
 * of `path`. */
gboolean hom_comparison_write_table(const HomComparison *comparison, const char *path, GError **error);
