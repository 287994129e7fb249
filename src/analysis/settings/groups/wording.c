#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption wording_options[] = {
    {.name = "in-name",
     .type = HOM_VALUE_TEXT,
     .placeholder = "WORD",
     .help = N_("What to call the neighbours whose edges come in, such as “prey” or “inputs”")},
    {.name = "out-name",
     .type = HOM_VALUE_TEXT,
     .placeholder = "WORD",
     .help = N_("What to call the neighbours that edges go out to, such as “predators” or “outputs”")},
    {.name = "label-name",
     .type = HOM_VALUE_TEXT,
     .placeholder = "WORD",
     .help = N_("What to call the labels above the heatmap, such as “ingredient” or “GO term”")},
    {.name = "leaf-names",
     .type = HOM_VALUE_TEXT,
     .placeholder = "ATTR",
     .help = N_("Name the leaves by this attribute, or by “id”"),
     .repeatable = TRUE},
    {NULL},
};

const HomOptionGroup hom_wording_options = {"wording", N_("Words in pictures"), wording_options};
