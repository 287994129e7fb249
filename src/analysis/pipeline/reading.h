/* Reads the files that the settings name, as the reading options say. */
#pragma once

#include "load/load.h"
#include "settings/settings.h"

HomNetwork *hom_reading_load(const HomSettings *settings, const HomWork *work, GError **error);

/* Sets `*weight` to the edge attribute that is chosen or guessed, or to NULL if edges are unweighted. */
gboolean hom_reading_find_weight(const HomSettings *settings, const HomNetwork *network,
                                 const HomAttribute **weight, GError **error);

/* TRUE if `choices` name node tables, annotations or terms, and say nothing of how the network is read. */
gboolean hom_reading_only_adds_files(const HomSettings *choices);

/* Joins those files onto `network`, which was read with `settings`. The choices are laid over these, and
 * their node tables follow the earlier ones. */
HomNetwork *hom_reading_add_files(HomSettings *settings, const HomNetwork *network,
                                  const HomSettings *choices, const HomWork *work, GError **error);

/* The files that the settings name, in the order of loading: a GArray of HomLoadItem, whose strings belong to
 * the settings. */
GArray *hom_reading_get_items(const HomSettings *settings);

/* The reverse: replaces the files, and all that is said of each. Those that are HOM_ROLE_UNUSED are left out.
 */
void hom_reading_set_items(HomSettings *settings, const HomLoadItem *items, guint count);

/* All load options but the items. Their strings belong to the settings. */
HomLoadOptions hom_reading_get_options(const HomSettings *settings);
