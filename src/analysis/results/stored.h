/* What results share when a project keeps them. Whatever is read may be damaged. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"

/* Of the vectors, the tree and, unless it is NULL, the cut's division: a result that is stored with it, under
 * "fingerprint", is used again only for the same. */
json_t *hom_stored_fingerprint(const HomAnalysis *analysis, const HomCut *cut);
gboolean hom_stored_fits(json_t *stored, const HomAnalysis *analysis, const HomCut *cut);

/* Reads an integer below `bound`. */
gboolean hom_stored_read_index(json_t *value, guint32 bound, guint32 *index);

/* Reads a number from 0 to 1. */
gboolean hom_stored_read_share(json_t *value, double *share);

/* Puts in place of `*object`, which others may hold, a copy with another member. Takes over `value`; NULL
 * removes the member. */
void hom_stored_replace(json_t **object, const char *key, json_t *value);
