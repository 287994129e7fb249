/* Files for C tests. Start the test program with G_TEST_OPTION_ISOLATE_DIRS: each test then has a folder of
 * its own, which is removed afterwards. */
#pragma once

#include <glib.h>

/* The path of `name` in the test's folder. The test frees it when it ends. */
const char *scratch_path(const char *name);

/* Writes a file there and returns its path. A negative `length` means that `contents` ends in NUL. */
const char *scratch_file(const char *name, const char *contents, gssize length);
