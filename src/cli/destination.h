/* Whether -o can be written, asked before any work is done. */
#pragma once

#include "command.h"

/* The name fits the command, and a file can be made there. `output` may be NULL. */
gboolean hom_destination_check(const HomCommand *command, const char *output, GError **error);

/* It is none of the files that `settings` name. `project` is the file that holds them, or NULL. */
gboolean hom_destination_spares(const char *output, const HomSettings *settings, const char *project,
                                GError **error);

/* It is none of `files`, which is ended by NULL. */
gboolean hom_destination_spares_files(const char *output, const char *const *files, GError **error);
