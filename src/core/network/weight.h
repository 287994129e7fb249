/* What can be the weight of an edge or of a label. Messages and the manual quote the two bounds. */
#pragma once

#include <glib.h>

/* Far beyond any measurement, and such that no sum of products overflows, and no product underflows. */
#define HOM_LARGEST_WEIGHT 1e100
#define HOM_SMALLEST_WEIGHT 1e-150

typedef enum {
    HOM_WEIGHT_FINE,
    HOM_WEIGHT_TINY, /* usable, but below the smallest: its product with another may be too small for a double
                      */
    HOM_WEIGHT_NO_NUMBER,
    HOM_WEIGHT_NEGATIVE,
    HOM_WEIGHT_TOO_LARGE,
} HomWeightKind;

/* `*weight` is NaN unless the text is usable. */
HomWeightKind hom_weight_parse(const char *text, double *weight);

/* A translated warning of tiny weights. */
const char *hom_weight_warn_of_tiny(void);
