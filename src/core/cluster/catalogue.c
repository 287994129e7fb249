#include "cluster/catalogue.h"

#include "base/parallel.h"

#include <float.h>
#include <math.h>

#define CACHE_LINE 64

/* A column is dense if one centroid in this many has it: a posting costs about as much as that many lanes. */
#define DENSE_ONE_IN 32

/* With an inverted index, a shelf's running sums, norms and leeways fill the fastest cache. */
#define INDEXED_SHELF_SLOTS 4096

#define SHORTEST_POSTING_LIST 4

float hom_catalogue_norm(const HomCentroid *centroid)
{
    /* Let u = FLT_EPSILON / 2 and N = |x|² + |y|². No partial sum exceeds 2N, so each of the m columns that x
     * and y share adds an error of at most 2uN, and the conversions, products and final comparison less than
     * 16uN together (Higham, Accuracy and Stability of Numerical Algorithms, §3.1). Neither centroid is
     * shorter than m, so each pays twice its part of that. The constant covers products that underflow. */
    const double underflow = 1e-30;
    return (float) (centroid->norm * (1 - 2.0 * FLT_EPSILON * (centroid->length + 8.0)) - underflow);
}

static HomShelf *shelf_new(const HomCatalogue *catalogue)
{
    guint32 room = catalogue->shelf_slots;
    HomShelf *shelf = g_new0(HomShelf, 1);

    shelf->clusters = hom_indices_new_none(room);
    shelf->norms = g_aligned_alloc(room, sizeof(float), CACHE_LINE);
    shelf->leeways = g_aligned_alloc0(room, sizeof(float), CACHE_LINE);
    shelf->tiles = g_new0(float *, room / HOM_TILE_SLOTS + 1);
    shelf->lists = g_new0(HomPostingList, catalogue->n_sparse + 1);
    for (guint32 slot = 0; slot < room; slot++)
        shelf->norms[slot] = INFINITY;
    return shelf;
}

static void shelf_free(gpointer data)
{
    HomShelf *shelf = data;
    for (float **tile = shelf->tiles; *tile != NULL; tile++)
        g_aligned_free(*tile);
    g_free(shelf->clusters);
    g_aligned_free(shelf->norms);
    g_aligned_free(shelf->leeways);
    g_free(shelf->tiles);
    g_free(shelf->lists);
    g_free(shelf->postings);
    g_free(shelf);
}

/* A list has room up to the next power of two, and then moves to the end of the postings. */
static inline void post(HomShelf *shelf, HomPostingList *list, HomPosting posting)
{
    guint32 length = list->length;

    if (length == 0 || (length >= SHORTEST_POSTING_LIST && (length & (length - 1)) == 0)) {
        gsize start = shelf->n_postings;
        shelf->n_postings += MAX(2 * length, SHORTEST_POSTING_LIST);
        if (shelf->n_postings > shelf->capacity) {
            shelf->capacity = 2 * shelf->n_postings;
            shelf->postings = g_renew(HomPosting, shelf->postings, shelf->capacity);
        }
        memcpy(&shelf->postings[start], &shelf->postings[list->start], length * sizeof posting);
        list->start = start;
    }
    shelf->postings[list->start + list->length++] = posting;
}

static void shelve(const HomCatalogue *catalogue, HomShelf *shelf, guint32 cluster)
{
    const HomCentroid *centroid = &catalogue->centroids[cluster];
    guint32 slot = shelf->n_slots++, n_dense = catalogue->n_dense;
    float **tile = &shelf->tiles[slot / HOM_TILE_SLOTS];

    if (*tile == NULL)
        *tile = g_aligned_alloc0(MAX(n_dense, 1), HOM_TILE_SLOTS * sizeof(float), CACHE_LINE);
    shelf->clusters[slot] = cluster;
    shelf->norms[slot] = hom_catalogue_norm(centroid);
    shelf->leeways[slot] = (float) hom_centroid_leeway(centroid);
    for (guint32 i = 0; i < centroid->length; i++) {
        guint32 place = catalogue->places[centroid->columns[i]];
        float value = (float) centroid->values[i];
        if (place < n_dense)
            (*tile)[(gsize) place * HOM_TILE_SLOTS + slot % HOM_TILE_SLOTS] = value;
        else
            post(shelf, &shelf->lists[place - n_dense], (HomPosting){slot, value});
    }
}

