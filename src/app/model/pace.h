/* Tells from the progress of a stage of work how long it will still take. */
#pragma once

#include <glib.h>

/* All zeros before the first stage. Times are in seconds. */
typedef struct {
    const char *stage;
    double first_time, first_fraction;
    double last_time, last_fraction; /* when the fraction last grew */
} HomPace;

/* Another `stage`, or a fraction that falls, starts afresh. */
void hom_pace_note(HomPace *pace, const char *stage, double fraction, double now);

/* Such as "About 20 minutes left in this step"; NULL if it is too early to say, or less than a minute. Free
 * it with g_free(). */
char *hom_pace_describe(const HomPace *pace);
