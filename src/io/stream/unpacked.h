/* A temporary copy of something packed, for a reader that must seek in a file, as those of workbooks do. */
#pragma once

#include "stream/source.h"

/* Returns the copy's path, which ends in `name`. hom_unpacked_free() removes the copy too. */
char *hom_unpacked_new(HomSource *source, const char *name, GError **error);
void hom_unpacked_free(char *path);
