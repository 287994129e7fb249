/* A .homologue file: the data, the settings, the hand edits, the view and the finished results, so that work
 * opens anywhere without its inputs and without computing again. docs/projects.md describes the format. */
#pragma once

#include "results/snapshot.h"

#define HOM_PROJECT_SUFFIX ".homologue"

/* By its name: TRUE if `path` should be opened as a project. */
gboolean hom_project_is_project(const char *path);

HomSnapshot *hom_project_load(const char *path, const HomWork *work, GError **error);

/* The project with `choices` laid over its settings. Tables among them are joined onto its own data, so
 * its original files are not needed. The analysis may then be out of date. `notes` may be NULL. */
HomSnapshot *hom_project_apply(const HomSnapshot *saved, const HomSettings *choices, HomNotes *notes,
                               const HomWork *work, GError **error);

/* Atomic: however it ends, `path` is the old file or the new one, whole. */
gboolean hom_project_save(const HomSnapshot *project, const char *path, const HomWork *work, GError **error);
