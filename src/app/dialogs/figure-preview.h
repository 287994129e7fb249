/* A figure as it will be printed, drawn off the main thread by the code that writes the file, with its size
 * and its pages. Emits "printed" when there are new facts. */
#pragma once

#include <adwaita.h>

#include "model/order.h"

#define HOM_TYPE_FIGURE_PREVIEW (hom_figure_preview_get_type())
G_DECLARE_FINAL_TYPE(HomFigurePreview, hom_figure_preview, HOM, FIGURE_PREVIEW, AdwBin)

/* Takes over `order`. The last picture stays until the new one is ready. */
void hom_figure_preview_show(HomFigurePreview *self, HomJobs *jobs, HomOrder *order);

/* The line of text under the picture. */
void hom_figure_preview_set_summary(HomFigurePreview *self, const char *summary);

/* Of the page in view; NULL before the first, and if the figure could not be made. */
const HomPrintFacts *hom_figure_preview_get_facts(HomFigurePreview *self);
