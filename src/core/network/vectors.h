/* Each row's profile: the share of every label among its neighbours. Reference-counted and immutable. */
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

typedef struct {
    HomHalf half;
    guint32 label;
    HomRelation relation;
} HomColumn;

typedef struct {
    HomRows *rows; /* those asked for, less the ones whose whole vector is zero */
    HomAdjacency *adjacency;
    HomLabelling *labelling;
    HomVectorOptions options;

    /* Column = (index of the half × labels + label) × n_relations + relation. Out comes before in. */
    guint n_halves, n_relations;
    HomHalf halves[2];
    guint32 half_width;

    HomSparse *shares;      /* rows × columns; each half of a row sums to 1, or is empty */
    HomSparse *points;      /* the shares as the metric sees them: all distances are Euclidean on these */
    guint32 *column_counts; /* by column: the rows in which it is not zero */
    double *labelled_share; /* by row: the part of its edges' weight that leads to labelled neighbours */

    /* A row is adrift if none of its nodes has a value of `options.relative`, though another row's has. Its
     * shares are all in the plain columns, so its distance to the others says nothing. */
    guint8 *is_adrift; /* by row */
    guint32 n_adrift;
} HomVectors;

/* Rows whose whole vector is zero are left out, with a note. If none remains, the error says why. */
HomVectors *hom_vectors_new(const HomRows *rows, const HomAdjacency *adjacency, const HomLabelling *labelling,
                            const HomVectorOptions *options, HomNotes *notes, const HomWork *work,
                            GError **error);

/* The `points` of the same rows and columns on other edges or labels, as each null run needs. Rows that come
 * out zero stay. It fails only when cancelled. */
HomSparse *hom_vectors_rebuild_points(const HomVectors *vectors, const HomAdjacency *adjacency,
                                      const HomLabelling *labelling, const HomWork *work, GError **error);

HomVectors *hom_vectors_ref(const HomVectors *vectors);
void hom_vectors_unref(HomVectors *vectors);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomVectors, hom_vectors_unref)

/* The rows that are not adrift, ascending: a GArray of guint32. */
GArray *hom_vectors_list_comparable(const HomVectors *vectors);

HomColumn hom_vectors_column(const HomVectors *vectors, guint32 column);

/* A column's name within its half, such as "Fish" or "Fish (same)", by the names in `terms` if those are
 * given. Free it with g_free(). */
char *hom_vectors_column_name(const HomVectors *vectors, guint32 column, const HomTerms *terms);

/* Its name in tables, such as "Fish_in". Free it with g_free(). */
char *hom_vectors_column_header(const HomVectors *vectors, guint32 column);

typedef struct {
    guint32 node;
    double weight; /* of the edges to it */
    double share;  /* its part of the rows' mean half */
} HomNeighbour;

/* The neighbours behind some rows' mean in one column, largest part first: a GArray of HomNeighbour. */
GArray *hom_vectors_neighbours(const HomVectors *vectors, const guint32 *rows, guint32 n_rows,
                               guint32 column);
