/* A parallel loop. It uses only thread creation, joining and C11 atomics, which ThreadSanitizer understands;
 * it reports false races on GMutex, GThreadPool and OpenMP. */
#pragma once

#include "base/work.h"

/* Handles the items from `begin` up to `end`. `thread` is below hom_work_threads(), and indexes scratch
 * space; thread 0 is the caller's. */
typedef void (*HomRangeFunc)(gsize begin, gsize end, guint thread, gpointer data);

/* Calls `func` on [0, count) in pieces of `grain` items, handed out in order. Cancellation is noticed between
 * pieces, so keep a piece to a few milliseconds; every piece that was started is finished. Progress is
 * reported under `stage`, unless that is NULL. */
gboolean hom_parallel_for(const HomWork *work, const char *stage, gsize count, gsize grain, HomRangeFunc func,
                          gpointer data, GError **error);
