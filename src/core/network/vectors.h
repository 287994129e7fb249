/* Each row's vector: a list of blocks, such as the share of every label among its in-neighbours. Only this
 * folder knows how columns are numbered. Reference-counted and immutable. */
#pragma once

#include "base/work.h"
#include "network/labelling.h"
#include "network/rows.h"

typedef enum {
    HOM_DIRECTION_BOTH,
    HOM_DIRECTION_OUT,
    HOM_DIRECTION_IN,
    HOM_DIRECTION_UNDIRECTED,
} HomDirection;

typedef enum {
    HOM_METRIC_EUCLIDEAN,
    HOM_METRIC_HELLINGER,
    HOM_METRIC_COSINE,
} HomMetric;

typedef enum {
    HOM_HALF_OUT,
    HOM_HALF_IN,
    HOM_HALF_UNDIRECTED,
} HomHalf;

/* How a neighbour's value of the --relative attribute compares with the node's own. */
typedef enum {
    HOM_RELATION_PLAIN, /* not asked, or either has no value */
    HOM_RELATION_SAME,
    HOM_RELATION_OTHER,
} HomRelation;

typedef struct {
    HomDirection direction;
    HomMetric metric;
    gboolean balance;
    const HomAttribute *relative; /* may be NULL; the vectors keep a reference */
} HomVectorOptions;

typedef enum {
    HOM_BLOCK_SHARES, /* of each label among the neighbours; they sum to 1, or are all 0 */
    HOM_BLOCK_NUMBER, /* one column, which no metric changes */
} HomBlockKind;

typedef struct {
    HomBlockKind kind;
    HomHalf half;
    const HomAdjacency *adjacency;
    const HomLabelling *labelling;                                   /* for shares */
    double *(*measure)(const HomSparse *links, const HomRows *rows); /* for a number: a new array, by row */

    /* Either may be NULL where the half says enough, but a number needs a tag. */
    const char *title; /* a plural for sentences, such as "electrical partners" */
    const char *tag;   /* begins its columns' names in tables */

    guint32 first, count; /* its columns, which the vectors set */
} HomBlock;

static inline const HomSparse *hom_block_links(const HomBlock *block)
{
    return block->half == HOM_HALF_IN ? block->adjacency->in : block->adjacency->out;
}

static inline gboolean hom_block_has_column(const HomBlock *block, guint32 column)
{
    return column >= block->first && column < block->first + block->count;
}

typedef struct {
    const HomBlock *block;
    guint32 label; /* of the block's labelling */
    HomRelation relation;
} HomColumn;

typedef struct {
    HomRows *rows;           /* those asked for, less the ones that have no share at all */
    HomAdjacency *adjacency; /* all edges, whichever blocks count them */
    HomLabelling *labelling; /* the first block's: the labels that are predicted and enriched */
    HomVectorOptions options;

    HomBlock *blocks;       /* in the order of the columns */
    const HomBlock **shown; /* the blocks of shares, as pictures and sentences order them: in before out */
    guint n_blocks, n_shown;
    GPtrArray *adjacencies, *labellings; /* what the blocks count, each once */

    HomSparse *shares;      /* rows × columns, with nothing in the columns of numbers */
    HomSparse *points;      /* the shares as the metric sees them, and the numbers: distances are Euclidean */
    guint32 *column_counts; /* by column: the rows in which it is not zero */
    double *labelled_share; /* by row: the part of its edges' weight that leads to labelled neighbours */

    /* A row is adrift if none of its nodes has a value of `options.relative`, though another row's has. Its
     * shares are all in the plain columns, so its distance to the others says nothing. */
    guint8 *is_adrift; /* by row */
    guint32 n_adrift;
} HomVectors;

/* The first block is of shares. Rows with no share are left out, with a note. If none remains, the error says
 * why. The vectors copy the blocks, and keep a reference to what they count. */
HomVectors *hom_vectors_new_from_blocks(const HomRows *rows, const HomAdjacency *adjacency,
                                        const HomBlock *blocks, guint n_blocks,
                                        const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                                        GError **error);

/* With a block for each half that `options->direction` asks for, out before in. */
HomVectors *hom_vectors_new(const HomRows *rows, const HomAdjacency *adjacency, const HomLabelling *labelling,
                            const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                            GError **error);

/* The `points` of the same rows and columns on other edges or labels, as each null run needs. The two lists
 * stand in for the vectors' own, place by place. Rows that come out zero stay. Only cancelling fails it. */
HomSparse *hom_vectors_rebuild_points(const HomVectors *vectors, const GPtrArray *adjacencies,
                                      const GPtrArray *labellings, const HomWork *work, GError **error);

HomVectors *hom_vectors_ref(const HomVectors *vectors);
void hom_vectors_unref(HomVectors *vectors);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomVectors, hom_vectors_unref)

/* The rows that are not adrift, ascending: a GArray of guint32. */
GArray *hom_vectors_list_comparable(const HomVectors *vectors);

/* Adds a row's shares and numbers to the sums of their columns. */
void hom_vectors_add_row(const HomVectors *vectors, guint32 row, double *sums);

HomColumn hom_vectors_column(const HomVectors *vectors, guint32 column);

/* A column's name within its block, such as "Fish" or "Fish (same)", by the names in `terms` if those are
 * given. Free it with g_free(). */
char *hom_vectors_column_name(const HomVectors *vectors, guint32 column, const HomTerms *terms);

/* Its name in tables, such as "Fish_in". Free it with g_free(). */
char *hom_vectors_column_header(const HomVectors *vectors, guint32 column);

typedef struct {
    guint32 node;
    double weight; /* of the edges to it */
    double share;  /* its part of the rows' mean block */
} HomNeighbour;

/* The neighbours behind some rows' mean in a column of shares, largest part first: a GArray of HomNeighbour.
 */
GArray *hom_vectors_neighbours(const HomVectors *vectors, const guint32 *rows, guint32 n_rows,
                               guint32 column);
