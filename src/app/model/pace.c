#include "model/pace.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEAST_SECONDS_WATCHED 3
#define MOST_MINUTES 100
#define MOST_HOURS 1e6

void hom_pace_note(HomPace *pace, const char *stage, double fraction, double now)
{
    if (stage != pace->stage || fraction < pace->last_fraction || pace->first_fraction < 0) {
        *pace = (HomPace){stage, now, fraction, now, fraction};
    } else if (fraction > pace->last_fraction) {
        pace->last_time = now;
        pace->last_fraction = fraction;
    }
}

char *hom_pace_describe(const HomPace *pace)
{
    double watched = pace->last_time - pace->first_time;
    if (watched < LEAST_SECONDS_WATCHED)
        return NULL;

    double minutes = watched / 60 * (1 - pace->last_fraction) / (pace->last_fraction - pace->first_fraction);
    if (minutes < 1)
        return NULL;

    guint count = (guint) round(minutes < MOST_MINUTES ? minutes : fmin(minutes / 60, MOST_HOURS));
    return g_strdup_printf(
        minutes < MOST_MINUTES
            ? ngettext("About %u minute left in this step", "About %u minutes left in this step", count)
            : ngettext("About %u hour left in this step", "About %u hours left in this step", count),
        count);
}
