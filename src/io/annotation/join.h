/* Matches what a file calls things with a network's nodes, and gives those nodes the file's attributes. Names
 * that agree only when folded (see spelling.h) are matched if neither side has a rival. */
#pragma once

#include "annotation/facts.h"
#include "annotation/join-report.h"
#include "network/network.h"

/* Everything that a file may call the nodes, folded: their values of `match_on` or, if that is NULL, their
 * ids and readable names. Between those two stands a text that nothing folds to. */
#define HOM_JOIN_END_OF_IDS " END OF IDS "
HomNames *hom_join_known_ids(const HomNetwork *network, const HomAttribute *match_on);

/* Adds the attributes to `network`, which is not shared yet. What is beside the report goes to `notes`. */
HomJoinReport *hom_join(HomNetwork *network, const HomFacts *facts, const HomAttribute *match_on,
                        HomNotes *notes);
