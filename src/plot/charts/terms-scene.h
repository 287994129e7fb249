/* One branch enlarged, beside a table of the terms that are enriched in it. */
#pragma once

#include "canvas/scene.h"
#include "stats/enrichment.h"

#define HOM_TYPE_TERMS_SCENE (hom_terms_scene_get_type())
G_DECLARE_FINAL_TYPE(HomTermsScene, hom_terms_scene, HOM, TERMS_SCENE, HomScene)

/* `branch` is the picture of `node`, which may be any node of the tree. */
HomScene *hom_terms_scene_new(HomScene *branch, const HomEnrichment *enrichment, guint32 node);
