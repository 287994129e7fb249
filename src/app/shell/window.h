/* The main window: one document, its pages and the panes around them. */
#pragma once

#include <adwaita.h>

#include "pages/page.h"
#include "widgets/actions.h"

#define HOM_TYPE_WINDOW (hom_window_get_type())
G_DECLARE_FINAL_TYPE(HomWindow, hom_window, HOM, WINDOW, AdwApplicationWindow)

HomWindow *hom_window_new(GtkApplication *application);
HomDocument *hom_window_get_document(HomWindow *self);
HomActions *hom_window_get_actions(HomWindow *self);

/* The page that is showing. */
HomPage *hom_window_get_page(HomWindow *self);

/* Asks about unsaved work, and then opens the network or project that `settings` name. */
void hom_window_open(HomWindow *self, const HomSettings *settings);

/* The same, but if its table is in doubt, the import dialog asks first. */
void hom_window_open_unless_in_doubt(HomWindow *self, const HomSettings *settings);

/* The same for files that the user chose or dropped, ended by NULL. Options in `choices`, which may be NULL,
 * prevail over guesses. */
void hom_window_open_files(HomWindow *self, const char *const *paths, const HomSettings *choices);

/* Offers back the newest work that a crash left behind, if there is any. */
void hom_window_offer_recovery(HomWindow *self);
