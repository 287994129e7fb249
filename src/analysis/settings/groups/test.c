#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption test_options[] = {
    {HOM_OPTION_GROUPS, "groups", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("The attribute whose groups are tested; @layer for the layers, @cluster to describe the cut"),
     .repeatable = TRUE},
    {HOM_OPTION_NULL, "null", HOM_VALUE_CHOICE, .help = N_("What each run randomises"),
     .words = "labels|memberships|edges", .fallback = "labels", .repeatable = TRUE},
    {HOM_OPTION_IDENTITY, "identity", HOM_VALUE_CHOICE,
     .help = N_("Whether a node's group travels with its labels, or stays"),
     .words = "consistent|preserving"},
    {HOM_OPTION_SHARD, "shard", HOM_VALUE_TEXT, .placeholder = "I/N",
     .help = N_("Make only the Ith of N parts of the runs, for `merge`")},
    {HOM_OPTION_BY_NODE, "by-node", HOM_VALUE_FLAG,
     .help = N_("Give each node's silhouette, and make no runs")},
    {0},
};

const HomOptionGroup hom_test_options = {HOM_STAGE_NONE, "test", N_("The test"), test_options};
