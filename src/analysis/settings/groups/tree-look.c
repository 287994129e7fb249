#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption tree_look_options[] = {
    {.name = "strip",
     .type = HOM_OPTION_TEXT,
     .placeholder = "ATTR",
     .help = N_("Show this attribute beside the leaves"),
     .repeatable = TRUE},
    {.name = "highlight",
     .type = HOM_OPTION_TEXT,
     .placeholder = "CLUSTER",
     .help = N_("Mark this cluster in every panel"),
     .repeatable = TRUE},
    {.name = "branch",
     .type = HOM_OPTION_INTEGER,
     .placeholder = "NODE",
     .help = N_("Draw this branch, numbered as by `tree`"),
     .maximum = 4000000000.0},
    {NULL},
};

const HomOptionGroup hom_tree_look_options = {"tree-look", N_("The picture of the tree"), tree_look_options};
