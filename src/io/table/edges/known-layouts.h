/* The layouts in which databases publish their edges, and what each tells beyond its cells. */
#pragma once

#include "network/network.h"
#include "table/headings.h"
#include "table/table.h"

typedef enum {
    HOM_KNOWN_UNDIRECTED = 1 << 0,
    HOM_KNOWN_BOTH_WAYS = 1 << 1,    /* a pair may be listed twice, and is one edge */
    HOM_KNOWN_TWO_KINDS = 1 << 2,    /* the two ends number their nodes apart */
    HOM_KNOWN_PREFIXED_IDS = 1 << 3, /* uniprotkb:P04637 */
    HOM_KNOWN_NO_TRAITS = 1 << 4,    /* its pairs of columns are further ids, which would make bad labels */
    HOM_KNOWN_SYNAPSES = 1 << 5,
} HomKnownFlags;

/* A column is given by its squashed headings, joined by spaces, or by its number from 1. */
typedef struct {
    const char *name; /* NULL for a table of no known source */
    const char *ends[2];
    HomKnownFlags flags;
    HomOrientation orientation;

    /* What must hold beside the ends. Patterns see the cells joined by tabs. */
    const char *column;
    const char *first_line, *first_row;
    gboolean headerless;

    /* Lists end with NULL. */
    const char *const *missing;          /* what stands for no value */
    const char *relation;                /* the column that says what the source does to the target */
    const char *const *mutual_relations; /* those of its values that have no direction */
    const char *negation;                /* the column that may say that the two do not interact */
    const char *const *negated;          /* its values that do */
    const char *score, *score_name;      /* the column with name:number|name:number, and the name to prefer */
    const char *organisms[2];            /* the columns with those of the two ends */
    const char *network;                 /* the column that says which of several networks a row belongs to */
    const char *node_heading;            /* that of the ids, in a table of nodes below the edges */
} HomKnownLayout;

/* As hom_headings_find_ends(), but also for layouts that are known by their rows. */
HomEndsStyle hom_known_layouts_find_ends(const HomTable *table, guint ends[2]);

/* The layout whose headings these are, and its ends; or NULL. */
const HomKnownLayout *hom_known_layouts_match_header(const HomRow *header, guint ends[2]);

/* TRUE if the row is an edge in a layout that is known by its rows, and therefore no header. */
gboolean hom_known_layouts_is_edge(const HomRow *row);

/* What is known of a table that is read by these ends. It is all zero if nothing is. */
HomKnownLayout hom_known_layouts_describe(const HomTable *table, const guint ends[2]);

/* The column that a field of a layout gives; HOM_NONE if the table lacks it, or the field is NULL. */
guint hom_known_layouts_find_column(const HomTable *table, const char *field);

/* The attributes of the edges that give the organisms of their two ends. FALSE if there are none. */
gboolean hom_known_layouts_find_organisms(const HomNetwork *network, const HomAttribute *organisms[2]);
