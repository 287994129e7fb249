/* Checks that what a window shows fits into 960 × 640 pixels, that no label is cut short at the size it has,
 * and that all are in the language of the environment. Each fault is printed, and fails the test. */
#pragma once

#include "shell/window.h"

/* The window as it is, with its expanders and popovers opened. */
void layout_check_window(HomWindow *window);

/* These need a window that has the web's tree. */
void layout_check_pages(HomWindow *window);
void layout_check_dialogs(HomWindow *window);
