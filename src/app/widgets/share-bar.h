/* A thin bar that shows a share from 0 to 1. It is decoration: the text beside it gives the number. */
#pragma once

#include <gtk/gtk.h>

#include "canvas/colour.h"

/* `reference` is drawn as a tick, unless it is NaN. HOM_COLOUR_NONE takes the colour from the style sheet. */
GtkWidget *hom_share_bar_new(double share, double reference, HomColour colour);

/* A dot in a cluster's colour. */
GtkWidget *hom_swatch_new(HomColour colour);
