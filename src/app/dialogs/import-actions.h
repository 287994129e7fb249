/* Brings tables into a window: files that were chosen or dropped, "Add Table…", and labels typed by hand. */
#pragma once

#include "shell/window.h"

void hom_import_actions_add(HomWindow *window);

/* Opens a project or a single graph file at once, and anything else through the import dialog. Tables that
 * only describe nodes are offered to the network that is open. `choices` may be NULL. */
void hom_import_open_files(HomWindow *window, const char *const *paths, const HomSettings *choices);
