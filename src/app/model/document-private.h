/* The document's fields, for the files that make it up. */
#pragma once

#include "model/history.h"
#include "model/observers.h"

/* What results.c knows of one kind. All may be NULL. */
typedef struct {
    HomResult *result, *partial;
    HomResult *run_on, *sought_on; /* what the last run started from, and the last restoring */
    gboolean is_restored;          /* `run_on` was restored, and not run */
    GError *error;                 /* of that run */
    struct HomResultJob *job;      /* valid while it is running */
} HomResultSlot;

struct _HomDocument {
    GObject parent_instance;

    HomJobs *jobs;
    HomObservers *observers;
    HomHistory *history;

    HomAnalysis *opened;   /* the network as it was opened, to go back to even if its files are gone */
    HomAnalysis *latest;   /* the last that was run, to whatever stage: it has the network */
    HomAnalysis *analysis; /* the last that reached a tree */
    GQueue earlier;        /* a few before it, newest first, so that going back computes nothing */
    HomState requested;    /* what the running job computes */
    HomChosenFiles unread; /* named by the user since the last computation */
    gboolean is_current;

    HomDraftFunc add_draft; /* or NULL */
    gpointer draft_owner;

    HomCut *cut;
    HomNotes *cut_notes;
    HomState cut_state; /* what the cut was made from */

    GError *error;
    HomSettings *refused; /* what could not be opened, while that is the error */

    HomSelection *selection, *compared, *hits;
    HomResultSlot slots[HOM_N_RESULTS];
    json_t *view;
    json_t *stored; /* shared with snapshots, and so replaced rather than changed */

    HomSettings *origin;
    char *project_path, *project_stamp;
    GQueue waiting_saves;
    HomState saved;                      /* as last opened or saved; empty if that was never on disk */
    guint results_serial, saved_results; /* counts the changes to `stored` */
    guint
        opening_serial; /* counts the files opened, so that a late save knows that it was of an earlier one */
};

/* Starts the work that the present settings and edits need, and returns what changed at once. */
HomChange hom_document_catch_up(HomDocument *self);

/* For a project that is being opened, once its view is there. A draft that was restored is a step to undo. */
void hom_document_begin_history(HomDocument *self, const HomSettings *settings, const HomEdits *edits);

/* Shows another tree, or with NULL none. The cut is still to be made. */
HomChange hom_document_set_analysis(HomDocument *self, const HomAnalysis *analysis);

/* Forgets everything that came from a file. */
void hom_document_clear(HomDocument *self);

/* Forgets the saves that have not begun. */
void hom_document_drop_waiting_saves(HomDocument *self);

/* As hom_document_set_error(), but nobody is told. */
void hom_document_store_error(HomDocument *self, const GError *error);

/* From the selection to the view that a project keeps, and back. */
void hom_document_collect_selection(HomDocument *self);
void hom_document_restore_selection(HomDocument *self);

/* results.c follows the document from its start, before any other observer. */
void hom_results_begin(HomDocument *self);
void hom_results_clear(HomDocument *self);
