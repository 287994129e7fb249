/* A file as a stream of UTF-8 text, whatever it is on disk: gzipped or not, alone in a zip archive, in UTF-8,
 * UTF-16 or Windows-1252, with or without a byte-order mark. Reading reports progress and notices cancelling.
 * Folders, empty files and binary files are refused with a message that says so. */
#pragma once

#include "base/notes.h"
#include "base/work.h"

#define HOM_MAX_VALUE_SIZE (4 << 20) /* bytes in one id, cell or attribute value */
#define HOM_MAX_NESTING 512

typedef struct HomInput HomInput;

/* `notes` and `work` may be NULL, and must outlive the input. */
HomInput *hom_input_open(const char *path, HomNotes *notes, const HomWork *work, GError **error);
void hom_input_free(HomInput *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomInput, hom_input_free)

const char *hom_input_path(const HomInput *input);

/* The next `size` bytes, or all that remain, without consuming them; `*length` says how many. NULL on
 * failure. */
const char *hom_input_peek(HomInput *input, gsize size, gsize *length, GError **error);

/* Up to `size` bytes: how many were read, 0 at the end, or -1 on failure. */
gssize hom_input_read(HomInput *input, char *buffer, gsize size, GError **error);
