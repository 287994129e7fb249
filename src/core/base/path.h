/* What the name of a file says about its format. */
#pragma once

#include <glib.h>

/* TRUE if `path` ends, in any case, in one of the suffixes that follow, such as ".csv". `path` may be NULL.
 */
gboolean hom_path_has_suffix(const char *path, ...) G_GNUC_NULL_TERMINATED;
