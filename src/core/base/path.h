/* What the name of a file says about its format. */
#pragma once

#include <glib.h>

/* TRUE if `path`, which may be NULL, ends in one of the suffixes that follow, such as ".csv". Case is
 * ignored. */
gboolean hom_path_has_suffix(const char *path, ...) G_GNUC_NULL_TERMINATED;

/* Cuts ".gz", or the suffix of another compression, off the end of `path`. */
void hom_path_drop_packing(char *path);
