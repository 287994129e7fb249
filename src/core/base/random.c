#include "base/random.h"

/* SplitMix64's step, which spreads any change in `value` over all bits. */
static guint64 mix(guint64 value)
{
    value += 0x9e3779b97f4a7c15;
    value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9;
    value = (value ^ value >> 27) * 0x94d049bb133111eb;
    return value ^ value >> 31;
}

HomRandom hom_random_stream(guint64 seed, const char *purpose, guint64 stream)
{
    guint64 key = mix(seed);
    for (const char *letter = purpose; *letter != '\0'; letter++)
        key = mix(key ^ (guchar) *letter);
    key = mix(key ^ stream);

    HomRandom random;
    for (gsize i = 0; i < G_N_ELEMENTS(random.state); i++)
        random.state[i] = key = mix(key);
    return random;
}

void hom_random_shuffle(HomRandom *random, guint32 *items, guint32 count)
{
    for (guint32 left = count; left > 1; left--) {
        guint32 chosen = hom_random_below(random, left);
        guint32 item = items[chosen];
        items[chosen] = items[left - 1];
        items[left - 1] = item;
    }
}
