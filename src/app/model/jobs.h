/* The work that one window runs off the main thread, with its progress and its Cancel. A newer job of a kind
 * cancels the older, whose result is dropped. All functions belong to the main thread. */
#pragma once

#include "base/work.h"

/* Define each kind once, as a static constant: its address is its identity. */
typedef struct {
    const char *title; /* marked with N_(); shown until the work reports a stage. NULL hides the job, and
                          leaves it out of the user's Cancel */

    /* On a worker thread. It may touch nothing but `input`. Returns the result, or NULL with an error; work
     * that needs no result may also return NULL without one. Cancelled work may return a partial result. */
    gpointer (*run)(gpointer input, const HomWork *work, GError **error);

    /* On the main thread, unless a newer job replaced this one, it was dropped, or `owner` is gone. After
     * Cancel, `error` is G_IO_ERROR_CANCELLED. `input` and `result` are freed afterwards: take references. */
    void (*done)(gpointer owner, gpointer input, gpointer result, const GError *error);

    GDestroyNotify free_input, free_result; /* either may be NULL; they run on the main thread */

    /* If set, Cancel waits only a moment. A job that is slower to stop is dropped, and this is called in
     * place of `done`. */
    void (*abandon)(gpointer owner);

    /* It writes a file that the user asked for, and still wants once other data is open. */
    gboolean is_export;
} HomJobKind;

/* Emits "changed" when a job starts or ends, and a few times a second in between. */
#define HOM_TYPE_JOBS (hom_jobs_get_type())
G_DECLARE_FINAL_TYPE(HomJobs, hom_jobs, HOM, JOBS, GObject)

HomJobs *hom_jobs_new(void);

/* The --threads of jobs to come; 0 for all cores. */
void hom_jobs_set_threads(HomJobs *self, guint threads);

/* Takes over `input`. `owner` is a GObject, of which no reference is held. */
void hom_jobs_start(HomJobs *self, const HomJobKind *kind, gpointer owner, gpointer input);

/* Asks the job to stop; `done` or `abandon` still follows. A NULL `kind` is every job with a title. */
void hom_jobs_cancel(HomJobs *self, const HomJobKind *kind);

/* Stops the job and drops its result. A NULL `kind` is every job but exports. Call it when a job's input is
 * out of date, and from the dispose function of an owner that may go before the window does. */
void hom_jobs_drop(HomJobs *self, const HomJobKind *kind);

/* A NULL `kind` asks for any job. */
gboolean hom_jobs_is_running(HomJobs *self, const HomJobKind *kind);
gboolean hom_jobs_is_exporting(HomJobs *self);

/* What the job is doing, or NULL if none runs; a NULL `kind` is the oldest with a title. `*fraction` is
 * negative until the work has reported. */
const char *hom_jobs_get_progress(HomJobs *self, const HomJobKind *kind, double *fraction);

/* Runs the main loop until the threads of all windows' jobs have ended, for a clean exit. */
void hom_jobs_wait_for_all(void);
