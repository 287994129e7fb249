/* Settings from a command line, and back to one. */
#pragma once

#include "base/notes.h"
#include "settings/settings.h"

/* The groups that every command and the window take, ended by NULL. */
extern const HomOptionGroup *const hom_shared_option_groups[];

/* The options of `group`, for a GOptionContext or a GApplication, which takes them over. Parsing stores their
 * values in `settings`, and warns in `notes` of what is given twice. */
GOptionGroup *hom_command_line_group_new(const HomOptionGroup *group, HomSettings *settings, HomNotes *notes);

/* Warns that `flag`, which takes one value, was given `earlier` and then `later`. */
void hom_command_line_warn_of_repeat(HomNotes *notes, const char *flag, const char *earlier,
                                     const char *later);

/* The shell command that runs `command` on these settings, with the options of the shared groups and of
 * `own_groups` (ended by NULL, or NULL) that are set, and `-o output` if that is given. Free it with
 * g_free(). */
char *hom_command_line_format(const char *command, const HomSettings *settings,
                              const HomOptionGroup *const *own_groups, const char *output);
