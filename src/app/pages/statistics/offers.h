/* What the Tests and Enrichment pages hand to the exports. Each offer takes its own references. */
#pragma once

#include "pages/statistics/test-view.h"
#include "stats/enrichment.h"

/* Of the picture that is showing; NULL without a finished test. */
HomFigureOffer *hom_offer_test_figure(HomTestView *view, HomDocument *document);
HomTableOffer *hom_offer_test_table(HomTestView *view, HomDocument *document);

/* The selection, if it is a branch, is drawn beside its terms. */
HomFigureOffer *hom_offer_enrichment_figure(const HomEnrichment *enrichment, HomViewport viewport,
                                            HomDocument *document);
HomTableOffer *hom_offer_enrichment_table(const HomEnrichment *enrichment, HomDocument *document);
