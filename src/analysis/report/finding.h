/* One finished result as a report shows it: a figure, the table behind it, their words, and the command that
 * makes the table again. */
#pragma once

#include "figures/figure-input.h"

/* It owns all but `command`, `extension` and `groups`. Text is plain, in whole sentences. */
typedef struct {
    char *name;    /* a word or two for its files, such as "test"; the report makes it safe and unique */
    char *title;   /* a heading */
    char *caption; /* what the figure shows, with the result's numbers */
    char *methods; /* for the methods paragraph */

    HomSettings *settings; /* with which `command` gives the table, and `figure` the scene: --kind is set */
    HomScene *scene;       /* or NULL */

    const char *command;
    const HomOptionGroup *const *groups; /* the command's own, ended by NULL */
    const char *extension;               /* of what it writes: "csv" or "json" */

    /* Writes the same bytes as the command. */
    gboolean (*write)(gpointer data, const char *path, GError **error);
    gpointer data;
    GDestroyNotify free_data;
} HomFinding;

/* Findings are allocated with g_new0(). */
void hom_finding_free(HomFinding *finding);

/* Appends a finding for each result of its kind that the input's `results` hold for this analysis, or that
 * its settings ask for. */
typedef gboolean (*HomFindingsFunc)(const HomFigureInput *input, GPtrArray *findings, GError **error);
