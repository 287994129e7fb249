#include "cluster/sweep.h"

/* A shelf that was fetched from memory serves this many queries at most. */
#define LARGEST_BATCH 256

/* A tile of more dense columns than this is too large for the cache, and is taken in bands. */
#define MOST_COLUMNS_UNBANDED 512
#define BAND_COLUMNS 256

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

/* During a search the list is a heap, with its last candidate on top. This replaces that one. */
static inline void replace_top(HomCandidate *heap, guint32 length, HomCandidate candidate)
{
    guint32 hole = 0;
    for (guint32 child = 1; child < length; child = 2 * hole + 1) {
        child += child + 1 < length && hom_candidate_precedes(&heap[child], &heap[child + 1]);
        if (!hom_candidate_precedes(&candidate, &heap[child]))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = candidate;
}

static void sort_heap(HomCandidate *heap, guint32 length)
{
    for (guint32 last = length - 1; last > 0; last--) {
        HomCandidate top = heap[0];
        replace_top(heap, last, heap[last]);
        heap[last] = top;
    }
}

static void update_ceiling(HomSeeker *seeker)
{
    seeker->ceiling = (float) (MIN(seeker->query.list[0].cost, NO_CEILING) * (1 + SLACK));
    seeker->allowance = seeker->ceiling * seeker->leeway - seeker->norm;
}

void hom_seeker_consider(HomSeeker *seeker, const HomCatalogue *catalogue, const HomShelf *shelf,
                         const HomStrip *strip)
{
    HomCandidate *heap = seeker->query.list;

    for (guint word = 0; word < G_N_ELEMENTS(strip->hits); word++) {
        for (guint64 hits = strip->hits[word]; hits != 0; hits &= hits - 1) {
            guint32 lane = word * 64 + __builtin_ctzll(hits), slot = strip->first_slot + lane;
            HomCandidate candidate = {MAX(strip->bounds[lane], 0) * (1 - SLACK), shelf->clusters[slot], 0};
            if (!hom_candidate_precedes(&candidate, heap) || candidate.cluster == seeker->query.self)
                continue;

            if (seeker->probe != NULL) {
                const HomCentroid *other = &catalogue->centroids[candidate.cluster];
                candidate.cost = hom_probe_cost(seeker->probe, other);
                candidate.size = other->size;
                if (!hom_candidate_precedes(&candidate, heap))
                    continue;
            }
            replace_top(heap, seeker->length, candidate);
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
    for (guint32 i = 0; i < seeker->length; i++)
        seeker->query.list[i] = HOM_NO_CANDIDATE;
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
    g_autofree guint32 *bands = g_new(guint32, (gsize) count * (n_bands + 1));
    float *sums = g_aligned_alloc0(n_bands > 0 ? count : 1, n_slots * sizeof(float), _Alignof(HomStrip));

    n_terms = 0;
    for (gsize i = 0; i < count; i++) {
        seekers[i] = (HomSeeker){.bands = &bands[i * (n_bands + 1)],
                                 .sums = &sums[n_bands > 0 ? i * n_slots : 0],
                                 .query = queries[i],
                                 .length = length,
                                 .probe = probe};
        start_seeker(&seekers[i], catalogue, &terms[n_terms]);
        find_bands(&seekers[i], n_bands, &bands[i * (n_bands + 1)]);
        n_terms += queries[i].centroid->length;
    }

    HomSweep sweep = {catalogue, seekers, count, n_bands, work};
    HomSweepFunc sweep_shelf = hom_sweep_choose();
    for (guint shelf = 0; shelf < catalogue->shelves->len && hom_work_check(work, NULL); shelf++)
        sweep_shelf(&sweep, catalogue->shelves->pdata[shelf]);
    g_aligned_free(sums);

    for (guint32 i = 0; i < count; i++)
        sort_heap(queries[i].list, length);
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
