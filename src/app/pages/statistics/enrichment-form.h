/* The options of the search, which it keeps in the document's settings, and the filters of its table. */
#pragma once

#include "model/document.h"
#include "pages/statistics/findings-table.h"

#define HOM_TYPE_ENRICHMENT_FORM (hom_enrichment_form_get_type())
G_DECLARE_FINAL_TYPE(HomEnrichmentForm, hom_enrichment_form, HOM, ENRICHMENT_FORM, GtkBox)

/* Both outlive the form. */
void hom_enrichment_form_connect(HomEnrichmentForm *self, HomDocument *document, HomFindingsTable *table);
