#include "figures/tree/picture-parts.h"

#include <glib/gi18n.h>

const HomPicturePart hom_picture_parts[HOM_N_PICTURE_PARTS] = {
    {"tree", N_("Branches"), HOM_TREE_PART_BRANCHES, HOM_CHOSEN_IN_ALL_FIGURES},
    {"axis", N_("Axis"), HOM_TREE_PART_AXIS, HOM_CHOSEN_IN_ALL_FIGURES},
    {"cut", N_("Cut Line"), HOM_TREE_PART_CUT, HOM_CHOSEN_IN_TREE_FIGURES},
    {"clusters", N_("Clusters"), HOM_TREE_PART_CLUSTERS, HOM_CHOSEN_IN_TREE_FIGURES},
    {"names", N_("Names"), HOM_TREE_PART_NAMES, HOM_CHOSEN_IN_ALL_FIGURES},
    {"strips", N_("Strips"), HOM_TREE_PART_STRIPS, HOM_CHOSEN_IN_ALL_FIGURES},
    {"heatmap", N_("Heatmap"), HOM_TREE_PART_HEATMAP, HOM_CHOSEN_IN_TREE_FIGURES},
    {"legends", N_("Legends"), HOM_TREE_PART_LEGENDS, HOM_CHOSEN_IN_ALL_FIGURES},
    {"brackets", N_("Brackets"), HOM_TREE_PART_BRACKETS, HOM_CHOSEN_IN_TREE_FIGURES},
    {"stability", N_("Stability"), HOM_TREE_PART_STABILITY, HOM_CHOSEN_ON_SCREEN},
    {"doubts", N_("Weak Leaves and Ties"), HOM_TREE_PART_DOUBTS, HOM_CHOSEN_ON_SCREEN},
    {"minimap", N_("Minimap"), HOM_TREE_PART_MINIMAP, HOM_CHOSEN_ON_SCREEN},
};
