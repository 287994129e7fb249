/* Small network files, each with what must come of it. */
#pragma once

#include <glib.h>

typedef struct {
    const char *file; /* its name, which is also the test's */
    const char *contents;

    /* The nodes in order, each with its values, and then the edges, as in "a{type=fish} b | a>b{weight=2}
     * a-b". NULL if the file must be refused. */
    const char *network;

    const char *message; /* a pattern that the error or a note matches; NULL if there must be no note */
    const char *names;   /* the attribute that holds the readable names, or NULL */
} Case;

int run_cases(int argc, char **argv, const Case *cases, gsize count);
