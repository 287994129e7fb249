/* What a report holds, gathered while its files are written, for the web page and the script. */
#pragma once

#include "base/notes.h"
#include "project/project.h"

#define HOM_REPORT_PROJECT "analysis" HOM_PROJECT_SUFFIX

/* All text is plain. */
typedef struct {
    char *title, *caption;
    GStrv files;          /* the same figure in several formats; the first is an SVG file */
    double width, height; /* in points */
} HomReportFigure;

typedef struct {
    char *file, *description;
} HomReportTable;

typedef struct {
    const HomSnapshot *project;
    GArray *figures; /* of HomReportFigure */
    GArray *tables;  /* of HomReportTable */
    GArray *inputs;  /* of HomInputFile */
    HomNotes *notes;
    GString *methods;
    GString *script;
} HomReportContents;
