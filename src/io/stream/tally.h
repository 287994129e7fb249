/* Counts the lines of a file that share an oddity, so that one note can speak for them all. */
#pragma once

#include <glib.h>

typedef struct {
    gsize count;
    unsigned long long first_line; /* the type that %llu takes, in a translated sentence */
    char example[96];              /* the start of the first case, if one was given */
} HomTally;

static inline void hom_tally_add(HomTally *tally, guint64 line)
{
    if (tally->count++ == 0)
        tally->first_line = line;
}

static inline void hom_tally_add_example(HomTally *tally, guint64 line, const char *example)
{
    if (tally->count == 0)
        g_strlcpy(tally->example, example, sizeof tally->example);
    hom_tally_add(tally, line);
}
