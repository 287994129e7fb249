/* A .homologue file: the data, the settings, the hand edits, the view and the finished results, so that work
 * opens anywhere without its inputs and without computing again. docs/projects.md describes the format. */
#pragma once

#include <jansson.h>

#include "pipeline/analysis.h"

#define HOM_PROJECT_SUFFIX ".homologue"

typedef struct {
    HomAnalysis *analysis; /* up to any stage; pass it to hom_analysis_run() as `previous` */
    HomSettings *settings; /* may be newer than the analysis's in what does not change the tree */
    HomEdits *edits;
    HomCut *cut;     /* with its colours; NULL without a tree */
    json_t *view;    /* an object that only the window reads */
    json_t *results; /* an object with a member for each kind of finished result, such as "tests" */
} HomProject;

/* Takes a reference to each part. `edits`, `cut`, `view` and `results` may be NULL. */
HomProject *hom_project_new(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                            const HomCut *cut, json_t *view, json_t *results);
void hom_project_free(HomProject *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomProject, hom_project_free)

/* By its name: TRUE if `path` should be opened as a project. */
gboolean hom_project_is_project(const char *path);

HomProject *hom_project_load(const char *path, const HomWork *work, GError **error);

/* The project with `choices` laid over its settings. Tables among them are joined onto its own data, so
 * its original files are not needed. The analysis may then be out of date. `notes` may be NULL. */
HomProject *hom_project_apply(const HomProject *saved, const HomSettings *choices, HomNotes *notes,
                              const HomWork *work, GError **error);

/* Atomic: however it ends, `path` is the old file or the new one, whole. */
gboolean hom_project_save(const HomProject *project, const char *path, const HomWork *work, GError **error);
