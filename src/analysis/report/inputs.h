/* The files that an analysis was read from, with their checksums. */
#pragma once

#include "project/project.h"

typedef struct {
    char *path; /* absolute */
    char *checksum;
} HomInputFile;

/* An array of HomInputFile. A project outlives its inputs, so they are read again: if they are gone, or no
 * longer give the same data, their checksums would mislead, and are all NULL. */
GArray *hom_inputs_list(const HomSnapshot *project, const HomWork *work);

/* The project's settings, with absolute paths and with what was guessed spelt out. Unref them. */
HomSettings *hom_inputs_pin_settings(const HomSnapshot *project);
