/* Pajek's partitions (.clu) and vectors (.vec): a value for each vertex of a network, in the order of their
 * numbers. */
#pragma once

#include "network/attribute.h"
#include "stream/input.h"

/* TRUE if the file, whose text begins with `start`, holds such values and no network. Unless that is
 * `expected`, its name must say so too. */
gboolean hom_pajek_values_are_likely(const HomInput *input, const char *start, gboolean expected);

/* Adds the file's attributes to `attributes`. Those that it leaves unnamed are called as it is. `vertices`
 * has the item (a guint32) of each value. `*partition` becomes the name of the first that is no vector, and
 * belongs to that attribute; or NULL. `notes` may be NULL. */
gboolean hom_pajek_values_read(HomInput *input, const GArray *vertices, GPtrArray *attributes,
                               const char **partition, HomNotes *notes, GError **error);

/* `word`, or an empty text for the numbers that Pajek writes in place of a missing value. */
const char *hom_pajek_value(const char *word);
