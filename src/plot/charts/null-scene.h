/* The scores of null models as histograms, side by side, each with the observed score, p and the effect. */
#pragma once

#include "canvas/scene.h"

typedef struct {
    const char *title, *subtitle;
    double observed;
    const double *scores;
    guint32 n_scores;
    const char *note; /* stands in place of the histogram while there are no scores; may be NULL */
    gboolean dimmed;  /* a result of other settings */
} HomNullPanel;

/* The kinds of HomHit. `item` is the panel. */
typedef enum {
    HOM_NULL_HIT_NOTHING,
    HOM_NULL_HIT_PANEL,
    HOM_NULL_HIT_BAR, /* `detail` is the bar */
} HomNullHit;

#define HOM_TYPE_NULL_SCENE (hom_null_scene_get_type())
G_DECLARE_FINAL_TYPE(HomNullScene, hom_null_scene, HOM, NULL_SCENE, HomScene)

/* It keeps nothing of `panels`, of which there is at least one. `chosen` is the one that is framed, or
 * HOM_NONE. */
HomScene *hom_null_scene_new(const HomNullPanel *panels, guint count, guint32 chosen);
