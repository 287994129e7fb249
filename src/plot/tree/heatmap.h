/* The vectors as the heatmap shows them: rows in the order of the tree, columns chosen and ordered, and sums
 * over batches of rows, so that pooling costs what the pixels cost. Reference-counted and immutable. */
#pragma once

#include "cluster/tree.h"
#include "network/vectors.h"

typedef enum {
    HOM_COLUMNS_BY_TREE, /* by where along the tree each is strongest */
    HOM_COLUMNS_BY_NAME,
    HOM_COLUMNS_BY_SELECTION, /* those most above the other rows' first */
} HomColumnOrder;

#define HOM_COLUMNS_AUTO 0
#define HOM_COLUMNS_ALL G_MAXUINT32

typedef struct {
    HomColumnOrder order;
    guint32 max_columns;       /* of each block; the least telling are folded into one more */
    guint32 nameable;          /* on paper, HOM_COLUMNS_AUTO keeps to so many columns in all; 0 on screen */
    const guint8 *selected;    /* by row, or NULL */
    const HomTerms *terms;     /* may be NULL */
    const char *const *titles; /* for each of the vectors' shown blocks */
    const char *label_name;    /* for the vectors' first labelling; NULL for its own */
} HomHeatmapOptions;

typedef struct {
    char *title;
    char *labels;         /* the name of what the columns are values of */
    guint32 first, count; /* its columns */
} HomHeatmapBlock;

#define HOM_HEATMAP_LEVELS 4

/* Sums over batches of rows, in compressed rows whose columns have no order. */
typedef struct {
    gsize *starts;
    struct HomHeatmapEntry {
        guint32 column;
        float sum;
    } * entries;
} HomHeatmapLevel;

typedef struct {
    guint32 n_rows, n_columns;
    guint n_blocks;
    HomHeatmapBlock *blocks; /* those that are not empty */
    GStrv names;             /* by column */
    guint32 *sources;        /* by column: that of the vectors, or HOM_NONE for the folded ones */
    guint32 *by_interest;    /* the columns, the most telling first */
    double top;              /* the share at which the colours end */
    gboolean capped;         /* a few shares lie above it */
    gboolean has_folded;
    gboolean has_empty;                         /* some row has no neighbours in a block */
    HomHeatmapLevel levels[HOM_HEATMAP_LEVELS]; /* the first has single rows */
} HomHeatmap;

HomHeatmap *hom_heatmap_new(const HomVectors *vectors, const HomTree *tree, const HomHeatmapOptions *options);
HomHeatmap *hom_heatmap_ref(const HomHeatmap *heatmap);
void hom_heatmap_unref(HomHeatmap *heatmap);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomHeatmap, hom_heatmap_unref)

/* Adds the shares of the rows at the positions from `begin` up to `end`: each column's to sums[bins[column]].
 */
void hom_heatmap_add_rows(const HomHeatmap *heatmap, guint32 begin, guint32 end, const guint32 *bins,
                          float *sums);

/* Sets `*position` and `*column` to the largest share among those rows and columns, if any is above 0. */
void hom_heatmap_find_largest(const HomHeatmap *heatmap, guint32 begin, guint32 end, guint32 first_column,
                              guint32 end_column, guint32 *position, guint32 *column);

/* At least `count`, and not twice as many: a number of rows whose multiples are quick to add. */
guint32 hom_heatmap_round_rows(guint32 count);

/* The mean share of those rows in one column; NaN if none of them has a neighbour in its block. */
double hom_heatmap_mean(const HomHeatmap *heatmap, guint32 begin, guint32 end, guint32 column);

const HomHeatmapBlock *hom_heatmap_block_of(const HomHeatmap *heatmap, guint32 column);
