/* Numbers that were written with a decimal comma, or in groups of thousands. A column is judged as a whole.
 */
#pragma once

#include "network/attribute.h"
#include "table/table.h"

/* `column`, read from `table`, with its numbers spelled plainly; or another reference to it, if it holds more
 * than numbers or cannot be told. For `quantities`, such as weights, 60% is 0.6, and a doubt is told in
 * `notes`; among other values, 1,2 in a comma-separated file is left to be a list. */
HomAttribute *hom_decimals_settle(const HomTable *table, const HomAttribute *column, gboolean quantities,
                                  HomNotes *notes);

/* The same for an array of HomAttributes that may be quantities, in place. */
void hom_decimals_settle_all(const HomTable *table, GPtrArray *columns, HomNotes *notes);

/* FALSE, with an error, if commas part both the cells of an edge table and the decimals of its numbers. */
gboolean hom_decimals_check_commas(const HomTable *table, GError **error);
