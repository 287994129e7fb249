/* What every long computation is handed: how to learn that it was cancelled, where to report progress, and
 * how many threads it may use. A plain value that owns nothing; NULL stands for "all cores, no reports". */
#pragma once

#include <gio/gio.h>

/* Called on the thread that started the computation. `stage` is a translated phrase that outlives the work,
 * such as "Building the tree"; `fraction` runs from 0 to 1 within it. */
typedef void (*HomProgressFunc)(const char *stage, double fraction, gpointer data);

typedef struct {
    GCancellable *cancellable; /* may be NULL */
    guint threads;             /* 0 for all cores */
    HomProgressFunc progress;  /* may be NULL */
    gpointer progress_data;
} HomWork;

void hom_work_report(const HomWork *work, const char *stage, double fraction);

/* FALSE, with G_IO_ERROR_CANCELLED, once the work is cancelled. Cheap, and safe on any thread. */
gboolean hom_work_check(const HomWork *work, GError **error);

/* The number of threads to use: at least 1. */
guint hom_work_threads(const HomWork *work);

/* The same cancellation on one thread and without reports, for the inside of a parallel loop. */
HomWork hom_work_nested(const HomWork *work);
