/* Asks for the name of the cluster that holds the selection. */
#pragma once

#include <gtk/gtk.h>

#include "model/document.h"

void hom_name_dialog_present(GtkWindow *parent, HomDocument *document);
