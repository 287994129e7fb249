/* A passing note at the foot of a GtkOverlay. A new one takes the place of the one that is showing.
 *
 * AdwToastOverlay would queue them, and in libadwaita 1.2 it crashes if one is dismissed as it slides in. */
#pragma once

#include <adwaita.h>

#define HOM_TYPE_TOAST (hom_toast_get_type())
G_DECLARE_FINAL_TYPE(HomToast, hom_toast, HOM, TOAST, AdwBin)

void hom_toast_show(HomToast *self, const char *text);
