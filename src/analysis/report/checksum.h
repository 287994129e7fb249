/* The checksums by which a report knows its inputs and its own files again. */
#pragma once

#include "base/work.h"

/* The SHA-256 of a regular file, in hexadecimal; NULL if it cannot be read, or the work is cancelled. */
char *hom_checksum_file(const char *path, const HomWork *work);

/* Appends a line that `sha256sum --check` reads. */
void hom_checksum_append_line(GString *list, const char *checksum, const char *path);
