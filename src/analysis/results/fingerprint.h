/* 64-bit digests that tell whether two results come from the same data. They guard against mix-ups, not
 * against forgery, and are the same on every machine. Each function adds to `digest` and returns it. */
#pragma once

#include "network/vectors.h"

#define HOM_FINGERPRINT_SIZE 17

guint64 hom_fingerprint_add(guint64 digest, guint64 value);
guint64 hom_fingerprint_add_number(guint64 digest, double number);
guint64 hom_fingerprint_add_indices(guint64 digest, const guint32 *indices, gsize count);
guint64 hom_fingerprint_add_matrix(guint64 digest, const HomSparse *matrix);

/* Of all that the vectors are built from. */
guint64 hom_fingerprint_of_vectors(const HomVectors *vectors);

/* Sixteen hexadecimal digits, since JSON's numbers do not hold 64 bits. Returns `buffer`. */
const char *hom_fingerprint_format(char buffer[HOM_FINGERPRINT_SIZE], guint64 digest);
