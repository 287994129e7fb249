/* A report while it is being written. Each table and figure that is added also gets its line in the script
 * and its entry on the web page. */
#pragma once

#include "report/contents.h"
#include "report/folder.h"

typedef struct {
    HomSnapshot *project; /* as it will be saved: its settings are those that all commands share */
    HomReportContents contents;
    HomReportFolder *folder;
    HomNotes *notes; /* for the user who asked; may be NULL */
    const HomWork *work;
} HomReportDraft;

/* Takes over `project`. */
HomReportDraft *hom_report_draft_new(HomSnapshot *project, const char *folder, HomNotes *notes,
                                     const HomWork *work, GError **error);
void hom_report_draft_free(HomReportDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomReportDraft, hom_report_draft_free)

/* Returns where to write tables/`name`, exactly as `command` does on the project. `options` are the
 * command's own, or NULL. */
const char *hom_report_draft_add_table(HomReportDraft *draft, const char *name, const char *description,
                                       const char *command, const HomSettings *options);

/* Draws figures/`name` in several formats, as `figure` does on the project with these `options`. */
gboolean hom_report_draft_add_figure(HomReportDraft *draft, const char *name, const char *title,
                                     const char *caption, const HomSettings *options, GError **error);

/* The project's settings with `options` over them. Unref them. */
HomSettings *hom_report_draft_settings(const HomReportDraft *draft, const HomSettings *options);

/* Writes the project, the texts and the web page, and moves everything into the folder. */
gboolean hom_report_draft_finish(HomReportDraft *draft, GError **error);
