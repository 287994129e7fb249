#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption network_look_options[] = {
    {.name = "colour-by",
     .type = HOM_OPTION_TEXT,
     .placeholder = "ATTR",
     .help = N_("Colour the nodes by this attribute, not by cluster")},
    {NULL},
};

const HomOptionGroup hom_network_look_options = {"network-look", N_("The picture of the network"),
                                                 network_look_options};
