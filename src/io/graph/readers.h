/* The reader of each network format, for graph-format.c. Each reads the rest of the draft's input. */
#pragma once

#include "graph/draft.h"

HomNetwork *hom_graphml_read(HomDraft *draft, GError **error);
HomNetwork *hom_gexf_read(HomDraft *draft, GError **error);
HomNetwork *hom_gml_read(HomDraft *draft, GError **error);
HomNetwork *hom_pajek_read(HomDraft *draft, GError **error);
HomNetwork *hom_json_read(HomDraft *draft, GError **error);
HomNetwork *hom_xgmml_read(HomDraft *draft, GError **error);
HomNetwork *hom_sif_read(HomDraft *draft, GError **error);
