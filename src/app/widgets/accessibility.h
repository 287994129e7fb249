/* What screen readers are told, and what GTK 4.8 leaves undone for those who work without a pointer. */
#pragma once

#include <gtk/gtk.h>

/* From now on, names the inner parts of GTK's own widgets in every window: a drop-down's button, a list's
 * rows, scrollbars. Left alone, they are called by their types. Call it once, before the first widget is
 * made. */
void hom_accessibility_start(void);

/* What a screen reader says after the name. It speaks a new one at once if the widget has the focus. */
void hom_widget_set_description(GtkWidget *widget, const char *description);

/* Has a screen reader speak a message, without moving the focus within the window of `widget`. */
void hom_widget_announce(GtkWidget *widget, const char *message);

/* Tab then leaves the list, instead of visiting and selecting each row. The arrow keys do that. */
void hom_list_make_one_tab_stop(GtkWidget *list);
