#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption edge_options[] = {
    {.name = "weight",
     .type = HOM_VALUE_TEXT,
     .placeholder = "ATTR",
     .help = N_("The edge attribute that holds weights, or “none”. By default “weight”, “syn_count” or a "
                "matrix's cells")},
    {.name = "skip-bad-weights",
     .type = HOM_VALUE_FLAG,
     .help = N_("Leave out the edges whose weight is empty, negative or no number")},
    {.name = "edges-where",
     .type = HOM_VALUE_CONDITION,
     .placeholder = "ATTR=VALUE",
     .help = N_("Keep only the edges with this value"),
     .repeatable = TRUE},
    {.name = "min-weight",
     .type = HOM_VALUE_NUMBER,
     .placeholder = "W",
     .help = N_("Drop the pairs of nodes whose summed weight is below this")},
    {.name = "reverse", .type = HOM_VALUE_FLAG, .help = N_("Turn every edge round")},
    {NULL},
};

const HomOptionGroup hom_edge_options = {"edges", N_("Which edges count"), edge_options};
