/* A column that says what each source does to its target: "eats", or "eatenBy". */
#pragma once

#include "table/edges/known-layouts.h"

/* What that column tells in the sample. */
HomOrientation hom_relations_find_orientation(const HomTable *table, const guint ends[2],
                                              const HomKnownLayout *layout);

/* Sets the orientation of a network that is not shared yet. If it has relations in both voices, the passive
 * ones are turned round; a whole file never is. */
void hom_relations_settle(HomNetwork *network, const HomTable *table, const guint ends[2],
                          const HomKnownLayout *layout);
