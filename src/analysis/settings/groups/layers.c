#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption layer_options[] = {
    {HOM_OPTION_FROM, "from", HOM_VALUE_CONDITION, .placeholder = "ATTR=VALUE",
     .help = N_("The nodes of layer 0; by default those with no incoming edge"), .repeatable = TRUE},
    {HOM_OPTION_DIVISOR, "divisor", HOM_VALUE_CHOICE,
     .help = N_("Divide an edge's weight by its target's in-strength, or by its source's out-strength"),
     .words = "in|out", .fallback = "in"},
    {HOM_OPTION_CORRECTION, "correction", HOM_VALUE_NUMBER, .placeholder = "C",
     .help = N_("Multiply that divisor by this"), .fallback = "1", .minimum = 1e-09, .maximum = 1000000000.0},
    {0},
};

const HomOptionGroup hom_layer_options = {HOM_STAGE_NONE, "layers", N_("Layers"), layer_options};
