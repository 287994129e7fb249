/* What a search for enriched branches found, in plain words and in a report. All text is translated, and none
 * is markup. What is not const is freed with g_free(). */
#pragma once

#include "results/exhibits.h"
#include "stats/enrichment.h"

/* What the search found, beside what it finds by chance. */
char *hom_findings_verdict(const HomEnrichment *enrichment);

/* Which number to trust. It belongs wherever q is shown. */
const char *hom_findings_caveat(const HomEnrichment *enrichment);

/* For any figure with its brackets. */
char *hom_findings_caption(const HomEnrichment *enrichment);

void hom_findings_present(const HomEnrichment *enrichment, HomExhibits *exhibits);
