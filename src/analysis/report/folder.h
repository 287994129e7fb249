/* The folder of a report. Files are written aside, and moved in when all are done. The only files that are
 * ever replaced or removed are those of an earlier report, and only if their checksums show no change. */
#pragma once

#include "base/work.h"

#define HOM_REPORT_MANIFEST "contents.sha256"

typedef struct HomReportFolder HomReportFolder;

/* `path` is new, empty, or an earlier report. Any other is refused. */
HomReportFolder *hom_report_folder_open(const char *path, const HomWork *work, GError **error);

/* Discards whatever was not committed. */
void hom_report_folder_free(HomReportFolder *folder);

/* Where to write the file that will be called `name`, which may start with "figures/" or "tables/". The
 * folder keeps the result. */
const char *hom_report_folder_add(HomReportFolder *folder, const char *name);

/* Adds a file and writes it. `mode` is as for open(). */
gboolean hom_report_folder_write(HomReportFolder *folder, const char *name, const char *text, int mode,
                                 GError **error);

gboolean hom_report_folder_commit(HomReportFolder *folder, const HomWork *work, GError **error);
