#include "tree/heatmap-columns.h"

#include <math.h>

typedef struct HomHeatmapEntry Entry;

/* The rows in a batch of each level. */
static const guint32 batch_sizes[HOM_HEATMAP_LEVELS] = {1, 8, 32, 128};

/* The colours end below a few outlying shares, at most this part of them, which would leave all others dark.
 */
#define OUTLYING 0.005

/* Builds a level one row at a time, summing what falls into the same column. */
typedef struct {
    GArray *entries;
    gsize *starts;
    guint32 n_rows;
    gsize *places; /* by column: its entry plus one, if that is beyond the row's start */
} Builder;

static Builder builder_new(guint32 n_rows, guint32 n_columns)
{
    return (Builder){g_array_new(FALSE, FALSE, sizeof(Entry)), g_new0(gsize, n_rows + 1), 0,
                     g_new0(gsize, n_columns)};
}

static inline void builder_add(Builder *builder, guint32 column, float share)
{
    if (builder->places[column] > builder->starts[builder->n_rows]) {
        g_array_index(builder->entries, Entry, builder->places[column] - 1).sum += share;
    } else {
        g_array_append_vals(builder->entries, &(Entry){column, share}, 1);
        builder->places[column] = builder->entries->len;
    }
}

static void builder_end_row(Builder *builder)
{
    builder->starts[++builder->n_rows] = builder->entries->len;
}

static HomHeatmapLevel builder_finish(Builder *builder)
{
    g_free(builder->places);
    return (HomHeatmapLevel){builder->starts, (Entry *) g_array_free(builder->entries, FALSE)};
}

static void build_rows(HomHeatmap *heatmap, const HomVectors *vectors, const HomTree *tree,
                       const guint32 *targets)
{
    const HomSparse *shares = vectors->shares;
    Builder builder = builder_new(heatmap->n_rows, heatmap->n_columns);
    for (guint32 position = 0; position < heatmap->n_rows; position++) {
        guint32 row = tree->leaves[position], n_filled = 0;
        const HomBlock *block = NULL;
        for (gsize entry = shares->starts[row]; entry < shares->starts[row + 1]; entry++) {
            if (block == NULL || !hom_block_has_column(block, shares->columns[entry])) {
                block = hom_vectors_column(vectors, shares->columns[entry]).block;
                n_filled++;
            }
            builder_add(&builder, targets[shares->columns[entry]], (float) shares->values[entry]);
        }
        builder_end_row(&builder);
        heatmap->has_empty |= n_filled < heatmap->n_blocks;
    }
    heatmap->levels[0] = builder_finish(&builder);
}

/* Only whole batches are kept. */
static void build_level(HomHeatmap *heatmap, guint level)
{
    const HomHeatmapLevel *finer = &heatmap->levels[level - 1];
    gsize n_batches = heatmap->n_rows / batch_sizes[level],
          ratio = batch_sizes[level] / batch_sizes[level - 1];
    Builder builder = builder_new(n_batches, heatmap->n_columns);
    for (gsize batch = 0; batch < n_batches; batch++) {
        for (gsize entry = finer->starts[batch * ratio]; entry < finer->starts[(batch + 1) * ratio]; entry++)
            builder_add(&builder, finer->entries[entry].column, finer->entries[entry].sum);
        builder_end_row(&builder);
    }
    heatmap->levels[level] = builder_finish(&builder);
}

static void choose_top(HomHeatmap *heatmap)
{
    static const float tops[] = {1, 0.5F, 0.2F, 0.1F, 0.05F, 0.02F, 0.01F, 0.005F, 0.002F, 0.001F};
    gsize above[G_N_ELEMENTS(tops)] = {0}, count = 0;
    const HomHeatmapLevel *rows = &heatmap->levels[0];
    for (gsize entry = 0; entry < rows->starts[heatmap->n_rows]; entry++) {
        if (heatmap->sources[rows->entries[entry].column] == HOM_NONE)
            continue;
        count++;
        for (guint i = 1; i < G_N_ELEMENTS(tops); i++)
            above[i] += rows->entries[entry].sum > tops[i];
    }
    guint chosen = 0;
    while (chosen + 1 < G_N_ELEMENTS(tops) && above[chosen + 1] <= OUTLYING * count)
        chosen++;
    heatmap->top = round(1000.0 * tops[chosen]) / 1000;
    heatmap->capped = chosen > 0 && above[chosen] > 0;
}

