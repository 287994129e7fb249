/* Turns a file's bytes into UTF-8 without NULs, for HomInput. The encoding is told from a byte-order mark,
 * from the zeros of UTF-16, or from an XML declaration. Otherwise it is UTF-8, and any byte that is not is
 * taken for Windows-1252. */
#pragma once

#include "base/notes.h"
#include "stream/source.h"

typedef struct HomDecoder HomDecoder;

/* `source`, `path` and `notes` (which may be NULL) must outlive the decoder. */
HomDecoder *hom_decoder_new(HomSource *source, const char *path, HomNotes *notes);
void hom_decoder_free(HomDecoder *decoder);

/* Appends the next block of the file to `text`. `*finished` says whether it was the last. */
gboolean hom_decoder_append(HomDecoder *decoder, GString *text, gboolean *finished, GError **error);
