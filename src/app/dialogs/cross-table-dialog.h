/* The table of clusters against the values of a node attribute. It is not modal: it follows the cut, and a
 * click on a cell selects those nodes. */
#pragma once

#include <adwaita.h>

#include "dialogs/exporter.h"

#define HOM_TYPE_CROSS_TABLE_DIALOG (hom_cross_table_dialog_get_type())
G_DECLARE_FINAL_TYPE(HomCrossTableDialog, hom_cross_table_dialog, HOM, CROSS_TABLE_DIALOG, AdwWindow)

GtkWindow *hom_cross_table_dialog_new(HomDocument *document, HomExporter *exporter);
