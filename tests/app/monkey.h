/* A user who does anything at all: one random step at a time, in a real window. */
#pragma once

#include "shell/window.h"

/* Operates one of the controls that show in `window`, as the pointer or the keyboard would. */
void monkey_use_a_control(GtkWindow *window, GRand *random);

/* Waits for a frame if the window has new buttons, since nobody can press one before it has been placed. */
void monkey_wait_for_layout(GtkWindow *window);

/* Closes every popover in `window`. */
void monkey_close_popovers(GtkWindow *window);
