/* Cuts a line of a Pajek or SIF file into words. */
#pragma once

#include <glib.h>

/* The next word of `*rest`, which moves past it, or NULL if there is none. Words are parted by runs of
 * `separators`; spaces around a word, and double quotes around all of it, are taken off. The line is changed.
 */
char *hom_words_next(char **rest, const char *separators);
