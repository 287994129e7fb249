/* The window's fields, for the files that make it up. */
#pragma once

#include "shell/window.h"

struct _HomWindow {
    AdwApplicationWindow parent_instance;

    HomDocument *document;
    HomActions *actions;

    AdwToastOverlay *toasts;
    GtkWidget *switcher;
    GtkMenuButton *export_button, *menu_button;
    AdwViewStack *pages;
    AdwBin *inspector_slot, *curve_slot;
    GtkLabel *status;
};

/* Adds the pages, the inspector and every table of actions. */
void hom_window_add_parts(HomWindow *self);
