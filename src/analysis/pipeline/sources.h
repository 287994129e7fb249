/* The files that the data came from, which no output may replace. */
#pragma once

#include "settings/settings.h"

/* TRUE if both are one ordinary file, under whatever names. */
gboolean hom_sources_are_same(const char *a, const char *b);

/* TRUE if `path` is one of the files that `settings` name. `project` is the file that holds them, or NULL:
 * one that is no longer in its place is looked for in that project's folder, which may have moved with it. */
gboolean hom_sources_include(const HomSettings *settings, const char *project, const char *path);

/* The same before an export: FALSE, with an error, if it is one. */
gboolean hom_sources_allow_export(const HomSettings *settings, const char *project, const char *path,
                                  GError **error);
