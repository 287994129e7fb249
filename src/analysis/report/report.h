/* One folder that holds all that a paper needs of an analysis: figures, the tables behind them, captions,
 * methods, the project, the commands that make it all again, and a web page that shows it. */
#pragma once

#include "project/project.h"

/* Results that are quick to compute, so that a project does not keep them. */
typedef enum {
    HOM_REPORT_LAYERS = 1 << 0,
    HOM_REPORT_ENRICHMENT = 1 << 1,
    HOM_REPORT_CLUSTER_LINKS = 1 << 2, /* the picture of the clusters, unless there is one of the layers */
} HomReportExtra;

/* `project` has a tree and a cut. Besides the tree, the report shows the project's finished results, those
 * that its settings ask for, and `extras`. `folder` is as for hom_report_folder_open(). `notes` may be NULL.
 */
gboolean hom_report_write(const HomProject *project, HomReportExtra extras, const char *folder,
                          HomNotes *notes, const HomWork *work, GError **error);
