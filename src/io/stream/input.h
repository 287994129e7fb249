/* A file as a stream of UTF-8 text, whatever it is on disk: compressed or not, within an archive, and in any
 * encoding (see decoder.h). The text is valid and holds no NUL.
 * Reading reports progress and notices cancelling. Folders, empty files, web pages and binary files are
 * refused with a message that says so. */
#pragma once

#include "base/notes.h"
#include "stream/origin.h"

#define HOM_MAX_VALUE_SIZE (4 << 20) /* bytes in one id, cell or attribute value */
#define HOM_MAX_LINE_SIZE (64 << 20)
#define HOM_MAX_NESTING 256

typedef struct HomInput HomInput;

/* `notes` and `work` may be NULL, and must outlive the input. */
HomInput *hom_input_open(const char *path, HomNotes *notes, const HomWork *work, GError **error);

/* The same for what hom_origin_open() gave. Takes over `source`. */
HomInput *hom_input_new(HomSource *source, const HomOrigin *origin, const char *member, HomNotes *notes,
                        GError **error);

/* A member of a zip archive, which must outlive the input. */
HomInput *hom_input_open_member(HomArchive *archive, const char *member, HomNotes *notes, const HomWork *work,
                                GError **error);

void hom_input_free(HomInput *input);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomInput, hom_input_free)

const char *hom_input_path(const HomInput *input);

/* TRUE if the name of the text ends in `suffix`, in any case. That is the file's name without ".gz" or the
 * like, or the name within its archive. */
gboolean hom_input_has_suffix(const HomInput *input, const char *suffix);

/* The next `size` bytes, or all that remain, without consuming them; `*length` says how many. They hold until
 * the next call, and a NUL follows them sooner or later. NULL on failure. */
const char *hom_input_peek(HomInput *input, gsize size, gsize *length, GError **error);

/* Consumes `size` of the bytes that were just peeked at. */
void hom_input_skip(HomInput *input, gsize size);

/* Up to `size` bytes: how many were read, 0 at the end, or -1 on failure. */
gssize hom_input_read(HomInput *input, char *buffer, gsize size, GError **error);

/* Sets `*line` to the next line without its ending (LF, CRLF or CR), or to NULL at the end. The caller may
 * change the text, which holds until the next call. FALSE on failure. */
gboolean hom_input_read_line(HomInput *input, char **line, GError **error);

/* Of the line that hom_input_read_line() gave last: its number from 1, and its bytes. */
guint64 hom_input_line_number(const HomInput *input);
gsize hom_input_line_length(const HomInput *input);

/* FALSE, with the error for it, if a value of `size` bytes passes HOM_MAX_VALUE_SIZE. */
gboolean hom_input_check_value_size(const HomInput *input, gsize size, guint64 line, GError **error);
