/* Doubts about a guessed weight, and about columns that may say which rows are links at all. */
#pragma once

#include "network/network.h"
#include "settings/settings.h"

/* `weight` names the attribute in use, or is NULL. Nothing is said if the user chose it. */
void hom_weight_notes_add(const HomNetwork *network, const char *weight, const HomSettings *settings,
                          HomNotes *notes);
