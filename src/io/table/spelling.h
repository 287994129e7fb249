/* Spellings that may stand for the same thing. */
#pragma once

#include "base/names.h"

/* What an id is without its case, the spaces around it, the way its accents are encoded, or the ".0" that a
 * program added to a number. Returns the text of `folded`, which it overwrites. */
const char *hom_spelling_fold_id(const char *id, GString *folded);

/* The same, in a new string. */
char *hom_spelling_fold(const char *id);

/* TRUE if `folded_ids` has what `id` folds to. */
gboolean hom_spelling_is_among(const HomNames *folded_ids, const char *id);

/* The first few pairs of `names` that fold alike or differ in a final full stop, for a message; or NULL. Free
 * it with g_free(). */
char *hom_spelling_list_twins(const HomNames *names);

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
