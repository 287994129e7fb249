/* The silhouette of each cut, as a strip small enough for the cut bar. The best cuts are marked. */
#pragma once

#include "canvas/scene.h"
#include "stats/cut-curve.h"

/* The kind of its hits; their `item` is a place in the curve's scores. */
#define HOM_CUT_CHART_HIT 1

#define HOM_TYPE_CUT_CHART (hom_cut_chart_get_type())
G_DECLARE_FINAL_TYPE(HomCutChart, hom_cut_chart, HOM, CUT_CHART, HomScene)

HomScene *hom_cut_chart_new(const HomCutCurve *curve);

/* Marks the cut at this height. */
void hom_cut_chart_set_height(HomCutChart *self, double height);
