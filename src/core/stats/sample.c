#include "stats/sample.h"

/* Selection sampling (Knuth's Algorithm S). */
guint32 *hom_sample_draw(HomRandom random, guint32 count, guint32 size)
{
    guint32 *chosen = g_new0(guint32, size + 1);

    for (guint32 item = 0, taken = 0; taken < size; item++)
        if (hom_random_below(&random, count - item) < size - taken)
            chosen[taken++] = item;
    return chosen;
}
