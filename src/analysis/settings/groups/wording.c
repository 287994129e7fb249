#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption wording_options[] = {
    {HOM_OPTION_IN_NAME, "in-name", HOM_VALUE_TEXT, .placeholder = "WORD",
     .help = N_("What to call the neighbours whose edges come in, such as “prey” or “inputs”")},
    {HOM_OPTION_OUT_NAME, "out-name", HOM_VALUE_TEXT, .placeholder = "WORD",
     .help = N_("What to call the neighbours that edges go out to, such as “predators” or “outputs”")},
    {HOM_OPTION_LABEL_NAME, "label-name", HOM_VALUE_TEXT, .placeholder = "WORD",
     .help = N_("What to call the labels above the heatmap, such as “ingredient” or “GO term”")},
    {HOM_OPTION_LEAF_NAMES, "leaf-names", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("Name the leaves by this attribute, or by “id”"), .repeatable = TRUE},
    {0},
};

const HomOptionGroup hom_wording_options = {HOM_STAGE_NONE, "wording", N_("Words in pictures"),
                                            wording_options};
