/* The parts of the tree's picture that --hide can leave out. */
#pragma once

#include "tree/tree-scene.h"

/* Where a part can be chosen. Each includes those before it. */
typedef enum {
    HOM_CHOSEN_ON_SCREEN,
    HOM_CHOSEN_IN_TREE_FIGURES,
    HOM_CHOSEN_IN_ALL_FIGURES, /* those of enriched branches too */
} HomPartReach;

typedef struct {
    const char *word;  /* after --hide */
    const char *title; /* marked with N_() */
    HomTreePart part;
    HomPartReach reach;
} HomPicturePart;

#define HOM_N_PICTURE_PARTS 12

extern const HomPicturePart hom_picture_parts[HOM_N_PICTURE_PARTS];
