/* The button in the header bar that counts the document's notes, stands out if one is a warning, and lists
 * them. */
#pragma once

#include <adwaita.h>

#include "widgets/actions.h"

#define HOM_TYPE_NOTES_BUTTON (hom_notes_button_get_type())
G_DECLARE_FINAL_TYPE(HomNotesButton, hom_notes_button, HOM, NOTES_BUTTON, AdwBin)

/* `document` outlives the button. */
GtkWidget *hom_notes_button_new(HomDocument *document, HomActions *actions);
