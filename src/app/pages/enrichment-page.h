/* The Enrichment page: the branches whose leaves share terms, on the tree and in a table. If the user asks,
 * it publishes HOM_OVERLAY_ENRICHMENT, a HomEnrichment. */
#pragma once

#include "widgets/actions.h"

#define HOM_TYPE_ENRICHMENT_PAGE (hom_enrichment_page_get_type())
G_DECLARE_FINAL_TYPE(HomEnrichmentPage, hom_enrichment_page, HOM, ENRICHMENT_PAGE, GtkWidget)

GtkWidget *hom_enrichment_page_new(HomDocument *document, HomActions *actions);
