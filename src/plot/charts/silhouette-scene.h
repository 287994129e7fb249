/* Which groups hold together: a bar for each group with a dot for each of its nodes, or a bar for each node,
 * group by group. The lines run down the page, and zoom. */
#pragma once

#include "canvas/scene.h"
#include "stats/group-scores.h"

/* The kinds of HomHit. `item` is the group. */
typedef enum {
    HOM_SILHOUETTE_HIT_NOTHING,
    HOM_SILHOUETTE_HIT_GROUP,
    HOM_SILHOUETTE_HIT_NODE, /* `detail` is its place among the scores */
} HomSilhouetteHit;

#define HOM_TYPE_SILHOUETTE_SCENE (hom_silhouette_scene_get_type())
G_DECLARE_FINAL_TYPE(HomSilhouetteScene, hom_silhouette_scene, HOM, SILHOUETTE_SCENE, HomScene)

/* Takes over `names`, which go as the scores' ids do. */
HomSilhouetteScene *hom_silhouette_scene_new(const HomGroupScores *scores, GStrv names, const char *title,
                                             gboolean by_node);

/* Takes over `selected`, which goes as the scores' ids do; NULL selects nothing. */
void hom_silhouette_scene_set_selection(HomSilhouetteScene *self, guint8 *selected);

/* The part of the content from the first selected node to the last; FALSE if there is none. */
gboolean hom_silhouette_scene_selection_span(HomSilhouetteScene *self, HomSpan *span);
