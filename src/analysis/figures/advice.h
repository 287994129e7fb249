/* What is wrong with a figure as it was printed, and the change of options that mends it. */
#pragma once

#include "base/notes.h"
#include "export/export.h"
#include "settings/settings.h"

typedef struct {
    char *problem; /* a whole sentence */

    /* All unset where nothing mends it. */
    char *remedy;       /* for a button, such as "Use Several Pages" */
    HomOptionId option; /* with HOM_OPTION_NONE, the value is the extension of another format */
    char *value;
} HomAdvice;

/* An array of HomAdvice pointers, which it owns, the gravest first. */
GPtrArray *hom_advice_collect(const HomPageSetup *setup, const HomPrintFacts *facts, HomFigureFormat format);

/* As warnings for the command line, each with the option to try. */
void hom_advice_add_notes(const GPtrArray *advice, HomNotes *notes);
