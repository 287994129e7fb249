/* Which options can change what a command writes. The command line warns of those that cannot, and the lines
 * that we write ourselves leave them out. In doubt, an option has an effect. */
#pragma once

#include "pipeline/analysis.h"

/* It owns nothing. */
typedef struct {
    const char *command;
    const HomSettings *settings; /* all that hold, a project's included */
    const char *output;          /* or NULL */
    const HomAnalysis *analysis; /* run as far as the adjacency; NULL for a command that takes other files */
    gboolean has_project;        /* whose marks and results bring more into play */
} HomPurpose;

/* A warning for the options of `given` that have no effect, one for each reason. */
void hom_effects_warn(const HomPurpose *purpose, const HomSettings *given, HomNotes *notes);

/* Unsets them in `given`, which may be the purpose's own settings. */
void hom_effects_drop_idle(const HomPurpose *purpose, HomSettings *given);
