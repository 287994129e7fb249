/* The parts of the tree's picture that take time to make: names, heatmap and strips. Reference-counted and
 * immutable. */
#pragma once

#include "pipeline/analysis.h"
#include "tree/tree-scene.h"

/* What stands for the rows' labelled share wherever a strip is named. */
#define HOM_STRIP_LABELLED_SHARE "labelled_share"

typedef struct HomTreeParts {
    HomAnalysis *analysis;
    HomSettings *settings;
    HomLeafNames *names;
    HomHeatmap *heatmap;
    guint32 nameable;       /* the columns that it was to keep to */
    GPtrArray *strips;      /* of HomStrip */
    GPtrArray *strip_names; /* the --strip that gave each */
} HomTreeParts;

typedef struct {
    const HomAnalysis *analysis;
    const HomSettings *settings;
    const guint8 *selected;       /* by row, for --column-order selection; or NULL */
    const HomTreeParts *previous; /* lends what has not changed; or NULL */
    gboolean is_lenient;          /* a strip or a name that cannot be made is left out, */
    HomNotes *problems;           /* and noted here; or NULL */
    const HomCut *printed; /* for paper: the heatmap keeps to the columns that can be named beside it */
} HomTreePartsInput;

HomTreeParts *hom_tree_parts_new(const HomTreePartsInput *input, const HomWork *work, GError **error);
HomTreeParts *hom_tree_parts_ref(const HomTreeParts *parts);
void hom_tree_parts_unref(HomTreeParts *parts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTreeParts, hom_tree_parts_unref)

/* TRUE if both settings ask for the same parts of one analysis. */
gboolean hom_tree_parts_agree(const HomSettings *a, const HomSettings *b);
