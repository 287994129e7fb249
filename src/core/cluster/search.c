#include "cluster/sweep.h"

#include <math.h>

/* A shelf that was fetched from memory serves this many queries at most. */
#define LARGEST_BATCH 256

/* A tile of more dense columns than this is too large for the cache, and is taken in bands. */
#define MOST_COLUMNS_UNBANDED 512
#define BAND_COLUMNS 256

#define SHELF_STRIDE 16

/* Queries times the bulk that they pass: less than this is not worth a thread. */
#define LEAST_BULK_IN_BATCH 5000000

/* Covers the rounding of leeways, ceilings and bounds. */
#define SLACK 1e-6

/* Above any cost, and far from overflow. */
#define NO_CEILING 1e30

int hom_candidates_compare(const void *a, const void *b)
{
    return hom_candidate_precedes(b, a) - hom_candidate_precedes(a, b);
}

/* A bound above a cluster's number, so that one comparison of integers is hom_candidate_precedes(). */
static inline guint64 pack(float bound, guint32 cluster)
{
    gint32 bits;
    memcpy(&bits, &bound, sizeof bits);
    return (guint64) MAX(bits, 0) << 32 | cluster;
}

static inline HomCandidate unpack(guint64 key)
{
    guint32 bits = key >> 32, cluster = (guint32) key;
    float bound;
    memcpy(&bound, &bits, sizeof bound);
    return cluster != HOM_NONE ? (HomCandidate){bound * (1 - SLACK), cluster, 0} : HOM_NO_CANDIDATE;
}

/* The heap has its largest key on top, and a zero after its end. Going all the way down is faster than a
 * branch that would be mispredicted: once the key is in place, each child is put back where it was. */
static inline void replace_top(guint64 *heap, guint32 length, guint64 key)
{
    gsize hole = 0;
    for (gsize child = 1; child < length; child = 2 * hole + 1) {
        child += heap[child] < heap[child + 1];
        guint64 larger = heap[child];
        heap[hole] = MAX(larger, key);
        key = MIN(larger, key);
        hole = child;
    }
    heap[hole] = key;
}

static void empty_heap(const HomSeeker *seeker)
{
    for (guint32 last = seeker->length; last-- > 0;) {
        guint64 key = seeker->heap[last];
        seeker->query.list[last] = unpack(seeker->heap[0]);
        seeker->heap[last] = 0;
        replace_top(seeker->heap, last, key);
    }
}

static void consider_exactly(const HomSeeker *seeker, const HomCatalogue *catalogue, HomCandidate candidate)
{
    HomCandidate *list = seeker->query.list;
    guint32 place = seeker->length - 1;
    if (!hom_candidate_precedes(&candidate, &list[place]))
        return;

    const HomCentroid *other = &catalogue->centroids[candidate.cluster];
    candidate = (HomCandidate){hom_probe_cost(seeker->probe, other), candidate.cluster, other->size};
    if (hom_candidate_precedes(&candidate, &list[place]))
        hom_candidates_insert(list, place, candidate);
}

static void update_ceiling(HomSeeker *seeker)
{
    HomCandidate last =
        seeker->probe != NULL ? seeker->query.list[seeker->length - 1] : unpack(seeker->heap[0]);
    seeker->ceiling = (float) (MIN(last.cost, NO_CEILING) * (1 + 2 * SLACK));
    /* Generous, so that whatever belongs on the list is a hit, however recently the ceiling came down. */
    seeker->allowance = seeker->ceiling * seeker->leeway - seeker->norm + fabsf(seeker->norm) * (float) SLACK;
}

void hom_seeker_consider(HomSeeker *seeker, const HomCatalogue *catalogue, const HomShelf *shelf,
                         const HomStrip *strip)
{
    for (guint word = 0; word < G_N_ELEMENTS(strip->hits); word++) {
        for (guint64 hits = strip->hits[word]; hits != 0; hits &= hits - 1) {
            guint32 lane = word * 64 + __builtin_ctzll(hits),
                    cluster = shelf->clusters[strip->first_slot + lane];
            guint64 key = pack(strip->bounds[lane], cluster);
            if (cluster == seeker->query.self)
                continue;
            if (seeker->probe != NULL)
                consider_exactly(seeker, catalogue, unpack(key));
            else if (key < seeker->heap[0])
                replace_top(seeker->heap, seeker->length, key);
        }
    }
    update_ceiling(seeker);
}

/* `terms` has room for the query's entries: the dense ones fill it from the front, the sparse from the back.
 */
