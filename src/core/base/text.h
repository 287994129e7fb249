/* Small text routines that every layer needs. Numbers in data are read and written in the C locale, whatever
 * the user's. */
#pragma once

#include <glib.h>

#define HOM_NUMBER_SIZE G_ASCII_DTOSTR_BUF_SIZE

/* TRUE if all of `text` is one finite decimal number. `number` may be NULL. */
gboolean hom_text_parse_number(const char *text, double *number);

/* The shortest text that reads back as exactly `number`. Returns `buffer`. */
const char *hom_text_format_number(char buffer[HOM_NUMBER_SIZE], double number);

/* TRUE for the ways of writing "no value": nothing, NA, N/A, #N/A, NaN. Never ask this of an id. */
gboolean hom_text_is_missing(const char *text);

/* The length of "12" in "12.0" or "12.00"; for any other text, its whole length. */
gsize hom_text_length_without_zero_fraction(const char *text);

/* Moves `*text` and shortens `*length` past white space, no-break spaces included, at both ends. */
void hom_text_trim(const char **text, gsize *length);

/* The order in which people list things: ignoring ASCII case, and "t2" before "t10". Only equal texts tie. */
int hom_text_compare_natural(const char *a, const char *b);

/* `text` as valid UTF-8, with "…" for all beyond its first `most` characters. Free it with g_free(). */
char *hom_text_shorten(const char *text, glong most);

/* For messages: “a”, “b”, “c” and 7 more. It shows at most `shown` of the `count` items, each shortened. */
char *hom_text_list(const char *const *items, gsize count, gsize shown);

/* The same, where an item may come several times and is listed once. */
char *hom_text_list_distinct(const char *const *items, gsize count, gsize shown);

/* Appends to a paragraph, after a space unless it is empty. */
void hom_text_add_sentence(GString *text, const char *format, ...) G_GNUC_PRINTF(2, 3);
