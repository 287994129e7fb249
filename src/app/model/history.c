#include "model/history.h"

#include "results/fingerprint.h"

/* Enough for a day's work, and a bound on what typed labels can hold on to. */
#define MOST_STATES 1000

typedef struct {
    HomState state;
    guint32 *colours; /* by cluster, or NULL */
    guint32 n_clusters;
    guint64 shape; /* of the cut that had them */
} Step;

struct HomHistory {
    GArray *states; /* of Step */
    guint present;
    gboolean in_gesture;
    gboolean gesture_has_step; /* the present was made by the gesture, which may replace it */
};

void hom_state_set(HomState *state, const HomSettings *settings, const HomEdits *edits)
{
    HomState old = *state;
    *state = (HomState){hom_settings_ref(settings), hom_edits_ref(edits)};
    hom_state_clear(&old);
}

void hom_state_clear(HomState *state)
{
    g_clear_pointer(&state->settings, hom_settings_unref);
    g_clear_pointer(&state->edits, hom_edits_unref);
}

gboolean hom_state_is(const HomState *state, const HomSettings *settings, const HomEdits *edits)
{
    return state->edits == edits &&
           (state->settings == settings || hom_settings_equal(state->settings, settings, NULL));
}

static HomState *state_at(const HomHistory *history, guint index)
{
    return &g_array_index(history->states, Step, index).state;
}

static void clear_step(gpointer data)
{
    Step *step = data;
    hom_state_clear(&step->state);
    g_clear_pointer(&step->colours, g_free);
}

HomHistory *hom_history_new(const HomSettings *settings, const HomEdits *edits)
{
    HomHistory *history = g_new0(HomHistory, 1);
    history->states = g_array_new(FALSE, TRUE, sizeof(Step));
    g_array_set_clear_func(history->states, clear_step);
    g_array_set_size(history->states, 1);
    hom_state_set(state_at(history, 0), settings, edits);
    return history;
}

void hom_history_free(HomHistory *history)
{
    g_array_unref(history->states);
    g_free(history);
}

const HomState *hom_history_present(const HomHistory *history)
{
    return state_at(history, history->present);
}

void hom_history_push(HomHistory *history, const HomSettings *settings, const HomEdits *edits)
{
    Step step = {0};
    hom_state_set(&step.state, settings, edits);

    if (!history->gesture_has_step)
        history->present++;
    history->gesture_has_step = history->in_gesture;
    g_array_set_size(history->states, history->present);
    g_array_append_val(history->states, step);

    if (history->states->len > MOST_STATES) {
        g_array_remove_index(history->states, 0);
        history->present--;
    }
}

static guint64 fingerprint_shape(const HomCut *cut)
{
    guint64 digest = cut->tree->n_leaves;

    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        digest = hom_fingerprint_add(digest, cut->clusters[cluster].root);
        digest = hom_fingerprint_add(digest, *hom_cut_leaves(cut, cluster));
    }
    return digest;
}

void hom_history_keep_colours(HomHistory *history, const HomCut *cut)
{
    Step *step = &g_array_index(history->states, Step, history->present);

    step->n_clusters = cut->count;
    step->shape = fingerprint_shape(cut);
    step->colours = g_renew(guint32, step->colours, cut->count);
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        step->colours[cluster] = cut->clusters[cluster].colour;
}

void hom_history_restore_colours(const HomHistory *history, HomCut *cut, gboolean is_other_tree)
{
    const Step *step = &g_array_index(history->states, Step, history->present);

    if (step->colours == NULL && is_other_tree) {
        guint64 shape = fingerprint_shape(cut);
        for (guint i = history->present; step->colours == NULL && i-- > 0;)
            if (g_array_index(history->states, Step, i).shape == shape)
                step = &g_array_index(history->states, Step, i);
    }
    if (step->colours == NULL || step->n_clusters != cut->count)
        return;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        cut->clusters[cluster].colour = step->colours[cluster];
}

void hom_history_begin_gesture(HomHistory *history)
{
    history->in_gesture = TRUE;
    history->gesture_has_step = FALSE;
}

void hom_history_end_gesture(HomHistory *history)
{
    history->in_gesture = history->gesture_has_step = FALSE;
}

const HomState *hom_history_peek(const HomHistory *history, int steps)
{
    gint64 target = (gint64) history->present + steps;
    return target >= 0 && target < history->states->len ? state_at(history, target) : NULL;
}

gboolean hom_history_move(HomHistory *history, int steps)
{
    if (hom_history_peek(history, steps) == NULL)
        return FALSE;
    history->present += steps;
    history->gesture_has_step = FALSE;
    return TRUE;
}
