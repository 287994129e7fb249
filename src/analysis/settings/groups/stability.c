#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption stability_options[] = {
    {HOM_OPTION_SUPPORT, "support", HOM_VALUE_INTEGER, .placeholder = "RUNS",
     .help = N_("Measure the stability of clusters and nodes in so many resampled networks"), .minimum = 1,
     .maximum = 1000000.0},
    {0},
};

const HomOptionGroup hom_stability_options = {HOM_STAGE_NONE, "support", N_("Stability"), stability_options};
