/* Seeded random numbers: xoshiro256** (Blackman & Vigna 2021), the same on every machine. A generator is a
 * plain value. Run r of a randomised analysis takes stream r, so threads and shards cannot change a result.
 */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state[4];
} HomRandom;

/* `purpose` is a fixed word, such as "layers", that keeps the analyses of one seed independent. */
HomRandom hom_random_stream(guint64 seed, const char *purpose, guint64 stream);

static inline guint64 hom_random_next(HomRandom *random)
{
    guint64 *state = random->state;
    guint64 scaled = state[1] * 5;
    guint64 result = (scaled << 7 | scaled >> 57) * 9;
    guint64 shifted = state[1] << 17;

    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = state[3] << 45 | state[3] >> 19;
    return result;
}

/* Uniform on [0, 1). */
static inline double hom_random_uniform(HomRandom *random)
{
    return (double) (hom_random_next(random) >> 11) * 0x1p-53;
}

/* Uniform on [0, bound), without bias (Lemire 2019). `bound` is at least 1. */
static inline guint32 hom_random_below(HomRandom *random, guint32 bound)
{
    guint64 product;
    do
        product = (hom_random_next(random) >> 32) * bound;
    while ((guint32) product < bound && (guint32) product < -bound % bound);
    return product >> 32;
}

void hom_random_shuffle(HomRandom *random, guint32 *items, guint32 count);
