#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption cut_options[] = {
    {HOM_OPTION_CUT, "cut", HOM_VALUE_NUMBER, .placeholder = "F|auto",
     .help = N_("Cut at this fraction of the tree's height; “auto” looks for a stable cut"),
     .fallback = "0.2", .words = "auto", .maximum = 1, .choice_of = "cut"},
    {HOM_OPTION_HEIGHT, "height", HOM_VALUE_NUMBER, .placeholder = "H", .help = N_("Cut at this height"),
     .choice_of = "cut"},
    {HOM_OPTION_COUNT, "count", HOM_VALUE_INTEGER, .placeholder = "K",
     .help = N_("Cut into so many clusters"), .minimum = 1, .maximum = 1000000000.0, .choice_of = "cut"},
    {0},
};

const HomOptionGroup hom_cut_options = {HOM_STAGE_NONE, "cut", N_("Cutting the tree"), cut_options};

static const HomOption cluster_table_options[] = {
    {HOM_OPTION_WITH_ATTRIBUTES, "with-attributes", HOM_VALUE_FLAG,
     .help = N_("Add a column for each attribute of the nodes"), .choice_of = "cluster-table"},
    {HOM_OPTION_LINKS, "links", HOM_VALUE_FLAG,
     .help = N_("Add each cluster's share of internal links, that by chance, and whether it is a community")},
    {HOM_OPTION_PROFILES, "profiles", HOM_VALUE_FLAG,
     .help = N_("Instead, write a row for each cluster, with its mean profile"),
     .choice_of = "cluster-table"},
    {HOM_OPTION_MAKE_UP, "make-up", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("Instead, write a row for each cluster, with its members counted by this attribute"),
     .choice_of = "cluster-table"},
    {0},
};

const HomOptionGroup hom_cluster_table_options = {HOM_STAGE_NONE, "cluster-table", N_("The table"),
                                                  cluster_table_options};
