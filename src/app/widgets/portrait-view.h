/* Lays out a portrait's summary and sections; its title is left to the owner. It does not scroll.
 *
 * Signals:
 *   "fact-chosen" void (HomPortraitView *, const HomFact *fact, gpointer)
 *                 A fact that selects something was clicked. Facts with an action fire it themselves.
 *   "deepened"    void (HomPortraitView *, const HomDepth *depth, gpointer)
 *                 The user asked for more of a section: show a portrait of this depth. */
#pragma once

#include <gtk/gtk.h>

#include "portraits/portrait.h"

#define HOM_TYPE_PORTRAIT_VIEW (hom_portrait_view_get_type())
G_DECLARE_FINAL_TYPE(HomPortraitView, hom_portrait_view, HOM, PORTRAIT_VIEW, GtkBox)

/* Takes over `portrait`; NULL empties the view. */
void hom_portrait_view_show(HomPortraitView *self, HomPortrait *portrait);

/* Stands in for the title of HOM_TOPIC_MAKE_UP, and is hidden without that. It keeps its focus from one
 * portrait to the next. */
void hom_portrait_view_set_make_up_heading(HomPortraitView *self, GtkWidget *heading);
