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

/* TRUE if `choices` name node tables, annotations or terms, and say nothing of how the network is read. */
gboolean hom_adding_is_asked_for(const HomSettings *choices);

/* Joins those files onto a copy of `network`, which was read with `settings`. The choices are laid over
 * these, and their node tables follow the earlier ones. One that was among them is read again, and listed
 * once. */
HomNetwork *hom_adding_overlay(HomSettings *settings, const HomNetwork *network, const HomSettings *choices,
                               const HomWork *work, GError **error);
