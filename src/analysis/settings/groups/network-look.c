#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption network_look_options[] = {
    {.name = "colour-by",
     .type = HOM_OPTION_TEXT,
     .placeholder = "ATTR",
     .help = N_("Colour the nodes by this attribute, not by cluster")},
    {.name = "as-clusters",
     .type = HOM_OPTION_FLAG,
     .help = N_("Draw the clusters and the links between them, even if the nodes could be drawn by layer")},
    {NULL},
};

const HomOptionGroup hom_network_look_options = {"network-look", N_("The picture of the network"),
                                                 network_look_options};
