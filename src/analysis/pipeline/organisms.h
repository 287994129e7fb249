/* A gene's symbol is unique only within its organism, so a table of several may make one node of two genes.
 */
#pragma once

#include "network/network.h"

/* Warns if that happens among the edges that meet `conditions` (ended by NULL). `notes` may be NULL. Returns
 * the conditions that keep the commonest organism; NULL if there is no need, or no edge lies within one. Free
 * them with g_strfreev(). */
GStrv hom_organisms_check(const HomNetwork *network, const char *const *conditions, HomNotes *notes);
