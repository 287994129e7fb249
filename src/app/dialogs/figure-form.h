/* The export dialog's controls. They edit the choices that they are given, and emit "changed". */
#pragma once

#include <adwaita.h>

#include "export/export.h"
#include "model/order.h"

/* What the user chose last. The window keeps it from one export to the next. */
typedef struct {
    HomSettings *settings; /* hom_figure_options, and --hide */
    HomScope scope;
    HomFigureFormat format;
    gboolean in_inches;
} HomFigureChoices;

#define HOM_TYPE_FIGURE_FORM (hom_figure_form_get_type())
G_DECLARE_FINAL_TYPE(HomFigureForm, hom_figure_form, HOM, FIGURE_FORM, AdwBin)

/* `choices` outlive the form. */
void hom_figure_form_edit(HomFigureForm *self, HomFigureChoices *choices, const HomOrder *order);

/* The size that the figure came out at, shown where the user has set none. */
void hom_figure_form_show_facts(HomFigureForm *self, const HomPrintFacts *facts);

/* As a HomAdvice says. */
void hom_figure_form_apply(HomFigureForm *self, HomOptionId option, const char *value);
