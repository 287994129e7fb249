/* A figure as a description. With a snapshot, it is all that the one builder in figures.h needs. */
#pragma once

#include "canvas/scene.h"
#include "pipeline/selection.h"
#include "results/snapshot.h"

/* The words of --kind. */
typedef enum {
    HOM_FIGURE_KIND_TREE,
    HOM_FIGURE_KIND_NULL,
    HOM_FIGURE_KIND_SILHOUETTE,
    HOM_FIGURE_KIND_LAYERS,
    HOM_FIGURE_KIND_ENRICHMENT,
} HomFigureKind;

typedef enum {
    HOM_FOR_COMMAND, /* computes the results that it shows, and refuses a choice that it cannot follow */
    HOM_FOR_EXPORT,  /* shows the results at hand, and leaves out what no longer exists, with a note */
    HOM_FOR_SCREEN,  /* likewise, and need not fit a page */
} HomFigureUse;

typedef enum {
    HOM_SCOPE_WHOLE,
    HOM_SCOPE_VIEW,
    HOM_SCOPE_SELECTION, /* a picture that cannot show a selection alone marks it */
} HomScope;

/* A command needs only the first two. */
typedef struct {
    HomFigureKind kind;
    HomSettings *settings; /* its look and its page, in place of the snapshot's */
    HomFigureUse use;
    HomScope scope;
    HomSpan x, y;               /* the part in view */
    HomSelection *selection;    /* or NULL */
    guint32 test;               /* the chosen one, among the snapshot's tests */
    struct HomTreeParts *parts; /* of an earlier picture of the tree, to lend what has not changed; or NULL */
} HomFigureSpec;

/* What the builder hands to each kind. It owns nothing, and a scene takes its own references. */
typedef struct {
    const HomAnalysis *analysis; /* the snapshot's */
    const HomSettings *settings;
    const HomCut *cut;
    HomSnapshot *snapshot; /* a copy with the spec's settings, to which results may be added */
    const HomFigureSpec *spec;
    const HomSelection *only; /* the selection if that is the scope, or else NULL */
    const HomWork *work;
    HomNotes *notes;
} HomFigureInput;
