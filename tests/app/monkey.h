/* A user who does anything at all: one random step at a time, in a real window. */
#pragma once

#include "shell/window.h"

/* Operates one of the controls that show in `window`, as the pointer or the keyboard would. */
void monkey_use_a_control(GtkWindow *window, GRand *random);

/* Closes every popover in `window`. */
void monkey_close_popovers(GtkWindow *window);
