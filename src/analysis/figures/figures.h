/* From a snapshot and a spec to a picture, its file and its table: for the screen, the export dialog, the
 * report and the command line alike, on any thread. `notes` and `work` may be NULL. */
#pragma once

#include "export/export.h"
#include "figures/figure-spec.h"

/* Of the kind that --kind asks for. It borrows `settings`. */
HomFigureSpec hom_figures_read_spec(const HomSettings *settings, HomNotes *notes);

/* As after --kind. */
const char *hom_figures_kind_word(HomFigureKind kind);

HomScene *hom_figures_build(const HomSnapshot *snapshot, const HomFigureSpec *spec, HomNotes *notes,
                            const HomWork *work, GError **error);

/* The page that the preset and the other options of hom_figure_options ask for. */
HomPageSetup hom_figures_page_setup(const HomSettings *settings);

/* Builds the figure, and lays it out on that page. */
HomPrint *hom_figures_print(const HomSnapshot *snapshot, const HomFigureSpec *spec, HomNotes *notes,
                            const HomWork *work, GError **error);

/* Fails with HOM_ERROR_USAGE unless a figure with these settings can be written to `path`. */
gboolean hom_figures_check_path(const HomSettings *settings, const char *path, HomFigureFormat *format,
                                GError **error);

/* In the format that the extension of `path` names. Advice on the figure goes into `notes`. */
gboolean hom_figures_write(const HomSnapshot *snapshot, const HomFigureSpec *spec, const char *path,
                           HomNotes *notes, const HomWork *work, GError **error);

/* The numbers behind a figure, and a word for their file's name. */
gboolean hom_figures_write_table(const HomSnapshot *snapshot, const HomFigureSpec *spec, const char *path,
                                 const HomWork *work, GError **error);
const char *hom_figures_table_word(HomFigureKind kind);
