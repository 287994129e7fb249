/* Files are read again when the way of reading them changes. By then they may no longer hold what they held,
 * and the user must know. */
#pragma once

#include "pipeline/reading.h"

/* Reads the files of `settings` in place of `network`, which was read with `before`. The result has a warning
 * among its notes if the files, read as before, no longer give that network. */
HomNetwork *hom_rereading_load(const HomSettings *before, const HomNetwork *network,
                               const HomSettings *settings, const HomWork *work, GError **error);

/* TRUE if two readings gave the same nodes, edges and attributes. */
gboolean hom_rereading_agree(const HomNetwork *a, const HomNetwork *b);
