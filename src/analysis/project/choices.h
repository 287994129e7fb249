/* The user's settings and hand edits as JSON, for projects. */
#pragma once

#include <jansson.h>

#include "pipeline/edits.h"
#include "project/members.h"
#include "settings/settings.h"

/* Files get their full paths, so that they are found again from any folder if a reading option changes. */
json_t *hom_choices_write_settings(const HomSettings *settings);
HomSettings *hom_choices_read_settings(HomMemberReader *reader, json_t *stored);

json_t *hom_choices_write_edits(const HomEdits *edits);

/* Without a reader, what is unusable is passed over. */
HomEdits *hom_choices_read_edits(HomMemberReader *reader, json_t *stored);

/* For settings that were written into the view, where one that is unusable is passed over. */
HomSettings *hom_choices_read_known_options(json_t *stored);
