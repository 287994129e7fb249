/* Tells whether a project on disk is still the one that a window knows. It goes by the contents: a file that
 * was only touched, or copied back by a syncing service, has not changed. */
#pragma once

#include <glib.h>

/* A line of text, or NULL if there is no such file to read. Free it with g_free(). */
char *hom_stamp_take(const char *path);
