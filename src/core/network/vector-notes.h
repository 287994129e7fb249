/* What the user should know about a set of vectors: who is missing from it, and what weakens it. */
#pragma once

#include "network/vectors.h"

/* Reports the rows of `vectors->shares` that are zero. If all are, it fails with the likeliest reason. */
gboolean hom_vector_notes_check_zero_rows(const HomVectors *vectors, HomNotes *notes, GError **error);

/* Reports self-loops, vectors that rest on a small part of their edges, and rows that are adrift. */
void hom_vector_notes_add_cautions(const HomVectors *vectors, HomNotes *notes);

/* A sentence on how rows that are adrift can be compared with the others, and the option that does as it
 * says. Free the sentence with g_free(). */
char *hom_vector_notes_advise_on_adrift(const HomVectors *vectors);
#define HOM_ADRIFT_OPTION "--relative none"
