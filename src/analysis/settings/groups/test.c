#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption test_options[] = {
    {.name = "groups",
     .type = HOM_VALUE_TEXT,
     .placeholder = "ATTR",
     .help = N_("The attribute whose groups are tested; @layer for the layers, @cluster to describe the cut"),
     .repeatable = TRUE},
    {.name = "null",
     .type = HOM_VALUE_CHOICE,
     .help = N_("What each run randomises"),
     .words = "labels|memberships|edges",
     .fallback = "labels",
     .repeatable = TRUE},
    {.name = "identity",
     .type = HOM_VALUE_CHOICE,
     .help = N_("Whether a node's group travels with its labels, or stays"),
     .words = "consistent|preserving"},
    {.name = "shard",
     .type = HOM_VALUE_TEXT,
     .placeholder = "I/N",
     .help = N_("Make only the Ith of N parts of the runs, for `merge`")},
    {.name = "by-node", .type = HOM_VALUE_FLAG, .help = N_("Give each node's silhouette, and make no runs")},
    {NULL},
};

const HomOptionGroup hom_test_options = {"test", N_("The test"), test_options};
