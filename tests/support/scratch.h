/* Files for C tests. Each test has a folder of its own, and all are removed when the program ends. */
#pragma once

#include <glib.h>

/* In place of g_test_init(). It also gives the program a home of its own, which G_TEST_OPTION_ISOLATE_DIRS
 * would do at the price of leaks inside GLib. */
void scratch_test_init(int *argc, char ***argv);

/* The path of `name` in the test's folder. The test frees it when it ends. */
const char *scratch_path(const char *name);

/* Writes a file there and returns its path. A negative `length` means that `contents` ends in NUL. */
const char *scratch_file(const char *name, const char *contents, gssize length);
