/* The states that undo and redo move between. A state is only two references. */
#pragma once

#include "cluster/cut.h"
#include "pipeline/edits.h"
#include "settings/settings.h"

typedef struct {
    HomSettings *settings;
    HomEdits *edits;
} HomState;

/* Takes references, and lets go of what `state` held. */
void hom_state_set(HomState *state, const HomSettings *settings, const HomEdits *edits);
void hom_state_clear(HomState *state);
gboolean hom_state_is(const HomState *state, const HomSettings *settings, const HomEdits *edits);

typedef struct HomHistory HomHistory;

/* A history whose only state has `settings` and `edits`. */
HomHistory *hom_history_new(const HomSettings *settings, const HomEdits *edits);
void hom_history_free(HomHistory *history);

/* Lent until the history next changes. */
const HomState *hom_history_present(const HomHistory *history);

/* Makes a new present, and forgets what could be redone. */
void hom_history_push(HomHistory *history, const HomSettings *settings, const HomEdits *edits);

/* Colours depend on the way by which a cut was reached, so each state keeps its own. `cut` is the present's.
 */
void hom_history_keep_colours(HomHistory *history, const HomCut *cut);

/* A new state on another tree than the one before takes those of the last state with the same cut. */
void hom_history_restore_colours(const HomHistory *history, HomCut *cut, gboolean is_other_tree);

/* All pushes between these two make one step. An end without a beginning does no harm. */
void hom_history_begin_gesture(HomHistory *history);
void hom_history_end_gesture(HomHistory *history);

/* The state so many steps from the present, or NULL. Undo moves by −1, and redo by 1. */
const HomState *hom_history_peek(const HomHistory *history, int steps);
gboolean hom_history_move(HomHistory *history, int steps);
