/* Clusters as their mean vectors, and the double-precision distances that decide every comparison. */
#pragma once

#include "base/sparse.h"

typedef struct {
    const guint32 *columns;
    const double *values;
    guint32 length; /* of those two */
    guint32 size;   /* its leaves; 0 once it is cleared */
    double norm;    /* squared */
    void *storage;  /* NULL if the entries are borrowed */
} HomCentroid;

/* Borrows the row's entries. */
HomCentroid hom_centroid_of_row(const HomSparse *points, guint32 row, guint32 size);

/* Makes `kept` the centroid of both and clears `absorbed`. Returns the cost of that merge. */
double hom_centroid_absorb(HomCentroid *kept, HomCentroid *absorbed);

void hom_centroid_clear(HomCentroid *centroid);

/* The cost of a merge, which is the square of its height in Ward's tree, is the squared distance divided by
 * the sum of the two leeways. Between single rows it is just the squared distance. */
static inline double hom_centroid_leeway(const HomCentroid *centroid)
{
    return 0.5 / centroid->size;
}

/* One centroid spread over all columns, so that its distance to another takes the time of the other's
 * entries. Each thread needs its own. */
typedef struct {
    const HomCentroid *centroid;
    double *values;
} HomProbe;

/* One probe for each thread, none of them holding a centroid. */
HomProbe *hom_probes_new(guint count, guint32 n_columns);
void hom_probes_free(HomProbe *probes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomProbe, hom_probes_free)

/* Takes up `centroid`, or NULL. A probe must let go of a centroid before that changes. */
void hom_probe_hold(HomProbe *probe, const HomCentroid *centroid);

/* To about 13 digits, and to the last bit the same whichever of the two is held. */
double hom_probe_squared_distance(const HomProbe *probe, const HomCentroid *other);

/* The cost of merging the two, to 11 digits: costs that differ by rounding alone come out equal. */
double hom_probe_cost(const HomProbe *probe, const HomCentroid *other);