static void start_seeker(HomSeeker *seeker, const HomCatalogue *catalogue, HomTerm *terms)
{
    const HomCentroid *centroid = seeker->query.centroid;

    for (guint32 i = 0; i < centroid->length; i++) {
        guint32 place = catalogue->places[centroid->columns[i]];
        float factor = -2 * (float) centroid->values[i];
        if (place < catalogue->n_dense)
            terms[seeker->n_dense++] = (HomTerm){place, factor};
        else if (place != HOM_NONE)
            terms[centroid->length - ++seeker->n_sparse] = (HomTerm){place - catalogue->n_dense, factor};
    }
    seeker->dense = terms;
    seeker->sparse = &terms[centroid->length - seeker->n_sparse];
    seeker->norm = hom_catalogue_norm(centroid);
    seeker->leeway = (float) hom_centroid_leeway(centroid);
    for (guint32 i = 0; i < seeker->length; i++) {
        seeker->query.list[i] = HOM_NO_CANDIDATE;
        seeker->heap[i] = G_MAXUINT64;
    }
    update_ceiling(seeker);
}

static void find_bands(const HomSeeker *seeker, guint32 n_bands, guint32 *bands)
{
    for (guint32 band = 0, term = 0; band <= n_bands; band++) {
        while (term < seeker->n_dense && seeker->dense[term].place < band * BAND_COLUMNS)
            term++;
        bands[band] = term;
    }
}

/* Rows are often in some order of likeness. Taking the shelves in that order, a seeker would find each better
 * than the last; so it takes every so many first, and then those between. */
static void sweep_shelves(const HomSweep *sweep)
{
    HomSweepFunc sweep_shelf = hom_sweep_choose();
    const GPtrArray *shelves = sweep->catalogue->shelves;

    for (guint first = 0; first < SHELF_STRIDE; first++)
        for (guint i = first; i < shelves->len && hom_work_check(sweep->work, NULL); i += SHELF_STRIDE)
            sweep_shelf(sweep, shelves->pdata[i]);
}

static void search(const HomCatalogue *catalogue, const HomQuery *queries, guint32 count, guint32 length,
                   const HomProbe *probe, const HomWork *work)
{
    guint32 n_bands = catalogue->n_dense > MOST_COLUMNS_UNBANDED ? catalogue->n_dense / BAND_COLUMNS + 1 : 0;
    gsize n_terms = 0, n_slots = MIN(catalogue->shelf_slots,
                                     catalogue->n_slots / HOM_TILE_SLOTS * HOM_TILE_SLOTS + HOM_TILE_SLOTS);
    for (guint32 i = 0; i < count; i++)
        n_terms += queries[i].centroid->length;

    g_autofree HomSeeker *seekers = g_new(HomSeeker, count);
    g_autofree HomTerm *terms = g_new(HomTerm, n_terms + 1);
    g_autofree guint64 *heaps = g_new0(guint64, (gsize) count * (length + 1));
    g_autofree guint32 *bands = g_new(guint32, (gsize) count * (n_bands + 1));
    float *sums = g_aligned_alloc0(n_bands > 0 ? count : 1, n_slots * sizeof(float), _Alignof(HomStrip));

    n_terms = 0;
    for (gsize i = 0; i < count; i++) {
        seekers[i] = (HomSeeker){.bands = &bands[i * (n_bands + 1)],
                                 .sums = &sums[n_bands > 0 ? i * n_slots : 0],
                                 .query = queries[i],
                                 .length = length,
                                 .heap = &heaps[i * (length + 1)],
                                 .probe = probe};
        start_seeker(&seekers[i], catalogue, &terms[n_terms]);
        find_bands(&seekers[i], n_bands, &bands[i * (n_bands + 1)]);
        n_terms += queries[i].centroid->length;
    }

    sweep_shelves(&(HomSweep){catalogue, seekers, count, n_bands, work});
    g_aligned_free(sums);

    for (guint32 i = 0; probe == NULL && i < count; i++)
        empty_heap(&seekers[i]);
}

guint32 hom_search_batch_size(const HomCatalogue *catalogue, guint32 count, const HomWork *work)
{
    guint32 threads = hom_work_threads(work);
    guint32 turns = count / (threads * LARGEST_BATCH) + 1;
    guint32 even_share = count / (threads * turns) + 1;
    return MAX(even_share, LEAST_BULK_IN_BATCH / (catalogue->present_bulk + 1));
}

void hom_search_bounds(const HomCatalogue *catalogue, const HomQuery *queries, guint32 count, guint32 length,
                       const HomWork *work)
{
    search(catalogue, queries, count, length, NULL, work);
}

void hom_search_exactly(const HomCatalogue *catalogue, const HomQuery *query, guint32 length, HomProbe *probe,
                        const HomWork *work)
{
    hom_probe_hold(probe, query->centroid);
    search(catalogue, query, 1, length, probe, work);
}
