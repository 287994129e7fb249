/* Enriched branches on the picture of the tree. */
#pragma once

#include "stats/enrichment.h"
#include "tree/tree-scene.h"

/* Brackets each branch, with its letter, its best term and, unless chance explains it, its p_tree and next
 * terms. Bracket i is branch i. A NULL `enrichment` takes the brackets away. */
void hom_enrichment_brackets_set(HomTreeScene *scene, const HomEnrichment *enrichment);
