/* What all windows of the program need in order to be worked by keys. */
#pragma once

#include <gtk/gtk.h>

/* Call it once, before the first window is made. */
void hom_keyboard_start(void);

/* TRUE if the key press that is being handled only comes from a key that was held down. */
gboolean hom_keyboard_is_repeating(void);
