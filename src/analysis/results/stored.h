/* What the results of this folder share when a project keeps them. Whatever is read may be damaged. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"

/* A digest of the labels, the tree and, unless it is NULL, the cut's division: a result that is stored with
 * it is used again only for the same. Free it with g_free(). */
char *hom_stored_fingerprint(const HomAnalysis *analysis, const HomCut *cut);

/* TRUE if `stored` is an object whose "fingerprint" is that of this analysis and cut. */
gboolean hom_stored_fits(json_t *stored, const HomAnalysis *analysis, const HomCut *cut);

/* Reads an integer below `bound`. */
gboolean hom_stored_read_index(json_t *value, guint32 bound, guint32 *index);

/* Reads a number from 0 to 1. */
gboolean hom_stored_read_share(json_t *value, double *share);
