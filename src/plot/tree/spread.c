#include "tree/spread.h"

#include <math.h>

/* Labels that touch, and so move as one. */
typedef struct {
    guint first, count;
    double size;
    double wishes; /* the sum of where each label would have the block begin */
} Block;

static int compare_targets(gconstpointer a, gconstpointer b)
{
    double first = ((const HomSpreadLabel *) a)->target, second = ((const HomSpreadLabel *) b)->target;
    return (first > second) - (first < second);
}

static double block_begin(const Block *block, double low, double high)
{
    return fmax(low, fmin(block->wishes / block->count, high - block->size));
}

/* Pools adjacent violators, as in isotonic regression: linear time after the sort. */
void hom_spread_labels(GArray *labels, double low, double high)
{
    g_array_sort(labels, compare_targets);
    g_autofree Block *blocks = g_new(Block, labels->len + 1);
    guint n_blocks = 0;

    for (guint i = 0; i < labels->len; i++) {
        const HomSpreadLabel *label = &g_array_index(labels, HomSpreadLabel, i);
        Block block = {i, 1, label->size, label->target - label->size / 2};
        for (; n_blocks > 0; n_blocks--) {
            const Block *before = &blocks[n_blocks - 1];
            if (block_begin(before, low, high) + before->size <= block_begin(&block, low, high))
                break;
            block = (Block){before->first, before->count + block.count, before->size + block.size,
                            before->wishes + block.wishes - block.count * before->size};
        }
        blocks[n_blocks++] = block;
    }

    for (guint i = 0; i < n_blocks; i++) {
        double begin = block_begin(&blocks[i], low, high);
        for (guint j = 0; j < blocks[i].count; j++) {
            HomSpreadLabel *label = &g_array_index(labels, HomSpreadLabel, blocks[i].first + j);
            label->begin = begin;
            begin += label->size;
        }
    }
}
