/* Places labels along a line without overlap, each as near to where it belongs as the others allow. Labels
 * are offered in order of importance, and one that would push any too far is turned down. */
#pragma once

#include "canvas/scene.h"

typedef struct {
    HomSpan home; /* what it names */
    double size;
    double slack; /* how far it may stray: out of its home, or off the middle of a home smaller than itself */
    guint item;   /* the caller's */
    double begin; /* the result */
} HomSpreadLabel;

/* `labels` is a GArray of HomSpreadLabel, which stays in the order of the line. Time is linear in its length.
 * Returns FALSE, and changes nothing, if the label finds no place within `room`. */
gboolean hom_spread_add(GArray *labels, HomSpreadLabel label, HomSpan room);

/* Makes an item's label up to `count` steps larger, as the others allow. Returns how many it took. */
guint hom_spread_grow(GArray *labels, guint item, double step, guint count, HomSpan room);
