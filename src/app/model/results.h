/* Runs, cancels, restores and outdates a document's results, whatever their kind. What the project keeps, and
 * what an option asks for, comes by itself. Pages ask for the rest, hear of HOM_CHANGE_RESULTS, and show what
 * there is.
 *
 * When a run has ended in any way, the document emits
 *   "finished" void (HomDocument *, HomResultId id, HomNotes *notes, gpointer) */
#pragma once

#include "model/document.h"

/* As hom_snapshot_get() and hom_snapshot_get_latest(). */
gconstpointer hom_results_get(HomDocument *document, HomResultId id);
gconstpointer hom_results_get_latest(HomDocument *document, HomResultId id);

/* For whoever shows a result: runs it, unless that was done, or has failed, for the document as it is. */
void hom_results_request(HomDocument *document, HomResultId id);

/* Why that has given no result, cancellation included; or NULL. */
const GError *hom_results_get_error(HomDocument *document, HomResultId id);

/* For an action: runs it now, with `settings` or else the document's. A failure becomes the document's error.
 */
void hom_results_run(HomDocument *document, HomResultId id, const HomSettings *settings);

gboolean hom_results_is_running(HomDocument *document, HomResultId id);
const char *hom_results_get_progress(HomDocument *document, HomResultId id, double *fraction);

/* The value of a run as far as it has come, or NULL. It changes with the jobs. */
gconstpointer hom_results_get_partial(HomDocument *document, HomResultId id);

/* Asks the run to stop; some kinds keep what is done. */
void hom_results_stop(HomDocument *document, HomResultId id);

/* Drops the run, if there is one, and forgets that there was one. */
void hom_results_drop(HomDocument *document, HomResultId id);

/* What the project keeps of it, or NULL. The setter takes over `stored`; NULL takes the result away. */
json_t *hom_results_get_stored(HomDocument *document, HomResultId id);
void hom_results_set_stored(HomDocument *document, HomResultId id, json_t *stored);
