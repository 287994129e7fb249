/* Joins Pajek's partitions and vectors, which name no nodes, to the network whose vertices they follow. */
#pragma once

#include "annotation/facts.h"
#include "load/data-file.h"
#include "network/network.h"

/* The file's values, with the ids of the nodes that they belong to. Its first partition becomes the
 * network's, unless that has one. */
HomFacts *hom_by_position_read(HomNetwork *network, HomDataFile *file, HomNotes *notes, GError **error);
