/* A piece of work at one moment: all that a project holds, and the results that are at hand. Figures, tables,
 * reports and projects are made from it. Its parts are immutable, its JSON too, so a copy is cheap and may go
 * to another thread. */
#pragma once

#include "results/result-kind.h"

/* A value, with what it was computed from. Reference-counted. */
typedef struct {
    const HomResultKind *kind;
    gpointer value; /* NULL for an attempt that has given none */
    HomAnalysis *analysis;
    HomSettings *settings;
    HomCut *cut;
    json_t *stored;
} HomResult;

typedef struct HomSnapshot {
    HomAnalysis *analysis; /* up to any stage; pass it to hom_analysis_run() as `previous` */
    HomSettings *settings; /* may be newer than the analysis's in what does not change the tree */
    HomEdits *edits;
    HomCut *cut;    /* with its colours; NULL without a tree */
    json_t *view;   /* an object that only the window reads */
    json_t *stored; /* an object with a member for each kind of result that a project keeps */
    HomResult *results[HOM_N_RESULTS];
} HomSnapshot;

/* Takes a reference to each part. All but `settings` may be NULL. */
HomSnapshot *hom_snapshot_new(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                              const HomCut *cut, json_t *view, json_t *stored);

/* With other `settings`, unless those are NULL. */
HomSnapshot *hom_snapshot_copy(const HomSnapshot *snapshot, const HomSettings *settings);
void hom_snapshot_free(HomSnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSnapshot, hom_snapshot_free)

/* Takes over `value`. */
HomResult *hom_result_new(HomResultId id, gpointer value, const HomSnapshot *source);
HomResult *hom_result_ref(HomResult *result);
void hom_result_unref(HomResult *result);

/* How much of what a result was computed from is still so. Each includes those before it. */
typedef enum {
    HOM_FITS_NOT,
    HOM_FITS_DATA,
    HOM_FITS_OPTIONS,
    HOM_FITS_FULLY, /* also the cut, and what the project keeps of it */
} HomFit;

/* `result` may be NULL. It compares no more than the clusters' roots, so it can be asked during a drag. */
HomFit hom_result_fit(const HomResult *result, const HomSnapshot *snapshot);

/* The value at hand if it fits fully, or else NULL; and the same if it is only being brought up to date. */
gconstpointer hom_snapshot_get(const HomSnapshot *snapshot, HomResultId id);
gconstpointer hom_snapshot_get_latest(const HomSnapshot *snapshot, HomResultId id);

/* Takes over `value`, as computed from the snapshot as it is. NULL takes the result away. */
void hom_snapshot_put(HomSnapshot *snapshot, HomResultId id, gpointer value);

/* `notes` and `work` may be NULL, here and below. */
HomResultRequest hom_snapshot_request(const HomSnapshot *snapshot, HomResultId id, HomNotes *notes,
                                      const HomWork *work);

/* The value at hand, or else a new one, which the snapshot keeps. */
gconstpointer hom_snapshot_obtain(HomSnapshot *snapshot, HomResultId id, HomNotes *notes, const HomWork *work,
                                  GError **error);

/* The same if an option asks for the result. Otherwise it is only restored, if the project has it. */
gboolean hom_snapshot_recall(HomSnapshot *snapshot, HomResultId id, HomNotes *notes, const HomWork *work,
                             GError **error);

/* Adds the result that was just put, if it is of a kind that projects keep, to `stored`. */
void hom_snapshot_store(HomSnapshot *snapshot, HomResultId id);

/* Of the latest value, or else of a new one. NULL `path` is CSV on standard output. */
gboolean hom_snapshot_write_table(HomSnapshot *snapshot, HomResultId id, guint32 part, const char *path,
                                  const HomWork *work, GError **error);
