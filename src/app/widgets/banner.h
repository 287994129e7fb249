/* A strip across the window with a message, buttons that fire actions, and a close button, which emits
 * "dismissed". It blocks nothing. */
#pragma once

#include <adwaita.h>

#define HOM_TYPE_BANNER (hom_banner_get_type())
G_DECLARE_FINAL_TYPE(HomBanner, hom_banner, HOM, BANNER, AdwBin)

/* Shows plain `text`, as yet without buttons; NULL hides the banner. */
void hom_banner_show(HomBanner *self, const char *text, gboolean is_error);

/* Where its buttons go. */
GtkBox *hom_banner_get_buttons(HomBanner *self);
