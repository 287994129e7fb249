/* From settings (hom_figure_options) to a figure's file. */
#pragma once

#include "export/export.h"
#include "figures/figure-input.h"

/* The picture that --kind asks for. */
HomScene *hom_figures_build(const HomFigureInput *input, GError **error);

/* The page that the preset and the other options ask for. */
HomPageSetup hom_figures_page_setup(const HomSettings *settings);

/* Fails with HOM_ERROR_USAGE unless a figure with these settings can be written to `path`. */
gboolean hom_figures_check_path(const HomSettings *settings, const char *path, HomFigureFormat *format,
                                GError **error);

/* In the format that the extension of `path` names. `facts` may be NULL. */
gboolean hom_figures_write(HomScene *scene, const HomPageSetup *setup, const char *path, HomPrintFacts *facts,
                           const HomWork *work, GError **error);
