/* Sums of Euclidean distances from a panel of points to a run of others: all the time that a silhouette
 * takes. The panel is dense and the others are sparse, so each pair costs the entries of one row. Each point
 * of the panel has a lane to itself and adds in the same order whatever the width of the processor's vectors,
 * so every kernel gives the same bits. */
#pragma once

#include "base/sparse.h"

#define HOM_MAX_PANEL_WIDTH 64

/* A row that stands for `weight` identical ones. */
typedef struct {
    guint32 row;
    guint32 group;
    double weight;
    double square; /* of its length */
} HomSite;

/* One thread's scratch space. */
typedef struct HomPanel HomPanel;

/* The number of sites that a panel holds on this processor. */
guint hom_panel_width(void);

HomPanel *hom_panel_new(const HomSparse *points);
void hom_panel_free(HomPanel *panel);

/* Replaces the panel's sites with at most hom_panel_width() others, which must outlive their use. */
void hom_panel_load(HomPanel *panel, const HomSite *sites, guint count);

/* Sets `sums[i]` to the weighted sum of the distances from the panel's site i to `others`. */
void hom_panel_sum_distances(const HomPanel *panel, const HomSite *others, gsize count,
                             double sums[HOM_MAX_PANEL_WIDTH]);
