/* --cut auto. Silhouette alone misleads, since tied vectors give even a random network well separated
 * clusters. So of the cuts with the best silhouettes, it takes the best that is also stable. */
#pragma once

#include "results/snapshot.h"
#include "stats/cut-curve.h"

typedef struct {
    guint32 count; /* of the recommended cut's clusters; 0 if no cut is recommended */
    char *verdict; /* whole sentences that say which and why */
} HomCutAdvice;

gboolean hom_auto_cut_is_asked_for(const HomSettings *settings);

/* TRUE if `cut` is one that --cut auto recommended, and not the default that is kept when it finds none. */
gboolean hom_auto_cut_has_chosen(const HomAnalysis *analysis, const HomSettings *settings, const HomCut *cut);

/* `settings`, with the recommended count or the default cut in place of --cut auto; the verdict becomes a
 * note. Unref them. */
HomSettings *hom_auto_cut_settle(const HomAnalysis *analysis, const HomSettings *settings, HomNotes *notes,
                                 const HomWork *work, GError **error);
