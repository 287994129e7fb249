#include "tree/spread.h"

#include <math.h>

/* Labels that touch, and so move as one. */
typedef struct {
    guint first, count;
    double size;
    double wishes; /* the sum of where each label would have the block begin */
} Block;

static double wished_begin(const HomSpreadLabel *label)
{
    return (label->home.begin + label->home.end - label->size) / 2;
}

static double block_begin(const Block *block, HomSpan room)
{
    return fmax(room.begin, fmin(block->wishes / block->count, room.end - block->size));
}

/* The places with the least sum of squared shifts, by pooling adjacent violators as in isotonic regression.
 * Returns FALSE if they are too far out. */
static gboolean settle(GArray *array, HomSpan room)
{
    HomSpreadLabel *labels = (HomSpreadLabel *) array->data;
    g_autofree Block *blocks = g_new(Block, array->len + 1);
    guint n_blocks = 0;
    for (guint i = 0; i < array->len; i++) {
        Block block = {i, 1, labels[i].size, wished_begin(&labels[i])};
        for (; n_blocks > 0; n_blocks--) {
            const Block *before = &blocks[n_blocks - 1];
            if (block_begin(before, room) + before->size <= block_begin(&block, room))
                break;
            block = (Block){before->first, before->count + block.count, before->size + block.size,
                            before->wishes + block.wishes - block.count * before->size};
        }
        blocks[n_blocks++] = block;
    }

    gboolean fits = TRUE;
    for (guint i = 0; i < n_blocks; i++) {
        double begin = block_begin(&blocks[i], room);
        for (guint j = 0; j < blocks[i].count; j++) {
            HomSpreadLabel *label = &labels[blocks[i].first + j];
            double play = fmax(label->home.end - label->home.begin - label->size, 0) / 2;
            label->begin = begin;
            fits &= fabs(begin - wished_begin(label)) <= label->slack + play;
            begin += label->size;
        }
        fits &= begin <= room.end + 1e-9;
    }
    return fits;
}

gboolean hom_spread_add(GArray *labels, HomSpreadLabel label, HomSpan room)
{
    guint index = labels->len;
    for (; index > 0; index--) {
        HomSpan home = g_array_index(labels, HomSpreadLabel, index - 1).home;
        if (home.begin + home.end <= label.home.begin + label.home.end)
            break;
    }
    g_array_insert_val(labels, index, label);
    if (settle(labels, room))
        return TRUE;
    g_array_remove_index(labels, index);
    settle(labels, room);
    return FALSE;
}

guint hom_spread_grow(GArray *labels, guint item, double step, guint count, HomSpan room)
{
    HomSpreadLabel *label = (HomSpreadLabel *) labels->data;
    while (label->item != item)
        label++;
    double size = label->size;
    for (;; count--) {
        label->size = size + count * step;
        if (settle(labels, room) || count == 0)
            return count;
    }
}
