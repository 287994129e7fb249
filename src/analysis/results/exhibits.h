/* What a result adds to a report: sentences for the methods, tables and figures. */
#pragma once

#include "pipeline/analysis.h"

typedef struct {
    char *name; /* of the file; a figure's has no extension */
    char *title, *text;
    const char *command;  /* that writes a table; NULL for a figure */
    guint32 part;         /* of the result, in a table */
    HomSettings *options; /* with which the command line makes it from the report's project */
} HomExhibit;

typedef struct {
    GString *methods;
    GArray *list;         /* of HomExhibit */
    HomSettings *options; /* each exhibit gets a copy of them as they are when it is added */
} HomExhibits;

/* `methods` is borrowed. */
HomExhibits hom_exhibits_begin(GString *methods);
void hom_exhibits_clear(HomExhibits *exhibits);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HomExhibits, hom_exhibits_clear)

void hom_exhibits_add_table(HomExhibits *exhibits, const char *command, guint32 part, const char *name,
                            const char *description);

/* `kind` is a word of --kind. */
void hom_exhibits_add_figure(HomExhibits *exhibits, const char *kind, const char *name, const char *title,
                             const char *caption);

/* Adds a sentence if the option is set: `format` has a %s for its values, unless it is a flag. */
void hom_mention(GString *text, const HomSettings *settings, HomOptionId option, const char *format);
