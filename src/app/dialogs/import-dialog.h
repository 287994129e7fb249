/* Shows how each file will be read and how well they fit together, and lets the user correct that. */
#pragma once

#include <adwaita.h>

#include "model/document.h"

#define HOM_TYPE_IMPORT_DIALOG (hom_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(HomImportDialog, hom_import_dialog, HOM, IMPORT_DIALOG, AdwWindow)

/* Opens a new network in `parent`, which may first have to ask about unsaved work. */
typedef void (*HomOpenFunc)(GtkWindow *parent, const HomSettings *settings);

/* Opens `paths` (ended by NULL) as a new network with these `choices`. Without choices, it adds them to the
 * files of the network that is open. */
void hom_import_dialog_present(GtkWindow *parent, HomDocument *document, const char *const *paths,
                               const HomSettings *choices, HomOpenFunc open_network);
