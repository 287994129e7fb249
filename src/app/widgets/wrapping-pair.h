/* Two children side by side, or one above the other where the width does not allow that. The second gets the
 * room that is left over. */
#pragma once

#include <gtk/gtk.h>

#define HOM_TYPE_WRAPPING_PAIR (hom_wrapping_pair_get_type())
G_DECLARE_FINAL_TYPE(HomWrappingPair, hom_wrapping_pair, HOM, WRAPPING_PAIR, GtkWidget)
