#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption network_look_options[] = {
    {HOM_OPTION_COLOUR_BY, "colour-by", HOM_VALUE_TEXT, .placeholder = "ATTR",
     .help = N_("Colour the nodes by this attribute, not by cluster")},
    {HOM_OPTION_DRAW, "draw", HOM_VALUE_CHOICE,
     .help = N_("The nodes by layer, or the clusters and their links; auto takes the nodes if their layers "
                "are telling"),
     .words = "auto|nodes|clusters", .fallback = "auto"},
    {0},
};

const HomOptionGroup hom_network_look_options = {HOM_STAGE_NONE, "network-look",
                                                 N_("The picture of the network"), network_look_options};
