/* The enrichment that the settings ask for: --terms-from, --propagate, --alpha, --calibrate and --seed. A
 * project keeps only the calibration, which serves for the same search also where --calibrate is not given.
 * The search itself is quick, and is redone. */
#pragma once

#include "results/enrichment/findings.h"
#include "results/snapshot.h"

/* With fewer shuffles, no p_tree could be trusted. */
#define HOM_FEWEST_SHUFFLES 20

/* For a search that is always calibrated: --calibrate if that is enough, or else a number that suits the size
 * of the tree. */
guint32 hom_enriching_choose_shuffles(const HomAnalysis *analysis, const HomSettings *settings);

/* Sets the `options` with which the command line repeats a search that was made with `settings`. */
void hom_enriching_apply(const HomEnrichment *enrichment, const HomSettings *settings, HomSettings *options);
