/* Who is nearest to whom, and whose nearest should be looked for next.
 *
 * A cluster is settled while its nearest is known, and then follows that one. Only a cluster with followers
 * holds up a merge, so those come first; the others wait their turn. That is the nearest-neighbour chain's
 * economy (Murtagh 1983), with many chains at once: where thousands follow one growing cluster, they are not
 * all asked again each time it grows. Every operation takes constant time for each cluster that it touches.
 */
#pragma once

#include "base/index.h"

typedef struct HomAgenda HomAgenda;

/* All of the `count` clusters are unsettled. */
HomAgenda *hom_agenda_new(guint32 count);
void hom_agenda_free(HomAgenda *agenda);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomAgenda, hom_agenda_free)

/* Writes the unsettled clusters that have followers, and up to `extra` others, to `clusters`; returns how
 * many. The caller must settle each before it asks again. */
guint32 hom_agenda_take(HomAgenda *agenda, guint32 extra, guint32 *clusters);

/* TRUE if this makes the two mutual nearest. */
gboolean hom_agenda_settle(HomAgenda *agenda, guint32 cluster, guint32 nearest);

/* Unsettles the followers of a cluster that has changed or gone. */
void hom_agenda_release(HomAgenda *agenda, guint32 cluster);

/* Takes a cluster off the agenda for good. */
void hom_agenda_retire(HomAgenda *agenda, guint32 cluster);
