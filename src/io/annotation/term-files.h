/* Files that give labels their readable names. Both readers add to `terms`. */
#pragma once

#include "network/terms.h"
#include "table/table.h"

/* `start` is the beginning of a file's text. */
gboolean hom_obo_is_likely(const char *start);

/* An ontology, with its is_a and part_of links. A term's alternative ids get its name, and it as their
 * parent. */
gboolean hom_obo_read(HomInput *input, HomTerms *terms, GError **error);

/* Finds the columns of the id and the name. `known_ids` are the folded labels, or NULL. */
gboolean hom_term_table_find_columns(const HomTable *table, const char *const choices[2],
                                     const HomNames *known_ids, guint columns[2], GError **error);
gboolean hom_term_table_read(HomTable *table, const guint columns[2], HomTerms *terms, GError **error);
