/* The node attributes that divide a tree's leaves into groups, and which of them to suggest. */
#pragma once

#include "pipeline/analysis.h"

typedef struct {
    const char *name; /* belongs to the network */
    guint32 n_groups;
    gboolean has_sets; /* each combination of values is a group */
    double merit;      /* how telling a first test of it would be; 0 for not at all */
} HomGrouping;

/* A GArray of HomGrouping, in the order of the files: those worth testing, and `wanted`, which may be NULL.
 */
GArray *hom_groupings_list(const HomAnalysis *analysis, const char *wanted);

/* The most telling among them, or NULL. */
const char *hom_groupings_suggest_test(const GArray *groupings);

/* What to count a cluster's members by: the labels, unless they have many values and another attribute has
 * few. It may be NULL. */
const char *hom_groupings_suggest_make_up(const HomAnalysis *analysis);
