#include "model/document-private.h"

#include "model/way-back.h"
#include "pipeline/marking.h"
#include "results/stored.h"

G_DEFINE_FINAL_TYPE(HomDocument, hom_document, G_TYPE_OBJECT)

static guint message_signal, reveal_signal, collect_signal;

static void carry_over(HomSelection **selection, const HomAnalysis *analysis)
{
    G_GNUC_UNUSED g_autoptr(HomSelection) old = g_steal_pointer(selection);
    if (analysis != NULL)
        *selection = old != NULL ? hom_selection_carry_over(old, analysis)
                                 : hom_selection_new_nodes(analysis, NULL, 0);
}

HomChange hom_document_set_analysis(HomDocument *self, const HomAnalysis *analysis)
{
    G_GNUC_UNUSED g_autoptr(HomAnalysis) old = self->analysis;
    self->analysis = analysis != NULL ? hom_analysis_ref(analysis) : NULL;
    hom_state_clear(&self->cut_state);

    carry_over(&self->selection, analysis);
    carry_over(&self->compared, analysis);
    carry_over(&self->hits, analysis);
    return HOM_CHANGE_ANALYSIS | HOM_CHANGE_CUT | HOM_CHANGE_SELECTION | HOM_CHANGE_HITS |
           HOM_CHANGE_RESULTS | HOM_CHANGE_STATUS;
}

void hom_document_clear(HomDocument *self)
{
    hom_document_set_analysis(self, NULL);
    hom_results_clear(self);
    hom_document_store_error(self, NULL);
    g_queue_clear_full(&self->earlier, (GDestroyNotify) hom_analysis_unref);
    g_clear_pointer(&self->history, hom_history_free);
    g_clear_pointer(&self->opened, hom_analysis_unref);
    g_clear_pointer(&self->latest, hom_analysis_unref);
    g_clear_pointer(&self->cut, hom_cut_unref);
    g_clear_pointer(&self->cut_notes, g_ptr_array_unref);
    g_clear_pointer(&self->view, json_decref);
    g_clear_pointer(&self->stored, json_decref);
    g_clear_pointer(&self->origin, hom_settings_unref);
    g_clear_pointer(&self->project_path, g_free);
    g_clear_pointer(&self->project_stamp, g_free);
    self->add_draft = NULL;
    self->draft_owner = NULL;
    hom_state_clear(&self->requested);
    hom_state_clear(&self->saved);
    self->is_current = FALSE;
    self->unread = 0;
}

static void hom_document_finalize(GObject *object)
{
    HomDocument *self = HOM_DOCUMENT(object);
    hom_observers_free(self->observers);
    hom_document_clear(self);
    hom_document_drop_waiting_saves(self);
    g_object_unref(self->jobs);
    G_OBJECT_CLASS(hom_document_parent_class)->finalize(object);
}

