#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption edge_options[] = {
    {HOM_OPTION_WEIGHT, "weight", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("The edge attribute that holds weights, or “none”. By default “weight”, “syn_count” or a "
                "matrix's cells")},
    {HOM_OPTION_SKIP_BAD_WEIGHTS, "skip-bad-weights", HOM_VALUE_FLAG,
     .help = N_("Leave out the edges whose weight is empty, negative or no number")},
    {HOM_OPTION_EDGES_WHERE, "edges-where", HOM_VALUE_CONDITION, .placeholder = "ATTR=VALUE",
     .help = N_("Keep only the edges with this value"), .repeatable = TRUE},
    {HOM_OPTION_MIN_WEIGHT, "min-weight", HOM_VALUE_NUMBER, .placeholder = "W",
     .help = N_("Drop the pairs of nodes whose summed weight is below this")},
    {HOM_OPTION_REVERSE, "reverse", HOM_VALUE_FLAG, .help = N_("Turn every edge round")},
    {0},
};

const HomOptionGroup hom_edge_options = {HOM_STAGE_ADJACENCY, "edges", N_("Which edges count"), edge_options};
