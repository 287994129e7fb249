#include "cluster/centroid.h"

/* A squared distance below this share of the two norms has lost too many digits to their subtraction. */
#define CANCELLATION_LIMIT (1.0 / 256)

/* Of the 52 bits of a cost's fraction, these are rounded away. */
#define NOISY_BITS 16

/* A binary search takes about as long as passing this many entries. */
#define LOOK_UP_COST 32

/* Walks two centroids together, column by column. */
typedef struct {
    const HomCentroid *a, *b;
    guint32 next_a, next_b;
    guint32 column;
    double value_a, value_b;
} Zip;

static inline gboolean zip_advance(Zip *zip)
{
    guint32 column_a = zip->next_a < zip->a->length ? zip->a->columns[zip->next_a] : HOM_NONE;
    guint32 column_b = zip->next_b < zip->b->length ? zip->b->columns[zip->next_b] : HOM_NONE;

    zip->column = MIN(column_a, column_b);
    if (zip->column == HOM_NONE)
        return FALSE;
    zip->value_a = column_a == zip->column ? zip->a->values[zip->next_a++] : 0;
    zip->value_b = column_b == zip->column ? zip->b->values[zip->next_b++] : 0;
    return TRUE;
}

HomCentroid hom_centroid_of_row(const HomSparse *points, guint32 row, guint32 size)
{
    gsize start = points->starts[row];
    HomCentroid centroid = {&points->columns[start], &points->values[start],
                            hom_sparse_row_length(points, row), size};

    for (guint32 i = 0; i < centroid.length; i++)
        centroid.norm += centroid.values[i] * centroid.values[i];
    return centroid;
}

double hom_centroid_absorb(HomCentroid *kept, HomCentroid *absorbed)
{
    gsize room = (gsize) kept->length + absorbed->length;
    double *values = g_malloc((room + 1) * (sizeof(double) + sizeof(guint32)));
    guint32 *columns = (guint32 *) &values[room];
    HomCentroid both = {columns, values, 0, kept->size + absorbed->size, 0, values};
    double kept_share = (double) kept->size / both.size, absorbed_share = (double) absorbed->size / both.size;
    double squared_distance = 0;

    for (Zip zip = {kept, absorbed}; zip_advance(&zip); both.length++) {
        double value = kept_share * zip.value_a + absorbed_share * zip.value_b;
        columns[both.length] = zip.column;
        values[both.length] = value;
        both.norm += value * value;
        squared_distance += (zip.value_a - zip.value_b) * (zip.value_a - zip.value_b);
    }
    double cost = squared_distance / (hom_centroid_leeway(kept) + hom_centroid_leeway(absorbed));
    hom_centroid_clear(kept);
    hom_centroid_clear(absorbed);
    *kept = both;
    return cost;
}

void hom_centroid_clear(HomCentroid *centroid)
{
    g_free(centroid->storage);
    *centroid = (HomCentroid){0};
}

HomProbe *hom_probes_new(guint count, guint32 n_columns)
{
    HomProbe *probes = g_new0(HomProbe, count + 1);
    for (guint i = 0; i < count; i++)
        probes[i].values = g_new0(double, (gsize) n_columns + 1);
    return probes;
}

void hom_probes_free(HomProbe *probes)
{
    for (HomProbe *probe = probes; probe->values != NULL; probe++)
        g_free(probe->values);
    g_free(probes);
}

void hom_probe_hold(HomProbe *probe, const HomCentroid *centroid)
{
    const HomCentroid *previous = probe->centroid;
    if (centroid == previous)
        return;

    for (guint32 i = 0; previous != NULL && i < previous->length; i++)
        probe->values[previous->columns[i]] = 0;
    for (guint32 i = 0; centroid != NULL && i < centroid->length; i++)
        probe->values[centroid->columns[i]] = centroid->values[i];
    probe->centroid = centroid;
}

/* Either way the same products are added in the same order. */
static double dot_product(const HomProbe *probe, const HomCentroid *other)
{
    const HomCentroid *held = probe->centroid;
    double product = 0;

    if (other->length / LOOK_UP_COST <= held->length) {
        for (guint32 i = 0; i < other->length; i++)
            product += probe->values[other->columns[i]] * other->values[i];
        return product;
    }
    for (guint32 i = 0; i < held->length; i++) {
        const guint32 *found = other->columns;
        for (guint32 span = other->length; span > 1; span -= span / 2)
            found += found[span / 2] <= held->columns[i] ? span / 2 : 0;
        if (*found == held->columns[i])
            product += held->values[i] * other->values[found - other->columns];
    }
    return product;
}

double hom_probe_squared_distance(const HomProbe *probe, const HomCentroid *other)
{
    double product = dot_product(probe, other), norms = probe->centroid->norm + other->norm;
    if (norms - 2 * product > norms * CANCELLATION_LIMIT)
        return norms - 2 * product;

    double sum = 0;
    for (Zip zip = {probe->centroid, other}; zip_advance(&zip);)
        sum += (zip.value_a - zip.value_b) * (zip.value_a - zip.value_b);
    return sum;
}

double hom_probe_cost(const HomProbe *probe, const HomCentroid *other)
{
    double cost = hom_probe_squared_distance(probe, other) /
                  (hom_centroid_leeway(probe->centroid) + hom_centroid_leeway(other));
    guint64 bits;

    memcpy(&bits, &cost, sizeof bits);
    bits = (bits + (1U << (NOISY_BITS - 1))) >> NOISY_BITS << NOISY_BITS;
    memcpy(&cost, &bits, sizeof bits);
    return cost;
}
