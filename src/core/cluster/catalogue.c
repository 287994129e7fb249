#include "cluster/catalogue.h"

#include "base/parallel.h"

#include <float.h>
#include <math.h>

#define CACHE_LINE 64

/* A column is dense if one centroid in this many has it: a posting costs about as much as that many lanes. */
#define DENSE_ONE_IN 20

/* With an inverted index, a shelf's running sums, norms and leeways fill the fastest cache. */
#define INDEXED_SHELF_SLOTS 4096

#define SHORTEST_POSTING_LIST 4

float hom_catalogue_norm(const HomCentroid *centroid)
{
    /* Let u = FLT_EPSILON / 2 and N = |x|² + |y|². The terms of 2 x·y come to at most N in magnitude, so if m
     * of them are not zero, their sum errs by less than (mu + 2m²u²) N (Higham, Accuracy and Stability of
     * Numerical Algorithms, §3.1). Conversions, products and the final comparison add less than 16uN. Neither
     * centroid is shorter than m, so each can pay its own part. The constant covers products that underflow.
     */
    const double underflow = 1e-30;
    double error = (centroid->length + 16.0) * FLT_EPSILON / 2;
    return (float) (centroid->norm * (1 - error - 2 * error * error) - underflow);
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
    shelf->postings = g_new(HomPosting, 1);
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

/* A full shelf needs no room to grow, and is searched faster with its lists side by side. */
static void pack_postings(HomShelf *shelf, guint32 n_lists)
{
    g_autofree HomPosting *loose = shelf->postings;
    gsize count = 0;

    for (guint32 i = 0; i < n_lists; i++)
        count += shelf->lists[i].length;
    shelf->postings = g_new(HomPosting, count + 1);
    shelf->n_postings = 0;
    for (HomPostingList *list = shelf->lists; list < &shelf->lists[n_lists]; list++) {
        memcpy(&shelf->postings[shelf->n_postings], &loose[list->start], list->length * sizeof *loose);
        list->start = shelf->n_postings;
        shelf->n_postings += list->length;
    }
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
    if (shelf->n_slots == catalogue->shelf_slots)
        pack_postings(shelf, catalogue->n_sparse);
}

static guint32 take_slot(HomCatalogue *catalogue, guint32 cluster)
{
    catalogue->bulks[cluster] = hom_catalogue_bulk(&catalogue->centroids[cluster]);
    catalogue->present_bulk += catalogue->bulks[cluster];
    catalogue->slots[cluster] = catalogue->n_slots;
    return catalogue->n_slots++;
}

static void choose_layout(HomCatalogue *catalogue, const guint32 *present)
{
    g_autofree guint32 *counts = g_new0(guint32, (gsize) catalogue->n_columns + 1);
    gsize n_entries = 1;

    for (guint32 i = 0; i < catalogue->n_slots; i++) {
        const HomCentroid *centroid = &catalogue->centroids[present[i]];
        for (guint32 entry = 0; entry < centroid->length; entry++)
            counts[centroid->columns[entry]]++;
        n_entries += centroid->length;
    }

    guint32 common = MAX(catalogue->n_slots, HOM_TILE_SLOTS) / DENSE_ONE_IN;
    for (guint32 column = 0; column < catalogue->n_columns; column++)
        if (counts[column] >= common)
            catalogue->places[column] = catalogue->n_dense++;
    for (guint32 column = 0; column < catalogue->n_columns; column++)
        if (counts[column] > 0 && counts[column] < common)
            catalogue->places[column] = catalogue->n_dense + catalogue->n_sparse++;

    /* Each shelf has a list for every sparse column: where those are very many, so must its entries be. */
    gsize slots = MAX(INDEXED_SHELF_SLOTS, (gsize) catalogue->n_sparse * catalogue->n_slots / n_entries);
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
    }
}

HomCatalogue *hom_catalogue_new(const HomCentroid *centroids, guint32 count, guint32 n_columns,
                                const HomWork *work, GError **error)
{
    g_autoptr(HomCatalogue) catalogue = g_new0(HomCatalogue, 1);
    catalogue->centroids = centroids;
    catalogue->n_columns = n_columns;
    catalogue->places = hom_indices_new_none(n_columns);
    catalogue->shelves = g_ptr_array_new_with_free_func(shelf_free);
    catalogue->slots = g_new(guint32, count + 1);
    catalogue->bulks = g_new(guint32, count + 1);

    g_autofree guint32 *present = hom_indices_new_none(count);
    for (guint32 cluster = 0; cluster < count; cluster++)
        if (centroids[cluster].size > 0)
            present[take_slot(catalogue, cluster)] = cluster;
    choose_layout(catalogue, present);

    for (gsize slot = 0; slot < catalogue->n_slots; slot += catalogue->shelf_slots)
        g_ptr_array_add(catalogue->shelves, shelf_new(catalogue));
    if (!hom_parallel_for(work, NULL, catalogue->n_slots, MAX(catalogue->shelf_slots, INDEXED_SHELF_SLOTS),
                          fill_shelves, &(Filling){catalogue, present, work}, error))
        return NULL;
    return g_steal_pointer(&catalogue);
}

void hom_catalogue_free(HomCatalogue *catalogue)
{
    g_free(catalogue->places);
    g_ptr_array_unref(catalogue->shelves);
    g_free(catalogue->slots);
    g_free(catalogue->bulks);
    g_free(catalogue);
}

void hom_catalogue_add(HomCatalogue *catalogue, guint32 cluster)
{
    guint32 slot = take_slot(catalogue, cluster);

    if (slot % catalogue->shelf_slots == 0)
        g_ptr_array_add(catalogue->shelves, shelf_new(catalogue));
    shelve(catalogue, catalogue->shelves->pdata[slot / catalogue->shelf_slots], cluster);
}

void hom_catalogue_remove(HomCatalogue *catalogue, guint32 cluster)
{
    guint32 slot = catalogue->slots[cluster];
    HomShelf *shelf = catalogue->shelves->pdata[slot / catalogue->shelf_slots];

    shelf->norms[slot % catalogue->shelf_slots] = INFINITY;
    catalogue->present_bulk -= catalogue->bulks[cluster];
    catalogue->vacant_bulk += catalogue->bulks[cluster];
}
