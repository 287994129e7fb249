/* Reads the files that the settings name, as the reading options say. */
#pragma once

#include "load/load.h"
#include "settings/settings.h"

HomNetwork *hom_reading_load(const HomSettings *settings, const HomWork *work, GError **error);
