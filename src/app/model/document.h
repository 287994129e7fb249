/* Everything that one window shows: settings, edits, the analysis and cut that follow from them, the
 * selection, and what pages keep in a project. Pages observe the document, never each other. A window has one
 * document for life; opening a file replaces its contents. All functions belong to the main thread. Getters
 * lend what they return until the next change: take a reference to keep it, or to hand it to a job. */
#pragma once

#include "model/jobs.h"
#include "pipeline/selection.h"
#include "project/project.h"

typedef enum {
    HOM_CHANGE_OPENED = 1 << 0,   /* other data: read the view and results again. Comes with all the others */
    HOM_CHANGE_SETTINGS = 1 << 1, /* settings or edits; if they need a new tree, that follows later */
    HOM_CHANGE_NETWORK = 1 << 2,  /* hom_document_get_network() */
    HOM_CHANGE_ANALYSIS = 1 << 3, /* comes with CUT, SELECTION, HITS and RESULTS */
    HOM_CHANGE_CUT = 1 << 4,      /* the line, the clusters or their names */
    HOM_CHANGE_SELECTION = 1 << 5, /* or the one that it is compared with */
    HOM_CHANGE_HITS = 1 << 6,
    HOM_CHANGE_RESULTS = 1 << 7,
    HOM_CHANGE_STATUS = 1 << 8, /* the error, the notes, the file's name, whether it is saved or current */
    HOM_CHANGE_ALL = (1 << 9) - 1,
} HomChange;

#define HOM_TYPE_DOCUMENT (hom_document_get_type())
G_DECLARE_FINAL_TYPE(HomDocument, hom_document, HOM, DOCUMENT, GObject)

HomDocument *hom_document_new(void);
HomJobs *hom_document_get_jobs(HomDocument *self);

/* Drops all observers and all jobs but exports, before a window takes itself apart. */
void hom_document_close(HomDocument *self);

/* Calls `func` after each change among `changes`, until the GObject `observer` is disposed. By then the whole
 * document is consistent. `func` may change the document; observers hear of that once all have had this. */
typedef void (*HomChangeFunc)(gpointer observer, HomChange changes);
void hom_document_observe(HomDocument *self, HomChange changes, HomChangeFunc func, gpointer observer);

/* Opening */

/* Opens the network or project at the path of `settings`; over a project, the options that are set prevail.
 * What is on screen stays until the file has been read, and for good if it cannot be. To ask about unsaved
 * work first, use hom_window_open(). */
void hom_document_open(HomDocument *self, const HomSettings *settings);

/* The settings that could not be opened, while that is the document's error; or NULL. */
const HomSettings *hom_document_get_refused(HomDocument *self);

/* Opens a copy of unsaved work, as changes to the project at `project_path` when it had `stamp`. Both may be
 * NULL. */
void hom_document_restore(HomDocument *self, const char *path, const char *project_path, const char *stamp);

/* What the last file was opened with; NULL before the first, and for restored work. */
const HomSettings *hom_document_get_origin(HomDocument *self);

/* Saving */

typedef enum {
    HOM_SAVE_DONE,
    HOM_SAVE_FILE_CHANGED, /* nothing was written: someone else has saved over the document's own project */
} HomSaveOutcome;

/* Saves a project, after any save that is under way. Calls `func` unless that ends in the document's error, a
 * later save is waiting, or the GObject `owner` is gone. */
typedef void (*HomSavedFunc)(gpointer owner, HomSaveOutcome outcome);
void hom_document_save(HomDocument *self, const char *path, HomSavedFunc func, gpointer owner);

/* Lets the next save replace the document's project, whatever has become of it. */
void hom_document_allow_overwriting(HomDocument *self);

/* The project that was opened or last saved, and its hom_stamp_take() at that time; or NULL. */
const char *hom_document_get_project_path(HomDocument *self);
const char *hom_document_get_project_stamp(HomDocument *self);

/* TRUE if there is a draft, or settings, edits or results differ from those that were opened or saved. */
gboolean hom_document_is_modified(HomDocument *self);

/* The draft: work in an open dialog that is not applied yet. It counts as unsaved, and saving applies it. */

/* `func` adds the draft to copies of the settings and edits. Call this after each change to the draft, and
 * with a NULL `func` to withdraw it, at the latest before `owner` goes. */
typedef void (*HomDraftFunc)(gpointer owner, HomSettings *settings, HomEdits *edits);
void hom_document_set_draft(HomDocument *self, HomDraftFunc func, gpointer owner);
gboolean hom_document_has_draft(HomDocument *self);

/* Makes it one step to undo. */
void hom_document_apply_draft(HomDocument *self);

/* Settings and edits. Never NULL. Each change is one step to undo, and starts the work that it needs. */

