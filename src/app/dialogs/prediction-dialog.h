/* Predicted labels with their confidence, the nodes that differ from their homologues, and how well
 * prediction works on this network. It is not modal: a click on a node selects it in the window. */
#pragma once

#include <adwaita.h>

#include "dialogs/exporter.h"

#define HOM_TYPE_PREDICTION_DIALOG (hom_prediction_dialog_get_type())
G_DECLARE_FINAL_TYPE(HomPredictionDialog, hom_prediction_dialog, HOM, PREDICTION_DIALOG, AdwWindow)

GtkWindow *hom_prediction_dialog_new(HomDocument *document, HomExporter *exporter);
