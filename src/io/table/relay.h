/* Passes rows on to a second thread, in batches, so that one thread splits a file while the other uses it.
 * With a core to spare, the benchmark's Arabidopsis row takes an eighth less time for it. */
#pragma once

#include "table/row.h"

typedef struct HomRelay HomRelay;

/* `func` gets the rows in order and one at a time, but on any thread: until hom_relay_finish(), it must share
 * nothing with what reads them. */
HomRelay *hom_relay_new(HomRowFunc func, gpointer data);

/* A HomRowFunc. Once `func` has refused a row it returns FALSE, and leaves the error to hom_relay_finish().
 */
gboolean hom_relay_take(const HomRow *row, gpointer data, GError **error);

/* Delivers the remaining rows and frees the relay. FALSE if `func` refused one. */
gboolean hom_relay_finish(HomRelay *relay, GError **error);
