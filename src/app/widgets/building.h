/* Small steps that widgets built from data have in common. */
#pragma once

#include <adwaita.h>

#include "canvas/colour.h"

void hom_box_remove_all(GtkBox *box);
void hom_list_box_remove_all(GtkListBox *list);

/* gtk_widget_set_visible() for a large part of the window. GTK 4.8 moves the focus out of a hidden widget
 * only at the next frame, and leaks that widget, with its document, if another is hidden meanwhile. */
void hom_widget_set_shown(GtkWidget *widget, gboolean shown);

/* What a screen reader calls the widget. */
void hom_widget_set_label(GtkWidget *widget, const char *label);

/* A frameless button with an icon; `title` is its tooltip and its accessible name. */
GtkWidget *hom_icon_button_new(const char *icon, const char *title);

/* Plain text that wraps within the width that it is given, at the start of its line. */
GtkWidget *hom_wrapping_label_new(const char *text, const char *style);

/* The same on one line, shortened where it does not fit. */
GtkWidget *hom_line_label_new(const char *text, PangoEllipsizeMode where);

/* A message as the description of `page`, which would otherwise read it as markup. NULL for none. */
void hom_status_page_set_message(AdwStatusPage *page, const char *message);

/* In a menu a single underscore would mark a mnemonic. Free it with g_free(). */
char *hom_menu_escape_title(const char *title);

GdkRGBA hom_colour_to_rgba(HomColour colour);
