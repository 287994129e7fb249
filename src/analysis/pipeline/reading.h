/* Reads the files that the settings name, as the reading options say. */
#pragma once

#include "load/load.h"
#include "settings/settings.h"

HomNetwork *hom_reading_load(const HomSettings *settings, const HomWork *work, GError **error);

/* Sets `*weight` to the edge attribute that is chosen or guessed, or to NULL if edges are unweighted. */
gboolean hom_reading_find_weight(const HomSettings *settings, const HomNetwork *network,
                                 const HomAttribute **weight, GError **error);

/* The ids in the file of --only-ids, ended by NULL. */
GPtrArray *hom_reading_load_ids(const char *path, GError **error);

/* FALSE if the same file, read in these two ways, may have other nodes, so that it must be read afresh. */
gboolean hom_reading_gives_same_nodes(const HomSettings *a, const HomSettings *b);

/* TRUE if `choices` say anything of how the network's own file is read. */
gboolean hom_reading_concerns_network(const HomSettings *choices);

/* The files that the settings name, in the order of loading: a GArray of HomLoadItem, whose strings belong to
 * the settings. */
GArray *hom_reading_get_items(const HomSettings *settings);

/* The reverse: replaces the files, and all that is said of each. Those that are HOM_ROLE_UNUSED are left out.
 */
void hom_reading_set_items(HomSettings *settings, const HomLoadItem *items, guint count);

/* All load options but the items. Their strings belong to the settings. */
HomLoadOptions hom_reading_get_options(const HomSettings *settings);
