/* What each kind of figure is made from. The kinds' own folders turn it into scenes. */
#pragma once

#include <jansson.h>

#include "canvas/scene.h"
#include "pipeline/analysis.h"

/* It owns nothing, and a scene takes its own references. */
typedef struct {
    const HomAnalysis *analysis; /* run as far as the tree */
    const HomSettings *settings; /* may be newer than the analysis's */
    const HomCut *cut;
    json_t *results;     /* a project's finished results, to use rather than compute again; or NULL */
    const HomWork *work; /* may be NULL */
    HomNotes *notes;     /* may be NULL */
} HomFigureInput;

/* Computes what the picture shows, on any thread. */
typedef HomScene *(*HomFigureFunc)(const HomFigureInput *input, GError **error);
