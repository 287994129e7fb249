/* Results in files, and the parts into which a test's runs are divided among computers. */
#pragma once

#include "base/work.h"
#include "results/test/test-result.h"

/* Reads "I/N". Fails with HOM_ERROR_USAGE. */
gboolean hom_shards_parse(const char *text, guint32 *shard, guint32 *n_shards, GError **error);

/* By its first bytes: TRUE if `path` should be opened as a result. */
gboolean hom_shards_is_result(const char *path);

/* The whole test, from all of its shards in any order, or from one file that is whole already. `paths` ends
 * with NULL. Shards of different tests, repeated and missing ones are errors that name them. */
HomTestResult *hom_shards_merge(const char *const *paths, const HomWork *work, GError **error);
