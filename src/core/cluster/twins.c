#include "cluster/twins.h"

#include <math.h>

#define DECIMALS_SCALE 1e12

/* Walks the entries of a row that do not round to zero. */
typedef struct {
    const HomSparse *points;
    gsize entry, end;
    guint32 column;
    double rounded;
} Cursor;

static Cursor cursor_at(const HomSparse *points, guint32 row)
{
    return (Cursor){points, points->starts[row], points->starts[row + 1]};
}

static inline gboolean advance(Cursor *cursor)
{
    while (cursor->entry < cursor->end) {
        cursor->column = cursor->points->columns[cursor->entry];
        cursor->rounded = rint(cursor->points->values[cursor->entry++] * DECIMALS_SCALE);
        if (cursor->rounded != 0)
            return TRUE;
    }
    return FALSE;
}

static guint64 hash_row(const HomSparse *points, guint32 row)
{
    const guint64 multiplier = 0x9e3779b97f4a7c15;
    guint64 hash = 0, bits;

    for (Cursor cursor = cursor_at(points, row); advance(&cursor);) {
        memcpy(&bits, &cursor.rounded, sizeof bits);
        hash = (hash ^ (bits + cursor.column)) * multiplier;
        hash ^= hash >> 32;
    }
    return (hash * multiplier) >> 24;
}

static gboolean are_twins(const HomSparse *points, guint32 a, guint32 b)
{
    Cursor first = cursor_at(points, a), second = cursor_at(points, b);

    while (advance(&first))
        if (!advance(&second) || first.column != second.column || first.rounded != second.rounded)
            return FALSE;
    return !advance(&second);
}

HomTwins *hom_twins_find(const HomSparse *points)
{
    guint32 n_rows = points->n_rows;
    HomTwins *twins = g_new0(HomTwins, 1);
    twins->firsts = hom_indices_new_none(n_rows);
    twins->sizes = g_new0(guint32, n_rows + 1);
    twins->groups = hom_indices_new_none(n_rows);
    twins->nexts = hom_indices_new_none(n_rows);

    /* An open-addressing table, at most half full, of the latest row of each group. */
    gsize mask = ((gsize) 2 << g_bit_storage(n_rows)) - 1;
    g_autofree guint32 *latest = hom_indices_new_none(mask + 1);
    g_autofree guint64 *hashes = g_new0(guint64, n_rows + 1);

    for (guint32 row = 0; row < n_rows; row++) {
        hashes[row] = hash_row(points, row);
        gsize slot = hashes[row] & mask;
        while (latest[slot] != HOM_NONE &&
               (hashes[latest[slot]] != hashes[row] || !are_twins(points, latest[slot], row)))
            slot = (slot + 1) & mask;

        if (latest[slot] == HOM_NONE) {
            twins->firsts[twins->count] = row;
            twins->groups[row] = twins->count++;
        } else {
            twins->nexts[latest[slot]] = row;
            twins->groups[row] = twins->groups[latest[slot]];
        }
        twins->sizes[twins->groups[row]]++;
        latest[slot] = row;
    }
    return twins;
}

void hom_twins_free(HomTwins *twins)
{
    g_free(twins->firsts);
    g_free(twins->sizes);
    g_free(twins->groups);
    g_free(twins->nexts);
    g_free(twins);
}
