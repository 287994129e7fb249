/* What the words at the top of a column mean, as programs and databases write them. */
#pragma once

#include "table/row.h"

typedef enum {
    HOM_ENDS_UNKNOWN,
    HOM_ENDS_NUMBERED, /* node1 and node2, which could also be ids */
    HOM_ENDS_NAMED,    /* source and target, from and to, and the like */
    HOM_ENDS_TROPHIC,  /* prey and predator: the prey is the source, wherever it stands */
    HOM_ENDS_MANGAL,   /* the predator comes first, and the words do not tell */
    HOM_ENDS_STRING,
    HOM_ENDS_BIOGRID,
    HOM_ENDS_MITAB, /* known by its rows, since it need not have a header */
} HomEndsStyle;

/* Finds the columns of an edge's source and target in a header. `ends` is set unless they are unknown. */
HomEndsStyle hom_headings_find_ends(const HomRow *header, guint ends[2]);

/* 2 for a heading that says "id", 1 for one that often holds ids ("name", "gene"), else 0. */
int hom_headings_rank_as_id(const char *heading);

/* TRUE if some word of `heading` is one that often names a column of nodes: "Plant", "first author". */
gboolean hom_headings_is_common(const char *heading);

/* TRUE if the headings from `first` on are one word with 1, 2, 3 and so on. */
gboolean hom_headings_are_series(const HomRow *header, guint first);

/* TRUE for the heading of the row numbers that pandas and R add. */
gboolean hom_headings_is_row_number(const char *heading);

/* TRUE for Total, Sum and the like. */
gboolean hom_headings_is_summary(const char *heading);