static void choose_layout(HomCatalogue *catalogue, const guint32 *present)
{
    g_autofree guint32 *counts = g_new0(guint32, (gsize) catalogue->n_columns + 1);
    gsize n_entries = 1;

    for (guint32 i = 0; i < catalogue->n_present; i++) {
        const HomCentroid *centroid = &catalogue->centroids[present[i]];
        for (guint32 entry = 0; entry < centroid->length; entry++)
            counts[centroid->columns[entry]]++;
        n_entries += centroid->length;
    }

    guint32 common = MAX(catalogue->n_present, HOM_TILE_SLOTS) / DENSE_ONE_IN;
    for (guint32 column = 0; column < catalogue->n_columns; column++)
        if (counts[column] >= common)
            catalogue->places[column] = catalogue->n_dense++;
    for (guint32 column = 0; column < catalogue->n_columns; column++)
        if (counts[column] > 0 && counts[column] < common)
            catalogue->places[column] = catalogue->n_dense + catalogue->n_sparse++;

    /* Each shelf has a list for every sparse column: where those are very many, so must its entries be. */
    gsize slots = MAX(INDEXED_SHELF_SLOTS, (gsize) catalogue->n_sparse * catalogue->n_present / n_entries);
    catalogue->shelf_slots = HOM_TILE_SLOTS * (catalogue->n_sparse > 0 ? slots / HOM_TILE_SLOTS : 1);
}

typedef struct {
    HomCatalogue *catalogue;
    const guint32 *present;
    const HomWork *work;
} Filling;

static void fill_shelves(gsize begin, gsize end, guint thread, gpointer data)
{
    const Filling *filling = data;
    HomCatalogue *catalogue = filling->catalogue;

    for (gsize slot = begin; slot < end; slot++) {
        if (slot % HOM_TILE_SLOTS == 0 && !hom_work_check(filling->work, NULL))
            return;
        shelve(catalogue, catalogue->shelves->pdata[slot / catalogue->shelf_slots], filling->present[slot]);
        catalogue->slots[filling->present[slot]] = slot;
    }
}

HomCatalogue *hom_catalogue_new(const HomCentroid *centroids, guint32 count, guint32 n_columns,
                                const HomWork *work, GError **error)
{
    g_autoptr(HomCatalogue) catalogue = g_new0(HomCatalogue, 1);
    catalogue->centroids = centroids;
    catalogue->n_centroids = count;
    catalogue->n_columns = n_columns;
    catalogue->places = hom_indices_new_none(n_columns);
    catalogue->shelves = g_ptr_array_new_with_free_func(shelf_free);
    catalogue->slots = hom_indices_new_none(count);

    g_autofree guint32 *present = hom_indices_new_none(count);
    for (guint32 cluster = 0; cluster < count; cluster++)
        if (centroids[cluster].size > 0)
            present[catalogue->n_present++] = cluster;
    choose_layout(catalogue, present);

    for (gsize slot = 0; slot < catalogue->n_present; slot += catalogue->shelf_slots)
        g_ptr_array_add(catalogue->shelves, shelf_new(catalogue));
    if (!hom_parallel_for(work, NULL, catalogue->n_present, MAX(catalogue->shelf_slots, INDEXED_SHELF_SLOTS),
                          fill_shelves, &(Filling){catalogue, present, work}, error))
        return NULL;
    return g_steal_pointer(&catalogue);
}

void hom_catalogue_free(HomCatalogue *catalogue)
{
    g_free(catalogue->places);
    g_ptr_array_unref(catalogue->shelves);
    g_free(catalogue->slots);
    g_free(catalogue);
}

void hom_catalogue_add(HomCatalogue *catalogue, guint32 cluster)
{
    guint32 slot = catalogue->n_present++ + catalogue->n_vacated;

    if (slot % catalogue->shelf_slots == 0)
        g_ptr_array_add(catalogue->shelves, shelf_new(catalogue));
    shelve(catalogue, catalogue->shelves->pdata[slot / catalogue->shelf_slots], cluster);
    catalogue->slots[cluster] = slot;
}

void hom_catalogue_remove(HomCatalogue *catalogue, guint32 cluster)
{
    guint32 slot = catalogue->slots[cluster];
    HomShelf *shelf = catalogue->shelves->pdata[slot / catalogue->shelf_slots];

    shelf->norms[slot % catalogue->shelf_slots] = INFINITY;
    catalogue->n_present--;
    catalogue->n_vacated++;
}
