/* Writes a file whole or not at all: until hom_output_commit() succeeds, the file that was there is
 * untouched. A failed write is remembered and reported by the commit, so writers need not check each one.
 * g_file_replace() will not do: it writes a new file in place, and an old one too if it cannot make a
 * temporary one, whose name it keeps from a signal handler. */
#pragma once

#include <gio/gio.h>

typedef struct HomOutput HomOutput;

/* A NULL `path` is standard output. */
HomOutput *hom_output_open(const char *path, GError **error);

/* Discards whatever was not committed. */
void hom_output_free(HomOutput *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomOutput, hom_output_free)

/* A negative `length` means that `data` ends in NUL. */
void hom_output_write(HomOutput *output, const char *data, gssize length);
void hom_output_printf(HomOutput *output, const char *format, ...) G_GNUC_PRINTF(2, 3);
gboolean hom_output_commit(HomOutput *output, GError **error);

/* Opens, writes and commits. */
gboolean hom_output_save(const char *path, GBytes *contents, GError **error);
