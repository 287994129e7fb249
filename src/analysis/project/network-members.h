/* A network in a project: a JSON object that describes it, and members that hold its arrays. */
#pragma once

#include <jansson.h>

#include "network/network.h"
#include "project/members.h"

/* Adds the members, and returns the description. */
json_t *hom_network_members_write(HomArchiveWriter *writer, const HomNetwork *network);

HomNetwork *hom_network_members_read(HomMemberReader *reader, json_t *description);
