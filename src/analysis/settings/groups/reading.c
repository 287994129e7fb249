#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption reading_options[] = {
    {.name = "nodes",
     .type = HOM_OPTION_FILE,
     .placeholder = "TABLE",
     .help = N_("A table of node attributes, joined on id"),
     .repeatable = TRUE},
    {.name = "annotations",
     .type = HOM_OPTION_FILE,
     .placeholder = "FILE",
     .help = N_("Many labels for a node: (node, label[, weight]) rows, a GAF or a GMT. They become the "
                "attribute “annotation”")},
    {.name = "match-on",
     .type = HOM_OPTION_TEXT,
     .placeholder = "ATTR",
     .help = N_("The annotations name nodes by this attribute, not by id")},
    {.name = "aspect",
     .type = HOM_OPTION_CHOICE,
     .help = N_("Use only a GAF's processes (P), functions (F) or components (C)"),
     .words = "P|F|C",
     .repeatable = TRUE},
    {.name = "skip-evidence",
     .type = HOM_OPTION_TEXT,
     .placeholder = "CODE,…",
     .help = N_("Skip a GAF's rows with these evidence codes"),
     .fallback = "ND"},
    {.name = "terms",
     .type = HOM_OPTION_FILE,
     .placeholder = "FILE",
     .help = N_("Names for labels: an OBO file, or an (id, name) table")},
    {.name = "bipartite",
     .type = HOM_OPTION_FLAG,
     .help = N_("The edge table's two columns, or a matrix's two sides, are different kinds of node")},
    {NULL},
};

const HomOptionGroup hom_reading_options = {"reading", N_("Reading files"), reading_options};