HomHeatmap *hom_heatmap_new(const HomVectors *vectors, const HomTree *tree, const HomHeatmapOptions *options)
{
    HomHeatmap *heatmap = g_atomic_rc_box_new0(HomHeatmap);
    heatmap->n_rows = tree->n_leaves;
    g_autofree guint32 *targets = hom_heatmap_choose_columns(heatmap, vectors, tree, options);
    build_rows(heatmap, vectors, tree, targets);
    for (guint level = 1; level < HOM_HEATMAP_LEVELS; level++)
        build_level(heatmap, level);
    choose_top(heatmap);
    return heatmap;
}

HomHeatmap *hom_heatmap_ref(const HomHeatmap *heatmap)
{
    return g_atomic_rc_box_acquire((HomHeatmap *) heatmap);
}

static void clear_heatmap(gpointer data)
{
    HomHeatmap *heatmap = data;
    for (guint i = 0; i < heatmap->n_blocks; i++) {
        g_free(heatmap->blocks[i].title);
        g_free(heatmap->blocks[i].labels);
    }
    for (guint level = 0; level < HOM_HEATMAP_LEVELS; level++) {
        g_free(heatmap->levels[level].starts);
        g_free(heatmap->levels[level].entries);
    }
    g_free(heatmap->blocks);
    g_strfreev(heatmap->names);
    g_free(heatmap->sources);
    g_free(heatmap->by_interest);
}

void hom_heatmap_unref(HomHeatmap *heatmap)
{
    g_atomic_rc_box_release_full(heatmap, clear_heatmap);
}

void hom_heatmap_add_rows(const HomHeatmap *heatmap, guint32 begin, guint32 end, const guint32 *bins,
                          float *sums)
{
    while (begin < end) {
        guint level = HOM_HEATMAP_LEVELS - 1;
        while (level > 0 && (begin % batch_sizes[level] != 0 || begin + batch_sizes[level] > end))
            level--;
        const HomHeatmapLevel *batches = &heatmap->levels[level];
        guint32 batch = begin / batch_sizes[level];
        for (gsize entry = batches->starts[batch]; entry < batches->starts[batch + 1]; entry++)
            sums[bins[batches->entries[entry].column]] += batches->entries[entry].sum;
        begin += batch_sizes[level];
    }
}

void hom_heatmap_find_largest(const HomHeatmap *heatmap, guint32 begin, guint32 end, guint32 first_column,
                              guint32 end_column, guint32 *position, guint32 *column)
{
    const HomHeatmapLevel *rows = &heatmap->levels[0];
    float largest = 0;

    for (guint32 row = begin; row < end; row++) {
        for (const Entry *entry = &rows->entries[rows->starts[row]];
             entry < &rows->entries[rows->starts[row + 1]]; entry++) {
            if (entry->column >= first_column && entry->column < end_column && entry->sum > largest) {
                largest = entry->sum;
                *position = row;
                *column = entry->column;
            }
        }
    }
}

guint32 hom_heatmap_round_rows(guint32 count)
{
    guint level = HOM_HEATMAP_LEVELS - 1;
    while (level > 0 && 2 * count <= batch_sizes[level])
        level--;
    return MAX((count + batch_sizes[level] - 1) / batch_sizes[level], 1) * batch_sizes[level];
}

const HomHeatmapBlock *hom_heatmap_block_of(const HomHeatmap *heatmap, guint32 column)
{
    const HomHeatmapBlock *block = &heatmap->blocks[heatmap->n_blocks - 1];
    while (column < block->first)
        block--;
    return block;
}

double hom_heatmap_mean(const HomHeatmap *heatmap, guint32 begin, guint32 end, guint32 column)
{
    enum {
        ELSEWHERE,
        SAME_BLOCK,
        ITSELF
    };
    const HomHeatmapBlock *block = hom_heatmap_block_of(heatmap, column);
    g_autofree guint32 *bins = g_new0(guint32, heatmap->n_columns);
    for (guint32 i = 0; i < block->count; i++)
        bins[block->first + i] = SAME_BLOCK;
    bins[column] = ITSELF;

    float sums[3] = {0};
    hom_heatmap_add_rows(heatmap, begin, end, bins, sums);
    return sums[SAME_BLOCK] + sums[ITSELF] > 0 ? (double) sums[ITSELF] / (end - begin) : NAN;
}
