/* A print as the bytes of a file. The same print gives the same bytes: no file holds a date. */
#pragma once

#include "base/work.h"
#include "export/print.h"

typedef enum {
    HOM_FIGURE_PDF,
    HOM_FIGURE_SVG,
    HOM_FIGURE_EPS,
    HOM_FIGURE_PNG,
    HOM_FIGURE_TIFF,
    HOM_N_FIGURE_FORMATS,
} HomFigureFormat;

/* In lower case, without the dot. */
const char *hom_figure_format_extension(HomFigureFormat format);

/* By the extension of `path`. Fails with HOM_ERROR_USAGE. */
gboolean hom_figure_format_for_path(const char *path, HomFigureFormat *format, GError **error);

static inline gboolean hom_figure_format_has_pixels(HomFigureFormat format)
{
    return format == HOM_FIGURE_PNG || format == HOM_FIGURE_TIFF;
}

/* Only a PDF file holds more than the first page. */
GBytes *hom_export_encode(HomPrint *print, HomFigureFormat format, const HomWork *work, GError **error);
