#include <glib/gi18n.h>

#include "settings/option.h"

static const HomOption run_options[] = {
    {HOM_OPTION_SEED, "seed", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("Where random numbers start; the same seed gives the same result"), .fallback = "0"},
    {HOM_OPTION_THREADS, "threads", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("How many cores to use; by default all. It never changes a result"), .maximum = 1024},
    {0},
};

const HomOptionGroup hom_run_options = {HOM_STAGE_NONE, "run", N_("Running"), run_options};

static const HomOption repeat_options[] = {
    {HOM_OPTION_RUNS, "runs", HOM_VALUE_INTEGER, .placeholder = "N",
     .help = N_("How many random runs to make"), .fallback = "1000", .minimum = 1, .maximum = 100000000.0},
    {0},
};

const HomOptionGroup hom_repeat_options = {HOM_STAGE_NONE, "repeat", N_("Random runs"), repeat_options};
