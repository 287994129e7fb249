/* Twins are rows that are equal to 12 decimals. Real networks have many, and a search need see only one. */
#pragma once

#include "base/sparse.h"

/* Groups are numbered in the order of their first rows. A row without a twin is a group of one. */
typedef struct {
    guint32 count;
    guint32 *firsts; /* by group: its lowest row */
    guint32 *sizes;  /* by group */
    guint32 *groups; /* by row */
    guint32 *nexts;  /* by row: the next row of its group, or HOM_NONE */
} HomTwins;

/* By hashing, in time linear in the entries. */
HomTwins *hom_twins_find(const HomSparse *points);

void hom_twins_free(HomTwins *twins);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTwins, hom_twins_free)
