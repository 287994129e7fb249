/* Joins Pajek's partitions and vectors, which name no nodes, to the network whose vertices they follow. */
#pragma once

#include "annotation/facts.h"
#include "load/load.h"

/* The file's values, with the ids of the nodes that they belong to. */
HomFacts *hom_by_position_read(const HomNetwork *network, HomDataFile *file, const HomLoadOptions *options,
                               GError **error);