static void hom_document_class_init(HomDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = hom_document_finalize;

    message_signal = g_signal_new("message", HOM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
    reveal_signal = g_signal_new("reveal", HOM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
    g_signal_new("finished", HOM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_INT, G_TYPE_POINTER);
    collect_signal =
        g_signal_new("collect", HOM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void hom_document_init(HomDocument *self)
{
    g_autoptr(HomSettings) settings = hom_settings_new();
    g_autoptr(HomEdits) edits = hom_edits_new();

    self->jobs = hom_jobs_new();
    self->observers = hom_observers_new();
    self->history = hom_history_new(settings, edits);
    self->view = json_object();
    self->stored = json_object();
    hom_results_begin(self);
}

HomDocument *hom_document_new(void)
{
    return g_object_new(HOM_TYPE_DOCUMENT, NULL);
}

void hom_document_close(HomDocument *self)
{
    hom_observers_silence(self->observers);
    hom_jobs_drop(self->jobs, NULL);
}

HomJobs *hom_document_get_jobs(HomDocument *self)
{
    return self->jobs;
}

void hom_document_observe(HomDocument *self, HomChange changes, HomChangeFunc func, gpointer observer)
{
    hom_observers_add(self->observers, changes, func, observer);
}

const HomSettings *hom_document_get_settings(HomDocument *self)
{
    return hom_history_present(self->history)->settings;
}

const HomEdits *hom_document_get_edits(HomDocument *self)
{
    return hom_history_present(self->history)->edits;
}

static void leave_present(HomDocument *self)
{
    if (self->is_current && self->cut != NULL)
        hom_history_keep_colours(self->history, self->cut);
}

static void follow_history(HomDocument *self)
{
    hom_document_store_error(self, NULL);
    hom_observers_notify(self->observers,
                         HOM_CHANGE_SETTINGS | HOM_CHANGE_STATUS | hom_document_catch_up(self));
}

/* The numbers of --highlight speak of the cut that is being left, so its marks are handed to their nodes. */
static void push_state(HomDocument *self, const HomSettings *settings, const HomEdits *edits)
{
    if (!self->is_current || !hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT) ||
        !hom_marking_is_by_option(hom_document_get_settings(self))) {
        hom_history_push(self->history, settings, edits);
        return;
    }

    g_autoptr(HomSettings) tied_settings = hom_settings_copy(settings);
    g_autoptr(HomEdits) tied_edits = hom_edits_copy(edits);
    hom_marking_tie_to_nodes(tied_settings, tied_edits, self->cut, self->analysis->vectors->rows);
    hom_history_push(self->history, tied_settings, tied_edits);
}

void hom_document_change(HomDocument *self, const HomSettings *settings, const HomEdits *edits)
{
    const HomState *present = hom_history_present(self->history);
    settings = settings != NULL ? settings : present->settings;
    edits = edits != NULL ? edits : present->edits;
    if (hom_state_is(present, settings, edits))
        return;

    leave_present(self);
    push_state(self, settings, edits);
    follow_history(self);
}

void hom_document_set_option(HomDocument *self, HomOptionId option, const char *value)
{
    hom_document_set_option_list(self, option, (const char *const[]){value, NULL});
}

void hom_document_set_option_list(HomDocument *self, HomOptionId option, const char *const *values)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(self));
    g_autoptr(GError) error = NULL;

    if (hom_settings_set_list(settings, option, values, &error))
        hom_document_change(self, settings, NULL);
    else
        hom_document_set_error(self, error);
}

void hom_document_toggle_values(HomDocument *self, HomOptionId option, const char *const *values)
{
    const char *const *old = hom_settings_get_list(hom_document_get_settings(self), option);
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    for (const char *const *value = values; *value; value++)
        if (!g_strv_contains(old, *value))
            g_ptr_array_add(list, (gpointer) *value);

    gboolean adding = list->len > 0;
    int n_kept = 0;
    for (const char *const *value = old; *value; value++)
        if (adding || !g_strv_contains(values, *value))
            g_ptr_array_insert(list, n_kept++, (gpointer) *value);
    g_ptr_array_add(list, NULL);
    hom_document_set_option_list(self, option, (const char *const *) list->pdata);
}

void hom_document_set_number(HomDocument *self, HomOptionId option, double value)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(self));
    hom_settings_set_number(settings, option, value);
    hom_document_change(self, settings, NULL);
}

void hom_document_begin_gesture(HomDocument *self)
{
    hom_history_begin_gesture(self->history);
}

void hom_document_end_gesture(HomDocument *self)
{
    hom_history_end_gesture(self->history);
}

gboolean hom_document_can_undo(HomDocument *self)
{
    return hom_history_peek(self->history, -1) != NULL;
}

gboolean hom_document_can_redo(HomDocument *self)
{
    return hom_history_peek(self->history, 1) != NULL;
}

void hom_document_undo(HomDocument *self)
{
    leave_present(self);
    if (hom_history_move(self->history, -1))
        follow_history(self);
}

void hom_document_redo(HomDocument *self)
{
    leave_present(self);
    if (hom_history_move(self->history, 1))
        follow_history(self);
}

const HomNetwork *hom_document_get_network(HomDocument *self)
{
    return self->latest != NULL ? self->latest->network : NULL;
}

const HomAnalysis *hom_document_get_analysis(HomDocument *self)
{
    return self->analysis;
}

const HomCut *hom_document_get_cut(HomDocument *self)
{
    return self->cut;
}

gboolean hom_document_is_current(HomDocument *self)
{
    return self->is_current;
}

