/* Finds nodes by what the user types or pastes. Case and accents never matter.
 *
 *   shark           a part of the id, or of any attribute that is not a number
 *   type=fish       the whole value of one attribute
 *   one, two, 3     a list of whole ids or names, parted by line ends, tabs, commas, semicolons or spaces */
#pragma once

#include "base/work.h"
#include "network/network.h"

typedef struct {
    GArray *nodes;      /* of guint32, ascending */
    guint32 best;       /* the first node whose id or name is the whole text, or HOM_NONE */
    GPtrArray *missing; /* the items of a list that name no node */
} HomFound;

/* On any thread. Both fail only when cancelled. The second reads `text` as a list, whatever it looks like. */
HomFound *hom_search(const HomNetwork *network, const char *text, const HomWork *work, GError **error);
HomFound *hom_search_list(const HomNetwork *network, const char *text, const HomWork *work, GError **error);

void hom_found_free(HomFound *found);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomFound, hom_found_free)

/* A sentence that names what is missing, or NULL if nothing is. Free it with g_free(). */
char *hom_found_describe_missing(const HomFound *found);

/* `text` as searches compare it. Free it with g_free(). */
char *hom_search_fold(const char *text);

/* The input of a job that searches. */
typedef struct {
    HomNetwork *network;
    char *text;
} HomSearchTerm;

HomSearchTerm *hom_search_term_new(const HomNetwork *network, const char *text);
void hom_search_term_free(gpointer query);
