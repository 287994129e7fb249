/* The Export menu: the page's figure, every table and tree, and the report. */
#pragma once

#include "shell/window.h"

void hom_export_actions_add(HomWindow *window);

/* Asks where to write a table that a dialog of the window shows. Takes over `table`. */
void hom_export_table_of_dialog(GtkWindow *dialog, HomTableOffer *table);
