/* What all windows of the program need in order to be worked by keys. */
#pragma once

#include <gtk/gtk.h>

/* Call it once, before the first window is made. */
void hom_keyboard_start(void);

/* TRUE if the key press that is being handled only comes from a key that was held down. A key that closed a
 * window may seem held for a second more, since its release can go down with that window. */
gboolean hom_keyboard_is_repeating(void);
