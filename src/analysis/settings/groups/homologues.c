#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption similar_options[] = {
    {HOM_OPTION_NODE, "node", HOM_VALUE_TEXT, .placeholder = "ID",
     .help = N_("The node whose homologues are listed; by default all"), .repeatable = TRUE},
    {HOM_OPTION_TOP, "top", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("How many homologues to list for a node"), .fallback = "10", .minimum = 1,
     .maximum = 1000000000.0},
    {0},
};

const HomOptionGroup hom_similar_options = {HOM_STAGE_NONE, "similar", N_("Homologues"), similar_options};

static const HomOption predict_options[] = {
    {HOM_OPTION_EVALUATE, "evaluate", HOM_VALUE_FLAG,
     .help = N_("Instead, measure how well hidden labels are predicted"), .choice_of = "prediction"},
    {HOM_OPTION_MISLABELLED, "mislabelled", HOM_VALUE_FLAG,
     .help = N_("Instead, list the nodes that differ from their homologues; their labels may well be right"),
     .choice_of = "prediction"},
    {0},
};

const HomOptionGroup hom_predict_options = {HOM_STAGE_NONE, "predict", N_("Prediction"), predict_options};
