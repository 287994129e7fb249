/* A table with a row for each cluster and a column for each value of an attribute: how many members have that
 * value, shaded by their share of the cluster. The headings stay in view while it zooms. */
#pragma once

#include "canvas/scene.h"
#include "cluster/cut.h"
#include "network/attribute.h"
#include "network/terms.h"

#define HOM_TYPE_MAKE_UP_CHART (hom_make_up_chart_get_type())
G_DECLARE_FINAL_TYPE(HomMakeUpChart, hom_make_up_chart, HOM, MAKE_UP_CHART, HomScene)

/* `attribute` is one of the rows; `terms` may be NULL. Time is linear in the rows. */
HomScene *hom_make_up_chart_new(const HomCut *cut, const HomAttribute *attribute, const HomTerms *terms);

/* `viewport`, showing as much from the top left as can be read at its size. */
HomViewport hom_make_up_chart_fit(HomMakeUpChart *self, HomCanvas *canvas, HomViewport viewport);

/* The rows of the tree behind a cell or a heading: a GArray of guint32. */
GArray *hom_make_up_chart_list_rows(HomMakeUpChart *self, HomHit hit);

/* How well clusters and values go together, in a sentence. Free it with g_free(). */
char *hom_make_up_chart_summarise(HomMakeUpChart *self);
