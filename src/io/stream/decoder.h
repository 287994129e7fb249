/* Turns a file's bytes into UTF-8 without NULs, for HomInput, through GIO's converter. The encoding is that
 * of a byte-order mark, of the zeros of UTF-16, or of an XML declaration; or else the chosen one. Otherwise
 * it is UTF-8, and any byte that is not is taken for Windows-1252. XML is not left to libxml2, because it is
 * mended as text first, and because libxml2 refuses the many files that declare the wrong encoding or none.
 */
#pragma once

#include "base/notes.h"
#include "stream/source.h"

typedef struct HomDecoder HomDecoder;

/* `source`, `path` and `notes` (which may be NULL) must outlive the decoder. The `chosen` encoding may be
 * NULL. */
HomDecoder *hom_decoder_new(HomSource *source, const char *path, const char *chosen, HomNotes *notes);
void hom_decoder_free(HomDecoder *decoder);

/* Appends the next block of the file to `text`. `*finished` says whether it was the last. */
gboolean hom_decoder_append(HomDecoder *decoder, GString *text, gboolean *finished, GError **error);
