/* From a tree of some nodes alone, back to the larger trees that were left for it. They are in the history
 * or, if they were left before the project was opened, in its view. */
#pragma once

#include <jansson.h>

#include "model/history.h"

/* The present settings, with the nodes and the cut of the next larger tree. Unref them. */
HomSettings *hom_way_back_step(const HomHistory *history, json_t *view);

/* Brings a copy of the view up to date, for saving. */
void hom_way_back_store(const HomHistory *history, json_t *view);
