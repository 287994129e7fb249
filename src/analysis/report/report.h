/* One folder that holds all that a paper needs of an analysis: figures, the tables behind them, captions,
 * methods, the project, the commands that make it all again, and a web page that shows it. */
#pragma once

#include "project/project.h"

/* `project` has a tree and a cut. `folder` is new, empty, or an earlier report that nobody has changed, which
 * is replaced once the new one is complete. Any other is refused. `notes` may be NULL. */
gboolean hom_report_write(const HomProject *project, const char *folder, HomNotes *notes, const HomWork *work,
                          GError **error);
