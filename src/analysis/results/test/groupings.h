/* The node attributes that divide a tree's leaves into groups, and which of them to suggest. As a result,
 * they are all attributes, in the order of the files. */
#pragma once

#include "results/snapshot.h"

typedef struct {
    const char *name; /* belongs to the network */
    guint32 n_groups;
    gboolean divides;     /* into several groups, and fewer than there are leaves */
    gboolean has_sets;    /* each combination of values is a group */
    gboolean suits_terms; /* of an enrichment, in place of the labels */
    double merit;         /* how telling a first test of it would be; 0 for not at all */
} HomGrouping;

/* The most telling among them, or NULL. */
const char *hom_groupings_suggest_test(const GArray *groupings);

/* What to count a cluster's members by: the labels, unless they have many values and another attribute has
 * few. It may be NULL. */
const char *hom_groupings_suggest_make_up(const HomAnalysis *analysis);
