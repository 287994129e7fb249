#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption enrichment_options[] = {
    {HOM_OPTION_TERMS_FROM, "terms-from", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("The attribute that holds the terms; by default the labels")},
    {HOM_OPTION_ALPHA, "alpha", HOM_VALUE_NUMBER, .placeholder = "A",
     .help = N_("The false discovery rate within a branch"), .fallback = "0.1", .maximum = 1},
    {HOM_OPTION_CALIBRATE, "calibrate", HOM_VALUE_INTEGER, .placeholder = "RUNS",
     .help = N_("Repeat the search on so many shuffles of the annotations"), .maximum = 100000000.0},
    {HOM_OPTION_PROPAGATE, "propagate", HOM_VALUE_FLAG,
     .help = N_("Give each node its terms' ancestors too")},
    {0},
};

const HomOptionGroup hom_enrichment_options = {HOM_STAGE_NONE, "enrichment", N_("Enrichment"),
                                               enrichment_options};