HomNotes *hom_document_collect_notes(HomDocument *self)
{
    const HomAnalysis *analysis = self->analysis != NULL ? self->analysis : self->latest;
    HomNotes *notes = analysis != NULL ? hom_analysis_collect_notes(analysis) : hom_notes_new();
    hom_notes_extend(notes, self->cut_notes);
    return notes;
}

const GError *hom_document_get_error(HomDocument *self)
{
    return self->error;
}

void hom_document_store_error(HomDocument *self, const GError *error)
{
    G_GNUC_UNUSED g_autoptr(GError) old = self->error;
    self->error = error != NULL ? g_error_copy(error) : NULL;
    g_clear_pointer(&self->refused, hom_settings_unref);
}

void hom_document_set_error(HomDocument *self, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) || error == self->error)
        return;
    hom_document_store_error(self, error);
    hom_observers_notify(self->observers, HOM_CHANGE_STATUS);
}

void hom_document_tell(HomDocument *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit(self, message_signal, 0, text);
}

/* A job may hand in a selection of the analysis before. */
static HomSelection *adopt_selection(HomDocument *self, const HomSelection *selection)
{
    if (selection == NULL)
        return hom_selection_new_nodes(self->analysis, NULL, 0);
    if (selection->analysis != self->analysis)
        return hom_selection_carry_over(selection, self->analysis);
    return hom_selection_ref(selection);
}

static void replace_selection(HomDocument *self, HomSelection **slot, const HomSelection *picked,
                              HomSelectMode mode, HomChange change)
{
    if (self->analysis == NULL || (picked == NULL && (*slot)->n_nodes == 0))
        return;

    g_autoptr(HomSelection) adopted = adopt_selection(self, picked);
    G_GNUC_UNUSED g_autoptr(HomSelection) old = *slot;
    *slot = hom_selection_combine(old, adopted, picked != NULL ? mode : HOM_SELECT_REPLACE);
    hom_observers_notify(self->observers, change);
}

const HomSelection *hom_document_get_selection(HomDocument *self)
{
    return self->selection;
}

void hom_document_select(HomDocument *self, const HomSelection *picked, HomSelectMode mode)
{
    replace_selection(self, &self->selection, picked, mode, HOM_CHANGE_SELECTION);
}

const HomSelection *hom_document_get_compared(HomDocument *self)
{
    return self->compared;
}

void hom_document_set_compared(HomDocument *self, const HomSelection *selection)
{
    replace_selection(self, &self->compared, selection, HOM_SELECT_REPLACE, HOM_CHANGE_SELECTION);
}

const HomSelection *hom_document_get_hits(HomDocument *self)
{
    return self->hits;
}

void hom_document_set_hits(HomDocument *self, const HomSelection *hits)
{
    replace_selection(self, &self->hits, hits, HOM_SELECT_REPLACE, HOM_CHANGE_HITS);
}

void hom_document_reveal(HomDocument *self, const char *page, gboolean zoom)
{
    g_signal_emit(self, reveal_signal, 0, page, zoom);
}

json_t *hom_document_get_view(HomDocument *self, const char *key)
{
    return json_object_get(self->view, key);
}

void hom_document_set_view(HomDocument *self, const char *key, json_t *value)
{
    hom_stored_replace(&self->view, key, value);
}

HomSnapshot hom_document_peek(HomDocument *self)
{
    const HomState *present = hom_history_present(self->history);
    HomSnapshot now = {self->analysis, present->settings, present->edits, self->cut, .stored = self->stored};

    for (HomResultId id = 0; id < HOM_N_RESULTS; id++)
        now.results[id] = self->slots[id].result;
    return now;
}

HomSnapshot *hom_document_to_project(HomDocument *self)
{
    if (self->latest == NULL)
        return NULL;
    hom_document_collect_selection(self);
    g_signal_emit(self, collect_signal, 0);

    json_auto_t *view = json_copy(self->view);
    hom_way_back_store(self->history, view);
    return hom_snapshot_new(self->analysis != NULL ? self->analysis : self->latest,
                            hom_document_get_settings(self), hom_document_get_edits(self), self->cut, view,
                            self->stored);
}