const HomSettings *hom_document_get_settings(HomDocument *self);
const HomEdits *hom_document_get_edits(HomDocument *self);

/* Either may be NULL, to stay as it is. Pass changed copies; the document takes references. */
void hom_document_change(HomDocument *self, const HomSettings *settings, const HomEdits *edits);

typedef enum {
    HOM_CHOSEN_TABLES = 1 << 0,
    HOM_CHOSEN_IDS = 1 << 1,
} HomChosenFiles;

/* Settings with files that the user has just chosen. They are read now, even if they were read before. */
void hom_document_choose_files(HomDocument *self, const HomSettings *settings, HomChosenFiles files);

/* One option, as hom_settings_set(); a value that it refuses becomes the document's error. */
void hom_document_set_option(HomDocument *self, HomOptionId option, const char *value);
void hom_document_set_option_list(HomDocument *self, HomOptionId option, const char *const *values);

/* Adds values, ended by NULL, to a repeatable option, or takes them away if all are there. */
void hom_document_toggle_values(HomDocument *self, HomOptionId option, const char *const *values);

/* The cut line goes through here too: --cut, --height or --count. */
void hom_document_set_number(HomDocument *self, HomOptionId option, double value);

/* All changes between these two, such as those of one drag, are a single step to undo. */
void hom_document_begin_gesture(HomDocument *self);
void hom_document_end_gesture(HomDocument *self);

gboolean hom_document_can_undo(HomDocument *self);
gboolean hom_document_can_redo(HomDocument *self);
void hom_document_undo(HomDocument *self);
void hom_document_redo(HomDocument *self);

/* What was computed */

/* The network that was read last, with typed values, even if it gives no tree; NULL before the first. */
const HomNetwork *hom_document_get_network(HomDocument *self);

/* The last analysis that reached a tree, and its cut; or NULL. It stays while a newer one runs or fails, so
 * take its nodes from its own `network`. */
const HomAnalysis *hom_document_get_analysis(HomDocument *self);
const HomCut *hom_document_get_cut(HomDocument *self);

/* TRUE if there is an analysis, and it is the one that the settings ask for. */
gboolean hom_document_is_current(HomDocument *self);

/* TRUE while a file is being opened or a tree built. */
gboolean hom_document_is_computing(HomDocument *self);

/* Tries again for the tree that the settings ask for, after Cancel or an error. */
void hom_document_compute(HomDocument *self);

/* Those of the analysis and of the cut. Free them with g_ptr_array_unref(). */
HomNotes *hom_document_collect_notes(HomDocument *self);

/* The error stands above the pages until it is dismissed (with NULL) or the settings change. Cancellation is
 * ignored, so a job's error can be passed as it is. */
const GError *hom_document_get_error(HomDocument *self);
void hom_document_set_error(HomDocument *self, const GError *error);

/* A passing note in plain text, such as "Figure saved". Emits "message" with the text. */
void hom_document_tell(HomDocument *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Selections. All three are of the document's analysis, and NULL only without one. They may be empty. */

const HomSelection *hom_document_get_selection(HomDocument *self);

/* NULL selects nothing. */
void hom_document_select(HomDocument *self, const HomSelection *picked, HomSelectMode mode);

/* An earlier selection, held to be shown beside the present one. */
const HomSelection *hom_document_get_compared(HomDocument *self);
void hom_document_set_compared(HomDocument *self, const HomSelection *selection);

const HomSelection *hom_document_get_hits(HomDocument *self);
void hom_document_set_hits(HomDocument *self, const HomSelection *hits);

/* Emits "reveal": the window brings the selection into view on `page` ("tree", "tests", "enrichment" or
 * "network") or, with NULL, on the page that is showing. With `zoom` it fills the view. */
void hom_document_reveal(HomDocument *self, const char *page, gboolean zoom);

/* What a project keeps of the view, each under a key of its own. The getter gives NULL if there is nothing,
 * and what it gives may come from a damaged file: check it. The setter takes over `value`, which must not
 * change afterwards; NULL removes it. Just before a project is made the document emits "collect", which is
 * the time to set a view that changes often. */
json_t *hom_document_get_view(HomDocument *self, const char *key);
void hom_document_set_view(HomDocument *self, const char *key, json_t *value);

/* The document as it is now, with its results (model/results.h) and without the view. It lends its parts. */
HomSnapshot hom_document_peek(HomDocument *self);

/* All that a project holds, for a job to save or report on; NULL without a network. */
HomSnapshot *hom_document_to_project(HomDocument *self);
HomSnapshot *hom_document_to_project_with_draft(HomDocument *self);

/* The file's name without folder or extensions, to build the names of exports on. Free it with g_free(). */
char *hom_document_dup_name(HomDocument *self);
