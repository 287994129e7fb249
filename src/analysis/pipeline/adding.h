/* Adds tables to a network whose own files are gone, as a project's are on another machine. `before` are the
 * settings that it was read with. */
#pragma once

#include "pipeline/reading.h"

/* TRUE if the network or one of the tables that the settings name is not there. */
gboolean hom_adding_lacks_files(const HomSettings *settings);

/* TRUE if `settings` name every file of `before`, to be read in the same way. */
gboolean hom_adding_keeps_files(const HomSettings *before, const HomSettings *settings);

/* TRUE if `settings` only add tables, or replace the annotations or terms, and cannot be read afresh. */
gboolean hom_adding_is_needed(const HomSettings *before, const HomSettings *settings);

/* A copy of `network` with those tables joined on. */
HomNetwork *hom_adding_join(const HomSettings *before, const HomNetwork *network, const HomSettings *settings,
                            const HomWork *work, GError **error);
