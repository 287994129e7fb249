/* Files that give labels their readable names. Both readers add to `terms`. */
#pragma once

#include "network/network.h"
#include "network/terms.h"
#include "table/table.h"

/* `start` is the beginning of a file's text. */
gboolean hom_obo_is_likely(const char *start);

/* An ontology, with its is_a and part_of links, secondary ids and obsolete terms. */
gboolean hom_obo_read(HomInput *input, HomTerms *terms, GError **error);

/* Once a network has both annotations and terms: puts each term's primary id in place of its secondary ones,
 * and tells of obsolete terms. `path` is the file that came last. */
void hom_term_labels_settle(HomNetwork *network, const char *path, HomNotes *notes);

/* Finds the columns of the id and the name. `known_ids` are the folded labels, or NULL. */
gboolean hom_term_table_find_columns(const HomTable *table, const char *const choices[2],
                                     const HomNames *known_ids, guint columns[2], GError **error);
gboolean hom_term_table_read(HomTable *table, const guint columns[2], HomTerms *terms, GError **error);
