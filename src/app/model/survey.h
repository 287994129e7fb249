/* What a network's attributes are good for, which decides what the side pane offers. It takes a pass over
 * every value, so a job makes it. Reference-counted and immutable. */
#pragma once

#include "base/work.h"
#include "network/network.h"

typedef struct {
    const HomAttribute *attribute;
    guint32 *counts;       /* by value: the nodes or edges that have it */
    const char *separator; /* what seems to part several values in a cell, or NULL */
} HomAttributeFacts;

typedef struct {
    HomNetwork *network;
    GArray *of_nodes, *of_edges;                     /* of HomAttributeFacts, in the order of the files */
    const HomAttribute *labels_guess, *weight_guess; /* either may be NULL */
} HomSurvey;

/* Fails only when cancelled. */
HomSurvey *hom_survey_new(const HomNetwork *network, const HomWork *work, GError **error);

HomSurvey *hom_survey_ref(const HomSurvey *survey);
void hom_survey_unref(HomSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSurvey, hom_survey_unref)

/* Among `of_nodes` or `of_edges`; NULL if there is none, or `name` is NULL. */
const HomAttributeFacts *hom_survey_find(const GArray *facts, const char *name);
