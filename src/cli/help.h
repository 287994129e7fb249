/* --help, on standard output. GOption's own would hide the shared options behind further flags, and not wrap.
 */
#pragma once

#include "command.h"

/* `commands` ends with NULL. */
void hom_help_print_overview(const HomCommand *const *commands);
void hom_help_print_command(const HomCommand *command);
