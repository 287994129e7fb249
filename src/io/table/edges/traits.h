/* Columns of an edge table that describe its ends, such as con.mass and res.mass, become attributes of the
 * nodes. They stay attributes of the edges too. */
#pragma once

#include "network/network.h"
#include "table/table.h"

/* `network` was read from `table` by the columns `ends`, and is not shared yet. */
void hom_traits_add(HomNetwork *network, const HomTable *table, const guint ends[2]);
