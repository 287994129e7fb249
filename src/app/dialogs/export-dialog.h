/* The dialog in which a page's picture becomes a figure: controls, a true preview, and warnings with their
 * remedies. */
#pragma once

#include "dialogs/exporter.h"

#define HOM_TYPE_EXPORT_DIALOG (hom_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(HomExportDialog, hom_export_dialog, HOM, EXPORT_DIALOG, AdwWindow)

/* Takes over `order`. */
void hom_export_dialog_present(GtkWindow *parent, HomExporter *exporter, HomOrder *order);
