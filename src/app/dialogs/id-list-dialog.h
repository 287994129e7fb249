/* Asks for a pasted list of ids or names, says which were found, and clusters those nodes alone. */
#pragma once

#include <adwaita.h>

#include "model/document.h"

#define HOM_TYPE_ID_LIST_DIALOG (hom_id_list_dialog_get_type())
G_DECLARE_FINAL_TYPE(HomIdListDialog, hom_id_list_dialog, HOM, ID_LIST_DIALOG, AdwMessageDialog)

/* `parent` is any widget in the window of `document`, which has a network. */
void hom_id_list_dialog_present(GtkWidget *parent, HomDocument *document);
