/* The frame of the fuzz targets. A target is NAME.c, listed in meson.build, with its seeds in seeds/NAME/. It
 * defines the function below. The ordinary test run replays the seeds; `run` explores from them. */
#pragma once

#include <stdint.h>

#include "network/network.h"

/* Returns 0. It must neither crash nor leak, whatever the data. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Puts the data in a scratch file called `name`, and returns its path, which holds until the next call. */
const char *fuzz_file(const char *name, const uint8_t *data, size_t size);

/* Asserts that there is a result or an error fit to be shown, and not both. Frees the error. */
void fuzz_check_outcome(gboolean succeeded, GError *error);

/* The same for a network, which must also be consistent in itself. Frees both. */
void fuzz_check_network(HomNetwork *network, GError *error);
