#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption figure_options[] = {
    {.name = "kind",
     .type = HOM_OPTION_CHOICE,
     .help = N_("Which picture to draw"),
     .words = "tree|null|layers|enrichment",
     .fallback = "tree"},
    {.name = "width",
     .type = HOM_OPTION_NUMBER,
     .placeholder = "MM",
     .help = N_("The figure's width in millimetres"),
     .minimum = 20,
     .maximum = 5000},
    {.name = "preset",
     .type = HOM_OPTION_TEXT,
     .placeholder = "NAME",
     .help = N_("A journal's or a paper's size")},
    {NULL},
};

const HomOptionGroup hom_figure_options = {"figure", N_("The figure"), figure_options};
