/* Places labels along a line, each as near to where it belongs as the others allow. */
#pragma once

#include <glib.h>

typedef struct {
    double target; /* where its middle belongs */
    double size;
    guint item;   /* the caller's */
    double begin; /* the result */
} HomSpreadLabel;

/* Sorts a GArray of HomSpreadLabel by target, and places them without overlap between `low` and `high`, with
 * the least sum of squared shifts. Their sizes must not add up to more than that. */
void hom_spread_labels(GArray *labels, double low, double high);
