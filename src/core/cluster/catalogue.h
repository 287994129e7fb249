/* Centroids in single precision, laid out so that one query meets many of them at once. Common columns are
 * dense, in tiles that suit vector registers; rare columns are an inverted index. Memory is linear in the
 * entries. */
#pragma once

#include "base/work.h"
#include "cluster/centroid.h"

#define HOM_TILE_SLOTS 128

typedef struct {
    guint32 slot;
    float value;
} HomPosting;

typedef struct {
    guint32 start, length;
} HomPostingList;

/* As many centroids as a query should meet before the next query takes its turn, for the cache's sake. */
typedef struct {
    guint32 n_slots;   /* that have been filled, whether or not they were vacated since */
    guint32 *clusters; /* by slot */
    float *norms;      /* by slot: hom_catalogue_norm(), or infinity if it is vacant */
    float *leeways;    /* by slot */
    float **tiles;     /* each by dense column, then by slot */

    HomPostingList *lists; /* by sparse column */
    HomPosting *postings;
    gsize n_postings, capacity;
} HomShelf;

typedef struct {
    const HomCentroid *centroids; /* borrowed */
    guint32 n_columns;

    guint32 *places; /* by column: its number among the dense ones, or n_dense plus that among the sparse */
    guint32 n_dense, n_sparse;
    guint32 shelf_slots; /* a multiple of HOM_TILE_SLOTS */
    GPtrArray *shelves;
    guint32 *slots; /* by centroid: counted through all shelves */
    guint32 n_slots;
    guint32 *bulks; /* by centroid: hom_catalogue_bulk() when it was added */
    gsize present_bulk, vacant_bulk;
} HomCatalogue;

/* Holds those of the centroids that are not cleared. Later additions may use only the columns of these. */
HomCatalogue *hom_catalogue_new(const HomCentroid *centroids, guint32 count, guint32 n_columns,
                                const HomWork *work, GError **error);
void hom_catalogue_free(HomCatalogue *catalogue);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCatalogue, hom_catalogue_free)

void hom_catalogue_add(HomCatalogue *catalogue, guint32 cluster);

/* The slot is not used again, and still costs a search its time. */
void hom_catalogue_remove(HomCatalogue *catalogue, guint32 cluster);

/* What a centroid costs to keep, to add and to pass in a search, in entries. */
static inline gsize hom_catalogue_bulk(const HomCentroid *centroid)
{
    return centroid->length + (gsize) 16;
}

/* The squared norm, made smaller by so much that norm(x) + norm(y) − 2 x·y, with the product summed in single
 * precision in any order, stays below the true squared distance. */
float hom_catalogue_norm(const HomCentroid *centroid);
