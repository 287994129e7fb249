/* One fact about every leaf, as a band of colours beside the tree, with its legend. Reference-counted and
 * immutable. */
#pragma once

#include "canvas/legend.h"
#include "network/attribute.h"
#include "network/terms.h"

typedef struct {
    char *title;
    guint32 n_rows;
    gboolean has_missing;

    /* Either numbers, which a colour bar explains… */
    double *numbers; /* by row, NaN where there is none; NULL for categories */
    HomColourBar bar;

    /* …or categories, of which a row may have several. */
    HomSparse *members; /* rows × categories, in the order of the legend */
    gboolean many_valued;
    GStrv names;        /* by category */
    HomColour *colours; /* by category; the rarest share one */
    GArray *entries;    /* of HomLegendEntry */
} HomStrip;

/* From an attribute of the rows: numbers if it holds nothing else, or else categories, called by their names
 * in `terms`, which may be NULL. */
HomStrip *hom_strip_new(const HomAttribute *attribute, const HomTerms *terms);

/* Numbers from 0 to 1, shown as percentages. */
HomStrip *hom_strip_new_shares(const char *title, const double *shares, guint32 n_rows);

/* The clusters of another cut, in their own order and colours. `clusters` is by row, and may hold HOM_NONE;
 * `names` ends with NULL, and `slots` are their places in the palette. */
HomStrip *hom_strip_new_clusters(const char *title, const guint32 *clusters, guint32 n_rows,
                                 const char *const *names, const guint32 *slots);

HomStrip *hom_strip_ref(const HomStrip *strip);
void hom_strip_unref(HomStrip *strip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomStrip, hom_strip_unref)

/* Fills `width` cells for some rows that are drawn as one: their mean, or their categories side by side in
 * proportion. Of many rows it looks at an even sample. */
void hom_strip_pool(const HomStrip *strip, const guint32 *rows, guint32 count, HomColour missing,
                    HomColour *cells, guint width);

/* A row's value in words. Free it with g_free(). */
char *hom_strip_describe(const HomStrip *strip, guint32 row);
