/* Random samples of rows, for what would take too long on all of them. */
#pragma once

#include "base/random.h"

/* `size` different numbers below `count`, ascending. Free them with g_free(). */
guint32 *hom_sample_draw(HomRandom random, guint32 count, guint32 size);
