/* The methods paragraph and the captions, written from what was really computed. All text is translated, and
 * none is markup. Free it with g_free(). */
#pragma once

#include "project/project.h"

#define HOM_CITATION                                                                                         \
    "Moon, S. S. & Ahnert, S. E. Homologous nodes in annotated complex networks. arXiv:2505.23668 (2025)."
#define HOM_CITATION_ADDRESS "https://arxiv.org/abs/2505.23668"

/* From the files to the cut. */
char *hom_methods_describe_tree(const HomSnapshot *project);
char *hom_methods_caption_tree(const HomSnapshot *project);

/* `by_layer` if the picture shows nodes rather than clusters. */
char *hom_methods_caption_network(const HomSnapshot *project, gboolean by_layer);
