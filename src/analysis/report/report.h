/* One folder that holds all that a paper needs of an analysis: figures, the tables behind them, captions,
 * methods, the project, the commands that make it all again, and a web page that shows it. */
#pragma once

#include "project/project.h"

/* `project` has a tree and a cut. Besides the tree, the report shows the project's finished results and those
 * that its settings ask for; `with_network` adds the picture of the network even without layers. `folder` is
 * as for hom_report_folder_open(). `notes` may be NULL. */
gboolean hom_report_write(const HomSnapshot *project, gboolean with_network, const char *folder,
                          HomNotes *notes, const HomWork *work, GError **error);
