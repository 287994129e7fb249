/* Which columns a heatmap shows, and in what order. */
#pragma once

#include "tree/heatmap.h"

/* Sets the heatmap's columns, blocks, names, sources and order of interest. Returns the heatmap's column for
 * each of the vectors' that is in use; free it with g_free(). */
guint32 *hom_heatmap_choose_columns(HomHeatmap *heatmap, const HomVectors *vectors, const HomTree *tree,
                                    const HomHeatmapOptions *options);
