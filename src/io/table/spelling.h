/* Spellings that may stand for the same thing. */
#pragma once

#include "base/names.h"
#include "base/text.h"

/* The whole number that R has written as 1e+05, or NumPy as 1.000000000000000000e+05, in `buffer`. NULL for
 * any other id, also for one that may have lost digits. */
const char *hom_spelling_expand_number(const char *id, gsize length, char buffer[HOM_NUMBER_SIZE]);

/* What an id is without its case, the spaces around it, doubled spaces, the way its accents are encoded, or
 * the ".0" or exponent that a program gave a number. Returns the text of `folded`, which it overwrites. */
const char *hom_spelling_fold_id(const char *id, GString *folded);

/* The same, in a new string. */
char *hom_spelling_fold(const char *id);

/* `id` for a message that sets it beside its twin: a no-break space is "<U+00A0>", and so are shown all other
 * characters that cannot be seen or that join the one before. Free it with g_free(). */
char *hom_spelling_reveal(const char *id);

/* TRUE if `folded_ids` has what `id` folds to. */
gboolean hom_spelling_is_among(const HomNames *folded_ids, const char *id);

/* Only the letters and digits of a heading, in lower case: "pre_root_id" gives "prerootid". Free it with
 * g_free(). */
char *hom_spelling_squash(const char *heading);

/* TRUE if `heading`, squashed, is one of `words`, which are joined by spaces. */
gboolean hom_spelling_is_one_of(const char *heading, const char *words);

/* TRUE for a number as anyone writes it: with a decimal point or comma, or in groups of thousands. */
gboolean hom_spelling_is_number(const char *text);

/* TRUE if `text` is nothing but digits. */
gboolean hom_spelling_is_whole_number(const char *text);

/* TRUE for what people put in a matrix in place of 1: x, +, *, ✓ and the like. */
gboolean hom_spelling_is_tick(const char *text);

/* TRUE for AT1G01010 and AT5G67640: runs of letters and of digits in the same order, and some digits. */
gboolean hom_spelling_have_same_shape(const char *a, const char *b);
