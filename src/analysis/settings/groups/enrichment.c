#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption enrichment_options[] = {
    {.name = "terms-from",
     .type = HOM_VALUE_TEXT,
     .placeholder = "ATTR",
     .help = N_("The attribute that holds the terms; by default the labels")},
    {.name = "alpha",
     .type = HOM_VALUE_NUMBER,
     .placeholder = "A",
     .help = N_("The false discovery rate within a branch"),
     .fallback = "0.1",
     .maximum = 1},
    {.name = "calibrate",
     .type = HOM_VALUE_INTEGER,
     .placeholder = "RUNS",
     .help = N_("Repeat the search on so many shuffles of the annotations"),
     .maximum = 100000000.0},
    {.name = "propagate", .type = HOM_VALUE_FLAG, .help = N_("Give each node its terms' ancestors too")},
    {NULL},
};

const HomOptionGroup hom_enrichment_options = {"enrichment", N_("Enrichment"), enrichment_options};
