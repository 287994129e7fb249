/* What the words at the top of a column mean, as programs and databases write them. */
#pragma once

#include "table/row.h"

typedef enum {
    HOM_ENDS_UNKNOWN,
    HOM_ENDS_NUMBERED, /* node1 and node2, which could also be ids */
    HOM_ENDS_NAMED,    /* source and target, from and to, and the like */
} HomEndsStyle;

typedef enum {
    HOM_MEANING_NONE,
    HOM_MEANING_FEEDING, /* the prey is the source, wherever it stands */
    HOM_MEANING_SYNAPSES,
} HomEndsMeaning;

typedef enum {
    HOM_PART_SENDS = 1 << 0,
    HOM_PART_RECEIVES = 1 << 1,
    HOM_PART_FEEDING = 1 << 2, /* the prey sends */
} HomPart;

/* The part that a label such as "Presynaptic neuron" or "bodyId_post" gives; 0 for "Source: Smith 1999". */
HomPart hom_headings_find_part(const char *label);

/* The first headings, squashed. Unref them. */
GPtrArray *hom_headings_squash(const HomRow *header);

/* Finds the columns of an edge's source and target in a header. `ends` is set unless they are unknown. */
HomEndsStyle hom_headings_find_ends(const HomRow *header, guint ends[2]);

/* The same by common words alone, for what they say of the edges. */
HomEndsMeaning hom_headings_find_meaning(const HomRow *header, guint ends[2]);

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
