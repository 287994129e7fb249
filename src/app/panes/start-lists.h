/* The examples and the recent files, as two lists to open one from: side by side on the welcome page, and one
 * above the other under the Open button. They are read anew whenever they come into view. The signal "chosen"
 * carries the HomSettings to open. */
#pragma once

#include <gtk/gtk.h>

#define HOM_TYPE_START_LISTS (hom_start_lists_get_type())
G_DECLARE_FINAL_TYPE(HomStartLists, hom_start_lists, HOM, START_LISTS, GtkBox)
