/* The enrichment that the settings ask for: --terms-from, --propagate, --alpha, --calibrate and --seed. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"
#include "stats/enrichment.h"

/* The member of a project's results that holds the calibration. The search itself is quick, and is redone. */
#define HOM_ENRICHMENT_KEY "enrichment"

/* With fewer shuffles, no p_tree could be trusted. */
#define HOM_FEWEST_SHUFFLES 20

/* For a search that is always calibrated: --calibrate if that is enough, or else a number that suits the size
 * of the tree. */
guint32 hom_enriching_choose_shuffles(const HomAnalysis *analysis, const HomSettings *settings);

/* `analysis` has a tree, and `settings` may be newer than its own. `stored` is a project's HOM_ENRICHMENT_KEY
 * or NULL: if it is of the same search, its calibration serves, also where --calibrate is not given. One that
 * tested branches inside groups of identical leaves is made again. `notes` may be NULL. */
HomEnrichment *hom_enriching_run(const HomAnalysis *analysis, const HomSettings *settings, json_t *stored,
                                 HomNotes *notes, const HomWork *work, GError **error);

/* What a project keeps of a calibrated result. */
json_t *hom_enriching_to_json(const HomEnrichment *enrichment, const HomSettings *settings);

/* A line per kept branch and enriched term. NULL `path` is CSV on standard output. */
gboolean hom_enriching_write_table(const HomEnrichment *enrichment, const HomRows *rows, const char *path,
                                   GError **error);
