/* A network from a table with a row for each node: its id, and then those of all its neighbours. */
#pragma once

#include "network/network.h"
#include "table/table.h"

/* TRUE if the table is more likely such lists than a row for each edge. */
gboolean hom_neighbour_lists_are_likely(const HomTable *table);

/* TRUE if the header says that each row begins with a predator. */
gboolean hom_neighbour_lists_are_diets(const HomTable *table);

/* The notes that the network gets are only those on the lists; the table has its own. */
HomNetwork *hom_neighbour_lists_read(HomTable *table, gboolean bipartite, GError **error);
