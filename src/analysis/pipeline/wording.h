/* What pictures and sentences call things, in the user's own words. `settings` may be newer than the
 * analysis's. */
#pragma once

#include "pipeline/analysis.h"

/* Each row's name in pictures: its --leaf-names, or the network's readable name, or its id. Free it with
 * g_strfreev(). */
GStrv hom_wording_row_names(const HomAnalysis *analysis, const HomSettings *settings, GError **error);

/* A node's readable name, or its id. */
const char *hom_wording_node_name(const HomNetwork *network, guint32 node);

/* --in-name or --out-name, or else a plural such as "in-neighbours". */
const char *hom_wording_half_name(const HomSettings *settings, HomHalf half);

/* A block's own title, or else the name of its half. */
const char *hom_wording_block_title(const HomSettings *settings, const HomBlock *block);

/* --label-name, or else the name of the attribute that holds the labels. */
const char *hom_wording_label_name(const HomAnalysis *analysis, const HomSettings *settings);

/* How well a row's name would stand for its cluster: the best connected are those that a reader knows. */
guint32 hom_wording_prominence(const HomAnalysis *analysis, guint32 row);
